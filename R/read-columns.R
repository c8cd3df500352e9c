# Decides what each column of a table is for.

# Lower-case names, with a dot for each letter that may carry an accent.
role_names <- c(
  year = "year|yr|yyyy|(water|hydro(logic(al)?)?).?year|wy|rok|jahr|jaar|ann.e|a.o|agno|anno|\u00e5r",
  month = "month|mo?nth|mon|mo|mm|m.s.c|monat|maand|m.ned|mois|m.s|mese",
  day = "day|dd|den|tag|dag|jour|d.a|giorno",
  ordinal = "doy|[jy]day|julian(.?day)?|day.?of.?year",
  hour = "hour|hr|hh|hora|heure|stunde|hodina",
  date = "(.*[ _.])?(date|datum|fecha)([ _./]?time|[ _.].*)?|time(stamp)?|peak_dt|yyyy-?mm-?dd",
  station = paste0("(stations?|stn|site|gauge|gage|stanice|river|catchment|basin|(monitoring.)?location)",
                   "([ _.]?(id|no|nr|nm|name|number|code))?|id|staid"),
  flag = "(.*[ _.])?(flags?|quality|qualifier|remarks?|code)|sym(bole?)?|p..znak|qc",
  value = "value|hodnota|wert|valeur|valor"
)

header_role <- function(header) {
  if (identical(header, latest_header$header)) return(latest_header$roles)
  # Canada's headers are in two languages, as in "Value/Valeur".
  names <- lower_case(gsub("^\\s+|\\s*([[(].*|/(Val|Sym|Param).*)?$", "", header, perl = TRUE))
  roles <- rep(NA_character_, length(header))
  for (role in rev(names(role_names))) roles[grepl(paste0("^(", role_names[[role]], ")$"), names, perl = TRUE)] <- role
  list2env(list(header = header, roles = roles), latest_header)
  roles
}

# Tables come in runs with one header, and compiling the patterns costs as much as a small fit.
latest_header <- list2env(list(header = character(), roles = character()))

# The cells of the first column whose name matches a pattern, or NULL.
cells_named <- function(table, pattern) {
  found <- first_of(grepl(pattern, table$header, perl = TRUE))
  if (!is.null(found)) table$cells[[found]]
}

# The roles that the names give, except to columns of measurements: "river" or "code" may head the flows.
column_roles <- function(table) {
  roles <- header_role(table$header)
  for (i in which(roles %in% c("station", "flag"))) {
    cells <- utils::head(table$cells[[i]], 200L)
    if (sum(grepl("^-?[0-9]*[.][0-9]*[1-9][0-9]*$", unique(cells))) > max(2, length(cells) / 4)) roles[i] <- NA
  }
  roles[is_named(sub("/.*", "", table$header), variable_names) & table$kinds != "empty"] <- "variable"
  roles
}

# The one column that can hold the values, among those that are 'free'.
sole_value <- function(table, free, roles) {
  sample <- lapply(table$cells, utils::head, 5000L)
  share <- vapply(seq_along(free), function(i) {
    cells <- if (free[i]) utils::head(unique(table$cells[[i]]), 1000L)
    cells <- cells[!is_missing_word(cells) & !cells %in% code_text]
    if (length(cells) == 0L) 0 else mean(looks_like_value(cells))
  }, 0)
  is_index <- vapply(seq_along(free), function(i) {
    numbers <- suppressWarnings(as.integer(utils::head(sample[[i]], 50L)))
    identical(as.character(numbers), utils::head(sample[[i]], 50L)) && isTRUE(all(diff(numbers) == 1L)) &&
      (identical(numbers[1L], 1L) || !nzchar(table$header[i]))
  }, NA)
  if (!any(share > 0)) abort("The file has no column of numbers besides its dates. Check that it is the right one.")
  # A column that is named for flows is a rival even when it is empty.
  rivals <- share > 0 | (free & table$kinds == "empty" & is_named(table$header, flow_names))
  for (preferred in list(roles %in% "value", share > 0.1 | table$kinds != "text", !is_index)) {
    if (any(rivals & preferred & share > 0)) rivals <- rivals & preferred
  }
  if (sum(rivals) > 1L) {
    labels <- ifelse(nzchar(table$header), quoted(table$header), seq_along(free))
    abort("The value column is ambiguous: it could be ", some(labels[rivals], 20L), ". Name one in 'column'.",
          if (sum(rivals) %in% c(12:13, 31:33)) " If they are months or days, name them Jan to Dec, or 1 to 31.")
  }
  which(rivals)
}

# The positions of the names that match a name or a number, by the strictest rule that finds any.
matching_names <- function(names, name) {
  if (is.numeric(name)) return(which(seq_along(names) == name))
  bare <- trimws(sub("\\s*[[(].*", "", names))
  # The last try lets any accent match, in case the code page was guessed wrongly.
  unaccented <- function(x) gsub("[^ -~]", "?", lower_case(x))
  which(or_else(Find(any, list(names == name, lower_case(names) == lower_case(name),
                               lower_case(bare) == lower_case(name), unaccented(names) == unaccented(name))), FALSE))
}

named_column <- function(names, name, argument = "column") {
  found <- matching_names(names, name)
  if (length(found) != 1L) {
    abort("The file has ", if (length(found) > 1L) "more than one " else "no ", argument, " ", quoted(paste(name)),
          "; it has ", some(quoted(names), 20L), ". Give a name or a number in '", argument, "'.")
  }
  found
}

station_column <- function(table, roles, taken) {
  free <- !seq_along(roles) %in% taken
  if (!any(nzchar(table$header))) return(first_of(table$kinds == "text" & seq_along(roles) < min(taken)))
  columns <- stats::setNames(table$cells, make.unique(table$header))
  found <- station_columns(columns, replace(roles, !free, NA), NULL, NULL)
  # With one row for each station, the names all differ; but so do those of an "id" that numbers the rows.
  or_else(match_or_null(found, names(columns)), first_of(roles %in% "station" & free & !is_named(table$header, "^id$")))
}

match_or_null <- function(x, table) {
  if (!is.null(x)) match(x, table)
}

# The flags of a column stand after it, or else anywhere.
flag_column <- function(value, table, roles, taken) {
  is_flag <- (roles %in% "flag" | (!nzchar(table$header) & table$kinds == "text")) & !seq_along(roles) %in% taken
  c(which(is_flag & seq_along(roles) > value), which(is_flag), NA)[1L]
}
