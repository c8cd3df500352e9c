# A user's data as a record: finite values in time order, and what is known of their dates.

most_values <- 5e7

as_record <- function(x) {
  if (inherits(x, "ln5_record")) return(x)
  unit <- attr(x, "unit", exact = TRUE)
  time <- NULL
  if (is.data.frame(x)) {
    dates <- if (!is.null(x[["date"]])) as_dates(x[["date"]])
    if (!is.null(dates)) time <- unclass(dates) / 365.25
    x <- value_column(x)
  } else if (stats::is.ts(x)) {
    time <- as.numeric(stats::time(x))
    dates <- NULL
  }
  check_values(x)
  values <- as.double(x)
  finite <- is.finite(values)
  kept <- if (all(finite)) seq_along(values) else which(finite)
  if (length(kept) == 0L) {
    abort("The record is empty: it has no finite value to fit. Check the data.")
  }
  years <- NULL
  if (!is.null(time) && !all(is.na(time))) {
    if (!isFALSE(is.unsorted(time[kept]))) kept <- kept[order(time[kept])]
    if (is_within_years(time[kept])) {
      years <- if (is.null(dates)) floor(time[kept] + 1e-9) else calendar_years(dates[kept])
    }
  }
  dropped <- length(values) - length(kept)
  if (dropped > 0L) warn(dropped, " missing or infinite values (NA, NaN, Inf) were dropped.")
  structure(class = "ln5_record", list(
    values = if (dropped == 0L && is.null(time)) values else values[kept], kept = kept,
    dropped = dropped, year.ends = if (!is.null(years)) year_ends(years),
    unit = if (is.character(unit) && length(unit) == 1L) unit else NA_character_
  ))
}

check_values <- function(x) {
  if (length(x) > most_values) {
    abort("The record has more values than the limit of 50 million. Fit it in parts.")
  }
  check_numeric(x)
  if (sum(dim(x) > 1L) > 1L) {
    abort("The record has several columns. Pick one, or fit them all with fit_stations().")
  }
}

check_numeric <- function(x) {
  if (length(x) > 0L && !is.numeric(x) && !(is.logical(x) && all(is.na(x)))) {
    abort("The record must be numeric, not ", class(x)[1L], ". Convert it with as.numeric(), ",
          "or read the file with read_series().")
  }
}

value_column <- function(x) {
  if (length(unique(x[["station"]])) > 1L) {
    abort("The data hold several stations. Pick one, or fit them all with fit_stations().")
  }
  if (is.null(x[["value"]]) && ncol(x) > 1L) {
    abort("A data frame needs a column named \"value\"; this one has ", some(quoted(names(x))),
          ". Rename the column, or pass it alone.")
  }
  if (ncol(x) > 0L) or_else(x[["value"]], x[[1L]])
}

as_dates <- function(x) {
  if (inherits(x, "Date")) return(x)
  if (inherits(x, "POSIXt")) return(as.Date(as.POSIXlt(x)))
  text <- as.character(x)
  dates <- iso_dates(text)
  unread <- is.na(dates) & !is.na(text) & nzchar(text)
  if (any(unread)) {
    abort("The column \"date\" holds ", quoted(text[unread][1L]), ", which is not a date such as ",
          "2020-12-31. Convert it with as.Date(), or read the file with read_series().")
  }
  dates
}

iso_dates <- function(text) {
  distinct <- unique(text)
  dates <- as.Date(distinct, format = "%Y-%m-%d")
  dates[!grepl("^[0-9]{4}-", distinct)] <- NA
  dates[match(text, distinct)]
}

# True for daily or monthly values, false for one value a year. Time is in years.
is_within_years <- function(time) {
  steps <- abs(diff(time[seq_len(min(length(time), 2000L))]))
  isTRUE(mean(steps[steps > 0] < 0.3, na.rm = TRUE) > 0.5)
}

calendar_years <- function(dates) {
  span <- as.POSIXlt(range(dates, na.rm = TRUE))$year + 1900L
  starts <- date_from_parts(span[1L]:span[2L], 1L, 1L)
  findInterval(unclass(dates), unclass(starts)) + span[1L] - 1L
}

# Where each run of equal years ends. Values without a date sort last and form one run.
year_ends <- function(years) {
  counts <- tabulate(years - years[1L] + 1L)
  unique(c(cumsum(counts), length(years)))
}

# Dates from numbers, by calendar arithmetic; NA where there is no such day.
date_from_parts <- function(year, month, day) {
  day_number <- function(year, month) {
    year <- year - (month < 3L)
    365 * year + year %/% 4L - year %/% 100L + year %/% 400L +
      (153L * ((month + 9L) %% 12L) + 2L) %/% 5L - 719468
  }
  first <- day_number(year, month)
  days <- first + day - 1
  days[!(month %in% 1:12 & day >= 1L & days < day_number(year, month + 1L))] <- NA
  .Date(days)
}

# The lag-1 rank correlation if it is high enough to spoil methods that assume independence.
strong_autocorrelation <- function(values) {
  n <- length(values)
  # A record that is sorted by size has lost its order in time.
  if (n < 30L || !is.unsorted(values) || !is.unsorted(-values)) return(NULL)
  ranks <- rank(values[seq_len(min(n, 20000L))])
  correlation <- stats::acf(ranks, lag.max = 1L, plot = FALSE)$acf[2L]
  if (isTRUE(correlation > if (n > 1000L) 0.2 else 0.6)) correlation
}
