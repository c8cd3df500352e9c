# The faults that users of other tools report, each across all the estimators that it can touch.

skip_on_cran()
estimators <- all_estimators()
set.seed(1)
skewed <- round(3 + stats::rlnorm(60, 2, 0.6), 1L)

# Calls check(fit, label) for every estimator that gives a fit, which most must.
for_each_fit <- function(x, check, among = estimators) {
  skip_if_quick()
  fitted <- 0L
  for (i in seq_len(nrow(among))) {
    fit <- tryCatch(quietly(fit_family(x, among$family[i], among$method[i])), ln5_estimate_error = identity)
    if (inherits(fit, "ln5_fit")) {
      fitted <- fitted + 1L
      check(fit, paste(fit$family, fit$method))
    }
  }
  expect_gt(fitted, 0.8 * nrow(among))
}

test_that("no likelihood search returns a degenerate spike", {
  short <- list(c(10, 10, 10.1, 12, 15, 40, 41), c(5, 5.01, 5.02, 5.5, 9, 30, 200, 201), c(1:6, 6.01, 6.02))
  for (x in short) {
    for_each_fit(x, among = estimators[estimators$method %in% c("mle", "lmle"), ], function(fit, label) {
      flood <- qfamily(0.99, fit)
      expect_true(flood < 20 * max(x) || "upper.tail" %in% fit$note.codes, label = label)
      expect_gt(diff(qfamily(c(0.1, 0.9), fit)), 0.01, label = label)
    })
  }
})

test_that("a threshold on the minimum, or run off to the normal limit, is named", {
  edge <- c(1, 1.001, 1.01, 1.1, 2, 8, 50, 900)
  for (family in c("ln3", "wei", "pe3", "exp", "gpa", "gno")) {
    fit <- expect_told(fit_family(if (family == "gpa") skewed else edge, family, "mle"), "minimum|extreme observation")
    expect_identical(fit$status, "boundary")
  }
  for (method in c("lmle", distance_methods)) expect_told(fitln3(200 - skewed, method), "normal distribution")
  expect_told(fitbetap(stats::qweibull(stats::ppoints(50), 2), "mle"), "Weibull")
})

test_that("a moment that does not exist is never a number", {
  heavy <- list(gev = c(location = 0, scale = 1, shape = -1.2), gpa = c(location = 0, scale = 1, shape = -1),
                betap = c(alpha = 0.5, beta = 1, theta = 1.5), lp3 = c(location = 0, scale = 1, shape = 1),
                mln5 = c(a = 1, b = 1.01, mu = 0, sigma = 1, y0 = 0))
  for (family in names(heavy)) {
    expect_identical(expect_told(family_moments(family, heavy[[family]]), "heavy")[1:2], c(mean = Inf, sd = Inf))
    expect_true(all(is.nan(expect_told(family_lmoments(family, heavy[[family]]), "do not exist"))))
  }
  for_each_fit(seeded_clouds, function(fit, label) {
    moments <- quietly(family_moments(fit))
    expect_true(moments[["sd"]] > 0, label = label)
    if (is.nan(moments[["mean"]])) expect_true("infinite.mean" %in% fit$note.codes, label = label)
  })
})

test_that("tails are not swapped under negative skew", {
  for_each_fit(200 - skewed, function(fit, label) {
    expect_false(is.unsorted(qfamily(c(0.01, 0.5, 0.99), fit)), label = label)
    expect_equal(qfamily(0.125, fit, lower.tail = FALSE), qfamily(0.875, fit), label = label)
  })
  for (family in c("pe3", "gno", "glo")) {
    for (method in c("lmom", "mle", "pom", "lsm")) {
      expect_close(qfamily(0.01, fit_family(-skewed, family, method)),
                   -qfamily(0.99, fit_family(skewed, family, method)), 1e-5, label = paste(family, method))
    }
  }
})

