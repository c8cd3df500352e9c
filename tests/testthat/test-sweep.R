test_that("every estimator ends in an estimate, a named boundary or an ln5_estimate_error", {
  skip_if_quick()
  skip_on_cran()
  samples <- c(generated_samples(5L, c("skewed", "ties")),
               generated_samples(25L, c("outlier", "left", "zeros", "signed"), seed = 3L))
  results <- sweep_samples(samples)
  expect_identical(do.call(paste, results[!results$outcome %in% sound_outcomes, ]), character())
  expect_gt(mean(results$outcome != "refused"), 0.6)
})
