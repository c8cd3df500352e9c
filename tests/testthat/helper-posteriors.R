# Simulation-based calibration. tools/short-records.R runs it in full, and test-bayes.R in part.

# For each family, a proper prior as formulas, and a way to draw from it with base R.
calibration_priors <- list(
  gev = list(prior = c(location ~ normal(100, 10), scale ~ lognormal(3, 0.3), shape ~ beta(6, 9, -0.5, 0.5)),
             draw = function() c(stats::rnorm(1L, 100, 10), stats::rlnorm(1L, 3, 0.3), stats::rbeta(1L, 6, 9) - 0.5)),
  lp3 = list(prior = c(location ~ normal(3, 0.3), scale ~ gamma(20, 80), shape ~ normal(0, 0.5)),
             draw = function() c(stats::rnorm(1L, 3, 0.3), stats::rgamma(1L, 20, 80), stats::rnorm(1L, 0, 0.5))),
  ln3 = list(prior = c(meanlog ~ normal(4, 0.5), sdlog ~ uniform(0.2, 1), threshold ~ normal(50, 15)),
             draw = function() c(stats::rnorm(1L, 4, 0.5), stats::runif(1L, 0.2, 1), stats::rnorm(1L, 50, 15)))
)
calibration_thresholds <- c(gev = 190, lp3 = 3000, ln3 = 220)

# A column for each trial: the share of the posterior under the true value, for each parameter and the 100-year level.
calibration_ranks <- function(family, historical, trials) {
  case <- calibration_priors[[family]]
  replicate(trials, {
    truth <- stats::setNames(case$draw(), vapply(case$prior, function(prior) deparse(prior[[2L]]), ""))
    x <- round(rfamily(25L, family, truth), 2L)
    old <- rfamily(100L, family, truth)
    threshold <- calibration_thresholds[[family]]
    history <- if (historical) list(values = old[old > threshold], threshold = threshold, years = 100)
    draws <- suppressWarnings(fit_bayes(x, family, case$prior, 400L, historical = history), "ln5_warning")$draws
    under <- c(colSums(sweep(draws, 2L, truth, `<`)),
               level = sum(qfamily(0.99, family, as.data.frame(draws)) < qfamily(0.99, family, truth)))
    (under + stats::runif(4L)) / (nrow(draws) + 1)
  })
}

# The least of the four p-values of a test for uniform ranks.
calibration_p <- function(ranks) {
  min(apply(ranks, 1L, function(own) stats::ks.test(own, "punif")$p.value))
}
