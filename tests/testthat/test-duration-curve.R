# The criterion as ?duration_curve states it, from R's own quantiles.
duration_criterion <- function(x, family, parameters) {
  wet <- x[x > 0]
  dry <- mean(x == 0)
  ends <- stats::qnorm(dry + (1 - dry) * c(1, length(wet)) / (length(wet) + 1))
  v <- seq(ends[1L], ends[2L], length.out = 41L)
  p <- (stats::pnorm(v) - dry) / (1 - dry)
  shift <- 0.01 * stats::median(wet)
  far <- ifelse(v < 0, 0.25, 0.5)
  miss <- log((qfamily(p, family, parameters) + shift) / (quantile(wet, p, type = 6L) + shift))
  sum((far + (1 - far) * exp(-v^2 / 4)) * miss^2) + 1e4 * pfamily(0, family, parameters)^2
}

test_that("the fit is a minimum of the stated criterion, for any family", {
  for (x in list(iceland$jokulsa, iceland$vatnsdalsa, iceland$rain)) {
    for (family in c("mln5", "gev", "betap", "gam")) {
      fit <- quietly(fit_family(x, family, "duration", zeros = "conditional"))
      end <- min(x[x > 0]) - min(x[x > 0], diff(sort(unique(x[x > 0])))[1L]) / 2
      f <- function(p) if (isTRUE(p["y0"] > end * (1 + 1e-9))) Inf else duration_criterion(x, family, p)
      expect_lte(f(coef(fit)), polished(f, coef(fit)) * (1 + 1e-5), label = family)
    }
  }
})

test_that("it recovers an exact curve, and follows a tail that the likelihood misses", {
  truth <- c(a = 3, b = 0.7, mu = 0.8, sigma = 1, y0 = 1)
  expect_close(coef(duration_curve(qfamily(1:5000 / 5001, "mln5", truth))), truth, 1e-3)

  x <- iceland$vatnsdalsa
  observed <- quantile(x, c(0.01, 0.5, 0.99, 0.999), type = 6L, names = FALSE)
  expect_close(expect_silent(exceedance(duration_curve(x), c(0.99, 0.5, 0.01, 0.001)))$value, observed, 0.15)
  expect_told(exceedance(fitmln5(x), 0.001), "duration_curve")
  expect_no_match(toString(fit_family(x, "nor", "duration")$notes), "duration_curve")
})

test_that("it follows the unit, keeps the dry share, covers the record and is never negative", {
  set.seed(1)
  flashy <- signif(pmax(0, exp(stats::rnorm(4000, 0, 3)) - 0.3), 3L)
  regulated <- round(40 - 39 * stats::rbeta(4000, 0.7, 4), 1L)
  p <- c(1, 1 - 1e-9, 0.9, 0.3, 0.01, 1e-4)
  for (x in list(iceland$jokulsa, iceland$rain, flashy, regulated)) {
    fit <- quietly(duration_curve(x))
    levels <- quietly(exceedance(fit, p))$value
    expect_gte(min(levels), 0)
    expect_lt(abs(pfamily(0, fit) - mean(x == 0)), 0.005)
    expect_true(is.finite(fit$loglik))
    for (factor in c(1e-3, 35.3147)) {
      expect_close(quietly(exceedance(duration_curve(rev(x) * factor), p))$value / factor, levels, 1e-6)
    }
  }
  censored <- duration_curve(flashy, zeros = "censored")
  expect_lt(abs(pfamily(0, censored) - mean(flashy == 0)), 0.005)
})

test_that("its limits resample years, and match those of the observed curve", {
  set.seed(2)
  days <- simulated_days(25)
  limits <- exceedance(duration_curve(days), c(0.05, 0.5), ci = TRUE, boot.type = "percentile")
  expect_identical(attr(limits, "interval")[c("method", "failed")], list(method = "block.bootstrap", failed = 0L))
  years <- split(days$value, format(days$date, "%Y"))
  written <- replicate(400L, quantile(unlist(sample(years, replace = TRUE)), c(0.95, 0.5)))
  expect_close(limits$upper - limits$lower, apply(written, 1L, function(x) diff(quantile(x, c(0.025, 0.975)))), 0.3)
})

test_that("what is no amount is refused", {
  expect_refused(duration_curve(iceland$temperature), "transform = \"temperature\"")
  expect_refused(duration_curve(c(-999, iceland$jokulsa)), "holds -999.*missing values")
  expect_refused(fit_family(iceland$temperature, "gev", "duration"), "'lsm' or 'mle'", "estimate")
  expect_refused(duration_curve(iceland$jokulsa, power = 1), "'power' has no meaning")
})

test_that("on every real river and rain gauge it is near the record at both ends", {
  for (path in Sys.glob(real_path("series", "[pq]_*.csv"))) {
    x <- stats::na.omit(utils::read.csv(path)$value)
    fit <- expect_silent(duration_curve(as.vector(x)))
    p <- c(0.001, 0.01, 0.1, 0.5, 0.9, 0.99)
    shift <- 0.01 * stats::median(x[x > 0])
    miss <- abs(log((qfamily(1 - p, fit) + shift) / (quantile(x, 1 - p, type = 6L) + shift)))
    expect_lt(miss[1L], log(1.25), label = basename(path))
    expect_lt(max(miss), log(2), label = basename(path))
    expect_lt(abs(log(exceedance(fit, 0.5 / length(x))$value / max(x))), log(2), label = basename(path))
    expect_lt(abs(pfamily(0, fit) - mean(x == 0)), 0.005, label = basename(path))
  }
})
