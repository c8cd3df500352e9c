library(testthat)
library(ln5)

test_check("ln5")
