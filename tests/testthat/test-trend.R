set.seed(17)
record <- data.frame(year = 1951:2020, index = stats::rnorm(70L), era = rep(c("early", "late"), each = 35L))
record$flow <- rfamily(70L, "gev",
                       list(location = 100 + 0.8 * (record$year - 1950) + 8 * record$index, scale = 25, shape = -0.1))

test_that("normal and log-normal trends are those of lm()", {
  for (family in c("nor", "ln2")) {
    fit <- fit_trend(record, family, ~ poly(year, 2) + index + era)
    y <- if (family == "nor") record$flow else log(record$flow)
    line <- stats::lm(y ~ poly(year, 2) + index + era, record)
    sd <- sqrt(mean(stats::residuals(line)^2))
    expect_close(unname(coef(fit)), unname(c(coef(line), sd)), 1e-6)
    expect_close(fit$loglik, c(logLik(line)) - if (family == "ln2") sum(log(record$flow)) else 0, 1e-9)
    expect_close(vcov(fit)[1:5, 1:5], vcov(line) * 65 / 70, 1e-4, 1e-4)
    expect_close(residuals(fit), unname(stats::residuals(line)) / sd, 1e-5, 1)
    median <- return_level(fit, 2, newdata = record[c(3L, 60L), ])$value
    expect_close(if (family == "ln2") log(median) else median, unname(stats::fitted(line)[c(3L, 60L)]), 1e-7)
  }
})

test_that("every family reaches the maximum of its own likelihood, whatever the units and origins", {
  record <- record[rep(1:70, 5L), ]
  set.seed(1)
  record$flow <- record$flow + stats::rnorm(350L, 0, 15)
  record$year <- 1801:2150
  for (family in c("gev", "gum", "glo", "gno", "pe3", "wei", "kap", "lp3")) {
    fit <- fit_trend(record, family, ~ year + index, ~ year)
    likelihood <- function(b) {
      parameters <- c(list(location = b[1L] + b[2L] * record$year + b[3L] * record$index,
                           scale = exp(b[4L] + b[5L] * record$year)),
                      as.list(b[-(1:5)]))
      sum(dfamily(record$flow, family, parameters, log = TRUE))
    }
    expect_close(fit$loglik, likelihood(coef(fit)), 1e-9, label = family)
    # A hundredth of an error along each axis of the covariance lowers it by half the square of that, either way.
    steps <- 0.01 * chol(vcov(fit))
    drops <- fit$loglik - apply(rbind(steps, -steps), 1L, function(step) likelihood(coef(fit) + step))
    expect_close(drops, rep(5e-5, length(drops)), 0.1, label = family)
    expect_close(fit$loglik.stationary, fit_family(record$flow, family, "mle")$loglik, 1e-8, label = family)
    moved <- fit_trend(transform(record, flow = flow * 1e6, t = (year - 2000) / 100), family, ~ t + index, ~ t)
    expect_close(moved$loglik + 350 * log(1e6), fit$loglik, 1e-8, label = family)
  }
})

test_that("a profile limit lies where the likelihood, written out here, has dropped by 1.92", {
  fit <- fit_trend(record, "gum", ~ year)
  level <- return_level(fit, 50, ci = TRUE)
  expect_named(level, c("period", "value", "lower", "upper", "year"))
  profile <- function(q) {
    stats::optim(c(0.8, 30), control = list(fnscale = -1, reltol = 1e-13), function(b) {
      z <- (record$flow - q - b[1L] * (record$year - 2020)) / b[2L] - log(-log(0.98))
      sum(-z - exp(-z) - log(b[2L]))
    })$value
  }
  expect_close(fit$loglik - c(profile(level$lower), profile(level$upper)), rep(1.920729, 2L), 1e-4)
  expect_close(return_period(fit, level$value), 50, 1e-9)
  expect_identical(exceedance(fit, 0.02)$value, level$value)
})

