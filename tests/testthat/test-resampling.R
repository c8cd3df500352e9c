# A resample and a simulated record must be observed as the real one was. Each is held to the same
# procedure written out in R, with fresh fits.

truth <- c(location = 100, scale = 30)

# The mean and the spread of the bootstrap's 100-year levels, in units of the spread of those written out.
expect_bootstrap <- function(fit, refit) {
  written <- replicate(300L, qfamily(0.99, quietly(refit())))
  # One standard deviation to either side.
  level <- quietly(exceedance(fit, 0.01, ci = TRUE, n.boot = 2000, conf.level = 0.683))
  expect_close(c(level$lower, level$upper), stats::quantile(written, c(0.1585, 0.8415), names = FALSE),
               0.3 * stats::sd(written) / mean(written))
}

expect_p_values <- function(fit, refit) {
  statistics <- function(fit) summary(fit)$statistics
  written <- replicate(300L, statistics(quietly(refit())) >= statistics(fit))
  expect_close(goodness_of_fit(fit, 1999)$p.value, rowMeans(written), 0.1, floor = 1)
}

test_that("historical floods are resampled, and simulated", {
  skip_if_quick()
  set.seed(1)
  with_history <- function(x, years) {
    fit_family(x, "gum", "mle", historical = list(values = years[years >= 150], threshold = 150, years = 400))
  }
  x <- rfamily(15, "gum", truth + c(8, 0))
  years <- rfamily(400, "gum", truth)
  fit <- with_history(x, years)
  expect_bootstrap(fit, function() with_history(sample(x, replace = TRUE), sample(years, replace = TRUE)))
  expect_p_values(fit, function() with_history(rfamily(15, fit), rfamily(400, fit)))
})

test_that("rounding is kept in a resample, and applied to a simulated record", {
  skip_if_quick()
  set.seed(2)
  rounded <- function(x) fit_family(50 * round(x / 50), "gum", "mle", resolution = 50)
  fit <- rounded(rfamily(300, "gum", truth))
  expect_bootstrap(fit, function() rounded(sample(fit$values, replace = TRUE)))
  expect_p_values(fit, function() rounded(rfamily(300, fit)))
})

test_that("a resample is censored at the limit of its record", {
  set.seed(3)
  # Without its one small value, a resample would have a far higher limit of its own.
  x <- c(numeric(30L), 0.01, 2 + stats::rgamma(30L, 2))
  fit <- fit_family(x, "gam", "mle")
  expect_bootstrap(fit, function() fit_family(sample(x, replace = TRUE), "gam", "mle", censor.below = 0.005))
})
