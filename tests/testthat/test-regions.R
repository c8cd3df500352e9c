set.seed(1)
gauges <- simulated_region()

test_that("discordancy and the regional ratios follow the formulas of Hosking and Wallis (1997)", {
  uneven <- gauges[-(1:15), ]
  tests <- region_tests(uneven, 100)
  ratios <- as.matrix(tests$sites[c("t", "t3", "t4")])
  l <- sample_lmoments(uneven$value[1:25])
  expect_equal(unlist(tests$sites[1L, 2:6], use.names = FALSE), unname(c(25, l[1L], l[2L] / l[1L], l[3:4])))
  expect_equal(tests$sites$discordancy, 12 / 33 * stats::mahalanobis(ratios, colMeans(ratios), stats::cov(ratios)))
  expect_equal(tests$average[1:3], apply(ratios, 2L, stats::weighted.mean, tests$sites$n))
  expect_named(tests$Z, c("glo", "gev", "gno", "pe3", "gpa"))
  expect_output(print(tests), "12 stations, 465 values")
})

test_that("records and their table of L-moments give one region, on any number of threads", {
  results <- Map(function(data, threads) {
    withr::local_options(ln5.threads = threads)
    set.seed(2)
    fit <- fit_region(data, "gev", correlation = 0.3)
    list(fit$tests$H, return_level(fit, 100, station = "003", ci = TRUE, n.boot = 200))
  }, list(gauges, region_tests(gauges, 10)$sites), c(1L, 3L))
  expect_identical(results[[1L]], results[[2L]])
})

test_that("a growth curve has the mean 1, and a site's levels are its mean times that", {
  set.seed(1)
  fit <- fit_region(gauges)
  expect_output(print(summary(fit)), "chosen by Z")
  expect_identical(fit$family, names(which.min(abs(fit$tests$Z))))
  expect_equal(family_lmoments(fit$family, coef(fit))[[1L]], 1)
  growth <- return_level(fit, c(10, 100))$value
  level <- growth * mean(gauges$value[gauges$station == "002"])
  expect_equal(return_level(fit, c(10, 100), station = "002")$value, level)
  expect_equal(return_level(fit, c(10, 100), index = 50)$value, 50 * growth)
  expect_equal(return_period(fit, level, station = 2), c(10, 100))
  expect_told(return_period(fit, 500), "multiple of the mean")
  expect_refused(return_level(fit, station = "x"), "no station")
  drawn <- drawn_layers(plot(fit, station = "002", ci = FALSE))
  expect_equal(drawn$points$y, sort(gauges$value[gauges$station == "002"]))
  expect_equal(drawn$line$y[150L], return_level(fit, 10^drawn$line$x[150L], station = 2)$value)
  expect_true("average" %in% drawn_text(plot(fit$tests)))
})

test_that("the correlation is found, and the limits that allow for it hold the true curve", {
  skip_if_quick()
  set.seed(1)
  truth <- qfamily(0.99, "gev", simulated_growth) / family_lmoments("gev", simulated_growth)[[1L]]
  found <- replicate(100L, {
    fit <- quietly(fit_region(simulated_region(correlation = 0.6), "gev", n.sim = 100))
    limits <- quietly(return_level(fit, 100, ci = TRUE, n.boot = 200))
    c(fit$correlation, limits$lower < truth && truth < limits$upper)
  })
  expect_close(mean(found[1L, ]), 0.6, 0.05)
  expect_gte(mean(found[2L, ]), 0.88) # three standard errors under 0.95
})

test_that("a region that cannot serve is refused or warned of", {
  expect_refused(region_tests(gauges[1:40, ]), "two or more stations")
  expect_refused(fit_region(within(gauges, value[1:40] <- 5)), "\"001\" is constant")
  expect_refused(fit_region(within(gauges, value <- value - 100)), "positive amounts")
  expect_told(region_tests(gauges[-(1:37), ], 10), "fewer than 5 values")
  set.seed(1)
  expect_told(fit_region(within(gauges, value[1:200] <- value[1:200] + 300), "gev"), "heterogeneous")
  expect_told(fit_region(gauges, "gpa"), "misses the regional L-kurtosis")
  expect_told(return_level(fit_region(gauges[-2L], "gev"), ci = TRUE, n.boot = 50), "taken as independent")
})

