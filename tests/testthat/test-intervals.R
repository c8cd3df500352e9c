nile <- r_datasets$Nile

test_that("the normal mean has its textbook intervals", {
  fit <- fit_family(nile, "nor", "mle")
  s <- sqrt(mean((nile - mean(nile))^2))
  limits <- function(...) as.numeric(confint(fit, "location", ...))
  expect_close(limits(ci.method = "normal.approx"), mean(nile) + c(-1, 1) * stats::qnorm(0.975) * s / 10, 1e-7)
  reach <- s * sqrt(expm1(stats::qchisq(0.9, 1) / 100))
  expect_close(limits(level = 0.9), mean(nile) + c(-1, 1) * reach, 1e-7)
  expect_equal(limits(ci.type = "lower"), c(mean(nile) - reach, Inf), tolerance = 1e-7)
  expect_equal(limits(ci.type = "upper"), c(-Inf, mean(nile) + reach), tolerance = 1e-7)
  set.seed(1)
  for (type in c("percentile", "standard.error")) {
    expect_close(limits(boot.type = type, n.boot = 4000) - mean(nile), c(-1.96, 1.96) * s / 10, 0.06)
  }
})

test_that("the LN3 median has the variance that simulation gives, not EnvStats's", {
  skip_if_quick()
  set.seed(2)
  medians <- fit_stations(matrix(rln3(200 * 20000, 1, 0.3), 200L), "ln3", p = 0.5)$q0.5
  fit <- eln3(qln3(stats::ppoints(200), 1, 0.3), ci = TRUE, ci.parameter = "median")
  expect_close(diff(fit$interval$limits) / 2 / stats::qt(0.975, 198), stats::sd(medians), 0.03)
})

test_that("a profile that never closes gives an infinite limit", {
  limits <- eln3(nile, ci = TRUE, ci.method = "likelihood.profile")$interval$limits
  expect_identical(limits[["LCL"]], -Inf)
  expect_lt(limits[["UCL"]], min(nile))
})

test_that("intervals of LN5 and mLN5 are as wide as simulation says", {
  skip_if_quick()
  set.seed(3)
  draw <- function(n) round(rmln5(n, a = 4, b = 0.8, mu = 0.7), 2L)
  x <- draw(1500)
  expected <- 3.92 * stats::sd(fit_stations(matrix(draw(1500 * 300), 1500L), "mln5", p = 0.9)$q0.9)
  for (family in c("ln5", "mln5")) {
    for (method in c("bootstrap", "normal.approx", "likelihood.profile")) {
      level <- exceedance(fit_family(x, family), 0.1, ci = TRUE, ci.method = method, n.boot = 200)
      expect_true(level$lower < level$value && level$value < level$upper)
      ratio <- (level$upper - level$lower) / expected
      expect_gt(ratio, 0.75)
      # The bootstrap of LN5 is too wide, as ?intervals says.
      if (family == "mln5" || method != "bootstrap") expect_lt(ratio, 1.25)
    }
  }
})

test_that("the same seed gives the same interval on one thread and on two", {
  fit <- fitbetap(seeded_clouds, "mle")
  interval <- function(threads, seed) {
    withr::local_options(ln5.threads = threads)
    set.seed(seed)
    quietly(return_level(fit, 50, ci = TRUE, n.boot = 100))
  }
  expect_identical(interval(1L, 4), interval(2L, 4))
  expect_false(identical(interval(2L, 4)$upper, interval(2L, 5)$upper))
})

test_that("dated daily values get the block bootstrap, and a warning with any other method", {
  set.seed(5)
  fit <- fitln3(simulated_days(12))
  blocks <- exceedance(fit, 0.01, ci = TRUE, n.boot = 200)
  single <- expect_told(exceedance(fit, 0.01, ci = TRUE, ci.method = "bootstrap", n.boot = 200), "autocorrelated")
  expect_identical(attr(blocks, "interval")$method, "block.bootstrap")
  expect_gt(blocks$upper - blocks$lower, 3 * (single$upper - single$lower))
  expect_refused(confint(fitln3(nile), ci.method = "block.bootstrap"), "dates")
  expect_told(confint(fitln3(simulated_days(3)), n.boot = 20), "only 3 years")
})

test_that("daily values are not passed off as annual maxima", {
  set.seed(6)
  days <- simulated_days(4)
  fit <- fitln3(days)
  expect_refused(return_level(fit, 100), "annual_maxima")
  expect_refused(return_period(fit, 20), "annual_maxima")
  expect_refused(return_level(fitln3(stats::ts(days$value, frequency = 365))), "annual_maxima")
  expect_refused(fit_stations(cbind(days, station = 1), "ln3", period = 100), "annual_maxima")
  expect_told(return_level(fitln3(days$value), 100), "daily record")
  expect_equal(return_level(fit, 2, per.year = 365)$value, qfamily(1 - 1 / 730, fit))
})

test_that("bad settings are refused at once", {
  fit <- fit_family(nile, "gev", "lmom")
  expect_refused(confint(fit, n.boot = 1e9), "limit of 100,000")
  expect_refused(confint(fit, level = 95), "between 0 and 1")
  expect_refused(confint(fit, ci.method = "likelihood.profile"), "bootstrap")
  expect_refused(confint(fit, "sigma"), "one of")
  expect_refused(return_level(fit, 0.5), "period")
  expect_refused(exceedance(fit, 5), "percentages")
  expect_refused(return_level(nile, 10), "must be a fit")
})

test_that("progress is shown on request", {
  withr::local_options(ln5.progress = TRUE)
  shown <- utils::capture.output(limits <- confint(fit_family(nile, "gum"), n.boot = 50), type = "message")
  expect_match(shown, "100%", all = FALSE)
  expect_match(utils::capture.output(fit <- fit_bayes(nile, "gum"), type = "message"), "100%", all = FALSE)
})

test_that("low levels and their limits mirror the high ones of the negated record", {
  low <- fit_family(nile, "nor", "mle")
  high <- return_level(fit_family(-nile, "nor", "mle"), 50, ci = TRUE)
  level <- return_level(low, 50, ci = TRUE, lower.tail = TRUE)
  expect_close(unlist(level[c("value", "lower", "upper")]), -unlist(high[c("value", "upper", "lower")]), 1e-6)
  expect_equal(return_period(low, stats::qnorm(0.02, coef(low)[[1L]], coef(low)[[2L]]), lower.tail = TRUE), 50)
})
