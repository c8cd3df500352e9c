test_that("the methods of a fit agree with its fields", {
  fit <- fit_family(Nile, "gev", "mle")
  expect_s3_class(fit, c("ln5_fit", "estimate"), exact = TRUE)
  expect_equal(AIC(fit), 6 - 2 * fit$loglik)
  expect_equal(BIC(fit), 3 * log(100) - 2 * fit$loglik)
  expect_equal(exceedance(fit, 0.1)$value, quantile(fit, 0.9, names = FALSE))
  expect_equal(exceedance(fit, days = 30)$p, 30 / 365.25)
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

test_that("fits saved in format 1 open whole", {
  # Never rewrite this file. It holds fits, and what the release that saved them made of them.
  for (saved in readRDS(test_path("fixtures", "fits-format-1.rds"))) {
    fit <- saved$fit
    expect_identical(coef(fit), saved$parameters)
    expect_equal(qfamily(c(0.1, 0.5, 0.99), fit), saved$quantiles, tolerance = 1e-10)
    expect_equal(summary(fit)$statistics, saved$statistics, tolerance = 1e-8)
    expect_output(print(fit), fit$family, fixed = TRUE)
    expect_true(all(is.finite(unlist(quietly(exceedance(fit, 0.1, ci = TRUE, n.boot = 10))))))
  }
})

test_that("a fit holds no Java reference, and one from a later format is refused", {
  fit <- fitbetap(seeded_clouds)
  expect_true(all(rapply(unclass(fit), is.atomic)))
  expect_identical(unserialize(serialize(fit, NULL)), fit)
  fit$format.version <- 99L
  expect_refused(quantile(fit), "newer ln5")
})

test_that("every released function keeps its arguments", {
  signature <- function(name) {
    arguments <- formals(getExportedValue("ln5", name))
    defaults <- vapply(arguments, function(x) paste(deparse(x, 500L), collapse = ""), "")
    paste0(name, "(", toString(paste0(names(arguments), ifelse(nzchar(defaults), " = ", ""), defaults)), ")")
  }
  exports <- sort(getNamespaceExports("ln5"), method = "radix")
  expect_identical(vapply(exports, signature, "", USE.NAMES = FALSE),
                   readLines(test_path("fixtures", "exports.txt")))
})

test_that("no export masks one of base R or of a peer", {
  for (package in c("base", "stats", "utils", "graphics", "EnvStats", "lmom", "evd", "actuar", "fitdistrplus")) {
    if (suppressMessages(requireNamespace(package, quietly = TRUE))) {
      expect_length(intersect(getNamespaceExports("ln5"), getNamespaceExports(package)), 0L)
    }
  }
})
