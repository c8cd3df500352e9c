# Trends and peaks on real records; these run when LN5_DATA names their folder. See reference/README.md for the sources.

# The formula that a row's text gives for the location or the scale.
model_formula <- function(model, part) {
  found <- regmatches(model, regexec(paste0(part, "\\)? (~[^;]*)"), model))[[1L]]
  stats::as.formula(if (length(found) > 0L) found[2L] else "~ 1")
}

expect_coefficients <- function(fit, known, label) {
  errors <- known[paste("se", names(coef(fit)))]
  testthat::expect_lte(abs(fit$loglik - known[["loglik"]]), 1e-5, label = label)
  testthat::expect_lte(max(abs(coef(fit) - known[names(coef(fit))]) / errors), 0.01, label = label)
  expect_close(unname(sqrt(diag(vcov(fit)))), unname(errors), 1e-3, label = label)
}

expect_ratio_tests <- function(fit, known, fits, label) {
  for (other in sub("^lr df against ", "", grep("^lr df", names(known), value = TRUE))) {
    expect_close(unlist(quietly(anova(fits[[other]], fit))[2L, c("statistic", "df", "p.value")], use.names = FALSE),
                 unname(known[paste("lr", c("statistic", "df", "p"), "against", other)]), 1e-3, label = label)
  }
}

test_that("fits with covariates hold to the reference table", {
  table <- reference("covariates.csv")
  fits <- list()
  for (rows in split(table, factor(table$case, unique(table$case)))) {
    model <- rows$model[1L]
    case <- rows$case[1L]
    known <- known_values(rows)
    fit <- fits[[case]] <- quietly(fit_trend(
      real_table(rows$data[1L]), sub("\\W.*", "", model), model_formula(model, "location"),
      model_formula(model, "scale"),
      scale.link = if (grepl("log(scale)", model, fixed = TRUE)) "log" else "identity"
    ))
    expect_coefficients(fit, known, case)
    expect_close(c(nobs(fit), AIC(fit)), unname(known[c("n", "aic")]), 1e-6, label = case)
    expect_ratio_tests(fit, known, fits, case)
    for (name in grep("^level", names(known), value = TRUE)) {
      at <- eval(str2lang(paste0("data.frame(", gsub(" ", ",", sub(".* at ", "", name)), ")")))
      period <- as.numeric(sub("level T=([0-9]+).*", "\\1", name))
      level <- function(...) quietly(return_level(fit, period, TRUE, newdata = at, ...))
      normal <- level(ci.method = "normal.approx")
      error <- known[[paste("se", name)]]
      expect_lte(abs(normal$value - known[[name]]) / error, 0.01, label = case)
      expect_close((normal$upper - normal$value) / stats::qnorm(0.975), error, 1e-3, label = case)
      limits <- known[paste("profile 95%", c("lower", "upper"), name)]
      if (!anyNA(limits)) expect_close(unlist(level()[3:4], use.names = FALSE), unname(limits), 1e-3, label = case)
    }
  }
})

test_that("every regular maximum of the FEH stations is reached, in any unit, and the others are boundaries", {
  table <- reference("covariates_feh.csv")
  known <- function(quantity) with(table[table$quantity == quantity, ], value[match(cases, case)])
  cases <- unique(table$case)
  feh <- stats::aggregate(value ~ year + station, real_table("am_multi_feh1000.csv"), max)
  feh <- feh[order(match(paste0("feh_", feh$station), cases), na.last = NA), ]
  for (unit in c(1, 1000)) {
    fits <- function(...) fit_stations(transform(feh, value = unit * value), "gev", location = ~ year, ...)
    found <- fits(period = 100, newdata = data.frame(year = 1990))
    regular <- known("regular_maximum") == 1
    expect_identical(found$status, ifelse(regular, "ok", "boundary"))
    expect_match(found$message[!regular], "no regular maximum")
    expect_lte(max(abs(found$loglik + found$n * log(unit) - known("loglik"))[regular]), 1e-5)
    expect_lte(max((abs(found$`location:year` / unit - known("location:year")) / known("se location:year"))[regular]),
               0.01)
    expect_close(found$level100[regular] / unit, known("level T=100 at year=1990")[regular], 1e-3)
    expected <- stats::pchisq(2 * (known("loglik") - known("loglik without trend")), 1, lower.tail = FALSE)
    expect_lte(max(abs(found$p.value - expected), na.rm = TRUE), 1e-3)
    both <- fits(scale = ~ year)
    expect_gte(min(both$loglik + both$n * log(unit) - known("loglik with log(scale) ~ year too"), na.rm = TRUE), -1e-5)
  }
})

