# One station's data as a record: its finite values in time order, and what is known of them.

most_values <- 5e7

# 'use' and 'thresholds' are as for record_rows().
as_record <- function(x, use = "values", thresholds = NULL) {
  if (inherits(x, "ln5_record")) return(x)
  if (length(x) > most_values) abort("The record has more values than the limit of 50 million. Fit it in parts.")
  parts <- if (is.numeric(x) && is.null(attributes(x))) list(value = as.double(x)) else one_station(series_parts(x))
  told_record(parts, use, thresholds)
}

told_record <- function(parts, use, thresholds) {
  record <- new_record(parts, use, thresholds)
  for (text in record$told) warn(text)
  record
}

new_record <- function(parts, use, thresholds) {
  if (!is.finite(parts$value[1L]) && !any(is.finite(c(parts$value, parts$upper)))) {
    abort("The record is empty: it has no finite value to fit. Check the data.")
  }
  timing <- if (length(parts) > 1L) record_timing(parts) else undated
  may_have_rows <- length(parts) > 1L || use %in% bulletin_uses || !is.null(thresholds)
  table <- if (may_have_rows) record_rows(parts, timing, use, thresholds)
  told <- cautions_warning(parts, applied = c(table$codes, if (use == "regulated") use))
  if (!use %in% bulletin_uses && length(table$codes) > 0L) {
    told <- c(told, paste(c("The codes of these peaks were applied; see ?bulletin17c.", table$assumed), collapse = " "))
  }
  if (!is.null(table)) {
    # Of dated peaks without a discharge, the assumptions tell.
    lost <- if (!any_known(table$rows$year)) rep(NA, sum(!is.finite(or_else(parts$lower, parts$value))))
    exact <- some_rows(table$rows, is_exact_gauged(table$rows))
    if (nrow(exact) == 0L) abort("No gauged value of this record is exact, but a fit needs several. Check the rows.")
    parts <- list(value = c(exact$lower, lost), year = if (is.null(lost)) exact$year, about = parts$about,
                  station = parts[["station"]][1L])
    timing <- list(kind = "maxima", per.year = 1, years = as.double(nrow(table$rows)))
  }
  record <- plain_record(parts, timing)
  if (!is.null(table)) record[c("rows", "assumptions")] <- list(table$rows, as.character(table$assumed))
  record$told <- told
  record
}

plain_record <- function(parts, timing) {
  values <- parts$value
  finite <- is.finite(values)
  kept <- if (all(finite)) seq_along(values) else which(finite)
  dropped <- length(values) - length(kept)
  if (dropped > 0L) warn(dropped, " missing or infinite values (NA, NaN, Inf) were dropped.")
  time <- or_else(parts$time, or_else(parts$date, parts$year))
  sorted <- is.null(time) || isFALSE(is.unsorted(time))
  if (!sorted) kept <- kept[order(time[kept])]
  pick <- function(column) if (sorted && dropped == 0L) column else column[kept]
  years <- calendar_years(pick(parts$date), pick(parts$year))
  timing$span <- years$span
  timing$days <- parts$about$days
  timing$months <- parts$about$months
  is_extreme <- timing$kind %in% c("maxima", "minima", "peaks")
  structure(class = "ln5_record", list(
    values = pick(values), kept = kept, dropped = dropped,
    year.ends = if (timing$kind %in% c("series", "peaks")) years$ends,
    times = if (is_extreme && length(kept) <= 5000L) record_years(parts, kept, timing),
    threshold = if (identical(timing$kind, "peaks") && length(unique(parts$threshold)) == 1L) parts$threshold[1L],
    timing = timing, unit = or_else(parts$about$unit, NA_character_),
    station = as.character(c(as.vector(parts[["station"]][1L]), parts$about$station, NA)[1L])
  ))
}

# The time of each value in years: whole ones where the record has one value for each; NULL unless all are known.
record_years <- function(parts, kept, timing) {
  days <- parts$date[kept]
  years <- if (is.null(days) || anyNA(days)) {
    parts$year[kept]
  } else if (timing$kind == "peaks") {
    1970 + (days + 0.5) / 365.2425
  } else {
    start <- or_else(parts$about$start.month, 1L)
    whole <- years_of(days, start) + (start > 1L)
    if (anyDuplicated(whole) > 0L && is.null(parts$about$start.month)) 1970 + (days + 0.5) / 365.2425 else whole
  }
  if (!anyNA(years)) years
}

undated <- list(kind = NA_character_, per.year = NA_real_, years = NA_real_)

# The first and the last year, and where the values of each end. Values without a date sort last and form one run.
calendar_years <- function(days, years) {
  dated <- any_known(days)
  times <- if (dated) days else years
  if (!any_known(times)) return(NULL)
  known <- if (isFALSE(is.unsorted(times))) times else sort(times)
  span <- known[c(1L, length(known))]
  if (dated) span <- years_of(span)
  following <- span[1L]:span[2L] + 1L
  if (dated) following <- unclass(date_from_parts(following, 1L, 1L))
  list(span = span, ends = unique(c(findInterval(following, known, left.open = TRUE), length(times))))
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
