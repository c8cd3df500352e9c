# Expected values are those of PeakFQ 7.5.1; see reference/README.md.

peakfq_table <- function(name) {
  table <- reference(file.path("bulletin-17c", paste0(name, ".csv")))
  split(table, table$case)
}

inputs <- peakfq_table("inputs")
settings <- peakfq_table("settings")

case_fit <- function(case) {
  how <- settings[[case]]
  bulletin17c(inputs[[case]], skew = how$skew_option, regional.skew = how$regional_skew,
              regional.mse = how$regional_skew_mse,
              weighting = if (nzchar(how$weighting)) how$weighting else "HWN", plotting.a = how$plotting_a,
              low.threshold = switch(how$low_outlier_option, fixed = how$low_outlier_value, none = FALSE))
}

expect_near <- function(actual, expected, tolerance, label) {
  testthat::expect_length(actual, length(expected))
  testthat::expect_lte(max(abs(actual - expected)), tolerance, label = label)
}

test_that("PeakFQ's twenty cases hold", {
  fits <- peakfq_table("expected_fit")
  quantiles <- peakfq_table("expected_quantiles")
  positions <- peakfq_table("expected_positions")
  p_values <- peakfq_table("expected_pvalues")
  expect_length(settings, 20L)
  for (case in names(settings)) {
    fit <- case_fit(case)
    known <- fits[[case]]
    expect_identical(c(nrow(fit$rows), fit$low.outliers), c(known$n_years, known$n_low_outliers), label = case)
    expect_close(fit$low.threshold, known$low_outlier_threshold, 1e-9, label = case)
    expect_near(coef(fit)[1:2], c(known$mean, known$sd), 1e-5, case)
    expect_near(c(coef(fit)[3L], fit$at.site[3L]), c(known$skew, known$station_skew), 3e-4, case)
    expect_close(fit$at.site[4:5][!is.na(c(1, known$weight))], stats::na.omit(c(known$station_skew_mse, known$weight)),
                 1e-3,
                 label = case)
    expect_false("unstable.limits" %in% fit$note.codes, label = case)
    known <- quantiles[[case]]
    levels <- quietly(exceedance(fit, known$aep, ci = TRUE, conf.level = known$level[1L]))
    expect_close(levels$value, known$quantile, 2e-4, label = case)
    # Under a skew of 0.03, PeakFQ's own error is ten times larger.
    expect_close(qfamily(known$aep, "lp3", fit$at.site[1:3], lower.tail = FALSE), known$station_quantile,
                 if (abs(fit$at.site[["shape"]]) < 0.03) 2e-3 else 2e-4, label = case)
    errors <- pmax(abs(levels$lower / known$lower - 1), abs(levels$upper / known$upper - 1))
    expect_lte(max(errors / ifelse(known$aep <= 0.995 & known$aep >= 0.002, 0.01, 0.025)), 1, label = case)
    expect_close(ln5:::infer(fit, "finding", "variances"), known$variance_log, 0.005, label = case)
    drawn <- fit$rows[!is.na(fit$rows$exceedance), ]
    expect_identical(drawn$year, as.double(sort(positions[[case]]$year)), label = case)
    expect_near(drawn$exceedance, positions[[case]]$exceedance[order(positions[[case]]$year)], 1e-6, case)
    if (case %in% names(p_values)) {
      expect_near(low_outliers(inputs[[case]])$p.values, p_values[[case]]$p_value, 5e-5, case)
    }
  }
})

test_that("the test for low outliers gives PeakFQ's counts and p-values", {
  samples <- peakfq_table("mgbt_inputs")
  expect_length(samples, 6L)
  for (case in names(samples)) {
    found <- low_outliers(samples[[case]]$flow)
    known <- peakfq_table("mgbt_expected")[[case]]
    expect_identical(list(found$n, found$threshold), list(known$n_low_outliers, known$threshold))
    expect_near(found$p.values, peakfq_table("mgbt_pvalues")[[case]]$p_peakfq_7.5.1, 5e-5, case)
  }
})

