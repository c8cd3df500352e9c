# What the dates of one station say: a list of 'kind', 'per.year' and 'years'; the 'step' of a series,
# in days; whether neighbours are 'dependent'; and any 'doubt', to be raised when a period is asked for.

year_length <- 365.25

record_timing <- function(parts) {
  kind <- unique(parts$kind[!is.na(parts$kind)])
  if (length(kind) > 1L) abort("The record mixes ", paste(kind, collapse = " and "), ". Keep the rows of one kind.")
  stated <- if (length(kind) == 1L) kind
  years <- if (is.null(parts$date)) parts$year else whole_years(parts)
  timing <- if (!all(is.na(years))) {
    timing_of_years(years[!is.na(years)], stated)
  } else if (any_known(parts$date)) {
    timing_of_dates(parts, stated)
  } else {
    list(kind = or_else(stated, NA_character_), per.year = NA_real_,
         years = if (identical(stated, "peaks")) observed_of(parts)[["years"]])
  }
  if (is.null(stated) && identical(timing$kind, "maxima") && isTRUE(parts$about$low)) timing$kind <- "minima"
  if (timing$kind %in% c("maxima", "minima")) timing$per.year <- 1
  n <- sum(is.finite(parts$value))
  if (identical(timing$kind, "peaks") && !is.null(timing$years)) timing$per.year <- n / timing$years
  timing$years <- or_else(timing$years, n / timing$per.year)
  timing
}

# The years, if every date stands for one: they all fall on 1 January.
whole_years <- function(parts) {
  if (!is.null(parts$time) || abs(parts$date[2L] - parts$date[1L]) %in% 1:364) return(NULL)
  days <- parts$date[!is.na(parts$date)]
  if (length(days) == 0L) return(NULL)
  years <- years_of(days)
  if (all(days == unclass(date_from_parts(years, 1L, 1L)))) years
}

timing_of_years <- function(years, stated) {
  timing <- list(kind = or_else(stated, "maxima"))
  span <- diff(range(years)) + 1
  counts <- tabulate(match(years, unique(years)))
  usual <- stats::median(counts)
  repeats <- length(years) - length(counts) > max(2, 0.25 * length(years))
  even <- mean(abs(counts - usual) <= 0.01 * usual) >= 0.8
  if (repeats && timing$kind %in% c("maxima", "minima")) {
    if (!is.null(stated) || (even && usual <= 4)) refuse_repeats("years", years[duplicated(years)])
    # Two lists of annual maxima that overlap have no year thrice, and few years missing.
    overlap <- max(counts) == 2L && length(counts) > 0.9 * span
    timing$kind <- if (even) "series" else if (overlap) "maxima" else "peaks"
    timing$doubt <- if (!even) {
      paste0("Many years repeat. The values are taken as ",
             if (timing$kind == "peaks") "peaks, several a year" else "one a year", "; if they are of several ",
             "stations, keep one. For peaks over a threshold, give as_series(x, kind = \"peaks\").")
    }
  }
  if (timing$kind == "peaks") timing$years <- span
  if (timing$kind == "series") timing[c("per.year", "dependent")] <- list(usual, TRUE)
  timing
}

refuse_repeats <- function(what, examples) {
  abort("Duplicated ", what, " (", some(unique(utils::head(examples, 100L))), ") show that the record mixes stations ",
        "or variables. Keep the rows of one, or name the column that tells them apart: as_series(x, station = ).")
}

timing_of_dates <- function(parts, stated) {
  pace <- record_pace(parts)
  if (!identical(stated, "peaks")) check_repeats(parts, pace)
  days <- pace$days
  if (identical(stated, "series") || (is.null(stated) && !is.na(pace$step))) {
    return(list(kind = "series", per.year = pace$per.year, step = pace$step, dependent = TRUE))
  }
  timing <- if (is.null(stated)) maxima_or_peaks(days) else list(kind = stated)
  if (timing$kind == "peaks") {
    timing$years <- years_of_peaks(days, observed_of(parts))
    timing$dependent <- length(days) > 1L && mean(diff(days) == 1) > 0.2
    if (timing$dependent) {
      timing$doubt <- paste("Many of these peaks fall on successive days, so the period counts days, not floods. Keep",
                            "one peak of each event, or fit annual_maxima() of the whole series.")
    }
  }
  timing
}

observed_of <- function(parts) {
  observed <- parts$about$observed
  row <- match(paste(c(as.vector(parts[["station"]][1L]), parts$about$station, NA)[1L]), rownames(observed))
  if (!is.na(row) || (NROW(observed) == 1L && is.null(rownames(observed)))) observed[max(1L, row, na.rm = TRUE), ]
}

# The years that were 'observed', unless the peaks have since been cut to a shorter time.
years_of_peaks <- function(days, observed) {
  n <- length(days)
  ends <- c(days[1L] - observed[["first"]], observed[["last"]] - days[n])
  is_whole <- n < 5L || isTRUE(n == observed[["peaks"]]) || max(ends, 0) <= 1.5 * max(diff(days))
  if (length(ends) > 0L && isTRUE(all(ends >= 0)) && is_whole) return(observed[["years"]])
  # The record began before the first peak, and ended after the last.
  between <- (days[n] - days[1L]) / year_length
  max(1, ceiling(between), round(between * (n + 1) / max(1, n - 1)))
}

