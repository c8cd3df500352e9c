#' @name read_series
#' @section Formats:
#' **eHYD (Austria).** Exports as CSV or with fixed columns.
NULL

format_of_ehyd <- list(name = "eHYD", detect = "^\\W*(HZB-Nummer:|Werte:\\W*$)", read = function(file) {
  amend(table_listing(file_table(file, after = "^\\W*Werte:"), file$column), words = "^L.{1,2}cke$",
        dec = if (any(grepl("^\\W*[0-9.]{10}.*;\\W*[0-9]*,[0-9]", file$head))) "," else ".",
        station = first_match("^\\W*HZB-Nummer:\\W+(\\d+)", file$head),
        unit = plain_unit(first_match("^\\W*Einheit:[\\s\",;|[]*([^]\\s\",;|]+)", file$head)))
})
