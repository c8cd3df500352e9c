# The record contradicts a part of its fit: asking for that part warns, and nothing else does.

plain_floods <- qfamily(stats::ppoints(40), "gev", c(location = 100, scale = 30, shape = 0.7))

test_that("a bound under the record flood warns for floods only", {
  x <- c(plain_floods, 175)
  fit <- fit_family(x, "gev")
  expect_lt(qfamily(1, fit), max(x))
  expect_told(return_level(fit, 100), "impossible, but the record reaches 175.*\"gum\"")
  expect_told(return_period(fit, 170), "impossible")
  expect_told(quantile(fit, 0.99), "impossible")
  expect_silent(return_level(fit, 2))
  expect_output(print(fit), "outside the fitted support")
})

test_that("a bound barely over the record flood warns", {
  held <- c(location = 100, scale = 30, shape = 30 / (max(plain_floods) + 0.1 - 100))
  fit <- fit_family(plain_floods, "gev", "mle", fixed = held)
  expect_told(return_level(fit, 100), "barely over")
  expect_output(print(fit), "barely")
})

test_that("a level that is passed too often or too seldom warns, with the count", {
  x <- c(qfamily(stats::ppoints(79), "gum", c(location = 100, scale = 30)), 300 + 20 * 1:6)
  fit <- fit_family(x, "gum", "mle")
  count <- sum(x > qfamily(0.99, fit))
  expect_lt(stats::pbinom(count - 1, 85, 0.01, lower.tail = FALSE), 0.005)
  expect_told(return_level(fit, 100), paste0("about 0.85 of the 85 values, but ", count, " did so.*compare_fits"))

  wide <- fit_family(r_datasets$Nile, "nor", "mle", fixed = c(scale = 600))
  expect_told(return_level(wide, 10), "about 10 of the 100 values, but 0 did so")
  expect_told(exceedance(wide, 0.9), "undercut")
  expect_silent(return_level(wide, 2))
})

test_that("a missed bulk warns at any level", {
  fit <- fit_family(r_datasets$Nile, "gum", "mle", fixed = c(location = 400))
  expect_told(return_level(fit, 100), "misses the bulk")
})

test_that("the low side of a flood fit is kept for summary(), and for those who ask for it", {
  x <- c(55, qfamily(stats::ppoints(40), "gpa", c(location = 100, scale = 30, shape = -0.2)))
  fit <- fit_family(x, "gpa")
  expect_identical(fit$note.codes, "outside.support")
  expect_no_match(toString(utils::capture.output(print(fit))), "Notes")
  expect_output(print(summary(fit)), "outside the fitted support")
  expect_silent(return_level(fit, 100))
  expect_told(exceedance(fit, 0.95), "under .* impossible, but the record reaches 55")
  expect_output(print(fit_family(as_series(x, kind = "minima"), "gpa")), "outside the fitted support")
})

test_that("samples of the fitted family seldom warn, and ties and dry days do not", {
  set.seed(1)
  warned <- replicate(300L, {
    fit <- fit_family(rfamily(30, "gev", c(location = 100, scale = 30, shape = -0.1)), "gev")
    inherits(tryCatch(return_level(fit), ln5_warning = identity), "warning")
  })
  expect_lt(mean(warned), 0.05)
  expect_silent(exceedance(duration_curve(iceland$rain)))
  expect_silent(exceedance(fit_family(round(stats::rnorm(5000, 10)), "nor"), 1:19 / 20))
})

test_that("every bound under a record flood of the FEH warns, and few prints have a note", {
  feh <- stats::na.omit(utils::read.csv(real_path("series", "am_multi_feh1000.csv"))[c("station", "value")])
  stations <- Filter(function(x) length(x) >= 20L, split(feh$value, feh$station))
  for (family in c("gev", "glo")) {
    fits <- lapply(stations, function(x) quietly(fit_family(x, family)))
    for (fit in Filter(function(fit) qfamily(1, fit) < max(fit$values), fits)) {
      expect_told(return_level(fit, 100), "impossible")
    }
    expect_lt(mean(vapply(fits, function(fit) "Notes:" %in% utils::capture.output(print(fit)), NA)), 0.08)
  }
})
