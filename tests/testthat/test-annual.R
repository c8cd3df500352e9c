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
