# These run when LN5_DATA names the folder of real records.

test_that("the default fit reaches the best known likelihoods", {
  known <- reference("best-known-fits.csv")
  for (row in split(known, seq_len(nrow(known)))) {
    x <- real_values(row$series)
    fit <- fit_family(x, row$family)
    label <- paste(row$series, row$family)
    expect_gte(fit$loglik, row$loglik - if (row$family == "ln5") 1 else 0.1, label = label)
    expect_gte(fit$loglik, quietly(fitln3(x))$loglik, label = label)
    at <- sum(coef(fit)[c("a", "y0")])
    if (row$family == "ln5" && coef(fit)[["b"]] > 1 && at > min(x) && at < max(x)) {
      expect_equal(at, (max(x[x < at]) + min(x[x > at])) / 2, tolerance = 1e-8, label = label)
    }
    if (startsWith(row$series, "p_")) {
      expect_identical(qfamily(0, fit), 0)
      expect_lt(abs(pfamily(0, fit) - mean(x == 0)), 0.005, label = label)
    }
    for (factor in c(1e-6, 1e6)) {
      moved <- fit_family(rev(x) * factor, row$family)
      expect_close(qfamily(c(0.1, 0.9, 0.999), moved) / factor, qfamily(c(0.1, 0.9, 0.999), fit), 1e-5, label = label)
    }
  }
})

test_that("on no river is the likelihood under that of release 0.1.0", {
  released <- utils::read.csv(test_path("fixtures", "likelihoods-0.1.0.csv"))
  for (row in split(released, released$series)) {
    for (family in c("ln5", "mln5")) {
      fit <- quietly(fit_family(real_values(row$series), family))
      expect_gte(fit$loglik, row[[family]] - 0.1, label = paste(row$series, family))
    }
  }
})

test_that("the user is told of the tails of Cooper Creek and the Platte", {
  for (name in c("q_cooper_creek", "q_usgs_06766000_platte")) {
    fit <- fitmln5(real_values(name))
    expect_output(print(fit), "far above the record")
    expect_told(exceedance(fit, 0.001), "times the observed")
  }
  expect_length(fitmln5(real_values("q_grdc_labe_decin"))$notes, 0L)
})

test_that("distance fits are minimal on whole daily records", {
  expect_minimal(real_values("q_usgs_choptank"), "mln5")
  expect_minimal(real_values("q_chmi_063000_doubrava_bilek"), "ln5")
})

test_that("the regional rain fit runs on Blatnice", {
  x <- real_values("p_chmi_blatnice")
  for (method in c("lmle", "pom")) {
    fit <- fitln5(x, method, fixed = c(b = 0.18708, sigma = 277769.0352, y0 = 0))
    expect_identical(fit$n.param.est, 2L)
    expect_close(qfamily(c(0.8, 0.99), fit), unname(quantile(x, c(0.8, 0.99))), 0.25)
  }
})

test_that("the Meiningen curves are within a quarter of a standard deviation", {
  p <- 1:99 / 100
  cases <- list(t = "temperature", rh = "humidity", pres = NULL)
  for (name in names(cases)) {
    x <- real_values(paste0(name, "_dwd_meiningen"))
    for (family in c("mln5", "ln5", if (name == "t") "powernormal")) {
      fit <- quietly(fit_family(x, family, transform = cases[[name]]))
      expect_lt(max(abs(qfamily(p, fit) - quantile(x, p))) / stats::sd(x), 0.25, label = paste(name, family))
    }
  }
})

test_that("historical floods narrow the interval on the Ardèche and the Big Sandy", {
  floods <- utils::read.csv(real_path("series", "am_ardeche_st_martin_historical.csv"))
  ardeche <- Map(function(from, to, threshold) {
    list(values = floods$value[floods$year >= from & floods$year <= to], threshold = threshold, years = to - from + 1)
  }, c(1645, 1772, 1827, 1892), c(1771, 1826, 1891, 1962), c(7250, 6000, 5050, 2400))
  ardeche[[3L]]$values <- ardeche[[3L]]$values[ardeche[[3L]]$values >= 5050]
  sandy <- real_values("am_usgs_03606500_big_sandy")
  cases <- list(list(real_values("am_ardeche_st_martin"), "gev", ardeche),
                list(sandy[-(1:3)], "lp3", list(values = sandy[1:3], threshold = 18500, years = 33)))
  for (case in cases) {
    width <- function(...) {
      level <- return_level(fit_family(case[[1L]], case[[2L]], "mle", ...), 100, ci = TRUE)
      level$upper / level$lower
    }
    expect_lt(width(historical = case[[3L]]), width())
  }
})

