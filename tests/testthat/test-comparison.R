test_that("p-values refit unless asked not to, and reject a wrong family", {
  fit <- fit_family(seeded_clouds, "gum", "mle")
  set.seed(1)
  honest <- goodness_of_fit(fit)
  expect_identical(honest$test, c("ks", "ad", "cvm", "asae"))
  expect_true(all(honest$p.value < 0.02))
  # Table 2 of Murshed et al. (2018) has 0.159, asymptotically, and 0.088.
  expect_close(goodness_of_fit(fit, 9999, refit = FALSE)$p.value[1:2], c(0.137, 0.088), 0.012, floor = 1)
  fitted <- qfamily(1:26 / 27, fit)
  expect_equal(honest$statistic[4L], mean(abs(seeded_clouds - fitted)) / diff(range(seeded_clouds)))
})

test_that("p-values are uniform under the true model, also with dry days", {
  skip_if_quick()
  set.seed(2)
  for (dry in c(-Inf, 9)) {
    p <- replicate(100L, {
      x <- rfamily(40, "gum", c(location = 10, scale = 3))
      limit <- if (dry > 0) dry
      goodness_of_fit(fit_family(x * (x > dry), "gum", "mle", censor.below = limit), 49)$p.value
    })
    expect_close(rowMeans(p), rep(0.51, 4L), 0.1, floor = 1)
  }
})

test_that("a comparison follows the textbook formulas and keeps a failed family's row", {
  x <- c(r_datasets$rivers, -5)
  table <- compare_fits(x, c("gum", "gev", "gam", "ln3"))
  expect_identical(table$family[c(1L, 4L)], c("gev", "gam"))
  expect_match(table$message[4L], "above 0")
  gev <- fit_family(x, "gev", "mle")
  expect_equal(unlist(table[1L, c("aic", "aicc", "bic")], use.names = FALSE),
               -2 * gev$loglik + c(6, 6 + 24 / 138, 3 * log(142)))
  weights <- exp(-(table$aic[1:3] - table$aic[1L]) / 2)
  expect_equal(table$weight, c(weights / sum(weights), 0))
  each <- vapply(attr(table, "fits"), function(fit) qfamily(0.99, fit), 0)
  expect_equal(return_level(table, 100)$value, sum(each * table$weight[1:3]), tolerance = 1e-5)
  expect_equal(quantile(table[2L, ], 0.99, names = FALSE), each[[2L]])
  expect_equal(quantile(subset(table, family == "ln3"), 0.99, names = FALSE), each[["ln3"]])
  expect_output(print(table), "gam \\(mle\\): This fit")
  expect_refused(compare_fits(x, "gve"), "no family")
})

test_that("all methods are scored on the same censored likelihood", {
  table <- compare_fits(iceland$rain, "gam", c("lmom", "mle", "pom"))
  expect_identical(table$method[1L], "mle")
  expect_true(all(is.finite(table$loglik)) && diff(range(table$loglik)) < 100)
})

test_that("a simulation study finds the known error of the normal mean", {
  set.seed(3)
  study <- simulation_study("nor", c(location = 10, scale = 2), c(16, 64), c("mme", "lmom"), 0.5, 4000)
  expect_close(study$rrmse, rep(0.2 / c(4, 8), 2L), 0.04)
  expect_equal(study$rbias[1:2], study$rbias[3:4])
  failing <- simulation_study("ln3", c(meanlog = 0, sdlog = 0.01, threshold = 0), 20, "lmom", 0.9, 400)
  expect_true(failing$failures > 150L && failing$failures < 250L)
})

test_that("a simulation study finds the known bias of the normal likelihood", {
  set.seed(4)
  study <- simulation_study("nor", c(location = 0, scale = 1), 5, "mme", stats::pnorm(30, 0, 10), 4000)
  # The mean of the root mean square of five normal values.
  expect_close(study$rbias, sqrt(2 / 5) * gamma(2.5) / gamma(2) - 1, 0.1)
})

test_that("a comparison is ranked by the column that is named", {
  ranked <- function(by) compare_fits(r_datasets$precip, sort.by = by)
  expect_true(is.unsorted(ranked("aic")$ks))
  for (by in c("bic", "ks", "asae")) expect_false(is.unsorted(ranked(by)[[by]], na.rm = TRUE))
})

test_that("on true LN3 samples LN5 and mLN5 seldom outweigh it, and their rows say why", {
  skip_if_quick()
  set.seed(1)
  tables <- replicate(40L, compare_fits(rln3(60, 5, 0.5, 20), c("ln3", "ln5", "mln5")), simplify = FALSE)
  expect_lte(mean(vapply(tables, function(table) table$weight[table$family == "ln3"] < 0.5, NA)), 0.25)
  table <- tables[[1L]]
  expect_equal(table$aic - vapply(attr(table, "fits"), AIC, 0, USE.NAMES = FALSE), ifelse(table$family == "ln3", 0, 8))
  expect_match(table$message[table$family != "ln3"], "include 8")
  expect_output(print(fitmln5(seeded_clouds)), "only 26 values")
  long <- compare_fits(iceland$jokulsa, c("ln3", "mln5"))
  expect_equal(long$aic, vapply(attr(long, "fits"), AIC, 0, USE.NAMES = FALSE))
})

test_that("a fit without a maximum of the likelihood has no weight", {
  x <- 10 + stats::qgamma(stats::ppoints(30), 0.5)
  table <- compare_fits(x, c("pe3", "wei", "gum"))
  expect_identical(table$family[1L], "gum")
  expect_identical(table$weight, c(1, 0, 0))
  expect_true(all(table$aic[2:3] < table$aic[1L]))
  expect_match(table$message[2:3], "no weight")
  expect_refused(return_level(table[2:3, ], 100), "no weights", "estimate")
})

test_that("the limits of a model average are those of the mean tail area", {
  table <- compare_fits(r_datasets$Nile, c("gum", "nor"))
  limits <- function(x, ...) unlist(return_level(x, 100, ci = TRUE, ci.method = "normal.approx", ...)[-1L])
  fits <- attr(table, "fits")
  own <- vapply(fits, limits, numeric(3L))
  errors <- (own["upper", ] - own["value", ]) / stats::qnorm(0.975)
  area <- function(level) sum(table$weight * stats::pnorm(level, own["value", ], errors))
  exact <- vapply(c(0.025, 0.975), function(p) stats::uniroot(function(q) area(q) - p, c(0, 5000))$root, 0)
  expect_close(unname(limits(table)[2:3]), exact, 3e-3)
  expect_equal(limits(table[1L, ]), own[, 1L])
  expect_identical(limits(table, ci.type = "upper")[["lower"]], -Inf)
})

test_that("a comparison gives the levels of each fit, and keeps its fits", {
  table <- compare_fits(Nile, c("gum", "nor"), period = c(10, 100))
  sd <- sqrt(mean((Nile - mean(Nile))^2))
  expect_close(table$level100[table$family == "nor"], stats::qnorm(0.99, mean(Nile), sd), 1e-6)
  expect_identical(table$level10[table$family == "gum"], return_level(attr(table, "fits")$gum, 10)$value)
})
