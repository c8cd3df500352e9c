# From the time of a record, in any class, to the parts 'date', 'time' and 'year'.

# Numbers that are no time are refused if 'strict', and otherwise give no parts.
time_parts <- function(x, name, strict = TRUE) {
  if (inherits(x, "POSIXt")) return(clock_parts(x))
  if (inherits(x, "Date")) {
    days <- as.double(unclass(x))
    has_clock <- any(days != trunc(days), na.rm = TRUE)
    return(if (has_clock) clock_parts(.POSIXct(86400 * days, "UTC")) else list(date = days))
  }
  if (inherits(x, c("yearmon", "yearqtr"))) return(list(date = first_day_of(round(12 * as.double(unclass(x))))))
  if (!is.numeric(x)) return(text_parts(as.character(x), name))
  known <- x[!is.na(x)]
  if (all(known >= 1000 & known < 3000)) return(year_fraction_parts(as.double(x)))
  if (all(grepl(compact_date, known))) return(text_parts(as.character(x), name))
  if (strict) refuse_date(name, known[1L]) else list()
}

refuse_date <- function(name, example) {
  abort("The column ", quoted(name), " holds ", quoted(paste(example)), ", which is not a date such as 2020-12-31. ",
        "Convert it with as.Date(), or read the file with read_series().")
}

# The date is the local one. The time is kept only if some day has several.
clock_parts <- function(x) {
  parts <- list(date = as.double(unclass(as.Date(as.POSIXlt(x)))))
  x <- as.POSIXct(x)
  seconds <- round(as.double(x))
  if (length(unique(seconds)) > length(unique(parts$date))) {
    parts$time <- seconds
    parts$about$zone <- attr(x, "tzone")[1L]
  }
  parts
}

is_time_of_day <- function(x) {
  !is.numeric(x) && looks_like_time(format(x[1L]))
}

# Adds to repeated dates the time of day from one of some other columns.
with_clock <- function(parts, columns) {
  if (is.null(parts$date) || !is.null(parts$time) || length(columns) == 0L || !anyDuplicated(parts$date)) return(parts)
  clock <- columns[[1L]]
  if (inherits(clock, "POSIXt")) {
    parts$time <- round(as.double(as.POSIXct(clock)))
    parts$about$zone <- attr(clock, "tzone")[1L]
  } else if (is_time_of_day(clock)) {
    parts$time <- 86400 * parts$date + by_value(as.character(clock), seconds_of_day)
    parts$about$zone <- "UTC"
  }
  parts
}

text_parts <- function(text, name) {
  text[!nzchar(text)] <- NA
  if (all(is.na(text))) return(list())
  distinct <- unique(text[!is.na(text)])
  pieces <- on_refusal(date_parts(distinct), function(e) refuse_date(name, distinct[1L]))
  days <- calendar_days(pieces$y, pieces$m, pieces$d)
  if (anyNA(days + pieces$s)) refuse_date(name, distinct[is.na(days + pieces$s)][1L])
  index <- match(text, distinct)
  parts <- list(date = days[index])
  if (anyDuplicated(parts$date) > 0L && length(unique(pieces$s)) > 1L) {
    parts$time <- 86400 * parts$date + pieces$s[index]
    parts$about$zone <- "UTC"
  }
  parts
}

# An unknown month or day, written as 0, is the first.
calendar_days <- function(year, month, day) {
  if (any(month == 2L & day == 30L, na.rm = TRUE) && !any(day == 31L, na.rm = TRUE)) {
    # A climate model's twelve months of 30 days.
    return(unclass(date_from_parts(year, 1L, 1L)) + round((30 * (month - 1) + day - 1) * 364 / 359))
  }
  unclass(date_from_parts(year, pmax(month, 1L), pmax(day, 1L)))
}

calendar_parts <- function(year, month, day) {
  number <- function(x) if (is.numeric(x)) x else by_value(as.character(x), date_part)
  # Of a water year such as "1981/82", the first four digits serve.
  if (!is.numeric(year)) year <- number(substr(as.character(year), 1L, 4L))
  if (all(is.na(year))) return(list())
  if (!is.integer(year) && any(year %% 1 != 0, na.rm = TRUE)) return(year_fraction_parts(year))
  if (is.null(month)) return(list(year = year))
  known <- function(x) replace(x, is.na(x), 0L)
  list(date = calendar_days(year, known(number(month)), if (is.null(day)) 0L else known(number(day))))
}

index_parts <- function(x) {
  if (inherits(x, "zoo")) {
    need_package(if (inherits(x, "xts")) "xts" else "zoo", "This record")
    index <- zoo::index(x)
    if (is.numeric(index) && !is.object(index) && !is.null(attr(x, "frequency"))) {
      return(ts_parts(as.double(index), attr(x, "frequency")))
    }
    return(time_parts(index, "index", strict = FALSE))
  }
  if (stats::is.ts(x)) ts_parts(as.double(stats::time(x)), stats::frequency(x)) else list()
}

# A ts counts in years, unless it was made without a start or a frequency.
ts_parts <- function(time, frequency) {
  if (frequency <= 1) return(if (time[1L] >= 1000) list(year = floor(time)) else list())
  if (frequency %in% c(2, 3, 4, 6, 12)) return(list(date = first_day_of(round(12 * time))))
  per_day <- round(frequency / 365.25)
  if (abs(per_day * 365.25 / frequency - 1) > 0.005) return(year_fraction_parts(time))
  # Whether the frequency counts 365 days or 365.25, the values are those of successive days.
  first_year <- floor(time[1L] + 1e-9)
  steps <- round((time - first_year) * frequency)
  days <- unclass(date_from_parts(first_year, 1L, 1L)) + steps / per_day
  if (per_day == 1) list(date = days) else clock_parts(.POSIXct(round(86400 * days), "UTC"))
}

year_fraction_parts <- function(time) {
  year <- floor(time + 1e-9)
  if (all(abs(time - year) < 1e-9, na.rm = TRUE)) return(list(year = year))
  if (all(abs(12 * time - round(12 * time)) < 0.01, na.rm = TRUE)) return(list(date = first_day_of(round(12 * time))))
  start <- unclass(date_from_parts(year, 1L, 1L))
  list(date = start + floor((time - year) * (unclass(date_from_parts(year + 1, 1L, 1L)) - start) + 0.01))
}
