nile <- r_datasets$Nile
record_of <- function(x) fit_family(x, "gum")$record
flood <- function(x, ...) return_level(fit_family(x, "gum"), 100, ...)$value
# The Gumbel quantile for a record with m values a year.
gumbel_level <- function(values, m) {
  p <- coef(fit_family(values, "gum"))
  p[[1L]] - p[[2L]] * log(-log(1 - 1 / (100 * m)))
}

test_that("a series knows its step, and the advice for it is right and works", {
  set.seed(1)
  summers <- seq(as.Date("1990-01-01"), as.Date("1999-12-31"), by = "day")
  times <- list(
    `365.25` = seq(as.Date("1990-01-01"), by = "day", length.out = 900)[-(100:180)],
    `12` = seq(as.Date("1970-01-31") + 1, by = "month", length.out = 120) - 1,
    `52.179` = seq(as.Date("1970-01-01"), by = "week", length.out = 120),
    `8766` = seq(as.POSIXct("2000-01-01", "Europe/Prague"), by = "hour", length.out = 9000),
    `35064` = format(seq(as.POSIXct("2000-01-01", "UTC"), by = "15 min", length.out = 900)),
    `2191.5` = rep(as.Date("2000-01-01") + 0:99, each = 6L),
    `91.312` = summers[format(summers, "%m") %in% c("06", "07", "08")]
  )
  for (rate in names(times)) {
    x <- data.frame(date = times[[rate]], value = 9 + stats::rexp(length(times[[rate]])))
    expect_identical(record_of(x)$kind, "series")
    expect_refused(flood(x), paste0("annual_maxima.*per.year = ", rate, "[.]$"))
    expect_equal(expect_silent(flood(x, per.year = as.numeric(rate))), gumbel_level(x$value, as.numeric(rate)))
    expect_told(flood(x, per.year = 1), "contradicts")
  }
})

test_that("dated peaks have their own rate, in levels, periods, limits and stations", {
  set.seed(2)
  for (n in c(25L, 150L)) {
    days <- sort(c(200, 18100, sample(200:18100, n - 2L)))
    peaks <- data.frame(date = as.Date("1960-01-01") + days, value = 30 + stats::rexp(n, 0.1))
    fit <- fit_family(peaks, "gum", "mle")
    rate <- fit$record$per.year
    expect_identical(fit$record$kind, "peaks")
    expect_close(rate, n / 50, if (n > 100L) 1e-12 else 0.08)
    level <- expect_silent(return_level(fit, 100, ci = TRUE))
    expect_equal(level[-1L], exceedance(fit, 1 / (100 * rate), ci = TRUE)[-1L])
    expect_equal(return_period(fit, level$value), 100)
    table <- fit_stations(list(a = nile, b = peaks, c = nile), "gum", "mle", period = 100, ci = TRUE)
    expect_equal(unlist(table[2L, 8:10], use.names = FALSE), unlist(level[-1L], use.names = FALSE))
    expect_equal(table$level100[3L], return_level(fit_family(nile, "gum", "mle"), 100)$value)
    quietly(expect_told(return_level(fit, 100, per.year = 365.25), "contradicts"))
    expect_true(all(quietly(return_level(fit))$period * rate > 1))
  }
  expect_refused(flood(as_series(nile, kind = "peaks")), "per.year")
})

test_that("annual maxima are known by water year, with gaps, and with historic peaks", {
  set.seed(3)
  years <- c(1897, 1919, 1930:1950, 1961:1990)
  dates <- as.Date(paste0(years - 1, "-10-01")) + sample(0:364, length(years), TRUE)
  values <- nile[seq_along(years)]
  forms <- list(data.frame(dates, values), data.frame(year = years, rain_15_min = values),
                data.frame(date = years, value = values),
                data.frame(peak_dt = c("1897-00-00", format(dates[-1L])), peak_va = values, gage_ht = sqrt(values)))
  for (x in forms) {
    expect_identical(record_of(x), list(kind = "maxima", per.year = 1, years = 53))
    expect_equal(expect_silent(flood(x)), gumbel_level(values, 1))
  }
  expect_told(flood(forms[[1L]], per.year = 12), "contradicts")
  expect_identical(record_of(nile), list(kind = NA_character_, per.year = NA_real_, years = NA_real_))
})

test_that("dates that can be read in two ways warn, and the cure ends the warning", {
  sparse <- data.frame(date = as.Date(paste0(seq(1950, 1995, by = 3), "-05-0", 1:4)), value = nile[1:16])
  expect_told(flood(sparse), "could be annual maxima")
  expect_equal(expect_silent(flood(as_series(sparse, kind = "maxima"))), gumbel_level(sparse$value, 1))
  set.seed(4)
  days <- simulated_days(20)
  expect_told(flood(days[days$value > 12, ]), "successive days")
})

