#' Annual maxima and minima
#'
#' Takes one value from each complete year of a daily series.
#'
#' A year that starts in `start.month` is named after the calendar year in which it ends, so with
#' `start.month = 10` the year 2001 runs from October 2000 to September 2001. With `days` above 1
#' the value is the extreme of the means \eqn{(x_t + \ldots + x_{t + days - 1}) / days} that lie
#' wholly within the year and have no gap.
#'
#' @param series A data frame with `date` and `value`, and perhaps `station`, as from
#'   [read_series()].
#' @param start.month The month in which the year starts.
#' @param days The length of the moving mean.
#' @param min.complete The share of a year's days that must have a value. Other years are left out,
#'   with a warning. Use 0 for a list of dated peaks.
#' @return A data frame with `year`, `value` and the `day` on which the extreme fell or its window
#'   ended, and `station` if the series has several. The attribute `"incomplete"` lists the years left
#'   out, with their `share` of days.
#' @inherit intervals references
#' @examples
#' flow <- data.frame(date = iceland$date, value = iceland$jokulsa)
#' annual_maxima(flow)
#' annual_minima(flow, days = 7)
#' @export
annual_maxima <- function(series, start.month = 1, days = 1, min.complete = 0.9) {
  annual_extremes(series, start.month, days, min.complete, 1)
}

#' @rdname annual_maxima
#' @export
annual_minima <- function(series, start.month = 1, days = 1, min.complete = 0.9) {
  annual_extremes(series, start.month, days, min.complete, -1)
}

annual_extremes <- function(series, start.month, days, min.complete, sign) {
  if (!is.data.frame(series) || is.null(series[["date"]]) || !is.numeric(series[["value"]])) {
    abort("'series' must be a data frame with 'date' and a numeric 'value', as from read_series().")
  }
  start.month <- check_count(start.month, "start.month", 1L, 12L)
  days <- check_count(days, "days", 1L, 365L)
  min.complete <- check_probabilities(min.complete, "min.complete")[1L]
  dates <- floor(unclass(as_dates(series[["date"]])))
  if (length(dates) == 0L || anyNA(dates)) {
    abort("The series is empty or has rows without a date, so its years are unknown. Check 'date'.")
  }
  stations <- unique(series[["station"]])
  groups <- if (length(stations) > 1L) {
    split(seq_along(dates), match(series[["station"]], stations))
  } else {
    list(seq_along(dates))
  }
  years <- lapply(groups, function(rows) {
    yearly_peaks(dates[rows], sign * series[["value"]][rows], start.month, days)
  })
  table <- do.call(rbind, unname(years))
  table$value <- sign * table$value
  if (length(stations) > 1L) table$station <- rep(stations, vapply(years, nrow, 0L))
  keep_complete(table, min.complete, attr(series, "unit", exact = TRUE))
}

yearly_peaks <- function(dates, values, start.month, days) {
  span <- as.POSIXlt(.Date(range(dates)))$year + 1900L
  years <- (span[1L] - 1L):(span[2L] + 1L)
  starts <- unclass(date_from_parts(years, start.month, 1L))
  daily <- rep(NA_real_, starts[length(starts)] - starts[1L])
  known <- is.finite(values)
  index <- dates[known] - starts[1L] + 1
  daily[index] <- values[known]
  if (any(daily[index] != values[known])) {
    clash <- .Date(dates[known][daily[index] != values[known]])
    abort("Duplicated dates have different values: ", some(format(unique(clash))),
          ". Keep one value for each day.")
  }
  means <- if (days > 1L) as.numeric(stats::filter(daily, rep(1, days), sides = 1L)) / days else daily
  covered <- seq(findInterval(min(dates), starts), findInterval(max(dates), starts))
  found <- vapply(covered, function(i) {
    within <- (starts[i] + 1):starts[i + 1L] - starts[1L]
    ends <- within[days:length(within)]
    c(ends[which.max(means[ends])][1L], mean(!is.na(daily[within])))
  }, numeric(2L))
  data.frame(year = years[covered] + (start.month > 1L), value = means[found[1L, ]],
             day = .Date(starts[1L] + found[1L, ] - 1), share = found[2L, ])
}

keep_complete <- function(table, min.complete, unit) {
  complete <- table$share >= min.complete & !is.na(table$value)
  if (!any(complete)) {
    abort("No year has values on ", 100 * min.complete, " % of its days. Lower 'min.complete'; ",
          "a list of annual peaks can be fitted as it is.")
  }
  incomplete <- table[!complete, setdiff(names(table), c("value", "day"))]
  if (nrow(incomplete) > 0L) {
    warn(nrow(incomplete), " incomplete years were left out: ", some(unique(incomplete$year), 12L),
         ". See attr(, \"incomplete\"), or lower 'min.complete'.")
  }
  rownames(incomplete) <- NULL
  structure(table[complete, names(table) != "share"], row.names = seq_len(sum(complete)),
            unit = unit, incomplete = incomplete)
}
