#' Records
#'
#' `as_series()` turns what you hold into the data frame that [read_series()] returns. Every function that
#' takes data reads them in the same way, so call it only to name a column, a unit or a kind.
#'
#' @section What is understood:
#' A numeric or `units` vector; a `ts`, zoo or xts series; a data frame, tibble or data.table; and for
#' several stations also a list of these, or a matrix with a column for each.
#'
#' Columns are found in any letter case, under the names that people, dataRetrieval, tidyhydat and fasstr
#' use. Time may be a `Date`, a `POSIXct`, text such as `"2020-12-31"`, a year, or columns for year, month and
#' day. The dates of a 360-day model calendar are spread over the real year. The groups of a grouped tibble
#' are stations. A table that stacks several variables is refused, and so is one record whose dates repeat.
#'
#' @section Kinds:
#' The kind decides what a return period means. [annual_maxima()] and [annual_minima()] set it. Otherwise it
#' comes from the dates, and the print of a fit says what was assumed.
#'
#' | kind | from the dates | [return_level()] gives |
#' |---|---|---|
#' | `"series"` | a regular step, from minutes to months | an error, unless `per.year` is given |
#' | `"maxima"` | one value a year, or a water year | the high side |
#' | `"minima"` | only if the column's name says so | the low side |
#' | `"peaks"` | any other dates | the high side, at the record's own rate |
#'
#' The rate of peaks is their number over the whole years that they span, lengthened by the mean time between
#' two of them, since a record begins before its first peak and ends after its last. If the gauge was out for
#' years, give `per.year`. Values without dates are taken as one a year, with a warning if they are too many.
#'
#' @param x A record, or several.
#' @param value,date,station The names of those columns, where they are not found. For a vector, `date` may
#'   hold the dates or years, and `station` a name.
#' @param unit The unit, such as `"m3/s"`. Values of class `units` are converted to it.
#' @param kind `"series"`, `"maxima"`, `"minima"` or `"peaks"`, where the dates would mislead.
#' @return A data frame of class `ln5_series`, with `date`, `value` and `flag`; `station` if there is one;
#'   `time` for several values a day; and `kind`, unless that is left to the dates. The attribute `"unit"` is the
#'   unit or `NA`. Unit and kind survive `x[i, j]`, [subset()] and `dplyr::filter()`.
#' @examples
#' flow <- as_series(iceland, value = "jokulsa", unit = "m3/s")
#' fitmln5(flow)
#' lows <- as_series(c(3.1, 2.2, 4, 2.9, 3.5, 1.8, 2.6, 3.3), kind = "minima")
#' return_level(fit_family(lows, "lp3"), 10)
#' @export
as_series <- function(x, value = NULL, date = NULL, station = NULL, unit = NULL, kind = NULL) {
  if (!is.null(unit)) check_string(unit, "unit")
  parts <- series_parts(x, value, date, station, unit)
  refuse_faults(parts)
  if (!is.null(parts$lower)) {
    abort("These are rows of intervals. Give them to fit_family() or bulletin17c() as they are.")
  }
  if (!is.null(kind)) parts$kind <- rep(check_choice(kind, "kind", record_kinds), length(parts$value))
  parts_series(parts)
}

parts_series <- function(parts) {
  n <- length(parts$value)
  days <- or_else(parts$date, rep(NA_real_, n))
  if (!is.null(parts$year)) days <- ifelse(is.na(days), unclass(date_from_parts(parts$year, 1L, 1L)), days)
  columns <- list(date = .Date(days), value = parts$value, flag = or_else(parts$flag, character(n)))
  columns$station <- parts[["station"]]
  columns$time <- if (!is.null(parts$time)) .POSIXct(parts$time, parts$about$zone)
  columns$kind <- or_else(parts$kind, evident_kinds(parts))
  columns$threshold <- parts$threshold
  if (any(has_caution(parts))) columns$caution <- as_flags(parts$caution)
  new_series(list2DF(columns), parts$about)
}

record_kinds <- c("series", "maxima", "minima", "peaks")

# What is true of a whole record. Each is an attribute of an ln5_series. The kind is a column as well: that
# outlives merge() and cbind(), and the attribute a choice of columns.
# Peaks may know the 'start.month' of their water year, and what was 'observed': a row for each station, with
# the 'first' and 'last' day, the 'years' and the number of 'peaks'.
record_attributes <- c("unit", "station", "kind", "days", "months", "start.month", "observed", "source")

new_series <- function(table, about) {
  about$unit <- or_else(about$unit, NA_character_)
  kinds <- unique(table[["kind"]])
  about$kind <- if (length(kinds) == 1L) kinds
  if (!is.null(about$start.month) && any_known(table[["date"]])) {
    table$year <- years_of(unclass(table$date), about$start.month) + (about$start.month > 1L)
  }
  for (name in record_attributes) attr(table, name) <- about[[name]]
  class(table) <- c("ln5_series", "data.frame")
  table
}

#' @export
`[.ln5_series` <- function(x, ...) {
  # Some columns of a record that has no kind to lose are a plain data frame, which programs compare with others.
  if (nargs() == 2L && is.null(attr(x, "kind"))) return(as.data.frame(x)[...])
  keep_attributes(NextMethod(), x)
}

# The kind of each row where the dates leave no doubt, so that a subset keeps it. A series gets none: a
# subset of it may well be its peaks.
evident_kinds <- function(parts) {
  stations <- or_else(parts[["station"]], integer(length(parts$value)))
  kinds <- rep(NA_character_, length(stations))
  for (rows in split(seq_along(stations), match(stations, unique(stations)))) {
    timing <- on_refusal(suppressWarnings(record_timing(part_rows(parts, rows)), "ln5_warning"), function(e) NULL)
    if (is.null(timing$doubt) && isTRUE(timing$kind != "series")) kinds[rows] <- timing$kind
  }
  if (!all(is.na(kinds))) kinds
}
