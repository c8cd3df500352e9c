flow <- iceland$jokulsa

test_that("the fit reports its own likelihood, and beats the parameters that made the data", {
  set.seed(1)
  for (family in c("ln5", "mln5")) {
    for (b in c(0.6, 1.3)) {
      truth <- c(a = 10, b = b, mu = 0.4, sigma = 0.8, y0 = 2)
      x <- rfamily(4000, family, truth)
      fit <- fit_family(x, family)
      expect_equal(fit$loglik, sum(dfamily(x, family, coef(fit), log = TRUE)))
      expect_gt(fit$loglik, sum(dfamily(x, family, truth, log = TRUE)))
      expect_close(qfamily(c(0.1, 0.5, 0.95), fit), qfamily(c(0.1, 0.5, 0.95), family, truth), 0.08)
    }
  }
})

test_that("the search finds the regime in which a kink of mLN5 is the mode", {
  set.seed(4)
  truth <- c(a = 53, b = 0.17, mu = -0.8, sigma = 0.33, y0 = -17)
  x <- rfamily(8000, "mln5", truth)
  expect_gt(fitmln5(x)$loglik, sum(dfamily(x, "mln5", truth, log = TRUE)))
})

test_that("LN5 and mLN5 never score under LN3, also on short or left-skewed records", {
  for (x in c(r_datasets, list(flow, seeded_clouds, iceland$temperature, 2000 - seeded_clouds))) {
    nested <- quietly(fitln3(x))$loglik
    expect_gte(quietly(fitln5(x))$loglik, nested - 1e-6)
    expect_gte(quietly(fitmln5(x))$loglik, nested - 1e-6)
  }
})

test_that("for b above 1 the break of LN5 lies midway between two values", {
  set.seed(2)
  x <- round(rln5(5000, a = 2.5, b = 1.2, mu = 0.7, sigma = 0.8), 2L)
  p <- as.list(coef(fitln5(x)))
  expect_gt(p$b, 1)
  at <- p$a + p$y0
  expect_equal(at, (max(x[x < at]) + min(x[x > at])) / 2, tolerance = 1e-8)
})

test_that("a change of unit or order changes the quantiles by that factor only", {
  set.seed(3)
  for (x in list(flow, iceland$rain, round(rmln5(9000, b = 0.85, mu = 1), 2L))) {
    for (family in c("ln3", "ln5", "mln5")) {
      base <- qfamily(c(0.4, 0.9, 0.999), quietly(fit_family(x, family)))
      for (factor in c(1e-6, 1, 1e6)) {
        moved <- quietly(fit_family(sample(x) * factor, family))
        expect_close(qfamily(c(0.4, 0.9, 0.999), moved) / factor, base, 1e-5)
      }
    }
  }
})

test_that("held parameters are held, and b = 1 is LN3", {
  free <- fitmln5(flow)
  for (name in names(coef(free))) {
    held <- quietly(fitmln5(flow, fixed = coef(free)[name]))
    expect_identical(coef(held)[name], coef(free)[name])
    expect_identical(held$n.param.est, 4L)
    expect_gt(held$loglik, free$loglik - 1)
  }
  expect_equal(fitln5(flow, fixed = c(b = 1))$loglik, fitln3(flow)$loglik)
  expect_identical(coef(fitmln5(flow, fixed = coef(free))), coef(free))
  expect_gte(fitmln5(flow, start = c(a = 30, b = 0.5))$loglik, free$loglik - 0.01)
})

test_that("L-moments of LN5 and mLN5 are matched", {
  for (family in c("ln5", "mln5")) {
    x <- qfamily(stats::ppoints(3000), family, c(a = 3, b = 0.7, mu = 0.8, sigma = 1, y0 = 1))
    fit <- fit_family(x, family, "lmom")
    expect_close(family_lmoments(fit, n = 5L), sample_lmoments(x, 5L), 1e-7)
    # The mean by R's own quadrature.
    expect_close(stats::integrate(function(p) qfamily(p, fit), 0, 1, rel.tol = 1e-8)$value, mean(x), 1e-6)
  }
})

test_that("the EnvStats spellings give the same fit, with quantiles", {
  expect_identical(coef(emln5(flow)), coef(fitmln5(flow, "mle")))
  fit <- eqln5(flow, p = c(0.01, 0.5, 0.92))
  expect_named(fit$quantiles, c("1'st %ile", "Median", "92'nd %ile"))
  expect_identical(eqln5(eln5(flow), 0.5)$quantiles, fit$quantiles[2L])
  expect_identical(fit$data.name, "flow")
  expect_refused(eqmln5(fit), "not of")
})