reference_region <- function(rows) {
  data <- real_table(rows$data[1L])
  if (rows$case[1L] == "cascades_first5") return(data[1:5, ])
  if (!startsWith(rows$case[1L], "feh")) return(data)
  data <- stats::aggregate(value ~ station + year, data[data$station %/% 1000 == sub("\\D+", "", rows$case[1L]), ], max)
  data[stats::ave(data$value, data$station, FUN = length) >= 20, ]
}

# A table that was read as numbers has lost the zeros of its stations.
expect_known <- function(found, rows, relative) {
  known <- known_values(rows)
  names(known) <- sub(" 0+(\\d)", " \\1", names(known))
  known <- known[!is.na(known) & names(known) %in% names(found)]
  testthat::expect_gte(length(known), 5L)
  expect_close(unname(found[names(known)]), unname(known), relative, 0.1, paste(rows$case[1L], rows$model[1L]))
}

expect_simulated <- function(found, rows, prefix, share) {
  known <- known_values(rows)
  errors <- known[paste("Monte Carlo sd at", prefix, "of", names(found))] * sqrt(share)
  testthat::expect_lte(max(abs(found - known[names(found)]) / errors), 4, label = rows$case[1L])
}

expect_bounds <- function(data, rows) {
  numbers <- as.double(regmatches(rows$model[1L], gregexpr("[0-9.]+", rows$model[1L]))[[1L]])
  fit <- quietly(fit_region(data, substr(rows$model[1L], 30L, 32L), correlation = numbers[1L], lcv.range = numbers[2L]))
  p <- as.double(unique(sub(".*F=", "", rows$quantity)))
  station <- fit$sites$station[1L]
  levels <- function(...) quietly(exceedance(fit, 1 - p, ci = TRUE, conf.level = 0.9, ...))
  growth <- levels()
  site <- levels(station = station)
  found <- c(growth$rmse / growth$value, growth$lower, growth$upper, site$rmse, site$lower, site$upper)
  parts <- c("RMSE", "lower 90% bound", "upper 90% bound")
  names(found) <- t(outer(c(paste("growth", c("relative RMSE", parts[-1L])), paste("site", station, parts)),
                          paste0("F=", p), paste))
  # The table's own figure is the mean of ten runs.
  expect_simulated(found, rows, "1000 regions", 1.1)
}

test_that("real regions agree with lmomRFA 3.8", {
  table <- reference("regional.csv")
  set.seed(1)
  for (case in split(table, table$case)) {
    data <- reference_region(case)
    part <- function(name) case[startsWith(case$model, name), ]
    tests <- region_tests(data)
    named <- function(x, names) stats::setNames(x, names)
    expect_known(c(named(tests$average, paste("regional", names(tests$average))), tests$V, D_critical = tests$critical,
                   named(tests$kappa, paste("kappa", c("location", "scale", "shape", "h")))), part("regional"), 1e-5)
    expect_known(named(tests$sites$discordancy, paste("D", tests$sites$station)), part("discordancy"), 1e-8)
    expect_simulated(c(tests$H, named(tests$Z, paste("Z", names(tests$Z)))), part("hetero"), "500 simulations", 1)
    for (family in c("glo", "gev", "gno", "pe3", "gpa", "wak")) {
      rows <- part(paste("growth curve", family))
      rows <- rows[startsWith(rows$quantity, "growth"), ]
      p <- as.double(sub(".*F=", "", rows$quantity))
      fit <- quietly(fit_region(data, family, n.sim = 10))
      expect_known(named(quietly(exceedance(fit, 1 - p))$value, rows$quantity), rows, 1e-4)
    }
    for (rows in split(part("error"), part("error")$model)) expect_bounds(data, rows)
  }
})
