#' Low flows, such as the 7Q10
#'
#' The lowest mean over `days` days that a year falls under once in `period` years.
#'
#' By default this is the practice of the US Geological Survey: log-Pearson III by moments, fitted to the
#' [annual_minima()] of complete years from April to March. Years that ran dry keep their share \eqn{p_0}. The low
#' flow is 0 if \eqn{1 / period \le p_0}, and otherwise the quantile at \eqn{(1 / period - p_0) / (1 - p_0)} of the fit
#' to the other years. Limits come from resampling the years, dry ones included.
#'
#' @inheritParams annual_maxima
#' @param days One or more lengths of the moving mean.
#' @param period One or more return periods in years.
#' @param ci Whether to add confidence limits.
#' @param ... The further arguments of [fit_family()] and of [intervals].
#' @param family,method As in [fit_family()]. The default method is `"mmue"` for `lp3` and `ln2`, and otherwise
#'   the family's own.
#' @param zeros As in [fit_family()].
#' @return A data frame with `days`, `period` and `value`; `lower` and `upper` if `ci` is `TRUE`; and `station` if
#'   there are several. Among several, a station without an estimate has `NA` and a warning. The attribute
#'   `"fits"` is the list of fits, one for each station and number of days, and `"messages"` has each station's
#'   warnings. The limits of a single fit have `"interval"`, as in [exceedance()].
#' @examples
#' set.seed(1)
#' date <- seq(as.Date("1990-04-01"), as.Date("2020-03-31"), by = "day")
#' simulated <- data.frame(date, value = exp(arima.sim(list(ar = 0.99), length(date), sd = 0.1)))
#' low_flow(simulated, days = c(7, 30), period = c(2, 10), ci = TRUE)
#' @export
low_flow <- function(series, days = 7, period = 10, start.month = 4, ci = FALSE, ..., family = "lp3", method = NULL,
                     zeros = "conditional", min.complete = 1, months = NULL) {
  movable <- missing(start.month)
  rules <- lapply(check_numbers(days, "days"), function(length) {
    annual_rule("minima", start.month, movable, length, min.complete, months)
  })
  period_probabilities(period, 1)
  info <- family_info(family)
  method <- method_name(or_else(method, if ("logarithms" %in% info$traits) "mmue"), info)
  network <- as_network(series)
  arguments <- split_interval_arguments(...)
  request <- c(list(family = info$name, method = method, zeros = zeros), arguments$rest)
  # A wrong request is refused here once, not at every station.
  job <- station_job(family, method, c(list(zeros = zeros), list(...)), NULL, period, ci, network$about$unit)
  fit_batch(list(value = numeric(), ends = 0L), replace(job, "ci", FALSE))

  several <- length(network$stations) > 1L
  cases <- expand.grid(rule = seq_along(rules), station = seq_along(network$stations))
  results <- Map(function(rule, i) {
    found <- with_messages({
      if (!is.na(or_else(network$faults[i], NA))) abort(network$faults[i])
      station <- sub_network(network, i, i)
      station[c("stations", "sizes")] <- list(network$stations[i], network$sizes[i])
      low_levels(annual_extremes(station, rules[[rule]]), period, ci, request, arguments$interval)
    })
    if (!is.null(found$refusal) && !several) stop(found$refusal)
    found
  }, cases$rule, cases$station)
  messages <- lapply(split(lapply(results, `[[`, "messages"), cases$station), function(each) unique(unlist(each)))
  messages <- stats::setNames(vapply(messages, paste, "", collapse = " "), network$stations)
  table <- low_flow_table(results, days[cases$rule], period, ci, if (several) network$stations[cases$station])
  # The warning quotes one station, and that should be one without an answer.
  first <- order(!tapply(is.na(table$value), rep(cases$station, each = length(period)), any))
  warn_of_stations(network$stations[first], messages[first])
  if (several) attr(table, "messages") <- messages
  table
}

low_levels <- function(minima, period, ci, request, interval) {
  fit <- tryCatch(do.call(fit_record, c(list(minima, "annual minima"), request)), ln5_estimate_error = identity)
  if (inherits(fit, "ln5_fit")) {
    levels <- do.call(return_level, c(list(fit, period, ci), interval))
    return(list(fit = fit, levels = keep_attributes(levels[-1L], levels)))
  }
  # A stream that nearly always runs dry has too few flows to fit, and needs none.
  dry <- sum(minima$value == 0)
  is_dry <- 1 / period <= dry / nrow(minima) * (1 + 1e-12)
  if (!any(is_dry)) stop(fit)
  if (!all(is_dry)) warn(conditionMessage(fit))
  levels <- data.frame(value = ifelse(is_dry, 0, NA_real_))
  if (ci) {
    # The least share of dry years that the count allows (Clopper and Pearson 1934).
    plan <- replace(interval_settings(interval), "method", "binomial")
    least <- stats::qbeta(1 - plan$tails[2L], dry, nrow(minima) - dry + 1)
    levels <- with_limits(levels, cbind(levels$value, ifelse(1 / period <= least, 0, NA_real_)), plan)
  }
  list(levels = levels)
}

low_flow_table <- function(results, days, period, ci, stations) {
  absent <- data.frame(value = NA_real_ * period, lower = NA_real_, upper = NA_real_)[seq_len(if (ci) 3L else 1L)]
  levels <- do.call(rbind, lapply(results, function(found) or_else(found$value$levels, absent)))
  table <- data.frame(days = rep(days, each = length(period)), period = as.double(period), levels, row.names = NULL)
  table$station <- rep(stations, each = length(period))
  if (length(results) == 1L) attr(table, "interval") <- attr(results[[1L]]$value$levels, "interval")
  fits <- lapply(results, function(found) found$value$fit)
  attr(table, "fits") <- stats::setNames(fits, trimws(paste(or_else(stations, ""), paste0(days, "-day"))))
  table
}
