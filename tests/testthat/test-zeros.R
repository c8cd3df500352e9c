set.seed(1)
wet <- round(0.01 + stats::rgamma(45, 1.5, 3), 2L)
x <- c(numeric(5L), 0.01, 0.02, wet[-(1:2)])
positive <- x[x > 0]

test_that("conditional zeros are a mass beside the fit to the positive values, by every method", {
  for (method in c("mle", "lmom", "mmue", "lhmom", distance_methods)) {
    fit <- fit_family(x, "gam", method, zeros = "conditional")
    p <- coef(fit_family(positive, "gam", method))
    expect_equal(coef(fit), p)
    expect_equal(qfamily(c(0.05, 0.1, 0.2, 0.99), fit), stats::qgamma(c(0, 0, 0.1, 0.89) / 0.9, p[1L], scale = p[2L]))
    expect_equal(pfamily(c(-1, 0, 1), fit), c(0, 0.1 + 0.9 * stats::pgamma(0:1, p[1L], scale = p[2L])))
    densities <- ifelse(x == 0, 0.1, 0.9 * stats::dgamma(x, p[1L], scale = p[2L]))
    expect_equal(dfamily(x, fit), densities)
    expect_equal(AIC(fit), 6 - 2 * sum(log(densities)))
    expect_equal(family_moments(fit)[["mean"]], 0.9 * prod(p))
  }
  expect_output(print(fit), "10 % are 0")
  expect_equal(return_period(fit, 0, lower.tail = TRUE), 10)
  expect_equal(fit_stations(list(x), "gam", "mps", zeros = "conditional", p = 0.2)$q0.2, qfamily(0.2, fit))
  expect_identical(qfamily(0.001, fit_family(positive, "nor", zeros = "conditional")), 0)
})

test_that("limits with conditional zeros resample the share too", {
  set.seed(2)
  fit <- fit_family(x, "lp3", "mmue", zeros = "conditional")
  written <- replicate(1000L, qfamily(0.3, fit_family(sample(x, replace = TRUE), "lp3", "mmue", zeros = "conditional")))
  level <- exceedance(fit, 0.7, ci = TRUE, ci.method = "bootstrap", n.boot = 4000, conf.level = 0.8)
  expect_close(c(level$lower, level$upper), stats::quantile(written, c(0.1, 0.9), names = FALSE), 0.05)
  fit <- fit_family(x, "gam", "mle", zeros = "conditional")
  expect_identical(attr(exceedance(fit, 0.9, ci = TRUE, n.boot = 20), "interval")$method, "bootstrap")
  expect_refused(exceedance(fit, 0.8, ci = TRUE, ci.method = "likelihood.profile"), "bootstrap")
  expect_equal(exceedance(fit, 0.09, ci = TRUE, ci.method = "likelihood.profile")[-1L],
               exceedance(fit_family(positive, "gam", "mle"), 0.1, ci = TRUE)[-1L])
  expect_equal(summary(fit)$statistics[1:3], summary(fit_family(positive, "gam", "mle"))$statistics[1:3])
  expect_close(goodness_of_fit(fit)$p.value[1:3], goodness_of_fit(fit_family(positive, "gam", "mle"))$p.value[1:3],
               0.05,
               floor = 1)
})

test_that("a fit that cannot take zeros says so, with a cure that works", {
  expect_refused(fit_family(x, "lp3"), "zeros = \"conditional\"", "estimate")
  expect_told(return_period(fit_family(x, "gam"), 0, lower.tail = TRUE), "zeros = \"conditional\"")
  expect_told(return_level(fit_family(x, "gam"), 20, lower.tail = TRUE), "impossible")
  expect_silent(return_level(fit_family(x, "gam"), 20))
  expect_told(return_level(fit_family(positive, "gum"), 100, lower.tail = TRUE), "negative value")
  expect_refused(fit_family(c(x, -1), "gum", zeros = "conditional"), "holds -1")
  expect_refused(fit_family(numeric(9L), "gum", zeros = "conditional"), "0 throughout", "estimate")
  expect_refused(fit_family(x, "gum", "mle", zeros = "conditional", historical = list(threshold = 9, years = 9)), "dry")
})

test_that("rounding noise among zeros does not move the fit", {
  for (zeros in c("censored", "conditional")) {
    expected <- qfamily(c(0.05, 0.99), fit_family(x, "gam", "mle", zeros = zeros))
    for (noise in list(1e-4, 1e-6, 1e-15, -1e-16, 1e-16 * 1:5)) {
      fit <- fit_family(replace(x, seq_along(noise), noise), "gam", "mle", zeros = zeros)
      expect_equal(qfamily(c(0.05, 0.99), fit), expected)
      expect_true("noise.as.zero" %in% fit$note.codes)
    }
  }
  expect_identical(fit_family(replace(x, 1L, 1e-6), "gam", "mle", censor.below = 1e-7)$n.censored, 4L)
})

test_that("a temperature of 0 is a value like any other", {
  t <- c(0, 1.2, 3.4, 2.2, 5.1, 4.4, 2.9, 3.8, 6, 3.1, 2.5, 4.9, 3.3, 1.9, 4.1, 3.6)
  cold <- function(x) stats::qnorm(0.001, mean(x), sqrt(mean((x - mean(x))^2)))
  expect_equal(qfamily(0.001, fit_family(t, "nor", "mle")), cold(t), tolerance = 1e-6)
  expect_equal(quantile(fit_family(as_series(x, unit = "deg C"), "nor", "mle"), 0.001, FALSE), cold(x),
               tolerance = 1e-6)
  expect_identical(fit_family(as_series(t, unit = "mm"), "nor", "mle")$n.censored, 1L)
  expect_identical(fit_family(t, "nor", "mle", zeros = "censored")$n.censored, 1L)
  censored <- vapply(attr(compare_fits(t, c("nor", "gam")), "fits"), `[[`, 0L, "n.censored")
  expect_identical(unname(censored), c(1L, 1L))
})
