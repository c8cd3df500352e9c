test_that("events, their peaks and the years observed are those counted by hand", {
  series <- data.frame(date = as.Date("2001-01-01") + 0:14, value = c(1, 7, 5, 9, 1, 1, 6, 6, NA, NA, 1, 8, 1, 1, 1),
                       wind = 15:1 + 0.5)
  rows <- function(run, x = series) peaks_over(x, 5, run)$row
  expect_identical(lapply(0:4, rows), list(c(2, 4, 7, 8, 12), c(2, 4, 7, 12), c(4, 7, 12), c(4, 12), 4))
  expect_identical(rows(3, series[c(15:11, 1:8), ]), c(4, 12))
  peaks <- peaks_over(series, 5, 2)
  expect_identical(list(peaks$wind, peaks$doy, attr(peaks, "kind")), list(c(12.5, 9.5, 4.5), c(4, 7, 12), "peaks"))
  expect_equal(attr(peaks, "observed")[[1L, "years"]], 13 / 365.25)
  expect_identical(expect_told(peaks_over(series$value, 5, 2), "taken as daily")$value, peaks$value)
  expect_refused(peaks_over(series, 9), "the largest is 9")
  expect_told(peaks_over(series, -0.5), "not a probability")
  expect_refused(peaks_over(series), "either")
  expect_refused(peaks_over(Nile, 1000), "annual maxima")
  expect_refused(fit_family(peaks[1:2, ], "gpa"), "too short", "estimate")
})

set.seed(3)
flow <- simulated_days(30)

test_that("a fit holds its location at the threshold, and its period is the time between events", {
  peaks <- peaks_over(flow, per.year = 3, run = 10)
  level <- peaks$threshold[1L]
  expect_identical(nrow(peaks), 90L)
  expect_lt(nrow(peaks_over(flow, min(flow$value[flow$value > level]), 10)), 90L)
  # The exponential has a closed form.
  excess <- mean(peaks$value) - level
  rate <- 90 / (nrow(flow) / 365.25)
  for (method in c("mle", "lmom")) {
    expect_close(quietly(return_level(fit_family(peaks, "exp", method), 50))$value, level + excess * log(50 * rate),
                 1e-6)
  }
  trend <- fit_trend(peaks, "exp")
  expect_close(design_life_level(trend, 2011:2030, 0.2)$value, level + excess * log(20 * rate / -log(0.8)), 1e-6)
  expect_close(unname(coef(fit_trend(peaks, "gpa", scale = ~ sin(2 * pi * doy / 365.25), fixed = c(shape = 0)))[1:2]),
               unname(coef(stats::glm(value - level ~ sin(2 * pi * doy / 365.25), stats::Gamma("log"), peaks,
                                      epsilon = 1e-14))),
               1e-5)
  expect_identical(coef(fit_family(merge(peaks, data.frame(year = 1981:2010, a = 1)), "gpa"))[["location"]], level)
  expect_told(fit_family(subset(peaks, value > 1.4 * level), "gpa"), "far from their threshold")
  expect_refused(fit_trend(peaks, "gpa", ~ year), "held")
})

test_that("each station of a network has its own threshold and rate", {
  network <- rbind(cbind(flow, station = "a"), transform(flow[1:7000, ], value = 3 * value, station = "b"))
  peaks <- peaks_over(network, c(b = 30, a = 10), 10)
  alone <- peaks_over(network[network$station == "b", ], 30, 10)
  expect_equal(fit_stations(peaks, "gpa", "mle", period = 20)$level20[2L],
               return_level(fit_family(alone, "gpa", "mle"), 20)$value)
  expect_close(fit_stations(peaks, "gpa", scale = ~ year, period = 20)$level20[2L],
               return_level(fit_trend(alone, "gpa", scale = ~ year), 20)$value, 1e-6)
  expect_told(peaks_over(network, max(flow$value), 10), "at \"a\"")
})

test_that("the threshold plot returns the numbers that it draws", {
  text <- drawn_text(table <- threshold_plot(flow, run = 10))
  expect_true(all(c("Mean excess", "Shape", "Modified scale") %in% text))
  peaks <- peaks_over(flow, table$threshold[5L], 10)
  fit <- coef(fit_family(peaks, "gpa", "mle"))
  expect_equal(unlist(table[5L, c("peaks", "mean.excess", "modified.scale")]),
               c(nrow(peaks), mean(peaks$value) - fit[[1L]], fit[[2L]] + fit[[3L]] * fit[[1L]]), ignore_attr = TRUE)
  expect_refused(threshold_plot(flow, 1e4), "lower 'thresholds'", "estimate")
})

test_that("a comparison of peaks has the families of excesses, and so finds the true level", {
  set.seed(8)
  days <- data.frame(date = as.Date("1960-01-01") + 0:21914, value = stats::rexp(21915L)) # simulated
  peaks <- peaks_over(days, 4.5)
  for (record in list(peaks, data.frame(date = peaks$date, value = peaks$value))) {
    comparison <- compare_fits(record)
    expect_true(comparison$family[1L] %in% c("exp", "gpa"))
    # An exponential day passes log(365.25 T) once in T years.
    expect_close(return_level(comparison, 100)$value, log(36525), 0.1)
  }
})