test_that("every FEH station gets a status, equal to its single fit and no worse than evd's", {
  feh <- utils::read.csv(real_path("series", "am_multi_feh1000.csv"))
  records <- split(feh$value, factor(feh$station, unique(feh$station)))
  for (family in c("ln3", "pe3", "betap", "glo", "gev")) {
    for (method in c("lmom", "mle")) {
      table <- fit_stations(feh, family, method)
      single <- vapply(records, function(x) {
        tryCatch(quietly(fit_family(x, family, method))$loglik, ln5_estimate_error = function(e) NA_real_)
      }, 0)
      expect_identical(table$loglik, unname(single))
      expect_identical(stats::complete.cases(table), table$status != "failed")
      expect_true(all(nzchar(table$message[table$status != "ok"])))
    }
  }
  skip_if_not_installed("evd")
  ours <- fit_stations(feh, "gev", "mle", censor.below = FALSE)
  for (i in which(ours$n >= 10L)) {
    theirs <- suppressWarnings(evd::fgev(records[[i]], std.err = FALSE))
    if (theirs$convergence == "successful" && theirs$estimate[["shape"]] > -1) {
      expect_gte(ours$loglik[i], -theirs$deviance / 2 - 1e-6, label = names(records)[i])
    }
  }
})

test_that("every agency file gives its known count and sum", {
  known <- reference("files.csv")
  for (row in split(known, seq_len(nrow(known)))) {
    values <- expect_silent(read_series(real_path("raw", row$file), if (nzchar(row$column)) row$column))$value
    expect_identical(sum(!is.na(values)), row$values)
    expect_close(sum(values, na.rm = TRUE), row$sum, 1e-12)
  }
})

test_that("the files of further services give their values, dates and units", {
  known <- reference("more-files.csv")
  for (row in split(known, seq_len(nrow(known)))) {
    choice <- if (startsWith(row$column, "sheet ")) list(sheet = substring(row$column, 7L)) else list(row$column)
    series <- quietly(do.call(read_series, c(real_path("raw", row$file), choice[nzchar(row$column)])))
    if (row$format == "USGS JSON daily") {
      # The table counts only the first of this file's two sites.
      expect_identical(series$value[series$station == "01645000"], c(179, 136))
      series <- series[series$station == "01491000", ]
    }
    series <- series[!is.na(series$value), ]
    expect_identical(c(nrow(series), format(range(series$date))), c(row$values, row$first, row$last), label = row$file)
    expect_close(sum(series$value), row$sum, 1e-9, label = row$file)
    # One table does not give its unit, and has no layout that would.
    unit <- if (row$format != "Chile CR2") sub(" \\(not in file\\)", "", row$unit) else NA_character_
    expect_identical(attr(series, "unit"), unit, label = row$file)
  }
  rain <- read_series(real_path("raw", "bom", "KurandaRailwayStation.csv"))
  expect_identical(sum(rain$caution == "total of several days" & !is.na(rain$value)), 351L)
  expect_identical(sum(nzchar(quietly(annual_maxima(rain))$caution)), 9L)
})

test_that("low flows hold to the reference table", {
  known <- reference("lowflow.csv")
  for (rows in split(known, known$case)) {
    series <- utils::read.csv(real_path("series", rows$data[1L]))
    found <- quietly(low_flow(series, rows$days[1L], c(2, 10, 20), rows$start.month[1L]))
    fit <- attr(found, "fits")[[1L]]
    values <- c(Q2 = found$value[1L], Q10 = found$value[2L], Q20 = found$value[3L], fit$parameters)
    expect_close(unname(values[rows$quantity]), rows$value, 1e-8, label = rows$case[1L])
  }
})

test_that("every dated real record is taken for what it is", {
  for (file in list.files(real_path("series"), "^(q|p|t|am)_", full.names = TRUE)) {
    table <- utils::read.csv(file)
    if (!any(c("date", "year") %in% names(table)) || !is.null(table$station)) next
    expect_identical(quietly(fit_family(table, "gum"))$record$kind, if (is.null(table$year)) "series" else "maxima")
  }
})
