# Fails if lintr objects to any R code, or if man/ and NAMESPACE are not what roxygen2 writes.
# With --changed, it lints only the files that differ from the last commit.

library(testthat)
invisible(source_test_helpers("tests/testthat", env = globalenv()))
source("bench/timing.R")
source("bench/baseline.R")
source("tools/doc-tables.R")
files <- list.files(c("R", "tests", "tools", "bench", "vignettes"), "[.](R|Rmd)$", recursive = TRUE,
                    full.names = TRUE)
if ("--changed" %in% commandArgs(TRUE)) {
  files <- intersect(files, system("git diff --name-only HEAD; git ls-files --others --exclude-standard", TRUE))
}
lints <- unlist(lapply(files, lintr::lint), recursive = FALSE)
for (lint in lints) cat(basename(lint$filename), ":", lint$line_number, ": ", lint$message, "\n", sep = "")

# R lets the later of two definitions win in silence.
defined <- sub(" <- .*", "", grep("^[[:alnum:]._]+ <- ", unlist(lapply(Sys.glob("R/*.R"), readLines)), value = TRUE))
twice <- defined[duplicated(defined)]
for (name in twice) cat("R/ defines", name, "twice.\n")

copy <- file.path(tempfile(), "ln5")
dir.create(copy, recursive = TRUE)
invisible(file.copy(c("DESCRIPTION", "NAMESPACE", "R", "data"), copy, recursive = TRUE))
suppressMessages(roxygen2::roxygenise(copy))
generated <- function(root) {
  paths <- c("NAMESPACE", file.path("man", list.files(file.path(root, "man"))))
  stats::setNames(tools::md5sum(file.path(root, paths)), paths)
}
same_version <- read.dcf("DESCRIPTION", "RoxygenNote") == format(utils::packageVersion("roxygen2"))
stale <- same_version && !identical(generated(copy), generated("."))
if (stale) cat("man/ or NAMESPACE is stale. Run: Rscript -e 'roxygen2::roxygenise()'\n")
quit(status = as.integer(stale || length(lints) + length(twice) > 0L))
