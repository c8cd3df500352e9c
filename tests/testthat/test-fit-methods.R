test_that("no search from the formulas improves a distance fit, with ties and odd or even n", {
  skip_if_quick()
  expect_minimal(iceland$jokulsa, "mln5")
  expect_minimal(iceland$vatnsdalsa[-1L], "ln5")
  expect_minimal(r_datasets$rivers, "gev")
  expect_minimal(r_datasets$ozone, "gengamma")
})

test_that("trimmed and censored ranks keep their probabilities", {
  for (method in setdiff(distance_methods, "mps")) {
    for (trim in c(0.1, 0.2)) {
      fit <- quietly(fit_family(iceland$rain, "gam", method, trim = trim))
      f <- function(parameters) criterion(method, iceland$rain, "gam", parameters, trim)
      expect_gte(polished(f, coef(fit)), f(coef(fit)) * (1 - 1e-7), label = method)
    }
  }
})

test_that("every distance method ignores what trimming leaves out", {
  x <- qmln5(stats::ppoints(1000), a = 3, b = 0.8, mu = 1)
  spoiled <- c(x[1:90] / 5, x[91:910], x[911:1000] * 9)
  for (method in distance_methods) {
    fit <- quietly(fitmln5(spoiled, method, trim = 0.1))
    expect_close(qfamily(0.99, fit), qmln5(0.99, a = 3, b = 0.8, mu = 1), 0.02, label = method)
  }
})

test_that("pom takes other powers", {
  x <- r_datasets$rivers
  for (power in c(1, 1.5, 4)) {
    f <- function(parameters) criterion("pom", x, "ln3", parameters, power = power)
    estimate <- coef(fitln3(x, "pom", power = power))
    expect_gte(polished(f, estimate), f(estimate) * (1 - 1e-6))
  }
})

test_that("moment methods reproduce the moments that they match", {
  x <- r_datasets$rivers
  sample <- c(mean(x), sqrt(mean((x - mean(x))^2)))
  sample[3L] <- mean((x - mean(x))^3) / sample[2L]^3
  for (family in c("gev", "glo", "gno", "gpa", "pe3", "wei", "betap", "betak", "gam", "gum")) {
    fit <- fit_family(x, family, "mme")
    matched <- seq_len(fit$n.param.est)
    expect_close(quietly(family_moments(fit))[matched], sample[matched], 1e-7, label = family)
  }
  expect_close(family_lmoments(fitbetap(x, "lmom3"), n = 3L), sample_lmoments(x, 3L), 1e-7)
  expect_close(family_lmoments(fitbetak(seeded_clouds, location = TRUE)), sample_lmoments(seeded_clouds), 1e-7)
  for (family in c("gev", "betap")) {
    fit <- fit_family(x, family, "lhmom", eta = 1)
    expect_close(family_lmoments(fit, n = 3L, eta = 1), sample_lmoments(x, 3L, eta = 1), 1e-7)
  }
  logs <- log10(x)
  adjusted <- 141 / (140 * 139) * sum(scale(logs)^3)
  expect_close(coef(fit_family(x, "lp3", "mmue")), c(mean(logs), stats::sd(logs), adjusted), 1e-12)
})

test_that("the further LN3 estimators solve their own equations", {
  x <- r_datasets$rivers
  fitted <- function(method) as.list(coef(fitln3(x, method)))
  p <- fitted("mmle")
  expect_equal(log(min(x) - p$threshold), p$meanlog + p$sdlog * stats::qnorm(1 / 142))
  expect_equal(p$meanlog, mean(log(x - p$threshold)))
  expect_equal(fitted("median")$threshold, median(x) - stats::var(x) / (2 * (mean(x) - median(x))))
  l <- log(x - fitted("entropy")$threshold)
  m <- function(order) mean((l - mean(l))^order)
  expect_lt(abs(4 * mean(l) * m(3) + m(4) - 3 * m(2)^2), 1e-10)
  variant <- fitln3(x, "royston.moments")
  expect_equal(coef(variant)[["threshold"]], fitted("royston.skew")$threshold)
  expect_equal(unname(family_moments(variant)[1:2]), c(mean(x), stats::sd(x)))
})

