# From a listing to the record that read_series() returns.

listing_series <- function(listing, file) {
  if (length(listing$value) == 0L) abort("The file has no values that may be used. Check that it is the right one.")
  numbers <- parse_values(listing, file)
  unit <- or_else(listing$unit, NA_character_)[1L]
  step <- if (isTRUE(listing$scaled)) first_match("^(0[.]0*1|1) ", unit)
  if (!is.null(step)) {
    unit <- sub("^\\S+ +", "", unit)
    numbers$values <- numbers$values / round(1 / as.numeric(step))
  }
  n <- length(numbers$values)
  dates <- listing_dates(listing, file$date.format)
  flags <- join_flags(rep_len(or_else(listing$flag, ""), n), numbers)
  series <- list(date = or_else(dates$date, .Date(rep(NA_real_, n))), value = numbers$values, flag = flags)
  series <- amend(series, station = listing$station, precision = dates$precision, kind = listing$about$kind,
                  time = if (!is.null(dates$seconds)) .POSIXct(86400 * unclass(dates$date) + dates$seconds, "UTC"),
                  caution = or_else(listing$caution, cautions_of(flags)))
  if (isTRUE(all(series$value >= listing$about$threshold[1L], na.rm = TRUE)) && length(listing$about$threshold) == 1L) {
    series$threshold <- listing$about$threshold
  }
  if (!any(nzchar(series$caution))) series$caution <- NULL
  series <- lapply(series, function(x) if (length(x) == 1L) rep(x, n) else x)
  rows <- if (!is.null(dates)) dated_rows(series, listing)
  if (!is.null(rows)) series <- lapply(series, `[`, rows)
  check_series(series, listing, file)
  dropped <- c(listing$dropped, `for days that do not exist` = n - length(series$value))
  dropped <- vapply(split(dropped, factor(names(dropped), unique(names(dropped)))), sum, 0)
  source <- list(format = file$format, sheet = file$sheet, column = listing$column, unit = unit,
                 missing = numbers$missing, dropped = dropped[dropped > 0])
  new_series(list2DF(series), c(list(unit = unit, source = Filter(Negate(is.null), source)), listing$about))
}

join_flags <- function(flags, numbers) {
  flags[flags %in% c("-999", "NA")] <- ""
  flags[numbers$rows] <- trimws(paste(flags[numbers$rows], numbers$text))
  flags
}

# The rows to keep, or NULL for all. A day that does not exist is dropped if it has no value, as in tables that give
# every month 31 days. The cells of a wide table are put in order of time.
dated_rows <- function(series, listing) {
  is_spread <- isTRUE(listing$spread)
  if (!is_spread && !anyNA(series$date)) return(NULL)
  bad <- first_of(is.na(series$date) & !series$value %in% c(NA, if (is_spread) 0))
  if (!is.null(bad)) {
    cells <- listing_rows(listing, bad)[intersect(time_fields, names(listing))]
    abort("Line ", listing$line[bad], " has ", quoted(substr(paste(cells, collapse = " "), 1L, 40L)), ", which is not ",
          "a date. Mend it, or give 'date.format', such as \"%d/%m/%Y\".")
  }
  rows <- which(!is.na(series$date))
  stations <- or_else(series$station, character(length(series$date)))
  if (is_spread) rows[order(match(stations, stations)[rows], series$date[rows])] else rows
}

check_series <- function(series, listing, file) {
  if (all(is.na(series$value))) abort("The column of values is empty: every cell is missing.")
  if (!is.null(file$date.format) && is.null(listing[["date"]])) {
    warn("No column holds dates in the format ", quoted(file$date.format), ", so 'date.format' was not used.")
  }
  if (isTRUE(file$guessed) && any(grepl("[^ -~]", unique(c(series$station, series$flag[!is.na(series$value)]))))) {
    warn("The file does not name its code page, so names with accents may be wrong. If they are, ",
         "give 'encoding', such as \"windows-1250\".")
  }
  keys <- if (is.null(series$time)) unclass(series$date) else as.double(series$time)
  if (!is.null(series$station)) keys <- keys + 1e11 * match(series$station, unique(series$station))
  repeated <- if (!isFALSE(is.unsorted(keys, strictly = TRUE))) duplicated(keys, incomparables = NA)
  if (any(repeated) && !identical(listing$about$kind, "peaks")) {
    warn(sum(repeated), " rows have a duplicated date: ",
         some(format(utils::head(unique(series$date[repeated]), 100L))),
         ". All are kept; remove the ones that should not count.")
  }
}

# Warns if a table has fewer rows than its header promises.
check_row_count <- function(table, promised) {
  if (isTRUE(as.numeric(promised) > length(table$line))) {
    warn_truncated("The header promises ", promised, " rows, but there are ", length(table$line))
  }
}

#' @export
print.ln5_series <- function(x, ...) {
  NextMethod()
  fields <- source_fields(x)
  if (length(fields) > 0L) {
    cat("\n")
    cat_fields(fields)
  }
  invisible(x)
}

# What was read from a file, and what was left out.
source_fields <- function(x) {
  source <- if (inherits(x, "ln5_series")) attr(x, "source")
  if (is.null(source)) return(NULL)
  flagged <- which(has_caution(x))
  dropped <- paste(source$dropped, ifelse(source$dropped == 1, "row", "rows"), names(source$dropped))
  c(Format = source$format, Sheet = if (!is.null(source$sheet)) quoted(source$sheet),
    Column = if (is.numeric(source$column)) source$column else quoted(source$column),
    Unit = if (is.na(source$unit)) "not known" else encodeString(source$unit),
    Missing = if (length(source$missing) > 0L) some(quoted(source$missing)) else "no codes",
    Dropped = if (length(dropped) > 0L) toString(dropped) else "none",
    Cautions = if (length(flagged) > 0L) cautions_text(x$caution[flagged], format(x$date[flagged])))
}
