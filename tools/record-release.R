# Writes what the installed version answers, for the tests to hold later versions to:
#   Rscript tools/record-release.R
# Run it once for each release. It never overwrites a file.

library(ln5)
invisible(testthat::source_test_helpers("tests/testthat", env = globalenv()))
new_path <- function(kind, extension) {
  path <- sprintf("tests/testthat/fixtures/%s-%s.%s", kind, utils::packageVersion("ln5"), extension)
  if (file.exists(path)) stop(path, " exists. Raise the version first.", call. = FALSE)
  path
}

records <- recorded_records()
results <- do.call(rbind, Map(function(x, record) cbind(record, estimator_results(x)), records, names(records)))
results[] <- lapply(results, function(column) if (is.numeric(column)) signif(column, 12L) else column)
utils::write.csv(results, new_path("results", "csv"), row.names = FALSE, quote = FALSE)

saved <- lapply(fits_to_save(), function(fit) list(fit = fit, answers = fit_answers(fit)))
saveRDS(saved, new_path("answers", "rds"), compress = "xz")

saved <- lapply(results_to_save(), function(case) list(case = case, answers = quietly(do.call(result_answers, case))))
saveRDS(saved, new_path("others", "rds"), compress = "xz")
