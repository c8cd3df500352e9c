# Finds the parts of a record among the columns of a data frame. The usual names are in 'role_names'.

flow_names <- "^(q|flow|discharge|streamflow|peak)([ _.].*)?$|(^|_)00060(_|$)"
other_measures <- "stage|level|height|^gh(_|$)|gage_ht|rain|prec|prcp|temp|^x_[0-9]{5}"
variable_names <- paste0("^(param(eter)?|parm|var(iable)?|element|stat(istic)?|sum_stat|peak_code|units?)",
                         "([ _.](cd|code|id|name|of_measure))?$")

table_parts <- function(x, value, date, station) {
  groups <- setdiff(names(attr(x, "groups")), ".rows")
  columns <- as.list(x)
  if (length(columns) == 0L) return(list(value = numeric()))
  rows <- if (is.null(value) && is_row_table(names(columns))) row_table_parts(columns)
  if (!is.null(rows)) columns <- c(columns[!names(columns) %in% row_columns[-1L]], rows["value"])
  roles <- stats::setNames(header_role(names(columns)), names(columns))
  named <- function(name, argument) if (!is.null(name)) find_column(names(columns), name, argument)
  date <- named(date, "date")
  station <- or_else(named(station, "station"), station_columns(columns, roles, groups, c(value, date)))
  value <- or_else(named(value, "value"), value_column(columns, roles, c(station, date)))
  check_numeric(columns[[value]])
  if (NCOL(columns[[value]]) > 1L) abort("The column ", quoted(value), " holds several columns. Pick one.")
  rest <- setdiff(names(columns), c(value, station))
  parts <- if (is.null(date)) table_time(columns[rest], roles[rest]) else time_parts(columns[[date]], date)
  keys <- unname(columns[station])
  parts$station <- if (length(station) > 1L) do.call(paste, keys) else keys[1L][[1L]]
  refuse_mixed(columns[rest], roles[rest], parts)
  flag <- c(intersect(c(paste0(sub("_va$", "", value), "_cd"), "flag"), rest), rest[roles[rest] %in% "flag"])[1L]
  if (!is.na(flag) && is.atomic(columns[[flag]])) parts$flag <- as_flags(columns[[flag]])
  if (is.character(columns[["caution"]])) parts$caution <- as_flags(columns[["caution"]])
  if (identical(value, "peak_va")) {
    parts$about$start.month <- usgs_peaks$start.month
    if (!is.null(parts$flag)) parts$caution <- peak_cautions(parts$flag)
  }
  parts$kind <- stated_kinds(columns[rest], value)
  if (identical(parts$kind[1L], "peaks") && is.numeric(columns[["threshold"]])) {
    parts$threshold <- columns[["threshold"]]
  }
  parts$about$low <- is_named_low(columns[rest], value)
  parts$about$unit <- stated_unit(columns, value)
  parts$value <- columns[[value]]
  replace(parts, names(rows), rows)
}

find_column <- function(names, name, argument) {
  check_string(name, argument)
  found <- c(names[names == name], names[lower_case(names) == lower_case(name)])
  if (length(found) == 0L) {
    abort("The data have no column ", quoted(name), ", only ", some(quoted(names), 12L), ". Name the right one.")
  }
  found[1L]
}

as_flags <- function(x) {
  flags <- as.character(x)
  if (anyNA(flags)) flags[is.na(flags)] <- ""
  flags
}

# A column such as "id" that differs in every row numbers the rows. Groups of time are no stations either.
station_columns <- function(columns, roles, groups, taken) {
  is_station <- function(name) name == "station" || length(columns[[name]]) == 1L || anyDuplicated(columns[[name]]) > 0L
  named <- setdiff(names(columns)[roles %in% "station"], taken)
  named <- named[order(lower_case(named) != "station")]
  # Of several, the finest tells the gauges apart: a basin may hold many.
  named <- Filter(is_station, named)
  if (length(named) > 1L && lower_case(named[1L]) != "station") {
    named <- named[order(-vapply(columns[named], function(x) length(unique(x)), 0L))]
  }
  is_time <- roles[groups] %in% c("year", "month", "day", "date")
  groups <- Filter(function(name) length(unique(columns[[name]])) > 1L && is_station(name), groups[!is_time])
  found <- union(setdiff(groups[!is_named(groups, variable_names)], named), utils::head(named, 1L))
  if (length(found) > 0L) found
}

value_column <- function(columns, roles, taken) {
  if (length(columns) == 1L) return(names(columns))
  names <- setdiff(names(columns), taken)
  lower <- stats::setNames(lower_case(names), names)
  stated <- c(names[names == "value"], names[roles[names] %in% "value" | lower == "peak_va"])
  if (length(stated) > 0L) return(stated[1L])
  numeric <- names[vapply(columns[names], is.numeric, NA) & !grepl("_cd$", lower)]
  is_index <- vapply(columns[numeric], function(x) identical(unname(x), seq_along(x)), NA)
  free <- numeric[is.na(roles[numeric]) & !is_index]
  # "mm" may head a column of rain, after those of the date.
  if (length(free) == 0L) free <- utils::tail(numeric[roles[numeric] %in% c(NA, "month", "day")], 1L)
  is_flow <- grepl(flow_names, lower[free])
  if (sum(is_flow) == 1L && !any(grepl(other_measures, lower[free[!is_flow]]))) free <- free[is_flow]
  if (length(free) != 1L) {
    abort("The data have no column \"value\", and ",
          if (length(free) > 1L) paste("it could be", some(quoted(free), 12L)) else "no numbers besides their dates",
          ". Name the column: as_series(x, value = ).")
  }
  free
}