test_that("PeakFQ's own files give their cases", {
  read <- function(name) read_peakfq(test_path("reference", "bulletin-17c", name))
  montana <- expect_told(read("montana_excerpt.psf"), "\"INV\"")
  jobs <- c(read("pk04031500.psf"), read("pk04157000.psf"), lapply(montana, replace, "weighting", "INV"))
  cases <- c("presque_isle", "saginaw", "griffith", "yellowstone_trib", "linden")
  expect_identical(substr(names(jobs), 1L, 8L),
                   sprintf("%08d", vapply(settings[cases], function(x) as.integer(x$station), 0L)))
  for (i in seq_along(cases)) {
    expect_equal(jobs[[i]]$peaks, inputs[[cases[i]]][-1L], ignore_attr = TRUE, label = cases[i])
    expect_equal(coef(do.call(bulletin17c, jobs[[i]])), coef(case_fit(cases[i])), label = cases[i])
  }
  expect_identical(attr(montana, "conf.level"), 0.9)
})

test_that("the lines of a specification edit its peaks, and bad ones are refused", {
  folder <- withr::local_tempdir()
  writeLines(sprintf("300000123       %d0401%7d%s", 1961:1980, Nile[1:20], c("6", rep("", 19L))),
             file.path(folder, "p.txt"))
  job <- function(...) {
    writeLines(c("I ASCI P.TXT", "O Plot Position 0.4", "' a comment", "station 00000123", "SkewOpt Station", ...),
               file.path(folder, "job.psf"))
    read_peakfq(file.path(folder, "job.psf"))[[1L]]
  }
  edited <- job("PCPT_Thresh 1950 1980 0 1E+20", "PCPT_Thresh 1950 1959 2000 1E+20 old",
                "PCPT_Thresh 1970 1970 1E+20 1E+20",
                "Peak 1955 2500 H 'mark", "Peak 1962 -8888", "Peak 1963 700", "Interval 1963 600 800", "EndYear 1979",
                "LOType FIXED", "LoThresh 850")
  expect_identical(edited$peaks$year, as.double(c(1950:1959, 1963:1969, 1971:1979)))
  expect_identical(edited$peaks$kind[5:6], c("unobserved", "historical"))
  expect_identical(c(edited$peaks$lower[11L], edited$peaks$upper[11L], edited$low.threshold, edited$plotting.a),
                   c(600, 800, 850, 0.4))
  expect_identical(nrow(job("Urb/Reg Yes")$peaks), 20L)
  expect_refused(job("PCPT_Thresh 1950 x 0 1"), "Line 6")
  expect_refused(job("Station 99"), "no station \"99\"")
  unlink(file.path(folder, "p.txt"))
  expect_refused(job(), "P.TXT.*missing")
})

# The Big Sandy River at Bruceton as a USGS file, with its three historic peaks.
big_sandy <- function(codes = NULL) {
  rows <- inputs$big_sandy_regional[inputs$big_sandy_regional$kind != "unobserved", ]
  code <- ifelse(rows$kind == "historical", "7", "")
  code[match(names(codes), rows$year)] <- codes
  read_series(text_file(c("agency_cd\tsite_no\tpeak_dt\tpeak_va\tpeak_cd",
                          paste("USGS\t03606500", paste0(rows$year - 1L, "-12-01"), rows$upper, code, sep = "\t"))))
}

test_that("a peak file gives the official curve, and says what was assumed", {
  fit <- expect_silent(bulletin17c(big_sandy()))
  expect_close(unname(coef(fit)), unlist(peakfq_table("expected_fit")$big_sandy_regional[8:10], use.names = FALSE),
               1e-3)
  expect_output(print(fit), "77: 44 gauged, 3 historic, 30 under.*For 1897 to 1929, every flood of 18500")
  coded <- bulletin17c(big_sandy(c(`1940` = "3", `1941` = "O", `1942` = "6", `1950` = "4", `1951` = "8")))
  expect_false(any(1940:1942 %in% coded$rows$year))
  expect_identical(unname(c(coded$rows$lower[coded$rows$year == 1950], coded$rows$upper[coded$rows$year == 1951])),
                   c(0, Inf))
  expect_match(toString(coded$assumptions), "Left out.*1 regulated \\(1942\\).*bounds")
  expect_output(print(bulletin17c(subset(big_sandy(), !year %in% 1950:1952))), "gaps, so they do not count: 1950-1952")
  dammed <- big_sandy(stats::setNames(rep("6", 47L), big_sandy()$year))
  expect_refused(bulletin17c(dammed), "regulated = TRUE")
  expect_identical(nobs(expect_silent(bulletin17c(dammed, regulated = TRUE))), 47L)
  longer <- bulletin17c(big_sandy(), data.frame(first = 1890, last = 1929, lower = 18000, upper = Inf))
  expect_identical(list(nrow(longer$rows), longer$assumptions), list(84L, character()))
})