test_that("the tests for a trend and a step hold to the reference table", {
  table <- reference("screening.csv")
  for (rows in split(table, table$case)) {
    found <- quietly(trend_test(real_table(rows$data[1L])))
    known <- stats::setNames(rows$value, paste(substr(rows$model, 1L, 3L), rows$quantity))
    names <- c("Man S", "Pet K", "Man p", "Pet p", "Sen slope", "Pet last year before change",
               paste("Sen", c("lower", "upper"), "95% interpolated ranks"), "Man tau_b", "Man var_S")
    expect_close(stats::na.omit(unlist(found[-1L], use.names = FALSE)), unname(known[names]), 1e-8, 1e-300,
                 rows$case[1L])
  }
})

test_that("peaks over a threshold hold to the reference table", {
  table <- reference("pot.csv")
  fits <- list()
  for (rows in split(table, factor(paste(table$case, table$model), unique(paste(table$case, table$model))))) {
    model <- rows$model[1L]
    known <- known_values(rows)
    number <- function(pattern) as.numeric(sub(paste0(".*", pattern, ".*"), "\\1", model))
    series <- real_table(rows$data[1L])
    if (startsWith(model, "threshold diagnostics")) {
      found <- threshold_plot(series, number("threshold ([0-9.]+)"), number("run ([0-9]+)"), plot = FALSE)
      expect_close(unlist(found[-1L], use.names = FALSE), unname(known), 1e-3, label = rows$case[1L])
      next
    }
    peaks <- peaks_over(series, number("threshold ([0-9.]+)"), number("run ([0-9]+)"),
                        frequency = number(" ([0-9.]+) days"))
    if (grepl("~", model)) {
      fit <- fit_trend(peaks, "gpa", scale = model_formula(model, "scale"))
      expect_coefficients(fit, known, rows$case[1L])
      expect_ratio_tests(fit, known, fits, rows$case[1L])
      next
    }
    fit <- fit_family(peaks, if (startsWith(model, "exp")) "exp" else "gpa",
                      if (grepl("L-moments", model)) "lmom" else "mle")
    level <- function(period, ...) quietly(return_level(fit, period, ...))
    found <- c(coef(fit), loglik = fit$loglik, `level ARI=100` = level(100)$value)
    if (startsWith(model, "gpd;")) {
      fits[[rows$case[1L]]] <- fit
      observed <- attr(peaks, "observed")[1L, ]
      covariance <- quietly(vcov(fit, ci.method = "normal.approx"))[-1L, -1L]
      found <- c(found, observed[c("exceedances", "years")], clusters = nrow(peaks),
                 rate_per_year = fit$record$per.year,
                 sum_of_peaks = sum(peaks$value), sum_of_peak_row_numbers = sum(peaks$row),
                 extremal_index_runs = nrow(peaks) / observed[["exceedances"]],
                 extremal_index_intervals = observed[["extremal.index"]], `cov scale shape` = covariance[1L, 2L],
                 stats::setNames(sqrt(diag(covariance)), c("se scale", "se shape")),
                 stats::setNames(c(quietly(confint(fit, "shape", ci.method = "likelihood.profile"))),
                                 paste("profile 95%", c("lower", "upper"), "shape")))
      for (period in c(2, 10, 100)) {
        name <- paste0("level ARI=", period)
        found[c(name, paste("profile 95%", c("lower", "upper"), name, "(rate fixed)"))] <- unlist(level(period,
                                                                                                        TRUE)[-1L])
        found[paste0("level annual-maximum T=", period)] <- level(-1 / log(1 - 1 / period))$value
        normal <- level(period, TRUE, ci.method = "normal.approx")
        found[paste("se", name,
                    "(rate fixed)")] <- (normal$upper - normal$value) / stats::qt(0.975, ln5:::approximation_df(fit))
      }
    } else if (startsWith(model, "exp")) {
      found["lr statistic of gpd against it"] <- quietly(anova(fit, fit_family(peaks, "gpa", "mle")))$statistic[2L]
    }
    shared <- intersect(names(found), names(known))
    expect_match(c(setdiff(names(known), shared), "days"), "^days|Poisson|shortfall|reached")
    expect_close(found[shared], known[shared], 1e-3, 0.01, label = paste(rows$case[1L], model))
    if ("loglik" %in% shared) expect_lte(abs(fit$loglik - known[["loglik"]]), 1e-5)
  }
})
