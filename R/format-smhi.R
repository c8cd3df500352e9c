#' @name read_series
#' @section Formats:
#' **SMHI (Sweden).** Observations of one parameter.
NULL

smhi_header <- "^\\W*(Fr.{1,2}n )?Datum\\W+Tid \\(UTC\\).*Kvalitet"

format_of_smhi <- list(name = "SMHI", detect = smhi_header, read = function(file) {
  table <- file_table(file, header = smhi_header)
  quality <- match("Kvalitet", table$header)
  if (!isTRUE(quality > 2L)) refuse_truncated(file)
  listing <- table_listing(table, or_else(file$column, quality - 1L), flag = function(name) "Kvalitet")
  amend(listing, date = cells_named(table, "^Representativ"), dec = ".",
        station = first_match("^\\W*Stationsnamn.*\n[^0-9]*(\\d+)", file$head),
        unit = plain_unit(first_match("^\\W*Parameternamn.*\n.*[,;|\t]\"?([^\",;|\t\n]+)[\",;|\t]*$", file$head)))
})