test_that("other fits of a peak file use its codes, or warn", {
  peaks <- big_sandy()
  history <- list(values = peaks$value[1:3], threshold = 18500, years = 33)
  for (family in c("gev", "lp3", "ln3")) {
    fit <- expect_told(fit_family(peaks, family, "mle"), "codes of these peaks were applied")
    same <- fit_family(peaks$value[-(1:3)], family, "mle", historical = history)
    expect_close(c(coef(fit), fit$loglik), c(coef(same), same$loglik), 1e-9, label = family)
  }
  expect_told(fit_family(peaks, "gev", "lmom"), "used as they stand.*bulletin17c")
  comparison <- expect_silent(compare_fits(peaks, c("bulletin17c", "gev", "ln3", "lp3")))
  fits <- attr(comparison, "fits")
  expect_identical(coef(fits$bulletin17c), coef(bulletin17c(peaks)))
  expect_true(fits$lp3$loglik > fits$bulletin17c$loglik && fits$lp3$loglik < fits$bulletin17c$loglik + 0.5)
})

test_that("the likelihood of rows is the one written out here, for every family", {
  rows <- rbind(inputs$arkansas[-1L],
                data.frame(year = 2010:2011, lower = c(0, 9000), upper = c(3000, Inf), threshold_lower = c(3000, 0),
                                                 threshold_upper = c(Inf, 9000), kind = "systematic"))
  written <- function(density, above) {
    exact <- rows$lower == rows$upper
    sum(log(density(rows$lower[exact]))) + sum(log(ifelse(rows$lower > 0, above(rows$lower),
                                                          1) - above(rows$upper))[!exact])
  }
  # The Gumbel and the log-normal from their textbook formulas.
  gumbel <- function(p) {
    rate <- function(x) exp(-(x / 1000 - p[1L]) / p[2L])
    written(function(x) rate(x) * exp(-rate(x)) / (1000 * p[2L]), function(x) -expm1(-rate(x)))
  }
  lognormal <- function(p) {
    written(function(x) stats::dlnorm(x, p[1L], p[2L]), function(x) stats::plnorm(x, p[1L], p[2L], lower.tail = FALSE))
  }
  for (case in list(list("gum", gumbel, c(7, 5), 1000), list("ln2", lognormal, c(9, 0.6), 1))) {
    best <- stats::optim(case[[3L]], case[[2L]], control = list(fnscale = -1, reltol = 1e-14))
    fit <- fit_family(rows, case[[1L]], "mle")
    expect_close(unname(c(coef(fit), fit$loglik)), c(case[[4L]] * best$par, best$value), 1e-5, label = case[[1L]])
  }
  skip_if_quick()
  for (family in families()$family) {
    fit <- quietly(fit_family(rows, family, "mle"))
    expect_close(fit$loglik, written(function(x) dfamily(x, fit), function(x) pfamily(x, fit, lower.tail = FALSE)),
                 1e-7, label = family)
  }
})

test_that("short, dry and symmetric records end in an answer or a refusal, and shaky limits say so", {
  skip_if_quick()
  set.seed(17)
  outcomes <- replicate(if (nzchar(Sys.getenv("LN5_QUICK"))) 150L else 600L, {
    n <- sample(c(3:15, 20L, 30L, 60L), 1L)
    x <- signif(rfamily(n, "lp3", c(location = stats::runif(1L, -1, 5), scale = stats::runif(1L, 0.05, 1),
                                    shape = sample(c(0, 0, -1.5, 1.5), 1L))), sample(c(1L, 3L, 3L), 1L))
    if (stats::runif(1L) < 0.2) x <- stats::median(x) * 10^stats::qnorm(stats::ppoints(n))
    x[sample(n, floor(n * sample(c(0, 0, 0.2, 0.5, 0.8), 1L)))] <- 0
    old <- if (stats::runif(1L) < 0.3) data.frame(first = 1, last = 1900, lower = max(x) * stats::runif(1L, 0.5, 3))
    skew <- sample(c("station", "weighted", "regional"), 1L)
    tryCatch({
      fit <- quietly(bulletin17c(data.frame(year = 1950 + seq_len(n), value = x), old, skew, -0.1, 0.1,
                                 sample(c("HWN", "INV", "ERL"), 1L)))
      found <- ln5:::with_messages(return_level(fit, c(2, 100), ci = TRUE))
      levels <- found$value
      shaky <- "unstable.limits" %in% fit$note.codes
      if (shaky != any(grepl("cannot be trusted", found$messages))) "silent"
      else if (shaky) "shaky"
      else if (all(is.finite(levels$value) & levels$lower <= levels$value & levels$value <= levels$upper)) "sound"
      else "disordered"
    }, ln5_estimate_error = function(e) "refused")
  })
  expect_setequal(outcomes, c("sound", "shaky", "refused"))
})