test_that("the design-life level has the asked risk", {
  fit <- fit_trend(record, "gev", ~ year)
  life <- expect_told(design_life_level(fit, 2021:2070, c(0.1, 0.5), ci = TRUE), "far outside")
  risks <- vapply(life$value, function(x) 1 - prod(1 - 1 / quietly(return_period(fit, x, newdata = 2021:2070))), 0)
  expect_close(risks, c(0.1, 0.5), 1e-9)
  expect_true(all(life$lower < life$value & life$value < life$upper))
  plain <- fit_family(record$flow, "gev", "mle")
  expect_close(unlist(design_life_level(fit_trend(record, "gev", value = "flow"), 2021:2070, ci = TRUE)),
               unlist(design_life_level(plain, 2021:2070, ci = TRUE)), 1e-5)
  expect_close(design_life_level(plain, 2021:2070)$value, qfamily(0.9^(1 / 50), plain), 1e-12)
  lows <- fit_trend(as_series(record, "flow", kind = "minima"), "gev", ~ year)
  expect_close(design_life_level(lows, 2020, 0.1)$value, return_level(lows, 10)$value, 1e-12)
  expect_lt(return_level(lows, 10)$value, return_level(lows, 2)$value)
  for (life in list(50, c(2030, 2079), 203:208 * 10)) expect_refused(design_life_level(fit, life), "one by one")
})

test_that("anova() tests nested fits, and refuses others", {
  fits <- list(fit_family(record$flow, "gum", "mle"), fit_trend(record, "gum", flow ~ year),
               fit_trend(record, "gev", ~ year + index))
  table <- do.call(anova, fits[c(3L, 1L, 2L)])
  expect_identical(table$df, c(NA, 1L, 2L))
  expect_equal(table$statistic[-1L], 2 * diff(vapply(fits, `[[`, 0, "loglik")))
  expect_close(anova(fits[[2L]])$p.value[2L], table$p.value[2L], 1e-5)
  expect_refused(anova(fits[[2L]], fit_trend(record, "gum", flow ~ index + era)), "not nested")
  expect_refused(anova(fit_family(record$flow, "gum"), fits[[2L]]), "mle")
  expect_refused(anova(fits[[2L]], fit_trend(record[-1L, ], "gum", ~ year + index)), "different values")
})

test_that("bad covariates get a refusal or a counted drop", {
  holes <- transform(record, index = replace(index, 1:3, NA))
  expect_identical(expect_told(fit_trend(holes, "gev", ~ index), "3 values lack a covariate")$bad.obs, 3L)
  expect_refused(fit_trend(record, "gev", ~ year + I(2 * year)), "\"I\\(2 \\* year\\)\" is constant, or collinear")
  expect_refused(fit_trend(record, "gev", ~ rain), "\"rain\", but the data have no such column")
  expect_refused(fit_trend(record$flow, "gev", ~ year), "no dates")
  expect_refused(fit_trend(record, "gev", ~ log(index)), "formula")
  expect_refused(fit_trend(record[1:4, ], "gev", ~ year), "too short", "estimate")
  expect_refused(fit_trend(record, "mln5", ~ year), "Use one of: lp3")
  expect_refused(fit_trend(record, "gpa", ~ year), "peaks_over")
  expect_refused(fit_trend(data.frame(year = 1951:1970, value = 1:20), "gev", ~ year), "explain it exactly", "estimate")
  fit <- fit_trend(record, "gev", ~ index + era)
  expect_refused(return_level(fit), "newdata = data.frame\\(index")
  expect_refused(return_level(fit, newdata = data.frame(index = 0)), "\"era\"")
  expect_refused(return_level(fit, newdata = data.frame(index = 0, era = "new")), "formula")
  expect_told(return_level(fit, 10, newdata = data.frame(index = 9, era = "late")), "far outside")
  capped <- data.frame(year = 1991:2010, value = 100 - stats::qexp(stats::ppoints(20L))[c(rbind(1:10, 20:11))]^3)
  expect_identical(expect_told(fit_trend(capped, "gev", ~ year), "no regular maximum")$status, "boundary")
})

