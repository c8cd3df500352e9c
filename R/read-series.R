#' Read a record from a file
#'
#' Reads the downloads of hydrological and weather services, and tables saved from a spreadsheet. It knows the
#' formats below by their contents, whatever the file's name. Where a file can be read in two ways, it stops and
#' names the argument that settles it. Print the result to see what was read and what was left out.
#'
#' @section Other tables:
#' Any other table may be xlsx or xls (which need the package readxl), or text separated by commas, semicolons, tabs,
#' bars or spaces, in UTF-8, UTF-16 or a Windows code page. Titles, footers, empty rows and decimal commas are
#' recognised. One bare column of numbers will do. A table with a column for each month, or for each day of the month,
#' becomes one series. Of several variables that are stacked in the rows, `column` names one.
#'
#' @section Dates:
#' Dates may be in one column, in any usual spelling, or in columns for year, month and day. A date that gives only the
#' year or the month, such as `1881-00-00`, becomes the first day of that period. A water year such as `1995/96` is
#' named after the year in which it ends. Duplicated dates are kept, with a warning.
#'
#' @section Missing values:
#' Empty cells, the codes that the file declares, codes such as -999, and words such as `Ice` become `NA`. `Dry` and
#' `T` (trace) become 0. A word, or a remark such as the `e` of `503e`, is kept in `flag`. Other codes, such as -1
#' among flows, become `NA` with a warning.
#'
#' @section Cautions:
#' The column `caution` says in words what a flag holds against a value: `suspect`, `total of several days`, `historic`,
#' `less than`, `greater than`, `dam failure`, `opportunistic` or `regulated`. Such values are kept, and you are warned
#' when one enters an annual extreme or a fit.
#'
#' @param path The file; at most `getOption("ln5.max.file.size")` bytes, by default 1e9.
#' @param column The name or the number of the column of values, or the name of a variable. In a workbook, column A
#'   is number 1.
#' @param date.format A format for [strptime()], such as `"%d/%m/%Y"`.
#' @param dec The decimal mark, `"."` or `","`.
#' @param sep The separator; `""` for white space.
#' @param encoding The encoding, as [iconv()] names it.
#' @param na.strings Further words or numbers that mean a missing value.
#' @param skip The number of lines or rows to pass over first.
#' @param sheet The name or number of a workbook's sheet; needed if several hold data.
#' @return A [record][as_series]: a data frame with `date` (`NA` if the file has none), `value` and `flag`. Where they
#'   apply, it also has `station`; the `precision` of partial dates; the `kind` of record; the `time` as the file's
#'   clock shows it, without summer time; `caution`; and for peaks their water `year`, named after the year in which it
#'   ends. The attribute `"unit"` is the unit, or `NA`. The attribute `"source"` lists the `format`, the `column`, the
#'   `unit`, the `missing` codes that were met, and the rows `dropped`.
#' @examples
#' flow <- read_series(system.file("extdata", "jokulsa.csv", package = "ln5"))
#' head(flow)
#' attr(flow, "unit")
#' @export
read_series <- function(path, column = NULL, date.format = NULL, dec = NULL, sep = NULL,
                        encoding = NULL, na.strings = character(), skip = 0, sheet = NULL) {
  file <- list(
    column = check_column(column, "column"),
    na.strings = if (is.numeric(na.strings)) number_text(na.strings) else as.character(na.strings),
    date.format = if (!is.null(date.format)) check_string(date.format, "date.format"),
    dec = if (!is.null(dec)) check_choice(dec, "dec", c(".", ",")),
    sep = if (!is.null(sep)) check_choice(sep, "sep", c(separators[1:3], ",", "")),
    skip = check_count(skip, "skip", 0L, 1e9), offset = 0L
  )
  file <- open_file(check_string(path, "path"), encoding, sheet, file)
  format <- or_else(Find(function(format) any(grepl(format$detect, file$head, perl = TRUE)), file_formats()),
                    general_format)
  file$format <- format$name
  listing <- format$read(file)
  file$bytes <- NULL
  listing_series(listing, file)
}

check_column <- function(column, name) {
  if (is.numeric(column)) return(check_count(column, name, 1L, 1e4))
  if (is.null(column)) return(NULL)
  # In the C locale, R does not know that a name typed in a script is UTF-8.
  if (Encoding(check_string(column, name)) == "unknown" && validUTF8(column)) Encoding(column) <- "UTF-8"
  enc2utf8(column)
}

open_file <- function(path, encoding, sheet, file) {
  bytes <- read_bytes(path)
  if (is_workbook(bytes)) return(workbook_file(bytes, sheet, file))
  text <- decode(bytes, encoding)
  new_file(text$bytes, c(file, guessed = text$guessed))
}

# A format is an object named format_of_*, with its 'name', a pattern to 'detect' in one of the first lines, and a
# function to 'read' a file into a listing.
file_formats <- function() {
  mget(ls(topenv(), pattern = "^format_of_"), topenv())
}