test_that("too many undated values warn when asked for a period, everywhere", {
  set.seed(5)
  x <- rfamily(500, "gum", c(location = 10, scale = 1))
  expect_silent(flood(x[-1L]))
  expect_silent(flood(x, per.year = 1))
  expect_told(flood(x), "taken as one a year")
  quietly(expect_told(flood(simulated_days(1)$value), "taken as one a year"))
  expect_told(return_period(fit_family(x, "gum"), 3), "taken as one a year")
  expect_told(return_level(compare_fits(x, c("gum", "ln2")), 10), "taken as one a year")
  table <- expect_told(fit_stations(list(a = nile, b = x), "gum", period = 10), "Station \"b\".*one a year")
  expect_identical(grepl("one a year", table$message), c(FALSE, TRUE))
})

test_that("repeated dates or years are refused if many, and told if few", {
  twice <- data.frame(year = 1901:1950, value = nile)
  expect_refused(fit_family(twice, "gum"), "Duplicated years")
  expect_refused(fit_family(data.frame(date = as.Date("2000-01-01") + 1:50, value = nile), "gum"), "Duplicated dates")
  expect_told(fit_family(data.frame(date = as.Date("2000-01-01") + c(1:99, 99), value = nile), "gum"),
              "duplicated date")
  table <- fit_stations(list(a = twice, b = nile), "gum")
  expect_identical(table$status, c("failed", "ok"))
  expect_match(table$message[1L], "Duplicated years")
  expect_identical(record_of(as_series(twice, kind = "peaks"))$per.year, 2)
  expect_identical(coef(fit_family(data.frame(id = 1:100, value = nile), "gum")), coef(fit_family(nile, "gum")))
  expect_refused(fit_family(data.frame(date = "soon", value = nile), "gum"), "not a date")
  expect_refused(fit_family(data.frame(flow = nile, stage = nile), "gum"), "as_series")
})

test_that("minima answer on the dry side in every verb, unless told otherwise", {
  low <- as_series(nile, kind = "minima")
  fit <- fit_family(low, "nor", "mle")
  expected <- stats::qnorm(0.1, coef(fit)[[1L]], coef(fit)[[2L]])
  level <- return_level(fit, 10, ci = TRUE)
  expect_equal(level$value, expected)
  expect_equal(return_period(fit, expected), 10)
  expect_equal(return_level(compare_fits(low, "nor"), 10)$value, expected)
  expect_equal(return_level(fit, 10, lower.tail = FALSE)$value, 2 * coef(fit)[[1L]] - expected)
  table <- fit_stations(list(low = low, high = nile), "nor", "mle", period = 10, ci = TRUE)
  expect_equal(unlist(table[1L, 8:10], use.names = FALSE), unlist(level[-1L], use.names = FALSE))
  expect_gt(table$level10[2L], mean(nile))
  expect_equal(fit_stations(list(nile), "nor", "mle", period = 10, lower.tail = TRUE)$level10, expected)
  drawn <- drawn_layers(plot(fit, type = "return.level", log = FALSE))
  curve <- function(at) stats::qnorm(10^-at, coef(fit)[[1L]], coef(fit)[[2L]])
  expect_equal(drawn$line$y, curve(drawn$line$x))
  expect_equal(unlist(drawn$points[1L, ]), c(x = log10(101), y = min(nile)))
  expect_true(all(drawn$band$y < curve(drawn$band$x) & curve(drawn$band$x) < drawn$band$y2))
})

test_that("a record gives its observed curve, and M-day flows need days", {
  expect_equal(exceedance(nile, c(1, 50) / 101)$value, sort(nile, TRUE)[c(1L, 50L)])
  expect_identical(expect_told(exceedance(nile, 0.001), "does not reach")$value, NA_real_)
  expect_refused(exceedance(nile, 0.1, ci = TRUE), "Fit the record")
  expect_refused(exceedance(fit_family(Nile, "gum"), days = 355), "100 annual maxima")
  expect_told(exceedance(fit_family(nile, "gum"), days = 355), "daily values")
})

test_that("common names work, and an unknown one gets the nearest", {
  spelled <- c(gev = "GEV", gum = "gumbel", wei = "Weibull", pe3 = "pearson3", lp3 = "Log-Pearson III",
               ln2 = "lognormal",
               gpa = "GPD", glo = "generalised logistic", nor = "normal", gam = "gamma")
  for (name in names(spelled)) {
    expect_identical(fit_family(nile, spelled[[name]], "pwm"), fit_family(nile, name, "lmom"))
  }
  expect_identical(unlist(compare_fits(nile, "Gumbel", "ML")[1:2], use.names = FALSE), c("gum", "mle"))
  expect_identical(fit_stations(list(nile), "GEV", "PWM"), fit_stations(list(nile), "gev"))
  expect_equal(qfamily(0.9, "lnorm", c(meanlog = 1, sdlog = 2)), stats::qlnorm(0.9, 1, 2))
  expect_equal(unname(coef(fit_family(nile, "ln2", "mmue"))), c(mean(log(nile)), stats::sd(log(nile))))
  for (slip in list(c("gve", "gev"), c("gumbell", "gum"), c("wiebull", "wei"), c("pearsn3", "pe3"),
                    c("gauss", "nor"))) {
    expect_refused(fit_family(nile, slip[1L]), paste0("Did you mean \"", slip[2L], "\""))
  }
  expect_refused(fit_family(nile, "gev", "lmon"), "Did you mean \"lmom\"")
})
