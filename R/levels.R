#' Values exceeded with a probability
#'
#' Gives \eqn{F^{-1}(1 - p)}, computed in the upper tail so that a small `p` keeps its digits.
#'
#' This function, [return_level()], [return_period()] and `quantile()` warn when the record contradicts the part of the
#' curve that is asked for: a bound that the record passes or all but reaches, a level that is passed over twice or
#' under half as often as it should be and beyond chance, a tail twice the observed one, a missed bulk, or a negative
#' value where the record has none.
#'
#' @param fit A fit; or the result of [compare_fits()], for the mean of its fits' quantiles under
#'   their Akaike weights, with the model-averaged tail-area limits of Turek and Fletcher (2012).
#'   Also the result of [fit_trend()], [fit_region()] or [fit_bayes()].
#'   `exceedance()` also takes a [record][as_series], and gives its observed curve:
#'   the \eqn{i}-th largest of \eqn{n} values at \eqn{i / (n + 1)}, and `NA` beyond the record.
#' @param p Probabilities of being exceeded.
#' @param ci Whether to add confidence limits.
#' @param ... The arguments of [intervals], and those that the help page of the result names, such as `newdata`.
#' @param days In place of `p`: the M-day flows, exceeded on this many days of a mean year of 365.25.
#' @return A data frame with `p` and `value`, and with `lower` and `upper` if `ci` is `TRUE`. Its
#'   attribute `"interval"` then gives the method and the counts of replicates.
#' @inherit dln5 references
#' @examples
#' fit <- fitmln5(iceland$jokulsa)
#' exceedance(fit, c(0.01, 0.5, 0.95))
#' exceedance(fit, days = c(30, 355))
#' @export
exceedance <- function(fit, p = c(0.001, 0.01, 0.05, 0.1, 0.5, 0.9, 0.95, 0.99), ci = FALSE, ...,
                       days = NULL) {
  fit <- if (inherits(fit, c("ln5_fit", "ln5_comparison", "ln5_result"))) as_result(fit) else as_record(fit)
  if (!is.null(days)) {
    if (!missing(p)) abort("Give 'p' or 'days', not both.")
    p <- check_numbers(days, "days") / year_length
    if (any(p < 0 | p > 1)) abort("'days' must be from 0 to 365.25.")
    check_daily(fit)
  }
  table <- level_table("p", check_probabilities(p, "p"), fit, p, ci, ...)
  if (!is.null(days)) table$days <- days
  table
}

check_daily <- function(x) {
  record <- if (inherits(x, "ln5_record")) x else first_fit(x)
  timing <- or_else(record$timing, fit_timing(record))
  text <- record_text(length(record$values), timing, NA)
  if (timing$kind %in% c("maxima", "minima", "peaks")) {
    abort("The M-day flows are those of a daily record, but this is ", text,
          ". Use the daily series, or return_level().")
  }
  if (isTRUE(timing$step > 1.5) || (is.na(timing$kind) && length(record$values) < 365L)) {
    warn("The M-day flows are those of a year or more of daily values, but this record is ", text, ".")
  }
}

#' Return levels and return periods
#'
#' The level with a return period of \eqn{T} years is \eqn{F^{-1}(1 - 1 / (m T))}, for a record with
#' \eqn{m} values a year.
#'
#' The [kind of the record][as_series] sets \eqn{m} and the side. For annual maxima this is the usual T-year flood.
#' For [annual_minima()] it is the level that the year's lowest falls *under* once in \eqn{T} years. For dated peaks,
#' \eqn{m} is their own rate, and \eqn{T} the mean time between events.
#'
#' A fit to a daily or other regular series needs `per.year`, and then gives the level exceeded on one *day* in
#' \eqn{T} years on average. High days come in runs, so that is not the T-year flood: for that, fit [annual_maxima()].
#'
#' @inheritParams exceedance
#' @param period Return periods in years.
#' @param value Levels in the unit of the data, or of class `units`.
#' @param per.year The number of values a year, \eqn{m}. One that contradicts the dates is used, with a warning.
#' @param lower.tail `TRUE` for the low side and `FALSE` for the high one, whatever the record.
#' @return `return_level()` gives a data frame with `period` and `value`, and limits as in
#'   [exceedance()]. `return_period()` gives a numeric vector.
#' @inherit intervals references
#' @examples
#' fit <- fit_family(Nile, "gev", "mle")
#' return_level(fit, c(10, 100), ci = TRUE)
#' return_period(fit, 1300)
#' @export
return_level <- function(fit, period = c(2, 5, 10, 20, 50, 100), ci = FALSE, ..., per.year = NULL,
                         lower.tail = NULL) {
  fit <- as_result(fit)
  scale <- fit_period_scale(fit, per.year, lower.tail)
  if (missing(period)) period <- period[period * scale$per.year > 1]
  level_table("period", period, fit, period_probabilities(period, scale$per.year), ci, ...,
              lower.tail = scale$lower.tail)
}

