#' Read a record from a file
#'
#' Reads the downloads of hydrological and weather services, and tables saved from a spreadsheet,
#' and works out the format itself. Where a file can be read in two ways, it stops and names the
#' argument that settles it.
#'
#' @section Formats:
#' | source | files | `column` |
#' |---|---|---|
#' | CHMI | daily discharge (QD); daily climate | |
#' | USGS | daily values and peaks, as RDB | needed if there are several series |
#' | GRDC | the 2010 and the 2024 layout | needed if `Original` and `Calculated` both have values |
#' | NRFA | gauged daily flow | |
#' | DWD | daily climate | such as `"TMK"` or `"RSK"` |
#' | ECA&D | station series; tenths become whole units | |
#' | Environment Canada | daily data | `"discharge"` (the default) or `"level"` |
#'
#' Any other table may be xlsx or xls (which need the package readxl), or text separated by commas,
#' semicolons, tabs, bars or spaces, in UTF-8, UTF-16 or a Windows code page. Titles, footers, empty
#' rows and decimal commas are recognised. Dates may be in one column, in any usual spelling, or in
#' columns for year, month and day. One bare column of numbers will do.
#'
#' @section Missing values and dates:
#' Empty cells, codes such as -999 and -9999, and words such as `NA`, `Ice` and `Eqp` become `NA`; a
#' word is kept in `flag`. A date that gives only the year or the month, such as `1881-00-00`, becomes
#' the first day of that period, and the column `precision` says so. Duplicated dates are kept, with a
#' warning. Times of day are dropped.
#'
#' @param path The file; at most `getOption("ln5.max.file.size")` bytes, by default 1e9.
#' @param column The name or the number of the column of values.
#' @param date.format A format for [strptime()], such as `"%d/%m/%Y"`.
#' @param dec The decimal mark, `"."` or `","`.
#' @param sep The separator; `""` for white space.
#' @param encoding The encoding, as [iconv()] names it.
#' @param na.strings Further words or numbers that mean a missing value.
#' @param skip The number of lines or rows to pass over first.
#' @param sheet The name or number of a workbook's sheet; needed if several hold data.
#' @return A [record][as_series]: a data frame with `date` (`NA` if the file has none), `value` and `flag`,
#'   and `station` if the file has one. Its attribute `"unit"` is the unit, or `NA`.
#' @examples
#' flow <- read_series(system.file("extdata", "jokulsa.csv", package = "ln5"))
#' head(flow)
#' attr(flow, "unit")
#' @export
read_series <- function(path, column = NULL, date.format = NULL, dec = NULL, sep = NULL,
                        encoding = NULL, na.strings = character(), skip = 0, sheet = NULL) {
  choices <- list(
    column = check_column(column), na.strings = as.character(na.strings),
    date.format = if (!is.null(date.format)) check_string(date.format, "date.format"),
    dec = if (!is.null(dec)) check_choice(dec, "dec", c(".", ",")),
    sep = if (!is.null(sep)) check_choice(sep, "sep", c(separators[1:3], ",", "")),
    skip = check_count(skip, "skip", 0L, 1e9)
  )
  bytes <- read_bytes(check_string(path, "path"))
  table <- if (is_workbook(bytes)) {
    workbook_table(path, bytes, sheet, choices)
  } else {
    text_table(decode(bytes, encoding), choices)
  }
  rm(bytes)
  table_series(locate_rows(table), choices)
}

check_column <- function(column) {
  if (is.numeric(column)) return(check_count(column, "column", 1L, 1e4))
  if (!is.null(column)) enc2utf8(check_string(column, "column"))
}

# Turns the located cells into the result.
table_series <- function(table, choices) {
  table <- or_else(table$format$select, function(table, column) table)(table, choices$column)
  roles <- column_roles(table, if (is.null(table$chosen)) choices$column)
  numbers <- parse_values(table$cells[[roles$value]], table, choices)
  dates <- parse_time(table, roles, choices$date.format, is.na(numbers$values))
  unit <- column_unit(table, table$header[roles$value])
  flags <- if (is.null(roles$flag)) "" else clean_flags(table$cells[[roles$flag]])
  series <- list(date = dates$date, value = numbers$values / unit$divisor,
                 flag = join_flags(rep_len(flags, length(numbers$values)), numbers$words))
  series$station <- if (is.null(roles$station)) {
    first_match(table$format$station, table$head)
  } else {
    table$cells[[roles$station]]
  }
  series$precision <- dates$precision
  series <- list2DF(lapply(series, function(x) if (length(x) == 1L) rep(x, length(series$value)) else x))
  if (any(dates$unreal)) series <- list2DF(lapply(series, `[`, !dates$unreal))
  if (all(is.na(series$value))) abort("The column of values is empty: every cell is missing.")
  if (table$guessed.encoding && any(grepl("[^ -~]", unique(c(series$station, series$flag))))) {
    warn("The file does not name its code page, so names with accents may be wrong. If they are, ",
         "give 'encoding', such as \"windows-1250\".")
  }
  report_duplicates(series)
  new_series(series, list(unit = unit$name))
}

clean_flags <- function(cells) {
  replace(cells, cells %in% c("-999", "NA"), "")
}

join_flags <- function(flags, words) {
  rows <- words$rows
  flags[rows] <- ifelse(nzchar(flags[rows]), paste(flags[rows], words$text), words$text)
  flags
}

report_duplicates <- function(series) {
  keys <- unclass(series$date)
  if (!is.null(series$station)) keys <- keys + 1e7 * match(series$station, unique(series$station))
  if (isFALSE(is.unsorted(keys, strictly = TRUE))) return(invisible())
  repeated <- duplicated(keys, incomparables = NA)
  if (any(repeated)) {
    warn(sum(repeated), " rows have a duplicated date: ",
         some(format(utils::head(unique(series$date[repeated]), 100L))),
         ". All are kept; remove the ones that should not count.")
  }
}

# The first group of the first line that matches a pattern, or NULL.
first_match <- function(pattern, lines) {
  if (is.null(pattern)) return(NULL)
  text <- paste(lines, collapse = "\n")
  found <- regmatches(text, regexec(paste0("(?m)", pattern), text, perl = TRUE))[[1L]]
  if (length(found) > 1L) trimws(found[2L])
}
