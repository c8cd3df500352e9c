set.seed(1)
days <- simulated_days(4)

test_that("maxima and n-day minima are those of tapply() over the years", {
  year <- as.integer(format(days$date, "%Y"))
  expect_equal(annual_maxima(days[sample(nrow(days)), ])$value, as.vector(tapply(days$value, year, max)))
  weekly <- function(x) min(rowMeans(stats::embed(x, 7L)))
  expect_equal(annual_minima(days, days = 7)$value, as.vector(tapply(days$value, year, weekly)))
})

test_that("water years take the name of their end, and incomplete years are reported", {
  maxima <- expect_told(annual_maxima(days, start.month = 10), "1981, 1985")
  expect_identical(maxima$year, 1982:1984)
  within <- days$date >= "1981-10-01" & days$date <= "1982-09-30"
  expect_identical(maxima$value[1L], max(days$value[within]))
  expect_identical(maxima$day[1L], days$date[within][which.max(days$value[within])])
  expect_equal(attr(maxima, "incomplete")$share, c(273, 92) / 365)
  expect_identical(expect_told(annual_maxima(days[-(366:730), ]), "1982")$year, c(1981L, 1983L, 1984L))
})

test_that("stations stay apart, and clashing or missing dates are refused", {
  both <- rbind(cbind(days, station = "b"), cbind(transform(days, value = 2 * value), station = "a"))
  maxima <- annual_maxima(both)
  expect_identical(maxima$value[maxima$station == "a"], 2 * maxima$value[maxima$station == "b"])
  expect_refused(annual_maxima(both[1:2]), "Duplicated dates")
  expect_refused(annual_maxima(days$value), "data frame")
  expect_refused(annual_maxima(days[1:100, ]), "min.complete")
})

test_that("a season is kept whole across the turn of the year", {
  winter <- expect_told(annual_maxima(days, months = c(12, 1, 2)), "1981, 1985")
  chosen <- days[format(days$date, "%m") %in% c("12", "01", "02"), ]
  expect_equal(winter$value, as.vector(tapply(chosen$value, format(chosen$date + 31, "%Y"), max))[2:4])
  summer <- days[format(days$date, "%m") %in% c("06", "07"), ]
  monthly <- function(x) min(rowMeans(stats::embed(x, 30L)))
  for (series in list(days, summer)) {
    expect_equal(expect_silent(annual_minima(series, days = 30, months = 6:7))$value,
                 as.vector(tapply(summer$value, format(summer$date, "%Y"), monthly)))
  }
})

test_that("hourly and monthly values, and a model's calendar, have annual extremes", {
  time <- seq(as.POSIXct("2001-01-01", "America/Denver"), as.POSIXct("2002-12-31 23:00", "America/Denver"), by = "hour")
  hours <- data.frame(dateTime = time, Flow_Inst = stats::rlnorm(length(time)))
  by_year <- function(x, when, f) as.vector(tapply(x, substr(when, 1L, 4L), f))
  for (x in list(hours, data.frame(date = format(time, "%F"), value = hours$Flow_Inst), as_series(hours))) {
    maxima <- expect_silent(annual_maxima(x))
    expect_identical(c(maxima$value, maxima$share), c(by_year(hours$Flow_Inst, format(time), max), 1, 1))
  }
  daily <- tapply(hours$Flow_Inst, format(time, "%F"), mean)
  expect_equal(annual_minima(hours, days = 7)$value,
               by_year(daily, names(daily), function(x) min(rowMeans(embed(x, 7L)))))
  expect_identical(expect_silent(annual_maxima(datasets::nottem))$value, apply(matrix(datasets::nottem, 12L), 2L, max))
  expect_refused(annual_minima(datasets::nottem, days = 7), "needs daily")
  model <- data.frame(date = sprintf("2001-%02d-%02d", rep(1:12, each = 30L), 1:30), value = days$value[1:360])
  expect_identical(expect_silent(annual_maxima(model))$value, max(model$value))
})

test_that("a gap that could hide a flood is told, and leaves its trace in the share", {
  expect_silent(annual_maxima(days[-c(400:403, 500), ]))
  maxima <- expect_told(annual_maxima(days[-(400:430), ]), "1982 \\(31 days\\)")
  expect_equal(maxima$share, c(1, 334 / 365, 1, 1))
  expect_told(annual_maxima(replace(datasets::nottem, 7L, NA)), "1920 \\(31 days\\)")
})
