# A listing is what every format makes of its file: a row for each value, still as text.
#
#   value, line            the cell, and where it stands in the file
#   date                   a cell; or year, month and day, or year and ordinal; any of these refines a date
#   clock, station, flag   cells
#   caution                what is wrong with the value, in the words of 'cautions'
#   row                    its row in the table
#
# Each of these is optional except the first two. So is what holds for all rows:
#
#   column, unit           what was read; a unit such as "0.1 mm" is turned into whole ones if 'scaled'
#   missing, words, zero   the numbers and a pattern for the words that mean missing, and the cells that mean 0
#   dec, sep, date.format  how to read the cells; 'past' allows years of two digits
#   about                  the kind of record, and its other attributes
#   dropped                the rows left out, counted by their reason

time_fields <- c("date", "year", "month", "day", "ordinal", "clock")
row_fields <- c("value", "line", time_fields, "station", "flag", "caution", "row")

listing_rows <- function(listing, rows) {
  fields <- intersect(row_fields, names(listing))
  fields <- fields[lengths(listing[fields]) == length(listing$value)]
  listing[fields] <- lapply(listing[fields], `[`, rows)
  listing
}

# Sets fields of a listing; NULL leaves one as it is.
amend <- function(listing, ...) {
  fields <- Filter(Negate(is.null), list(...))
  replace(listing, names(fields), fields)
}

# Joins the listings of the parts of a file, which hold one variable.
bind_listings <- function(listings) {
  listing <- listings[[1L]]
  if (length(listings) == 1L) return(listing)
  units <- unique(unlist(lapply(listings, `[[`, "unit")))
  if (length(units) > 1L) abort("The file's stations have different units: ", some(units), ". Split the file.")
  for (name in intersect(row_fields, unlist(lapply(listings, names)))) {
    listing[[name]] <- unlist(lapply(listings, function(x) rep_len(or_else(x[[name]], ""), length(x$value))))
  }
  listing$dropped <- unlist(lapply(listings, `[[`, "dropped"))
  listing
}

# Lists a table. A format may give a pattern for the names of its 'values', a function from such a name to that of its
# 'flag', and the 'usual' one of the variables that are stacked in its rows.
table_listing <- function(table, column, values = NULL, flag = NULL, usual = NULL) {
  roles <- column_roles(table)
  variables <- variable_labels(table, roles)
  is_variable <- is.character(column) && !is.null(variables) && length(matching_names(table$header, column)) == 0L
  value <- if (!is.null(column) && !is_variable) named_column(table$header, column)
  spread <- spread_columns(table$header, value)
  value <- or_else(spread$columns, value)
  free <- !seq_along(roles) %in% value
  time <- time_columns(table, roles, free)
  free[unlist(time)] <- FALSE
  if (is.null(value)) {
    possible <- if (is.null(values)) !roles %in% c("flag", "station") else grepl(values, table$header, perl = TRUE)
    value <- sole_value(table, free & possible & (!roles %in% "variable" | sum(free) == 1L), roles)
  }
  taken <- c(unlist(time), value)
  station <- station_column(table, roles, taken)
  flags <- if (is.null(flag)) {
    vapply(value, flag_column, 0L, table, roles, c(taken, station))
  } else {
    vapply(table$header[value], function(name) match(flag(name), table$header)[1L], 0L, USE.NAMES = FALSE)
  }
  listing <- c(time_cells(table, time), list(line = table$line, row = seq_along(table$line), sep = table$sep))
  listing <- amend(listing, station = if (!is.null(station)) table$cells[[station]], dropped = table$dropped,
                   caution = cells_named(table, "^caution$"))
  listing <- with_ordinal(with_values(listing, table, value, flags, spread))
  if (!is.null(variables) && !"variable" %in% roles[value]) {
    listing <- one_variable(listing, variables[listing$row], if (is_variable) column, usual, attr(variables, "name"))
  }
  listing$unit <- or_else(first_match("[[(]([^])]+)[])]\\s*$", table$header[value[1L]]),
                          Filter(nzchar, cells_named(table, "(?i)^units?(_of_measure)?$")[listing$row[1L]]))
  listing$unused <- !seq_along(roles) %in% c(value, station, flags, unlist(time[names(time) != "other"]))
  listing
}