table_time <- function(columns, roles) {
  columns <- Filter(any_known, columns)
  roles <- roles[names(columns)]
  is_dated <- vapply(columns, inherits, NA, c("Date", "POSIXt", "yearmon", "yearqtr"))
  named <- Filter(function(name) is_dated[[name]] || !is_time_of_day(columns[[name]]),
                  names(columns)[roles %in% "date"])
  named <- named[order(lower_case(named) != "date", !is_dated[named])]
  for (name in named) {
    parts <- time_parts(columns[[name]], name, strict = lower_case(name) == "date" || !is.numeric(columns[[name]]))
    if (length(parts) > 0L) return(with_clock(parts, columns[roles %in% "date" & names(columns) != name]))
  }
  calendar <- lapply(c(year = "year", month = "month", day = "day"), function(role) {
    found <- names(columns)[roles %in% role & !is_dated]
    if (length(found) > 0L) columns[[c(found[lower_case(found) == role], found)[1L]]]
  })
  if (!is.null(calendar$year)) return(calendar_parts(calendar$year, calendar$month, calendar$day))
  if (sum(is_dated) == 1L) time_parts(columns[is_dated][[1L]], names(columns)[is_dated]) else list()
}

# Refuses a table that stacks variables, or stations under a name that is not known.
refuse_mixed <- function(columns, roles, parts) {
  labels <- Filter(function(x) is.character(x) || is.factor(x) || is.integer(x), columns[roles %in% c(NA, "flag")])
  for (name in names(labels)[is_named(names(labels), variable_names)]) {
    found <- unique(stats::na.omit(labels[[name]]))
    if (length(found) > 1L) {
      abort("The data hold several variables: the column ", quoted(name), " has ", some(quoted(paste(found))),
            ". Keep the rows of one, with subset().")
    }
  }
  when <- or_else(parts$time, or_else(parts$date, parts$year))
  if (!is.null(parts[["station"]]) || isFALSE(is.unsorted(when, strictly = TRUE))) return(invisible())
  if (is.null(when) || mean(duplicated(when, incomparables = NA)) <= 0.05) return(invisible())
  for (name in names(labels)[is.na(roles[names(labels)]) & !grepl("hour|^hr$|min|sec", lower_case(names(labels)))]) {
    group <- match(labels[[name]], unique(labels[[name]]))
    if (min(tabulate(group)) >= 3L && !anyDuplicated(complex(real = when, imaginary = group))) {
      abort("The dates repeat for each value of the column ", quoted(name), ", so the data hold several stations or ",
            "variables. Keep the rows of one, or name that column: as_series(x, station = ).")
    }
  }
}

# The kind of each row, where a column gives it, or the values are USGS's annual peaks.
stated_kinds <- function(columns, value) {
  n <- length(columns[1L][[1L]])
  if (n > 0L && !is.null(columns[["kind"]]) && all(columns[["kind"]] %in% c(record_kinds, NA))) {
    return(as.character(columns[["kind"]]))
  }
  if (identical(value, "peak_va")) rep("maxima", n)
}

# True if the name of the values, or a column beside them, says that they are lowest ones.
is_named_low <- function(columns, value) {
  statistic <- unlist(lapply(columns[lower_case(names(columns)) %in% c("sum_stat", "peak_code")], utils::head, 1L))
  says_low <- is_named(value, "(^|[ _.]|^[qt])(min(im(um|a))?|low)([ _.0-9]|flow|$)")
  # In "rain_15_min" they are minutes.
  any(lower_case(statistic) == "min") || (says_low && !is_named(value, "max|^(?!q).*[0-9].?min"))
}

stated_unit <- function(columns, value) {
  first <- function(pattern) paste(columns[is_named(names(columns), pattern)][1L][[1L]][1L])
  code <- c(value, sub("^X_.*?([0-9]{5})_[0-9]{5}$", "\\1", value, perl = TRUE), first("^param(eter)?_(cd|code)$"))
  units <- c(
    gsub("^", "", first("^(unit_of_measure|units?)$"), fixed = TRUE), usgs_units[code],
    if ("agency_cd" %in% names(columns) && grepl("^Flow", value)) "ft3/s",
    if ("STATION_NUMBER" %in% names(columns)) c(flow = "m3/s", level = "m")[lower_case(first("^parameter$"))]
  )
  units <- units[!units %in% c(NA, "NA", "")]
  if (length(units) > 0L) unname(units[1L])
}
