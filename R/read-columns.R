# Decides what each column of a table is for.

# Lower-case names, with a dot for each letter that may carry an accent.
role_names <- c(
  year = "year|yr|yyyy|water.?year|wy|rok|jahr|ann.e|a.o|anno",
  month = "month|mon|mo|mm|m.s.c|monat|mois|mes",
  day = "day|dd|den|tag|jour|d.a",
  date = "(.*[ _.])?(date|datum|fecha)([ _.]?time|[ _.].*)?|time(stamp)?|peak_dt|yyyy-?mm-?dd",
  station = paste0("(stations?|stn|site|gauge|gage|stanice|river|catchment|basin|(monitoring.)?location)",
                   "([ _.]?(id|no|name|number|code))?|id|staid"),
  flag = "(.*[ _.])?(flags?|quality|qualifier|remarks?|code)|sym(bol)?|p..znak|qc",
  value = "value|hodnota|wert|valeur|valor"
)

header_role <- function(header) {
  if (identical(header, latest_header$header)) return(latest_header$roles)
  names <- tolower(gsub("^\\s+|\\s*([[(].*)?$", "", header, perl = TRUE))
  roles <- rep(NA_character_, length(header))
  for (role in rev(names(role_names))) roles[grepl(paste0("^(", role_names[[role]], ")$"), names, perl = TRUE)] <- role
  list2env(list(header = header, roles = roles), latest_header)
  roles
}

# Tables come in runs with one header, and compiling the patterns costs as much as a small fit.
latest_header <- list2env(list(header = character(), roles = character()))

# Returns the positions of 'value', and of 'date' or 'year', 'month' and 'day', 'flag' and 'station'.
column_roles <- function(table, column) {
  named <- header_role(table$header)
  roles <- time_roles(table, named)
  taken <- function() seq_along(named) %in% unlist(roles)
  roles$station <- first_of(named %in% "station" & !taken())
  if (!any(nzchar(table$header)) && length(roles) > 0L) {
    roles$station <- first_of(table$kinds == "text" & seq_along(named) < min(unlist(roles)))
  }
  roles$value <- if (is.null(column)) {
    usual_value(table, !taken() & !named %in% c("flag", "station"), named)
  } else {
    named_column(table, column)
  }
  flags <- if (is.null(table$format$flag)) {
    named %in% "flag" | (!nzchar(table$header) & table$kinds == "text")
  } else {
    table$header %in% table$format$flag(table$header[roles$value], table$header)
  }
  flags <- flags & !taken()
  roles$flag <- or_else(first_of(flags & seq_along(flags) > roles$value), first_of(flags))
  roles
}

first_of <- function(condition) {
  if (any(condition)) which(condition)[1L]
}

time_roles <- function(table, named) {
  is_numbers <- table$kinds %in% c("year", "number")
  date <- or_else(first_of(table$kinds == "date" & named %in% "date"), first_of(table$kinds == "date"))
  parts <- named_date_parts(table, named, is_numbers)
  compact <- vapply(table$cells, function(cells) all(grepl(compact_date, utils::head(cells, 500L))), NA)
  date <- or_else(date, first_of(compact & (named %in% "date" | sum(is_numbers) > 1L)))
  if (is.null(date) && is.null(parts$year) && sum(is_numbers | named %in% "date") > 1L) {
    date <- first_of(named %in% "date")
  }
  if (!is.null(date)) return(c(list(date = date), other = unlist(parts)))
  if (!is.null(parts$year)) return(Filter(Negate(is.null), parts))
  if (length(unlist(parts)) > 0L && sum(is_numbers) > length(unlist(parts))) return(list(other = unlist(parts)))
  unnamed_time(table, is_numbers)
}

# The share of a column's cells that are among some days or months.
share_among <- function(cells, allowed) {
  mean(by_value(cells, date_part) %in% allowed)
}

# The columns named year, month and day. A name is not enough: "mm" may head a column of rain.
named_date_parts <- function(table, named, is_numbers) {
  part <- function(role, most) {
    fits <- function(i) share_among(utils::head(table$cells[[i]], 500L), 0:most) > 0.9
    if (sum(is_numbers) > 1L) Find(fits, which(named %in% role))
  }
  parts <- list(year = first_of(named %in% "year" & is_numbers), month = part("month", 12L), day = part("day", 31L))
  # Of only two columns of numbers, one is the year and the other the values, whatever its name.
  is_values <- is.null(parts$day) && sum(is_numbers) < 3L && any(table$kinds[parts$month] != "text")
  if (is_values) parts$month <- NULL
  parts
}

# Without names: a column of years, then perhaps months and days, with values after them.
unnamed_time <- function(table, is_numbers) {
  year <- first_of(table$kinds == "year" & rev(cumsum(rev(is_numbers))) > 1L)
  if (is.null(year) || nzchar(table$header[year])) return(list())
  holds <- function(column, most) {
    column >= 1L && column < max(which(is_numbers)) && is_numbers[column] &&
      share_among(table$cells[[column]], seq_len(most)) == 1
  }
  if (holds(year + 1L, 12L) && holds(year + 2L, 31L)) return(list(year = year, month = year + 1L, day = year + 2L))
  if (holds(year - 1L, 31L) && holds(year - 2L, 31L)) {
    abort("The day and the month stand in columns without names, so their order is ambiguous. Add a ",
          "header row with day, month and year.")
  }
  if (holds(year + 1L, 12L)) list(year = year, month = year + 1L) else list(year = year)
}

usual_value <- function(table, free, named) {
  if (!is.null(table$format$values)) free <- free & grepl(table$format$values, table$header, perl = TRUE)
  has_numbers <- function(cells) {
    distinct <- unique(cells)
    any(looks_like_number(setdiff(utils::head(distinct, 1000L), code_text)))
  }
  free[free] <- vapply(table$cells[free], has_numbers, NA)
  is_index <- vapply(table$cells, function(cells) {
    identical(utils::head(cells, 50L), as.character(seq_len(min(length(cells), 50L))))
  }, NA)
  for (preferred in list(named %in% "value", table$kinds != "text", !is_index)) {
    if (any(free & preferred)) free <- free & preferred
  }
  if (!any(free)) abort("The file has no column of numbers besides its dates. Check that it is the right one.")
  if (sum(free) > 1L) {
    labels <- ifelse(nzchar(table$header), quoted(table$header), seq_along(free))
    abort("The value column is ambiguous: it could be ", some(labels[free], 20L), ". Name one in 'column'.")
  }
  which(free)
}

named_column <- function(table, column) {
  header <- table$header
  bare <- function(x) tolower(trimws(sub("\\s*[[(].*", "", x)))
  # The last try lets any accent match, in case the code page was guessed wrongly.
  unaccented <- function(x) gsub("[^ -~]", "?", tolower(x))
  tries <- if (is.numeric(column)) {
    list(seq_along(header) == column)
  } else {
    list(header == column, tolower(header) == tolower(column), bare(header) == tolower(column),
         unaccented(header) == unaccented(column))
  }
  found <- which(or_else(Find(any, tries), FALSE))
  if (length(found) != 1L) {
    abort("The file has ", if (length(found) > 1L) "more than one" else "no", " column ",
          quoted(paste(column)), "; it has ", some(quoted(header), 20L), ". Give a name or a number in 'column'.")
  }
  found
}
