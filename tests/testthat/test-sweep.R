test_that("every estimator ends in an estimate, a named boundary or an ln5_estimate_error", {
  skip_if_quick()
  skip_on_cran()
  samples <- c(generated_samples(5L, c("skewed", "ties")),
               generated_samples(25L, c("outlier", "left", "zeros", "signed"), seed = 3L))
  results <- sweep_samples(samples)
  expect_identical(do.call(paste, results[!results$outcome %in% sound_outcomes, ]), character())
  expect_gt(mean(results$outcome != "refused"), 0.6)
})

test_that("every other analysis ends in rising levels or a refusal", {
  skip_if_quick()
  skip_on_cran()
  skip_if_not_installed("htmltools")
  results <- sweep_further(c(generated_samples(c(5L, 40L), c("ties", "outlier", "zeros")),
                             generated_samples(800L, "skewed")))
  expect_identical(do.call(paste, results[!results$outcome %in% sound_outcomes, ]), character())
  expect_setequal(results$analysis[results$outcome == "ok"], setdiff(names(sweep_analyses), "low_flow"))
})
