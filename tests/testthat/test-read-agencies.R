test_that("each agency's layout gives its dates, values, unit and flags", {
  units <- c("m3/s", "m3/s", "mm", "ft3/s", "m3/s", "m3/s", "m3/s", "deg C", "mm", "m3/s")
  flags <- c("", "", "T", "A:e", "", "99", "M", "10", "1", "B")
  for (i in seq_along(agency_files)) {
    name <- names(agency_files)[i]
    encoding <- switch(name, chmi_climate = "windows-1250", grdc_new = "latin1", "UTF-8")
    series <- expect_silent(read_series(text_file(agency_files[[i]], encoding, "\r\n")))
    known <- series[!is.na(series$value), ]
    expect_identical(known$value, c(1.25, 0.4, 13), label = name)
    expect_identical(known$date, as.Date("1999-12-30") + 0:2, label = name)
    expect_identical(attr(series, "unit"), units[i], label = name)
    expect_true(flags[i] %in% series$flag, label = name)
  }
})

test_that("stations stay text, and words for missing values become flags", {
  series <- read_series(text_file(agency_files$usgs_daily))
  expect_identical(series$station[1L], "00123")
  expect_identical(series$flag[1L], "P Ice")
  level <- read_series(text_file(agency_files$canada), "level")
  expect_identical(list(level$value, attr(level, "unit")), list(5.5, "m"))
})

test_that("a peak with a partial date is kept", {
  series <- read_series(text_file(c(
    "agency_cd\tsite_no\tpeak_dt\tpeak_tm\tpeak_va\tpeak_cd\tgage_ht", "5s\t15s\t10d\t6s\t8s\t27s\t8s",
    "USGS\t01\t1881-00-00\t\t9000\t7\t20.1", "USGS\t01\t1890-07\t\t\t7\t19.0", "USGS\t01\t1939\t\t380\t\t",
    "USGS\t01\t1940-10-10\t06:30\t752\t2,5\t8.2"
  )))
  expect_identical(series$value, c(9000, NA, 380, 752))
  expect_identical(format(series$date), c("1881-01-01", "1890-07-01", "1939-01-01", "1940-10-10"))
  expect_identical(series$precision, c("year", "month", "year", "day"))
  expect_identical(series$flag[4L], "2,5")
})

test_that("a file that ends before its header says is reported", {
  expect_told(read_series(text_file(utils::head(agency_files$grdc_new, -1L))), "truncated")
  expect_told(read_series(text_file(utils::head(agency_files$nrfa, -1L))), "truncated")
  expect_refused(read_series(text_file(agency_files$grdc_new[1:4])), "truncated")
})
