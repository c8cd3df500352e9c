nile <- r_datasets$Nile

test_that("the normal posterior is Student's t, as its flat priors give (Gelman et al. 2013, section 3.2)", {
  set.seed(1)
  x <- nile[30:44]
  fit <- fit_bayes(x, "nor", draws = 40000)
  error <- stats::sd(x) / sqrt(15)
  expect_close(unname(confint(fit, "location")[1L, ]), mean(x) + stats::qt(c(0.025, 0.975), 14) * error, 0.003)
  expect_close(coef(fit)[["scale"]], stats::sd(x) * sqrt(14 / stats::qchisq(0.5, 14)), 0.005)
  levels <- return_level(fit, 100, ci = TRUE)
  expect_named(levels, c("period", "value", "lower", "upper", "predictive"))
  expect_close(levels$predictive, mean(x) + stats::qt(0.99, 14) * 4 * error, 0.003)
  # The posterior of a normal quantile is the non-central t.
  expect_close(c(levels$lower, levels$value, levels$upper),
               mean(x) + stats::qt(c(0.025, 0.5, 0.975), 14, stats::qnorm(0.99) * sqrt(15)) * error, 0.005)
  expect_close(return_period(fit, levels$value), 100, 1e-3)
})

test_that("the ranks of true parameters are uniform", {
  skip_if_quick()
  set.seed(1)
  for (family in names(calibration_priors)) {
    for (historical in c(FALSE, TRUE)) {
      # Over the 24 tests, a right sampler fails this once in 400 seeds.
      expect_gt(calibration_p(calibration_ranks(family, historical, 60L)), 1e-4, label = paste(family, historical))
    }
  }
})

test_that("R-hat and the effective size are those of the package posterior, which takes the draws, as coda does", {
  skip_if_not_installed("posterior")
  skip_if_not_installed("coda")
  set.seed(1)
  fit <- fit_bayes(nile, "gev", draws = 2000)
  theirs <- posterior::summarise_draws(posterior::as_draws(fit), "median", "rhat", "ess_bulk")
  expect_close(unname(coef(fit)), as.double(theirs$median), 1e-12)
  expect_close(unname(fit$rhat), as.double(theirs$rhat), 1e-9)
  expect_close(unname(fit$ess), as.double(theirs$ess_bulk), 0.02)
  expect_equal(as.matrix(coda::as.mcmc.list(fit)), fit$draws, ignore_attr = TRUE)
  expect_identical(coda::nchain(coda::as.mcmc.list(fit)), 4L)
})

test_that("one seed gives one posterior on any number of threads, and short chains warn", {
  draws <- lapply(c(1L, 3L), function(threads) {
    withr::local_options(ln5.threads = threads)
    set.seed(3)
    expect_told(fit_bayes(nile, "ln3", draws = 200), "do not rely")$draws
  })
  expect_identical(draws[[1L]], draws[[2L]])
})

test_that("the posterior does not depend on the unit, and an unbounded likelihood is rounded", {
  levels <- lapply(c(1, 1e-6), function(unit) {
    set.seed(1)
    fit <- fit_bayes(seeded_clouds * unit, "ln3")
    expect_output(print(fit), "rounded values")
    return_level(fit, 10)$value / unit
  })
  expect_close(levels[[2L]], levels[[1L]], 0.03)
})

test_that("a region lends its shape", {
  set.seed(1)
  region <- fit_region(simulated_region(20L, 60L), "gev")
  short <- 100 * qfamily(1:15 / 16, "gev", c(location = 0.8, scale = 0.3, shape = 0.4))
  fit <- fit_bayes(short, "gev", region)
  expect_lt(abs(coef(fit)[["shape"]] - coef(region)[["shape"]]), 0.05)
  expect_gt(coef(fit_bayes(short, "gev", shape ~ normal(0, 1)))[["shape"]], 0.2)
  expect_refused(fit_bayes(short, "gum", region), "three parameters")
})

test_that("bad priors and dependent values are refused", {
  expect_refused(fit_bayes(nile, "gev", shape ~ normal(0, Inf)), "improper")
  expect_refused(fit_bayes(nile, "gev", shape ~ uniform(-Inf, 1)), "improper")
  expect_refused(fit_bayes(nile, "gev", scale ~ gamma(0, 0)), "improper")
  expect_refused(fit_bayes(nile, "gev", xi ~ normal(0, 1)), "location, scale, shape")
  expect_refused(fit_bayes(nile, "gev", "flat"), "A prior is a formula")
  expect_refused(fit_bayes(data.frame(date = iceland$date, value = iceland$jokulsa), "ln3"), "not independent")
  expect_told(fit_bayes(iceland$jokulsa, "ln2", draws = 1000), "not independent")
})

test_that("a posterior prints, sums up and plots", {
  set.seed(1)
  fit <- fit_bayes(nile, "gev", draws = 2000, historical = list(values = 1600, threshold = 1500, years = 100))
  expect_output(print(summary(fit)), "historical floods.*R-hat.*predictive")
  expect_true(all(c("historic", "predictive") %in% drawn_text(plot(fit))))
  drawn <- drawn_layers(plot(fit, log = FALSE))
  expect_equal(drawn$line$y[150L], return_level(fit, 10^drawn$line$x[150L])$value)
  expect_identical(drawn_layers(plot(fit, "trace"))$line$y[1L], fit$draws[[1L]])
})

test_that("posteriors of real records agree with quadrature", {
  table <- reference("bayes.csv")
  set.seed(1)
  for (rows in split(table, table$case)) {
    known <- known_values(rows[!duplicated(rows$quantity), ])
    x <- real_table(rows$data[1L])$value[seq_len(known[["n"]])]
    fit <- quietly(fit_bayes(x, "gev", if (grepl("normal", rows$model[1L])) shape ~ normal(0, 0.3), 40000))
    names <- colnames(fit$draws)
    errors <- known[paste("sd", names)] / sqrt(fit$ess)
    expect_lte(max(abs(colMeans(fit$draws) - known[paste("mean", names)]) / errors), 4, label = rows$case[1L])
    expect_close(unname(sqrt(diag(vcov(fit)))), unname(known[paste("sd", names)]), 0.03)
    levels <- return_level(fit, c(10, 100), ci = TRUE)
    limits <- paste(c("2.5%", "50%", "97.5%"), "level T=100")
    errors <- known[paste("Monte Carlo sd at 10000 independent draws of", limits)] * sqrt(1e4 / min(fit$ess))
    expect_lte(max(abs(unlist(levels[2L, c("lower", "value", "upper")]) - known[limits]) / errors), 4)
    expect_close(levels$predictive, unname(known[paste0("predictive level T=", c(10, 100))]), 0.01)
  }
})

test_that("the chains of mLN5 agree on the Potomac", {
  skip_if_quick()
  set.seed(1)
  expect_lte(max(expect_silent(fit_bayes(real_table("am_potomac.csv"), "mln5"))$rhat), 1.01)
})