test_that("L-moments outside a family's region are reported, with a family that takes them", {
  expect_refused(fitln3(r_datasets$precip, "lmom"), "outside the region.*positive L-skewness.*'gev'", "estimate")
  expect_refused(fitbetap(stats::ppoints(40)), "outside the region.*'kap'", "estimate")
  expect_s3_class(fit_family(stats::ppoints(40), "kap"), "ln5_fit")
  expect_told(fit_family(r_datasets$Nile, "wak"), "generalized Pareto")
})

test_that("the catalogue's regressions are those of stats::lm", {
  x <- sort(r_datasets$rivers)
  f <- seq_along(x) / 142
  regress <- function(entry) coef(quietly(fit_family(x, paste0("cumfreq.", entry))))
  line <- function(height, regressor) rev(unname(coef(stats::lm(height ~ regressor))))
  expect_close(regress("2b"), line(log(1 / f - 1), log(x)), 1e-10)
  expect_close(regress("3a"), line(tan(pi * (f - 0.5)), x), 1e-10)
  expect_close(regress("5c"), line(-log(-log(1 - f)), x), 1e-10)
  expect_close(regress("9b"), line(log(-log(1 - f)), log(log(x))), 1e-10)
  expect_close(regress("4a"), unname(coef(stats::lm(-log(1 - f) ~ 0 + x))), 1e-10)
  expect_close(regress("1c"), c(1, -mean(log(x))) / stats::sd(log(x)), 1e-10)
  frechet <- function(lower) {
    ab <- line(log(-log(f)), log(x - lower))
    sum((f - exp(-exp(ab[1L] * log(x - lower) + ab[2L])))^2)
  }
  expect_close(regress("13")[["C"]], stats::optimize(frechet, c(-2000, 134), tol = 1e-8)$minimum, 1e-4)
})

test_that("cumfreq() ranks all 33 entries", {
  ranking <- cumfreq(r_datasets$Nile)
  expect_identical(nrow(ranking), 33L)
  expect_false(any(ranking$status == "failed"))
  expect_false(is.unsorted(ranking$aic, na.rm = TRUE))
  mass <- fit_family(seeded_clouds, "cumfreq.3b")
  expect_match(mass$notes, "single value 0", all = FALSE)
  expect_identical(qfamily(pfamily(0, mass) / 2, mass), 0)
  expect_equal(dfamily(0, mass), pfamily(0, mass))
})

test_that("lsm and rlsm take Budík's exponent", {
  x <- r_datasets$rivers
  for (method in c("lsm", "rlsm")) {
    for (power in c(0.5, 1, 1.5, 4)) {
      f <- function(parameters) criterion(method, x, "ln3", parameters, power = power)
      fit <- quietly(fitln3(x, method, power = power))
      # Under a power of 1 every rank makes a local minimum.
      expect_lte(f(coef(fit)), polished(f, coef(fit)) * (1 + if (power < 1) 1e-2 else 1e-5))
      expect_lt(f(coef(fit)), f(coef(quietly(fitln3(x, method)))))
      expect_close(qfamily(0.9, quietly(fitln3(1000 * x, method, power = power))), 1000 * qfamily(0.9, fit), 1e-4)
    }
  }
})

test_that("LN3 by the unbiased skewness has the moments of Stedinger (1980)", {
  x <- r_datasets$rivers
  n <- length(x)
  p <- as.list(coef(quietly(fitln3(x, "unbiased.skew"))))
  w <- exp(p$sdlog^2)
  expect_close(c(p$threshold + exp(p$meanlog) * sqrt(w), exp(p$meanlog) * sqrt(w * (w - 1)), (w + 2) * sqrt(w - 1)),
               c(mean(x), stats::sd(x), n / ((n - 1) * (n - 2)) * sum(scale(x)^3)), 1e-9)
})
