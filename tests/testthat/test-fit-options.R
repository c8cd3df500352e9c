rain <- iceland$rain

test_that("zeros are censored at half the smallest value, and come back as zeros", {
  fit <- fit_family(rain, "gam", "mle")
  loglik <- function(p) {
    sum(rain == 0) * stats::pgamma(0.05, p[[1L]], scale = p[[2L]], log.p = TRUE) +
      sum(stats::dgamma(rain[rain > 0], p[[1L]], scale = p[[2L]], log = TRUE))
  }
  expect_equal(fit$loglik, loglik(coef(fit)))
  expect_gte(polished(function(p) -loglik(p), coef(fit)), -fit$loglik - 1e-7)
  expect_equal(sum(dfamily(rain, fit, log = TRUE)), fit$loglik)
  expect_identical(qfamily(c(0, pfamily(0, fit) - 1e-9), fit), c(0, 0))
  expect_output(print(fit), "310 values .* censored below 0.05")
  expect_identical(fit_family(rain, "gum", "mle", censor.below = FALSE)$n.censored, 0L)
  expect_equal(family_lmoments(fit_family(rain, "gam", "lmom"))[["l_1"]], mean(rain))
})

test_that("a resolution gives the interval likelihood", {
  x <- round(r_datasets$precip / 5) * 5
  steps <- rep(c(5, 10), 35L)
  for (step in list(5, steps)) {
    fit <- fit_family(x, "nor", "mle", resolution = step)
    f <- function(p) -sum(log(stats::pnorm(x + step / 2, p[1L], p[2L]) - stats::pnorm(x - step / 2, p[1L], p[2L])))
    expect_equal(fit$loglik, -f(coef(fit)))
    expect_gte(polished(f, coef(fit)), -fit$loglik - 1e-7)
  }
  flow <- round(iceland$jokulsa)
  fit <- quietly(fitln5(flow, resolution = 1))
  expect_equal(fit$loglik, sum(log(pfamily(flow + 0.5, fit) - pfamily(flow - 0.5, fit))))
})

test_that("historical floods add their densities and their quiet years, in every family", {
  x <- r_datasets$Nile
  history <- list(list(values = c(1500, 1620), threshold = 1450, years = 120),
                  list(values = NULL, threshold = 1700, years = 200))
  for (family in families()$family) {
    fit <- quietly(fit_family(x, family, "mle", historical = history))
    f <- function(p) {
      -sum(dfamily(c(x, 1500, 1620), family, p, log = TRUE),
           c(118, 200) * pfamily(c(1450, 1700), family, p, log.p = TRUE))
    }
    expect_equal(fit$loglik, -f(coef(fit)), label = family)
    if (family %in% c("gev", "ln3", "lp3")) expect_gte(polished(f, coef(fit)), -fit$loglik - 1e-6)
  }
})

test_that("normalising and transforming answer in the unit of the data", {
  flow <- iceland$jokulsa
  normalised <- fitln3(flow, normalize = TRUE)
  expect_equal(coef(normalised), coef(fitln3(flow / mean(flow))), tolerance = 1e-6)
  expect_close(qfamily(1:9 / 10, normalised), qfamily(1:9 / 10, fitln3(flow)), 1e-6)
  expect_equal(normalised$loglik, fitln3(flow)$loglik)

  celsius <- iceland$temperature
  energy <- (celsius + 273.15)^4 / 1e8
  fit <- fit_family(celsius, "nor", "mme", transform = "temperature")
  expect_equal(qfamily(0.5, fit), (1e8 * mean(energy))^0.25 - 273.15)
  expect_equal(fit$loglik, sum(dfamily(celsius, fit, log = TRUE)))
  expect_equal(stats::integrate(dfamily, -10, 5, fit)$value, diff(pfamily(c(-10, 5), fit)))
  expect_identical(fit$n.censored, 0L)
})

