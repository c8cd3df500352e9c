test_that("the methods of a fit agree with its fields", {
  fit <- fit_family(Nile, "gev", "mle")
  expect_s3_class(fit, c("ln5_fit", "estimate"), exact = TRUE)
  expect_equal(AIC(fit), 6 - 2 * fit$loglik)
  expect_equal(BIC(fit), 3 * log(100) - 2 * fit$loglik)
  expect_equal(exceedance(fit, 0.1)$value, quantile(fit, 0.9, names = FALSE))
  expect_equal(exceedance(fitln3(iceland$jokulsa), days = 30)$p, 30 / 365.25)
  expect_equal(return_period(fit, return_level(fit, c(5, 1e9))$value), c(5, 1e9), tolerance = 1e-6)
  expect_identical(simulate(fit, 2, seed = 1), simulate(fit, 2, seed = 1))
  expect_identical(dim(simulate(fit, 3)), c(100L, 3L))
  expect_named(as.data.frame(fit), c("family", "method", "n", names(coef(fit)), "loglik", "status"))
  expect_output(print(fit), "positive shape bounds the upper tail")
  expect_output(print(summary(fit)), "Values exceeded")
})

test_that("tidy() and glance() work through generics", {
  skip_if_not_installed("generics")
  fit <- fit_family(Nile, "nor", "mle")
  table <- generics::tidy(fit, conf.int = TRUE)
  expect_equal(table$std.error[1L], coef(fit)[["scale"]] / 10, tolerance = 1e-5)
  expect_equal(generics::glance(fit)$AIC, AIC(fit))
})

test_that("simulate() treats the random stream as it does for stats::lm", {
  streams <- lapply(list(stats::lm(dist ~ speed, datasets::cars), fit_family(Nile, "gum")), function(model) {
    set.seed(1)
    seeded <- attr(simulate(model, seed = 7), "seed")
    list(seeded, .Random.seed, attr(simulate(model), "seed"))
  })
  expect_identical(streams[[2L]], streams[[1L]])
})

test_that("a doubted tail warns by its code, whatever its note says", {
  fit <- fit_family(seeded_clouds, "cumfreq.3b")
  expect_identical(fit$note.codes, c("upper.tail", "infinite.mean", "mass.at.zero"))
  fit$notes[1L] <- "Reworded."
  expect_told(exceedance(fit, 0.001), "Reworded")
  expect_silent(exceedance(fit, 0.5))
})

test_that("coef(), vcov() and tidy() line up, and errors and limits share their replicates", {
  held <- fit_family(Nile, "gev", "mle", fixed = c(location = 850))
  expect_identical(is.na(coef(held) / sqrt(diag(vcov(held)))), c(location = TRUE, scale = FALSE, shape = FALSE))
  expect_identical(vcov(held, complete = FALSE), vcov(held)[-1L, -1L])
  expect_identical(median(held), quantile(held, 0.5, names = FALSE, na.rm = TRUE))
  skip_if_not_installed("generics")
  table <- generics::tidy(fit_family(Nile, "gev"), TRUE, boot.type = "standard.error", n.boot = 50, level = 0.9)
  expect_equal((table$conf.high - table$estimate) / table$std.error, rep(stats::qnorm(0.95), 3L))
})

test_that("the parameters of a normalised fit have one meaning in every interval", {
  limits <- function(...) withr::with_seed(1, c(confint(fit_family(Nile, "gum", ...), n.boot = 50)))
  expect_equal(limits(normalize = TRUE), limits() / mean(Nile))
})

test_that("eqln3() takes a fit with EnvStats's fields", {
  theirs <- structure(class = "estimate", list(distribution = "3-Parameter Lognormal", method = "lmle",
                                               parameters = c(meanlog = 1, sdlog = 0.5, threshold = 3)))
  expect_equal(eqln3(theirs, 0.9)$quantiles, c(`90'th %ile` = 3 + stats::qlnorm(0.9, 1, 0.5)))
  expect_refused(eqln5(theirs), "not of")
  skip_if_not_installed("EnvStats")
  theirs <- EnvStats::elnorm3(r_datasets$rivers)
  expect_equal(eqln3(theirs, 0.9)$quantiles, EnvStats::eqlnorm3(theirs, 0.9)$quantiles)
})
