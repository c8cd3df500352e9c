# Brings a series of any step to days.

# The largest 'value' of each 'date', or with 'days' the mean; and for each day 'covered', the share of it, 'cover'.
daily_values <- function(parts, days) {
  if (is.null(parts$date) || anyNA(parts$date)) {
    abort("The series needs a date for every value, as in a data frame with 'date' and 'value'. ",
          if (is.null(parts$year)) "Drop the rows without one." else "Annual values can be fitted as they are.")
  }
  pace <- record_pace(parts)
  known <- is.finite(parts$value)
  date <- parts$date[known]
  value <- parts$value[known]
  if (pace$per.day > 1) {
    check_repeats(parts, pace)
    return(c(within_days(date, value, !is.null(days)), regular = !is.na(pace$step)))
  }
  # A list of peaks may have two on one day, if their times tell them apart.
  when <- or_else(parts$time, parts$date)[known]
  clash <- value != value[match(when, when)]
  if (any(clash)) {
    abort("Duplicated dates have different values: ", some(format(.Date(unique(date[clash])))),
          ". Keep one value for each day.")
  }
  covered <- date
  if (isTRUE(pace$step > 1) && length(date) > 0L) {
    if (isTRUE(days > 1L)) {
      abort("'days' needs daily values, but these are ", round(pace$step), " days apart. Leave it out.")
    }
    months <- round(12 * pace$step / year_length)
    first <- if (pace$step >= 28) first_day_of(months_of(date)) else date
    after <- if (pace$step >= 28) first_day_of(months_of(date) + months) else date + ceiling(1.1 * pace$step)
    covered <- sequence(after - first, first)
  }
  rows <- order(-value)
  list(date = date[rows], value = value[rows], covered = covered, cover = rep(1, length(covered)),
       regular = !is.na(pace$step))
}

within_days <- function(date, value, means) {
  if (length(date) == 0L) return(list(date = date, value = value, covered = date, cover = value))
  rows <- order(date, -value)
  first <- !duplicated(date[rows])
  days <- date[rows][first]
  counts <- diff(c(which(first), length(rows) + 1L))
  # The step of a gauge can change over the years.
  cover <- counts / stats::ave(counts, years_of(days), FUN = stats::median)
  cover[cover >= 0.75] <- 1
  value <- if (means) replace(rowsum(value, date)[, 1L] / counts, cover < 1, NA) else value[rows][first]
  list(date = days, value = unname(value), covered = days, cover = cover)
}
