library(testthat)
library(ln5)

test_check("ln5", stop_on_warning = TRUE)
