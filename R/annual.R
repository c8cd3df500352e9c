#' Annual maxima and minima
#'
#' Takes one value from each complete year of a series with a regular step, from minutes to months.
#'
#' A year that starts in `start.month` is named after the calendar year in which it ends, so with
#' `start.month = 10` the year 2001 runs from October 2000 to September 2001. With `days`, the value is the
#' extreme of the means \eqn{(x_t + \ldots + x_{t + days - 1}) / days} of daily values that lie wholly within the
#' year and have no gap. Several values a day are then first averaged over each day that has three quarters of them.
#'
#' A year that is kept though it lacks five or more days in a row gets a warning: gauges fail in floods, and the
#' extreme may have fallen in the gap.
#'
#' @param series One dated [record][as_series] or several.
#' @param start.month The month in which the year starts. Unless it is given, it is that of a peak file's water year, or
#'   moves so as not to cut `months` in two.
#' @param days The length of the moving mean. By default there is none, and the values count as they are.
#' @param min.complete The share of a year's days that must have a value. Other years are left out,
#'   with a warning. Use 0 for a list of dated peaks.
#' @param months The numbers of the months of a season, such as `c(12, 1, 2)`. Only these count.
#' @return A record with `year`, `value`, the `day` on which the extreme fell or its window ended, `station` if
#'   there are several, the `share` of the year or season that was observed, and its `kind`. That makes
#'   [return_level()] take the low side for minima, so fit the whole table, not its column of values. An extreme that
#'   its source flags has a [`caution`][read_series]. The attribute `"incomplete"` lists the years left out, with their
#'   `share`.
#' @seealso [low_flow()]
#' @inherit intervals references
#' @examples
#' flow <- as_series(iceland, value = "jokulsa")
#' annual_maxima(flow)
#' annual_minima(flow, days = 7, months = 6:9)
#' @export
annual_maxima <- function(series, start.month = 1, days = NULL, min.complete = 0.9, months = NULL) {
  rule <- annual_rule("maxima", start.month, missing(start.month), days, min.complete, months)
  annual_extremes(as_network(series), rule)
}

#' @rdname annual_maxima
#' @export
annual_minima <- function(series, start.month = 1, days = NULL, min.complete = 0.9, months = NULL) {
  rule <- annual_rule("minima", start.month, missing(start.month), days, min.complete, months)
  annual_extremes(as_network(series), rule)
}

# A gap of this many days can hide a flood.
hiding_gap <- 5L

annual_rule <- function(kind, start.month, movable, days, min.complete, months) {
  start.month <- check_count(start.month, "start.month", 1L, 12L)
  before <- function(month) (month - 2L) %% 12L + 1L
  if (!is.null(months)) {
    months <- unique(vapply(check_numbers(months, "months"), check_count, 0L, "months", 1L, 12L))
    while (movable && length(months) < 12L && all(c(start.month, before(start.month)) %in% months)) {
      start.month <- before(start.month)
    }
  }
  if (!is.null(months) && isTRUE(days[1L] > 31 * length(months))) {
    abort("A mean of ", days[1L], " days does not fit into the season. Give fewer 'days' or more 'months'.")
  }
  list(kind = kind, start.month = start.month, movable = movable && is.null(months),
       days = if (!is.null(days)) check_count(days, "days", 1L, 365L),
       min.complete = check_probabilities(min.complete, "min.complete")[1L], months = months)
}

annual_extremes <- function(network, rule) {
  refuse_faults(network)
  used <- which(network$sizes > 0L)
  if (length(used) == 0L) abort("The series is empty. Check the data.")
  if (rule$movable) rule$start.month <- or_else(network$about$start.month, rule$start.month)
  years <- lapply(used, function(i) yearly_extremes(station_parts(network, i), rule))
  table <- do.call(rbind, years)
  about <- list(unit = network$about$unit, days = rule$days, months = rule$months)
  if (length(used) > 1L) {
    table$station <- rep(network$stations[used], vapply(years, nrow, 0L))
  } else if (!identical(network$stations, 1L)) {
    about$station <- as.character(network$stations[used])
  }
  complete <- report_incomplete(table, rule)
  incomplete <- table[!complete, intersect(c("year", "share", "station"), names(table))]
  caution <- table$caution[complete]
  table <- table[complete, intersect(c("year", "value", "day", "station", "share"), names(table))]
  rownames(table) <- rownames(incomplete) <- NULL
  table$kind <- rule$kind
  if (any(nzchar(caution))) table$caution <- caution
  for (text in cautions_warning(table, paste("of the annual", rule$kind))) warn(text)
  attr(table, "incomplete") <- incomplete
  new_series(table, about)
}

