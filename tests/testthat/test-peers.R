# Live checks against other packages, each whenever it is installed.

p <- c(0.001, 0.1, 0.5, 0.9, 0.999)

test_that("GEV and GPA agree with evd, whose shape has the other sign", {
  skip_if_not_installed("evd")
  for (shape in c(-0.3, 0, 0.25)) {
    parameters <- c(location = 5, scale = 2, shape = shape)
    x <- evd::qgev(p, 5, 2, -shape)
    expect_close(qfamily(p, "gev", parameters), x, 1e-12)
    expect_close(dfamily(x, "gev", parameters), evd::dgev(x, 5, 2, -shape), 1e-11)
    expect_close(qfamily(p, "gpa", parameters), evd::qgpd(p, 5, 2, -shape), 1e-12)
  }
  for (x in r_datasets) {
    expect_gte(fit_family(x, "gev", "mle")$loglik, -evd::fgev(x, std.err = FALSE)$deviance / 2 - 1e-8)
  }
})

test_that("standard errors and profile limits of the GEV agree with evd", {
  skip_if_not_installed("evd")
  x <- as.numeric(evd::portpirie)
  fit <- fit_family(x, "gev", "mle")
  expect_close(sqrt(diag(vcov(fit))), evd::fgev(x)$std.err, 1e-3)
  theirs <- evd::fgev(x, prob = 0.01)
  utils::capture.output(profile <- stats::profile(theirs, "quantile", conf = 0.99, mesh = 0.002))
  level <- return_level(fit, 100, ci = TRUE, ci.method = "likelihood.profile")
  expect_close(c(level$lower, level$upper), as.numeric(confint(profile)), 1e-3)
})

test_that("beta-P, beta-kappa and the generalized gamma agree with actuar", {
  skip_if_not_installed("actuar")
  x <- c(0.2, 3, 40)
  expect_close(dbetap(x, 2.5, 4, 1.7), actuar::dburr(x, 2.5, 1.7, scale = 4), 1e-12)
  expect_close(qbetak(p, 0.6, 4, 3), actuar::qinvburr(p, 0.6, 3, scale = 4), 1e-11)
  expect_close(family_moments("betap", c(alpha = 2.5, beta = 4, theta = 1.7))[["mean"]],
               actuar::mburr(1, 2.5, 1.7, scale = 4), 1e-10)
  expect_close(pfamily(x, "gengamma", c(mu = 1, sigma = 0.8, Q = 0.5)),
               actuar::ptrgamma(x, 4, 0.5 / 0.8, scale = exp(1) / 4^(0.8 / 0.5)), 1e-12)
})

test_that("fitdistrplus fits mln5 through our functions", {
  skip_if_not_installed("fitdistrplus")
  set.seed(1)
  x <- rmln5(800, a = 3, b = 0.7, mu = 0.5)
  start <- list(a = 3, b = 0.7, mu = 0.5, sigma = 1, y0 = -0.01)
  theirs <- suppressWarnings(fitdistrplus::fitdist(x, "mln5", start = start, control = list(maxit = 3000)))
  expect_gt(theirs$loglik, sum(do.call(dmln5, c(list(x, log = TRUE), start))))
  expect_gte(fitmln5(x)$loglik, theirs$loglik - 0.01)
})

test_that("the fit statistics agree with goftest and stats", {
  skip_if_not_installed("goftest")
  x <- r_datasets$precip
  fit <- fit_family(x, "gev", "mle")
  cdf <- function(q) pfamily(q, fit)
  theirs <- c(suppressWarnings(stats::ks.test(x, cdf))$statistic, goftest::ad.test(x, cdf)$statistic,
              goftest::cvm.test(x, cdf)$statistic)
  expect_close(summary(fit)$statistics[1:3], theirs, 1e-10)
})

test_that("fits and population L-moments agree with lmom", {
  skip_if_not_installed("lmom")
  x <- as.numeric(datasets::LakeHuron) - 570
  for (family in c("exp", "gam", "gev", "glo", "gno", "gpa", "gum", "kap", "nor", "pe3", "wak", "wei")) {
    lmom_call <- function(prefix, ...) getExportedValue("lmom", paste0(prefix, family))(...)
    fit <- quietly(fit_family(x, family, "lmom"))
    theirs <- suppressWarnings(lmom_call("pel", lmom::samlmu(x, 5L)))
    expect_close(qfamily(p, fit), lmom_call("qua", p, theirs), 5e-5, label = family)
    expect_close(family_lmoments(fit), lmom_call("lmr", unname(coef(fit)), 4L), 1e-5, floor = 1, label = family)
  }
  expect_close(sample_lmoments(x, 6L, trim = c(2, 1)), lmom::samlmu(x, 6L, trim = c(2, 1)), 1e-10)
})

test_that("LN3 agrees with EnvStats, whose print method takes our fit", {
  skip_if_not_installed("EnvStats")
  x <- as.numeric(datasets::islands[datasets::islands < 500])
  for (method in c("lmle", "mme", "mmue", "mmme", "zero.skew", "royston.skew")) {
    theirs <- EnvStats::elnorm3(x, method = method)$parameters
    expect_close(coef(eln3(x, method)), theirs, 1e-4, label = method)
  }
  fit <- eqln3(datasets::rivers, p = 0.9, ci = TRUE)
  printed <- utils::capture.output(utils::getS3method("print", "estimate", envir = asNamespace("EnvStats"))(fit))
  for (text in c("Three-parameter log-normal", "threshold", "90'th %ile", "LCL")) {
    expect_match(printed, text, all = FALSE, fixed = TRUE)
  }
})