# The distinct 'days', how many values a day has, the 'step' if there is a regular one, and the values 'per.year'.
record_pace <- function(parts) {
  days <- if (anyNA(parts$date)) parts$date[!is.na(parts$date)] else parts$date
  n <- length(days)
  in_order <- !is.unsorted(days)
  if (!in_order) days <- sort(days)
  if (n > 1L && days[n] - days[1L] == n - 1 && !is.unsorted(days, strictly = TRUE)) {
    return(list(days = days, per.day = 1, step = 1, per.year = year_length))
  }
  gaps <- diff(days)
  if (any(gaps == 0)) {
    days <- days[c(TRUE, gaps > 0)]
    gaps <- gaps[gaps > 0]
  }
  per_day <- 1
  if (n > 1.5 * length(days) && !is.null(parts$time)) {
    per_day <- max(1, 86400 / stats::median(diff(sort(unique(parts$time)))), na.rm = TRUE)
  } else if (n > 2.5 * length(days) && in_order) {
    # The times of day were left out.
    per_day <- stats::median(rle(parts$date)$lengths)
  }
  pace <- regular_pace(days, if (length(gaps) > 0L || per_day == 1) gaps else 1)
  list(days = days, per.day = per_day, step = pace$step / per_day, per.year = pace$per.year * per_day)
}

regular_pace <- function(days, gaps) {
  if (length(gaps) == 0L) return(list(step = NA_real_, per.year = NA_real_))
  step <- if (mean(gaps == 1) > 0.5) 1 else stats::median(gaps)
  # The tolerance lets months and ten-day periods differ in length.
  even <- mean(abs(gaps - step) <= 0.11 * step)
  if (step >= 28) step <- year_length / 12 * round(step * 12 / year_length)
  span <- days[length(days)] - days[1L] + step
  cover <- length(days) * step / span
  season <- if (cover < 0.95 && span > 2 * year_length && step < 32) length(unique(months_of(days) %% 12L)) / 12 else 1
  if (step < 300 && (even >= 0.9 || (even >= 0.5 && cover >= 0.5 * season))) {
    list(step = step, per.year = year_length / step * season)
  } else {
    list(step = NA_real_, per.year = length(days) / span * year_length)
  }
}

check_repeats <- function(parts, pace) {
  if (is.null(parts$time) && (pace$per.day > 1 || length(pace$days) == length(parts$date))) return(invisible())
  repeated <- duplicated(or_else(parts$time, parts$date), incomparables = NA)
  if (!any(repeated)) return(invisible())
  examples <- format(.Date(utils::head(parts$date[repeated], 100L)))
  if (mean(repeated) > 0.25) refuse_repeats("dates", examples)
  warn(sum(repeated), " values have a duplicated date (", some(unique(examples)), "). All are used; remove those that ",
       "should not count.")
}

# Annual maxima fall one in each year, for some start of the year, and mostly in successive years.
maxima_or_peaks <- function(days) {
  n <- length(days)
  months <- months_of(days)
  spacings <- lapply(0:11, function(start) diff((months - start) %/% 12L))
  spacing <- spacings[[which.min(vapply(spacings, function(x) sum(x == 0L) + sum(x > 1L) / n, 0))]]
  if (sum(spacing == 0L) > 0.05 * n) return(list(kind = "peaks"))
  if (n < 3L || mean(spacing <= 1L) >= 0.7) return(list(kind = "maxima"))
  # So many pairs of peaks would share a year by chance.
  kinds <- if (choose(n, 2L) / (sum(spacing) + 1) > 8) c("maxima", "peaks") else c("peaks", "maxima")
  words <- c(maxima = "annual maxima with gaps", peaks = "all the peaks over a threshold")
  list(kind = kinds[1L], doubt = paste0("These ", n, " values from ", sum(spacing) + 1, " years are taken as ",
                                        words[[kinds[1L]]], ", but could be ", words[[kinds[2L]]], ". Say which, with ",
                                        "as_series(x, kind = \"", kinds[1L], "\") or kind = \"", kinds[2L], "\"."))
}

# Such as "40 annual 7-day minima, 1981-2020, m3/s".
record_text <- function(n, timing, unit) {
  step <- or_else(timing$step, NA)
  steps <- c(hourly = 1 / 24, daily = 1, weekly = 7, monthly = year_length / 12, quarterly = year_length / 4)
  pace <- c(names(steps)[which(abs(step / steps - 1) < 0.01)],
            if (isTRUE(step < 1)) paste0(signif(1440 * step, 3L), "-minute"),
            if (!is.na(step)) paste0(signif(step, 3L), "-day"))[1L]
  what <- switch(
    paste(timing$kind), series = c(pace[!is.na(pace)], "values"), peaks = "peaks", `NA` = "values",
    c("annual", if (isTRUE(timing$days > 1L)) paste0(timing$days, "-day"), timing$kind,
      if (!is.null(timing$months)) paste("of", paste(month.abb[timing$months], collapse = "/")))
  )
  paste(collapse = ", ", c(
    paste(c(n, what), collapse = " "), if (!is.null(timing$span)) paste(unique(timing$span), collapse = "-"),
    if (timing$kind %in% "peaks" && !is.na(timing$per.year)) paste(signif(timing$per.year, 3L), "a year"),
    if (!is.na(unit)) unit
  ))
}
