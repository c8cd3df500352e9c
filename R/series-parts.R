# The one way in: from any object to its parts. These are columns, of which only 'value' is always there:
# 'date' (days since 1970), 'time' (seconds, for several values a day), 'year' (where that is all that is
# known), 'station', 'flag', 'kind' and 'caution'; the 'lower', 'upper', 'from', 'to' and 'source' of rows of
# intervals; the 'threshold' of peaks; an 'index' to follow rows by; and 'about', with what holds for all rows.

part_columns <- c("value", "date", "time", "year", "station", "flag", "kind", "caution", "lower", "upper", "from", "to",
                  "source", "threshold", "index")

series_parts <- function(x, value = NULL, date = NULL, station = NULL, unit = NULL) {
  if (inherits(x, c("ln5_fit", "ln5_result"))) abort("This is a fit, but a record is needed. Give the data themselves.")
  about <- attributes(x)[intersect(record_attributes, names(attributes(x)))]
  if (!is.character(about$unit) || length(about$unit) != 1L || is.na(about$unit)) about$unit <- NULL
  parts <- if (is.data.frame(x)) {
    table_parts(x, value, date, station)
  } else if (is.list(x) && !inherits(x, "POSIXlt")) {
    list_parts(x, function(element) series_parts(element, value, date, NULL, unit))
  } else {
    array_parts(x, value, date, station)
  }
  parts$about[names(about)] <- about
  if (inherits(parts$value, "units")) {
    parts$about$unit <- unit_name(parts$value)
    if (!is.null(unit)) parts$value <- in_unit(parts$value, unit)
  }
  if (!is.null(unit)) parts$about$unit <- unit
  parts$value <- as.double(parts$value)
  if (is.null(parts$kind) && isTRUE(about$kind %in% record_kinds)) parts$kind <- rep(about$kind, length(parts$value))
  parts
}

part_rows <- function(parts, rows) {
  chosen <- list(about = parts$about)
  for (name in intersect(part_columns, names(parts))) {
    column <- parts[[name]][rows]
    if (name %in% c("value", "station") || any_known(column)) chosen[[name]] <- column
  }
  chosen
}

check_numeric <- function(x) {
  if (length(x) > 0L && !is.numeric(x) && !(is.logical(x) && all(is.na(x)))) {
    abort("The record must be numeric, not ", class(x)[1L], ". Convert it with as.numeric(), ",
          "or read the file with read_series().")
  }
}

# A vector or a matrix, with the time that a ts, zoo or xts object has.
array_parts <- function(x, value, date, station) {
  parts <- if (!is.null(date)) time_parts(date, "date") else index_parts(x)
  if (inherits(x, "zoo")) x <- zoo::coredata(x)
  check_numeric(x)
  if (!is.null(value) && is.matrix(x)) x <- x[, find_column(colnames(x), value, "value")]
  if (!is.null(date) && length(date) != NROW(x)) {
    abort("'date' must hold one date for each of the ", NROW(x), " values.")
  }
  if (sum(dim(x) > 1L) > 1L && !is.matrix(x)) abort("The record has several dimensions. Pick one row or column.")
  if (is.matrix(x) && ncol(x) > 1L && (nrow(x) > 1L || length(parts) > 0L)) {
    for (name in intersect(part_columns, names(parts))) parts[[name]] <- rep(parts[[name]], ncol(x))
    parts$stations <- or_else(colnames(x), seq_len(ncol(x)))
    parts$sizes <- rep(nrow(x), ncol(x))
    parts$station <- rep(parts$stations, parts$sizes)
  } else if (!is.null(station)) {
    parts$station <- rep(check_string(station, "station"), length(x))
  } else if (is.matrix(x)) {
    parts$about$station <- colnames(x)[1L]
  }
  parts$value <- or_else(x, numeric())
  parts
}

# Each element is a station. One that is no record has no rows, and its reason in 'faults'.
list_parts <- function(records, read) {
  stations <- or_else(names(records), seq_along(records))
  faults <- rep(NA_character_, length(records))
  others <- which(!vapply(records, function(x) is.numeric(x) && is.null(attributes(x)), NA))
  each <- vector("list", length(records))
  for (i in others) {
    each[[i]] <- on_refusal(one_station(read(records[[i]])), function(e) {
      faults[i] <<- conditionMessage(e)
      list(value = numeric())
    })
    records[[i]] <- each[[i]]$value
  }
  sizes <- lengths(records, FALSE)
  parts <- list(value = as.double(unlist(records, use.names = FALSE)), station = rep(stations, sizes),
                stations = stations, sizes = sizes, faults = faults, about = common_about(each[others]))
  observed <- Filter(function(i) NROW(each[[i]]$about$observed) == 1L, others)
  parts$about$observed <- do.call(rbind, stats::setNames(lapply(each[observed], function(x) x$about$observed[1L, ]),
                                                         stations[observed]))
  for (name in setdiff(intersect(part_columns, unlist(lapply(each, names))), c("value", "station"))) {
    parts[[name]] <- unlist(Map(function(one, size) or_else(one[[name]], rep(NA, size)), each, sizes))
  }
  parts
}

common_about <- function(each) {
  about <- list()
  for (name in c("unit", "days", "months", "zone", "low", "start.month")) {
    found <- unique(Filter(Negate(is.null), lapply(each, function(parts) parts$about[[name]])))
    if (length(found) == 1L) about[[name]] <- found[[1L]]
    if (length(found) > 1L && name == "unit") {
      warn("The stations have different units (", some(unlist(found)), "), and each result is in its own.")
    }
  }
  about
}

one_station <- function(parts) {
  refuse_faults(parts)
  stations <- or_else(parts$stations, unique(parts[["station"]]))
  if (length(stations) > 1L) {
    abort("The data hold several stations or several columns (", some(quoted(paste(stations))), "). Pick one, or ",
          "fit them all with fit_stations().")
  }
  parts
}

refuse_faults <- function(parts) {
  faulty <- which(!is.na(parts$faults))[1L]
  if (!is.na(faulty)) abort("Station ", quoted(paste(parts$stations[faulty])), ": ", parts$faults[faulty])
}
