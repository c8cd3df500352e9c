test_that("inverse simulation gives the exact limits of a normal mean and quantile", {
  x <- r_datasets$precip[1:12]
  fit <- fit_family(x, "nor", "mmue")
  set.seed(1)
  limits <- exceedance(fit, c(0.5, 0.05), ci = TRUE, n.boot = 40000)
  expect_identical(attr(limits, "interval")$method, "inverse.simulation")
  # Student's t, and the non-central t of a tolerance limit.
  exact <- mean(x) + stats::sd(x) / sqrt(12) *
    rbind(stats::qt(c(0.025, 0.975), 11), stats::qt(c(0.025, 0.975), 11, stats::qnorm(0.95) * sqrt(12)))
  expect_close(c(limits$lower, limits$upper), c(exact), 0.01)
})

test_that("it agrees with the construction written out in R, also through the table of the gamma", {
  skip_if_quick()
  x <- r_datasets$rivers[1:30]
  ratios <- function(y) unname(sample_lmoments(y)[1:3])
  target <- ratios(x)
  standard <- list(gev = function(u, k) (1 - (-log(u))^k) / k,
                   pe3 = function(u, g) sign(g) * stats::qgamma(u, 4 / g^2, lower.tail = g > 0))
  set.seed(2)
  for (family in names(standard)) {
    written <- replicate(500L, {
      u <- stats::runif(30L)
      shape <- stats::uniroot(function(k) ratios(standard[[family]](u, k))[3L] - target[3L], c(-3.1, 12))$root
      own <- ratios(standard[[family]](u, shape))
      target[1L] + target[2L] * (standard[[family]](0.95, shape) - own[1L]) / own[2L]
    })
    limits <- quietly(return_level(fit_family(x, family), 20, ci = TRUE, conf.level = 0.6, n.boot = 4000))
    expect_close(c(limits$lower, limits$upper), stats::quantile(written, c(0.2, 0.8), names = FALSE), 0.05)
  }
})

test_that("families without a location and a scale of their own get the same limits", {
  x <- r_datasets$rivers
  limits <- function(...) unlist(withr::with_seed(1, quietly(return_level(fit_family(...), 100, ci = TRUE))))
  expect_close(limits(x, "ln3", "lmom"), limits(x, "gno"), 5e-3)
  expect_close(limits(x, "gev", fixed = c(shape = 0)), limits(x, "gum"), 5e-3)
  expect_close(limits(x, "lp3", "mmue")[-1L], 10^limits(log10(x), "pe3", "mmue")[-1L], 1e-6)
})

test_that("the default interval of a moment fit covers", {
  skip_if_quick()
  set.seed(3)
  truth <- c(location = 100, scale = 30, shape = -0.1)
  table <- quietly(fit_stations(matrix(rfamily(25 * 400, "gev", truth), 25L), "gev", p = 0.99, ci = TRUE, n.boot = 199))
  # Three standard errors. The percentile bootstrap leaves the truth above it in 18 %.
  expect_lt(mean(table[[ncol(table)]] < qfamily(0.99, "gev", truth)), 0.025 + 3 * sqrt(0.025 * 0.975 / 400))
  expect_lt(mean(table[[ncol(table) - 1L]] > qfamily(0.99, "gev", truth)), 0.025 + 3 * sqrt(0.025 * 0.975 / 400))
})

test_that("the share of zeros is as uncertain as a binomial one", {
  x <- c(rep(0, 10), r_datasets$rivers[1:30])
  fit <- fit_family(x, "lp3", "mmue", zeros = "conditional")
  set.seed(4)
  # With 10 of 40, the limits of the share are about 0.135 and 0.40.
  limits <- exceedance(fit, c(0.89, 0.84, 0.63, 0.57), ci = TRUE, n.boot = 4000)
  expect_identical(limits$upper[1:2] > 0, c(FALSE, TRUE))
  expect_identical(limits$lower[3:4] > 0, c(FALSE, TRUE))
})

test_that("a named method keeps its meaning, and the default block bootstrap is wider above", {
  skip_if_quick()
  fit <- fit_family(r_datasets$Nile, "gev")
  method <- function(...) attr(return_level(fit, 100, ci = TRUE, n.boot = 20, ...), "interval")$method
  expect_identical(c(method(ci.method = "bootstrap"), method(boot.type = "standard.error")), rep("bootstrap", 2L))
  expect_refused(method(ci.method = "inverse.simulation", boot.type = "standard.error"), "for a bootstrap")
  expect_refused(return_level(fit_family(Nile, "gev", "mle"), 100, TRUE, ci.method = "inverse.simulation"), "by 'mle'")

  set.seed(5)
  curve <- duration_curve(simulated_days(20))
  limits <- function(...) withr::with_seed(1, exceedance(curve, 0.01, ci = TRUE, ...))
  expect_identical(limits(ci.method = "block.bootstrap")$upper, limits(boot.type = "percentile")$upper)
  expect_gt(limits()$upper, limits(ci.method = "block.bootstrap")$upper)
})

test_that("a profile does not follow the likelihood into its pole at the threshold", {
  x <- real_values("am_usgs_08151500")
  fit <- fit_family(x, "glo", "mle")
  gap <- min(x) - qfamily(0, fit)
  # The log-logistic likelihood with its 100-year level held, and its threshold no nearer than that of the fit.
  deviance <- function(level) {
    minus_log <- function(t) {
      y <- x - min(x) + exp(t[1L])
      -sum(stats::dlogis(log(y), log(level - min(x) + exp(t[1L])) - t[2L] * log(99), t[2L], log = TRUE) - log(y))
    }
    2 * (fit$loglik + stats::optim(c(log(gap) + 1, 1), minus_log, method = "L-BFGS-B", lower = c(log(gap), 0.1))$value)
  }
  expect_close(deviance(quietly(return_level(fit, 100, ci = TRUE))$upper), stats::qchisq(0.95, 1), 0.03)
})

test_that("simulated trials draw their own history", {
  truth <- c(location = 100, scale = 30)
  threshold <- qfamily(0.97, "gum", truth)
  set.seed(6)
  study <- simulation_study("gum", truth, n = 30, methods = "mle", p = 0.99, trials = 1000,
                            historical = list(threshold = threshold, years = 200))
  written <- replicate(300L, {
    past <- rfamily(200, "gum", truth)
    history <- list(values = past[past > threshold], threshold = threshold, years = 200)
    qfamily(0.99, fit_family(rfamily(30, "gum", truth), "gum", "mle", historical = history))
  }) / study$true - 1
  expect_lt(abs(study$rbias - mean(written)), 0.01)
  expect_close(study$rrmse, sqrt(mean(written^2)), 0.15)
})

test_that("the profile of a long record shows its progress, and gives the same limits", {
  set.seed(7)
  fit <- fit_family(stats::rnorm(2000), "nor", "mle")
  withr::local_options(ln5.progress = TRUE)
  bar <- utils::capture.output(limits <- exceedance(fit, c(0.5, 0.1), ci = TRUE), type = "message")
  expect_match(toString(bar), "100%")
  # The likelihood ratio of a normal mean is a function of Student's t.
  reach <- coef(fit)[["scale"]] * sqrt(expm1(stats::qchisq(0.95, 1) / 2000))
  expect_close(c(limits$lower[1L], limits$upper[1L]), mean(fit$values) + c(-1, 1) * reach, 1e-4, floor = 1)
})