test_that("humidity has its tails reversed, is censored at 100 and stays within 0 to 100", {
  set.seed(1)
  humidity <- round(pmin(100, 100 / (0.9 + stats::rlnorm(3000, -1, 0.7))))
  fit <- quietly(fitmln5(humidity, transform = "humidity"))
  expect_close(qfamily(c(0.05, 0.5, 0.9), fit), unname(quantile(humidity, c(0.05, 0.5, 0.9))), 0.03)
  expect_identical(qfamily(c(0, 0.999, 1), fit), c(0, 100, 100))
  expect_identical(pfamily(c(-5, 0, 100, 120), fit), c(0, 0, 1, 1))
  expect_lt(abs(dfamily(100, fit) - mean(humidity == 100)), 0.01)
  expect_equal(fit$loglik, sum(dfamily(humidity, fit, log = TRUE)))
  level <- exceedance(fitln3(humidity, transform = "humidity"), 0.5, ci = TRUE)
  expect_true(level$lower < level$value && level$value < level$upper)
})

test_that("a bad record is refused with its cause", {
  expect_refused(fitmln5(rep(3, 50)), "constant", "estimate")
  expect_refused(fitmln5(1:4), "too short", "estimate")
  expect_refused(fitmln5(rep(1:3, 9L)), "too few distinct", "estimate")
  expect_refused(fitmln5(numeric()), "empty")
  expect_refused(fitmln5(NULL), "empty")
  expect_refused(fitmln5(c(NA, NA)), "empty")
  expect_refused(fitmln5(letters), "numeric")
  expect_refused(fitmln5(factor(1:20)), "numeric")
  expect_refused(fitmln5(matrix(1:40, 20L)), "several columns")
  expect_refused(fitmln5(iceland), "value")
  expect_refused(fitmln5(data.frame(station = 1:2, value = 1:20)), "several stations")
  expect_refused(fitbetap(c(-1, 1:20), "mle"), "above 0", "estimate")
  expect_refused(fitmln5(seq_len(6e7)), "limit")
})

test_that("a combination that makes no sense is refused with the reason", {
  x <- r_datasets$Nile
  expect_refused(fitmln5(x, trim = 0.1), "'trim' has no meaning")
  expect_refused(fitmln5(x, "pom", trim = 0.5), "leave some")
  expect_refused(fitmln5(x, "tm", power = 1), "'power' has no meaning")
  expect_refused(fitmln5(x, "pom", power = 9), "0.1 to 4")
  expect_refused(fitmln5(x, fixed = c(shape = 1)), "not a parameter")
  expect_refused(fitmln5(x, fixed = 1), "names")
  expect_refused(fitmln5(x, fixed = c(b = 9)), "outside its range")
  expect_refused(fitmln5(x, fixed = c(y0 = 900)), "above 900", "estimate")
  expect_refused(fitmln5(c(50:99, 120), transform = "humidity"), "120.*at most 100")
  expect_refused(fitmln5(x, transform = "wind"), "one of")
  expect_refused(fitmln5(x, "mme"), "no method")
  expect_refused(fitmln5(x, censor_below = 1), "Unknown argument")
  expect_refused(fitln3(x, "lmom", censor.below = 500), "no meaning")
  expect_refused(fitln3(x, "median", fixed = c(sdlog = 1)), "cannot take 'fixed'")
  expect_refused(fitln3(x, resolution = 1:2), "one for each value")
  expect_refused(fitln3(x, historical = list(values = 1, threshold = 2, years = 9)), "under its perception")
  expect_refused(fitln3(x, historical = c(1, 2)), "must be list")
  expect_refused(fitln3(x - 900, "rlsm"), "positive", "estimate")
})

test_that("limits and trimming of humidity refer to the tails of the humidity", {
  set.seed(2)
  odds <- stats::rlnorm(200, -1, 0.7)
  humidity <- 100 / (1 + odds)
  level <- exceedance(fitln3(humidity, transform = "humidity"), 0.05, ci = TRUE)
  direct <- exceedance(fitln3(odds), 0.95, ci = TRUE)
  expect_close(c(level$lower, level$upper), 100 / (1 + c(direct$upper, direct$lower)), 1e-6)
  expect_close(coef(fitln3(humidity, "pom", transform = "humidity", trim = c(0.3, 0))),
               coef(fitln3(odds, "pom", trim = c(0, 0.3))), 1e-5)
})