# The months or the days that head the columns of a wide table: their 'role', 'columns' and 'numbers'. If one of these
# columns is 'chosen', only that.
spread_columns <- function(header, chosen) {
  if (length(header) < 13L) return(NULL)
  numbers <- date_part(sub("^[[:alpha:]_ ]*([0-9]{1,2})[.]?$", "\\1", header))
  numbers[!is.na(header_role(header)) | numbers == 0L | grepl("^[[:alpha:]]{10}", header)] <- NA
  # Flags may be numbered too, under another name.
  stems <- ifelse(grepl("[0-9]", header), gsub("[0-9]", "", header), "")
  for (stem in unique(stems[!is.na(numbers)])) {
    columns <- which(!is.na(numbers) & stems == stem)
    found <- numbers[columns]
    is_days <- identical(found, 1:31)
    # Twelve numbered columns could be stations, unless the numbers stand alone.
    is_months <- length(found) == 12L && setequal(found, 1:12) && grepl("^(?i)(m|mo|month)?[_.]?$", stem, perl = TRUE)
    if ((is_days || is_months) && (is.null(chosen) || chosen %in% columns)) {
      kept <- columns %in% or_else(chosen, columns)
      return(list(role = if (is_days) "day" else "month", columns = columns[kept], numbers = found[kept],
                  start = if (all(diff(found) %% 12L == 1L)) found[1L] else 1L))
    }
  }
}

with_values <- function(listing, table, value, flags, spread) {
  if (is.null(spread)) {
    return(amend(listing, value = table$cells[[value]], flag = if (!is.na(flags)) table$cells[[flags]],
                 column = if (nzchar(table$header[value])) table$header[value] else value))
  }
  if (is.null(listing[["date"]]) && (is.null(listing[["year"]]) || (spread$role == "day" && is.null(listing$month)))) {
    abort("The table has a column for each ", spread$role, ", but none that gives the ",
          if (is.null(listing[["year"]])) "year" else "month", " of its rows. Add one, under that name.")
  }
  n <- length(table$line)
  stacked <- function(columns) as.vector(do.call(rbind, c(table$cells, list(character(n)))[columns]))
  listing <- listing_rows(amend(listing, value = character(n)), rep(seq_len(n), each = length(value)))
  listing[[spread$role]] <- rep(spread$numbers, n)
  if (spread$start > 1L && !is.null(listing[["year"]])) {
    listing$year <- calendar_year(by_value(listing$year, date_part), listing$month, spread$start)
  }
  amend(listing, value = stacked(value), flag = stacked(replace(flags, is.na(flags), length(table$cells) + 1L)),
        column = paste(unique(table$header[range(value)]), collapse = " to "), spread = TRUE)
}

# What tells apart the variables that a table stacks in its rows, with the columns' names as its 'name'; or NULL.
variable_labels <- function(table, roles) {
  columns <- Filter(function(i) !any(grepl("[.][0-9]*[1-9]", utils::head(table$cells[[i]], 200L))),
                    which(roles %in% "variable"))
  is_unit <- is_named(table$header[columns], "^unit")
  if (!all(is_unit)) columns <- columns[!is_unit]
  if (length(columns) > 0L) {
    structure(do.call(paste, table$cells[columns]), name = paste(table$header[columns], collapse = " and "))
  }
}

# Keeps the rows of the variable that 'column' names, or else of the only one or the 'usual' one.
one_variable <- function(listing, labels, column, usual, name) {
  chosen <- choose_label(unique(labels), column, usual, name)
  if (all(labels == chosen)) return(amend(listing, column = if (!is.null(column)) chosen, variable = chosen))
  amend(drop_rows(listing, labels == chosen, "of other variables"), column = chosen, variable = chosen)
}

# A label is found by its whole text, or by some of its words. 'usual' is a list of patterns, tried in turn.
choose_label <- function(labels, column, usual, name) {
  words <- function(x) strsplit(lower_case(x), "[^[:alnum:]]+")
  found <- if (is.null(column)) {
    or_else(Find(length, lapply(usual, grep, labels, perl = TRUE)), seq_along(labels))
  } else {
    whole <- matching_names(labels, paste(column))
    has_words <- function(label) all(words(paste(column))[[1L]] %in% label)
    if (length(whole) > 0L) whole else which(vapply(words(labels), has_words, NA))
  }
  if (length(found) != 1L) {
    abort("The file ", if (length(found) == 0L) paste("has no column or variable", quoted(paste(column))) else
            "holds several variables", ": its ", name, " has ", some(quoted(labels), 30L), ". Name one in 'column'.")
  }
  labels[found]
}
