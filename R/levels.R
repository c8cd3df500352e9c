#' Values exceeded with a probability
#'
#' Gives \eqn{F^{-1}(1 - p)}, computed in the upper tail so that a small `p` keeps its digits. It
#' warns if asked for rare high values of a fit whose notes doubt its upper tail.
#'
#' @param fit A fit; or the result of [compare_fits()], for the mean of its fits' quantiles under
#'   their Akaike weights.
#' @param p Probabilities of being exceeded.
#' @param ci Whether to add confidence limits.
#' @param ... The arguments of [intervals].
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
  if (!is.null(days)) {
    if (!missing(p)) abort("Give 'p' or 'days', not both.")
    p <- check_numbers(days, "days") / 365.25
    if (any(p < 0 | p > 1)) abort("'days' must be from 0 to 365.25.")
  }
  table <- level_table("p", check_probabilities(p, "p"), as_fit_or_comparison(fit), p, ci, ...)
  if (!is.null(days)) table$days <- days
  table
}

#' Return levels and return periods
#'
#' The level with a return period of \eqn{T} years is \eqn{F^{-1}(1 - 1 / (m T))}, for a record with
#' \eqn{m} values a year.
#'
#' For annual maxima \eqn{m = 1}, and this is the usual T-year flood. A fit to dated daily values
#' needs `per.year`, and then gives the level exceeded on one *day* in \eqn{T} years on average. High
#' days come in runs, so that is not the T-year flood: for that, fit [annual_maxima()].
#'
#' @inheritParams exceedance
#' @param period Return periods in years.
#' @param value Levels, in the unit of the data.
#' @param per.year The number of values a year, \eqn{m}.
#' @param lower.tail If `TRUE`, the level that values fall *under* that rarely, as for a fit to
#'   [annual_minima()].
#' @return `return_level()` gives a data frame with `period` and `value`, and limits as in
#'   [exceedance()]. `return_period()` gives a numeric vector.
#' @inherit intervals references
#' @examples
#' fit <- fit_family(Nile, "gev", "mle")
#' return_level(fit, c(10, 100), ci = TRUE)
#' return_period(fit, 1300)
#' @export
return_level <- function(fit, period = c(2, 5, 10, 20, 50, 100), ci = FALSE, ..., per.year = NULL,
                         lower.tail = FALSE) {
  fit <- as_fit_or_comparison(fit)
  p <- period_probabilities(period, values_per_year(fit, per.year))
  level_table("period", period, fit, p, ci, ..., lower.tail = check_flag(lower.tail, "lower.tail"))
}

#' @rdname return_level
#' @export
return_period <- function(fit, value, per.year = NULL, lower.tail = FALSE) {
  fit <- as_fit(fit)
  1 / (values_per_year(fit, per.year) * pfamily(value, fit, lower.tail = lower.tail))
}

period_probabilities <- function(period, per.year) {
  p <- 1 / (check_numbers(period, "period") * per.year)
  if (any(p < 0 | p >= 1)) {
    abort("'period' must be in years, and longer than the time between two values (",
          signif(1 / per.year, 3L), ").")
  }
  p
}

values_per_year <- function(fit, per.year) {
  if (!is.null(per.year)) return(check_per_year(per.year))
  if (inherits(fit, "ln5_comparison")) fit <- compared_fits(fit)[[1L]]
  if (has_years(fit)) refuse_daily_periods()
  if (fit$sample.size > 1000L && !is.null(strong_autocorrelation(fit$values))) {
    warn("These ", fit$sample.size, " values look like a daily record, but are taken as one a ",
         "year. Fit annual_maxima(), or give 'per.year'.")
  }
  1
}

check_per_year <- function(per.year) {
  if (!is.numeric(per.year) || length(per.year) != 1L || !isTRUE(per.year > 0 && per.year < Inf)) {
    abort("'per.year' must be one positive number, such as 365.25.")
  }
  per.year
}

refuse_daily_periods <- function() {
  abort("These are daily or monthly values, not annual maxima. For the T-year flood, fit ",
        "annual_maxima() of the record. For the level exceeded on one day in T years, give ",
        "per.year = 365.25.")
}

level_table <- function(name, keys, fit, p, ci, ..., lower.tail = FALSE) {
  arguments <- interval_arguments(...)
  p <- as.double(p)
  table <- data.frame(as.double(keys), fitted_quantiles(fit, p, lower.tail))
  names(table) <- c(name, "value")
  if (check_flag(ci, "ci")) {
    if (inherits(fit, "ln5_comparison")) {
      abort("A model average has no interval. Take one fit from attr(, \"fits\").")
    }
    limits <- quantile_limits(fit, p, lower.tail, interval_plan(fit, arguments))
    table$lower <- limits[, 1L]
    table$upper <- limits[, 2L]
    attr(table, "interval") <- attr(limits, "interval")
  }
  table
}

fitted_quantiles <- function(fit, p, lower.tail) {
  if (inherits(fit, "ln5_comparison")) return(averaged_quantiles(fit, p, lower.tail))
  doubts <- fit$notes[fit$note.codes == "upper.tail"]
  if (length(doubts) > 0L && any(if (lower.tail) p >= 0.99 else p <= 0.01)) warn(doubts)
  qfamily(p, fit, lower.tail = lower.tail)
}
