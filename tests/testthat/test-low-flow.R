set.seed(1)
days <- simulated_days(31, 0.99)[91:11047, ]

# Log-Pearson III by moments with a mass at 0, written out with stats::qgamma().
written_out <- function(series, length, period) {
  year <- as.integer(format(seq(as.Date("1981-01-01"), by = "month", length.out = 400), "%Y"))
  year <- year[findInterval(series$date, seq(as.Date("1981-04-01"), by = "month", length.out = 400))]
  minima <- tapply(series$value, year, function(x) min(rowMeans(stats::embed(x, length))))
  l <- log10(minima[minima > 0])
  n <- length(l)
  skew <- n * sum(scale(l)^3) / (n - 1) / (n - 2)
  p <- pmax(0, (1 / period - mean(minima == 0)) / mean(minima > 0))
  factor <- skew / 2 * stats::qgamma(p, 4 / skew^2, lower.tail = skew > 0) - 2 / skew
  ifelse(p < 1e-12, 0, 10^(mean(l) + stats::sd(l) * factor))
}

test_that("low flows are those of the formula, also where the stream runs dry", {
  for (series in list(days, transform(days, value = pmax(0, value - 1.45)))) {
    table <- expect_silent(low_flow(series, c(1, 7), c(2, 10)))
    expect_named(table, c("days", "period", "value"))
    expect_close(table$value, c(written_out(series, 1, c(2, 10)), written_out(series, 7, c(2, 10))), 1e-10)
  }
  expect_true(table$value[3L] > 0 && table$value[4L] == 0)
})

test_that("many stations get their own rows and limits, and one that fails stops no other", {
  network <- list(a = days, dry = transform(days, value = 0), short = days[1:300, ])
  set.seed(2)
  table <- expect_told(low_flow(network, ci = TRUE, n.boot = 200), "Station \"short\"")
  set.seed(2)
  alone <- low_flow(days, ci = TRUE, n.boot = 200)
  expect_identical(table$station, names(network))
  expect_equal(table[1L, 1:5], alone, ignore_attr = TRUE)
  expect_true(alone$lower < alone$value && alone$value < alone$upper)
  expect_identical(c(table$value[2:3], table$upper[2:3]), c(0, NA, 0, NA))
  expect_refused(low_flow(network$short), "min.complete")
  expect_refused(low_flow(network, trim = 0.1), "no meaning")
})