# A row for each year of one station, with its longest 'gap' in days.
yearly_extremes <- function(parts, rule) {
  sign <- if (rule$kind == "maxima") 1 else -1
  parts$value <- sign * parts$value
  observed <- daily_values(parts, rule$days)
  span <- years_of(range(parts$date), rule$start.month)
  starts <- unclass(date_from_parts(span[1L]:(span[2L] + 1L), rule$start.month, 1L))
  calendar <- starts[1L]:(starts[length(starts)] - 1)
  values <- observed$value[match(calendar, observed$date)]
  cover <- observed$cover[match(calendar, observed$covered)]
  cover[is.na(cover)] <- 0
  counts <- if (is.null(rule$months)) !logical(length(calendar)) else (months_of(calendar) %% 12L + 1L) %in% rule$months
  values[!counts] <- NA
  days <- or_else(rule$days, 1L)
  # Each window is summed afresh: a running sum would turn true zeros into rounding noise.
  if (days > 1L) values <- as.numeric(stats::filter(values, rep(1, days), sides = 1L)) / days
  found <- vapply(seq_len(length(starts) - 1L), function(i) {
    within <- (starts[i] + 1):starts[i + 1L] - starts[1L]
    ends <- within[days:length(within)]
    season <- within[counts[within]]
    runs <- rle(cover[season] < 0.5)
    reached <- calendar[season[1L]] <= max(parts$date) && calendar[season[length(season)]] >= min(parts$date)
    c(ends[which.max(values[ends])][1L], mean(cover[season]), max(0L, runs$lengths[runs$values]), reached)
  }, numeric(4L))
  table <- data.frame(year = span[1L]:span[2L] + (rule$start.month > 1L), value = sign * values[found[1L, ]],
                      day = .Date(starts[1L] + found[1L, ] - 1), share = found[2L, ],
                      gap = found[3L, ] * observed$regular)
  table$caution <- extreme_cautions(parts, sign * table$value, unclass(table$day), rule$days)
  table[found[4L, ] == 1, ]
}

# The cautions of the values that made each extreme: the value itself, or all those in the mean of some days.
extreme_cautions <- function(parts, extremes, ends, days) {
  flagged <- part_rows(parts, which(has_caution(parts)))
  if (length(flagged$value) == 0L) return(character(length(ends)))
  vapply(seq_along(ends), function(i) {
    used <- flagged$date <= ends[i] & flagged$date > ends[i] - or_else(days, 1L) &
      (!is.null(days) | flagged$value == extremes[i])
    paste(unique(flagged$caution[which(used)]), collapse = ", ")
  }, "")
}

# Says which years are left out or have a long gap, and returns which are kept.
report_incomplete <- function(table, rule) {
  complete <- table$share >= rule$min.complete & !is.na(table$value)
  if (!any(complete)) {
    abort("No year has values on ", 100 * rule$min.complete, " % of its days. Lower 'min.complete', or name the ",
          "'months' that the record covers; a list of annual peaks can be fitted as it is.")
  }
  if (!all(complete)) {
    warn(sum(!complete), " incomplete years were left out: ", some(unique(table$year[!complete]), 12L),
         ". See attr(, \"incomplete\"), or lower 'min.complete'.")
  }
  gaps <- table[complete & table$gap >= hiding_gap, ]
  if (nrow(gaps) > 0L) {
    gaps <- gaps[order(-gaps$gap), ]
    warn("A gap may hide the extreme of a year that was kept: ",
         some(paste0(gaps$year, if (!is.null(gaps$station)) paste(" at", gaps$station), " (", gaps$gap, " days)")),
         ". Check those years against a neighbouring gauge, or raise 'min.complete'.")
  }
  complete
}