test_that("a network gives each station's own curve and limits", {
  network <- do.call(rbind, inputs[c("moose_station", "arkansas", "orestimba")])
  network <- rbind(network, transform(network[1:2, ], case = "new"))
  table <- fit_stations(network, "bulletin17c", by = "case", period = 100, ci = TRUE)
  expect_identical(table$status, c("ok", "ok", "ok", "failed"))
  for (i in 1:3) {
    fit <- case_fit(table$station[i])
    expect_equal(unlist(table[i, c("level100", "level100.lower", "level100.upper", "low.outliers")]),
                 c(unlist(quietly(return_level(fit, 100, ci = TRUE))[-1L]), fit$low.outliers), ignore_attr = TRUE)
  }
  files <- rbind(big_sandy(), transform(big_sandy(), station = "plain", caution = ""))
  weighted <- fit_stations(files, "lp3", "bulletin17c", skew = "weighted", regional.skew = -0.5, regional.mse = 0.3025,
                           weighting = "ERL")
  expect_equal(weighted$shape[1L], coef(case_fit("big_sandy_erl"))[["shape"]])
  likely <- expect_told(fit_stations(files, "gev", "mle"), "codes of these peaks")
  expect_identical(likely$n, c(44L, 47L))
})

test_that("plots show historic floods, intervals, thresholds and low outliers at their positions", {
  text <- drawn_text(plot(case_fit("arkansas")))
  expect_true(all(c("interval", "threshold", "Interval: bulletin17c.") %in% text))
  expect_true("low outlier" %in% drawn_text(plot(case_fit("orestimba"), type = "return.level")))
  peaks <- big_sandy()$value
  fit <- fit_family(peaks[-(1:3)], "gev", "mle", historical = list(values = peaks[1:3], threshold = 18500, years = 33))
  layers <- drawn_layers(plot(fit, type = "return.level", log = FALSE, ci = FALSE))
  known <- peakfq_table("expected_positions")$big_sandy_regional[1:3, ]
  expect_equal(layers[names(layers) == "points"][[2L]],
               data.frame(x = -log10(rev(known$exceedance)), y = rev(known$lower)),
               tolerance = 1e-6)
  for (type in c("exceedance", "qq", "pp", "density")) expect_silent(drawn_text(plot(fit, type = type)))
})

test_that("the methods of a fit serve the official curve, and bad requests name their cure", {
  fit <- case_fit("moose")
  expect_output(print(summary(fit)), "station 0.397.*regional 0.44.*HWN")
  # The variance of a mean, from the textbook.
  expect_close(vcov(fit)[1L, 1L], coef(fit)[["scale"]]^2 / 68, 1e-6)
  expect_true(all(confint(fit)[, 1L] < coef(fit)))
  set.seed(1)
  expect_close(return_level(fit, 10, ci = TRUE, n.boot = 200)$lower, return_level(fit, 10, ci = TRUE)$lower, 0.05)
  x <- inputs$moose$lower
  expect_refused(bulletin17c(x, skew = "weighted"), "regional.skew")
  expect_told(bulletin17c(x, regional.skew = 0.2), "not used")
  expect_refused(bulletin17c(c(0, x), low.threshold = FALSE), "no logarithm")
  expect_refused(bulletin17c(-x), "peak flows", "estimate")
  expect_refused(bulletin17c(simulated_days(3)), "annual_maxima")
  expect_refused(bulletin17c(x, data.frame(first = 1900, last = 1940, lower = 9000)), "needs its year")
  expect_refused(bulletin17c(transform(inputs$moose, upper = lower - 1)), "Row 1")
  expect_refused(fit_family(inputs$arkansas, "gev", "lmom"), "mle")
  expect_refused(fit_family(x, "gev", "mle", skew = "weighted"), "no option")
  expect_refused(return_level(fit_family(x, "lp3"), 100, ci = TRUE, ci.method = "bulletin17c"), "bulletin17c\\(\\)")
})