#' @rdname return_level
#' @export
return_period <- function(fit, value, per.year = NULL, lower.tail = NULL, ...) {
  fit <- if (inherits(fit, "ln5_result")) as_result(fit) else as_fit(fit)
  scale <- fit_period_scale(fit, per.year, lower.tail)
  if (inherits(fit, "ln5_result")) {
    return(1 / (scale$per.year * result_tail(fit, as.double(in_unit(value, fit$unit)), scale$lower.tail, ...)))
  }
  check_no_extras(...)
  p <- pfamily(value, fit, lower.tail = scale$lower.tail)
  above <- if (scale$lower.tail) 1 - p else p
  known <- above[!is.na(above)]
  # The level is the user's own, so only the curve at that probability is in doubt.
  warn_of_levels(fit, known, replace(qfamily(known, fit, lower.tail = FALSE), known %in% 0:1, NA), negative = FALSE)
  1 / (scale$per.year * p)
}

level_table <- function(name, keys, fit, p, ci, ..., lower.tail = FALSE) {
  force(keys)
  p <- as.double(p)
  if (inherits(fit, "ln5_result")) {
    table <- result_levels(fit, p, lower.tail, check_flag(ci, "ci"), ...)
    return(keep_attributes(list2DF(c(stats::setNames(list(rep_len(as.double(keys), nrow(table))), name), table)),
                           table))
  }
  arguments <- interval_arguments(...)
  observed <- inherits(fit, "ln5_record")
  values <- if (observed) observed_levels(fit$values, p) else fitted_quantiles(fit, p, lower.tail)
  table <- list2DF(stats::setNames(list(as.double(keys), values), c(name, "value")))
  if (check_flag(ci, "ci")) {
    if (observed) abort("The observed curve has no interval. Fit the record first.")
    limits <- if (inherits(fit, "ln5_comparison")) {
      averaged_limits(fit, p, lower.tail, arguments)
    } else {
      quantile_limits(fit, p, lower.tail, interval_plan(fit, arguments))
    }
    table$lower <- limits[, 1L]
    table$upper <- limits[, 2L]
    attr(table, "interval") <- attr(limits, "interval")
    if (all(table$value >= 0)) warn_if_negative(first_fit(fit), table$lower, "lower limit")
  }
  if (observed && anyNA(table$value)) {
    warn("A record of ", length(fit$values), " values does not reach a probability of ", some(p[is.na(table$value)]),
         ". Fit it to go further.")
  }
  table
}

# The values exceeded with some probabilities; NA beyond the first and the last plotting position.
observed_levels <- function(values, p) {
  levels <- quantile(values, 1 - p, type = 6L, names = FALSE)
  replace(levels, pmin(p, 1 - p) * (length(values) + 1) < 1 - 1e-9, NA)
}

# The quantiles of a fit or a comparison, with the warnings that bear on them.
fitted_quantiles <- function(fit, p, lower.tail) {
  above <- if (lower.tail) 1 - p else p
  if (inherits(fit, "ln5_comparison")) {
    values <- averaged_quantiles(fit, p, lower.tail)
    warn_of_levels(first_fit(fit), above, values, weighty_fits(fit, 0.5))
  } else {
    values <- qfamily(p, fit, lower.tail = lower.tail)
    warn_of_levels(fit, above, values)
  }
  values
}