test_that("a trend keeps the constants of its formula, and has R's methods", {
  fit <- local({
    origin <- 2000
    fit_trend(record, "gev", flow ~ I(year - origin), fixed = c(shape = 0))
  })
  saved <- unserialize(serialize(fit, NULL))
  expect_close(return_level(saved, 100)$value, return_level(fit_trend(record, "gum", flow ~ year), 100)$value, 1e-7)
  expect_output(print(summary(saved)), "Held: +shape = 0.*Against no change.*std.error")
  expect_identical(rownames(confint(saved)), names(coef(saved))[1:3])
  skip_if_not_installed("generics")
  expect_identical(is.na(generics::tidy(saved, conf.int = TRUE)$conf.low), c(FALSE, FALSE, FALSE, TRUE))
  expect_identical(generics::glance(saved)$df, 3L)
})

test_that("each station's row is its own trend", {
  network <- rbind(cbind(record, station = "a"), transform(record[1:40, ], flow = rev(flow), station = "b"),
                   cbind(record[1:3, ], station = "c"))[sample(113L), ]
  table <- fit_stations(network, "gev", value = "flow", location = ~ year, scale = ~ year, period = 100, ci = TRUE)
  expect_identical(table$status[order(table$station)], c("ok", "ok", "failed"))
  for (name in c("a", "b")) {
    fit <- fit_trend(network[network$station == name, ], "gev", flow ~ year, ~ year)
    own <- c(coef(fit), fit$loglik, anova(fit)$p.value[2L], unlist(return_level(fit, 100, ci = TRUE)[-1L]))
    expect_close(unname(unlist(table[table$station == name, -(1:4)])), unname(own), 1e-5)
  }
})

test_that("the rank tests agree with base R, and a summary reports them", {
  gappy <- record[-(10:25), ]
  found <- trend_test(gappy[c("year", "flow")])
  kendall <- stats::cor.test(gappy$year, gappy$flow, method = "kendall", exact = FALSE, continuity = TRUE)
  slopes <- outer(gappy$flow, gappy$flow, "-") / outer(gappy$year, gappy$year, "-")
  expect_close(c(found$p.value[1L], found$tau[1L], found$estimate[1L]),
               c(kendall$p.value, kendall$estimate, stats::median(slopes, na.rm = TRUE)), 1e-10)
  # Cobb (1978) puts the change of the Nile after 1898.
  expect_identical(expect_silent(trend_test(Nile))$estimate[2L], 1898)
  expect_output(print(summary(fit_family(Nile, "gev"))), "falling trend.*step\\s+after\\s+1898")
  expect_false(any(grepl("trend", utils::capture.output(summary(fit_family(as.numeric(Nile), "gev"))))))
  expect_refused(trend_test(simulated_days(2)), "annual_maxima")
  expect_told(trend_test(LakeHuron), "correlated")
})

test_that("the plots show the moving levels and the residuals", {
  fit <- fit_trend(record, "gev", flow ~ year)
  expect_true(all(c("100-year level", "Residual", "Year", "95 % interval") %in% drawn_text(plot(fit))))
  expect_true("Normal quantile" %in% drawn_text(plot(fit, "qq")))
  expect_equal(drawn_layers(plot(fit, period = 10))$line$y, return_level(fit, 10, newdata = record)$value)
})

test_that("the limits of a log-Pearson III trend say when the record is too short for them", {
  short <- record[1:45, c("year", "flow")]
  expect_told(return_level(fit_trend(short, "lp3", ~ year), 100, ci = TRUE), "too short above")
  expect_told(fit_stations(list(short, record[names(short)]), "lp3", location = ~ year, period = 100, ci = TRUE),
              "too short above")
  expect_silent(return_level(fit_trend(short, "lp3", ~ year, fixed = c(shape = 0)), 100, ci = TRUE))
  expect_silent(return_level(fit_trend(record[names(short)], "lp3", ~ year), 100, ci = TRUE))
})

test_that("a trend in daily values says that its p-value does not hold, and a steep one in years does not", {
  set.seed(3)
  days <- simulated_days(3L)
  expect_output(print(fit_trend(days, "ln2", ~ date)), "not independent")
  steep <- data.frame(year = 1701:2000, value = 1:300 + stats::rnorm(300L))
  expect_length(fit_trend(steep, "nor", ~ year)$notes, 0L)
  table <- expect_told(fit_stations(list(days, steep), "nor", location = ~ year), "not independent")
  expect_identical(nzchar(table$message), c(TRUE, FALSE))
})