test_that("zeros do not break a fit, and missing values are not zeros", {
  dry <- c(numeric(25L), skewed)
  censoring <- estimators[estimators$method %in% c("lmle", "mle", distance_methods), ]
  censoring <- censoring[!censoring$family %in% c("cumfreq.9b", "cumfreq.15"), ]
  fitted <- 0L
  for_each_fit(dry, among = censoring, function(fit, label) {
    fitted <<- fitted + 1L
    expect_true(qfamily(1e-6, fit) >= 0 && fit$n.censored == 25L, label = label)
  })
  expect_identical(fitted, nrow(censoring))
  for (family in families()$family) {
    expect_warning(gaps <- withCallingHandlers(
      fit_family(c(NA, skewed, NaN, Inf), family, "pom"),
      ln5_warning = function(w) if (grepl("boundary", conditionMessage(w))) invokeRestart("muffleWarning")
    ), "3 missing")
    expect_identical(coef(gaps), coef(quietly(fit_family(skewed, family, "pom"))))
    expect_identical(gaps$bad.obs, 3L)
  }
})

test_that("observations outside the fitted support are noted, and never scored as infinite", {
  x <- c(0.5, skewed + 20)
  outside <- 0L
  for_each_fit(x, function(fit, label) {
    if (qfamily(0, fit) > min(x) || qfamily(1, fit) < max(x)) {
      outside <<- outside + 1L
      expect_true("outside.support" %in% fit$note.codes, label = label)
    }
  })
  expect_gt(outside, 20L)
  table <- compare_fits(x, c("exp", "gum"), "lmom")
  expect_identical(table$aic[2L], NA_real_)
  expect_identical(table$weight, c(1, 0))
  expect_told(goodness_of_fit(attr(table, "fits")$exp, 19), "outside the fitted support")
})

test_that("empty input is refused everywhere", {
  skip_if_quick()
  for (i in seq_len(nrow(estimators))) {
    expect_refused(fit_family(numeric(), estimators$family[i], estimators$method[i]), "empty")
  }
  for (f in list(compare_fits, cumfreq, sample_lmoments, lmoment_diagram)) expect_refused(f(numeric()), "empty")
  expect_refused(fit_stations(list(), "gev"), "empty")
  expect_refused(annual_maxima(data.frame(date = Sys.Date(), value = 1)[0L, ]), "empty")
})

test_that("a result follows the unit of the data, and its origin where the family has one", {
  p <- c(0.1, 0.5, 0.95)
  by_unit <- estimators$method == "entropy" | estimators$family %in% c("cumfreq.9b", "cumfreq.15")
  located <- c("ln5", "mln5", "ln3", "powernormal", "twopiece.cauchy", "exp", "gev", "glo", "gno", "gpa",
               "gum", "kap", "nor", "pe3", "wak", "wei")
  for_each_fit(skewed, among = estimators[!by_unit, ], function(fit, label) {
    again <- function(x) qfamily(p, quietly(fit_family(x, fit$family, fit$method)))
    expect_close(again(skewed * 1e9) / 1e9, qfamily(p, fit), 1e-4, label = label)
    if (fit$family %in% located && !fit$method %in% c("rlsm", "tm1", "duration")) {
      expect_close(again(skewed + 1000) - 1000, qfamily(p, fit), 1e-4, label = paste(label, "shifted"))
    }
  })
})

test_that("criteria with many close minima follow the unit too", {
  skip_if_quick()
  set.seed(2)
  dry <- c(numeric(12L), round(stats::rlnorm(70, 7, 1.3), -1L))
  cases <- c(lapply(distance_methods, list, x = dry, family = "wak"),
             lapply(c("rlsm", "tm1"), list, x = seeded_clouds, family = "cumfreq.1f"))
  for (case in cases) {
    level <- function(unit) qfamily(c(0.5, 0.99), quietly(fit_family(case$x * unit, case$family, case[[1L]]))) / unit
    expect_close(level(35.3147), level(1), 1e-8, label = paste(case$family, case[[1L]]))
  }
})

test_that("failed bootstrap replicates are counted and reported", {
  set.seed(2)
  for (fit in list(fitln3(Nile, "lmom"), fitln3(Nile, "mme"), fitbetap(seeded_clouds), fit_family(skewed, "kap"))) {
    warning <- quietly(expect_warning(level <- return_level(fit, 10, ci = TRUE, ci.method = "bootstrap", n.boot = 200),
                                      "replicates failed"))
    expect_match(conditionMessage(warning), paste0("^", attr(level, "interval")$failed, " of 200"))
  }
})
