#' @name read_series
#' @section Formats:
#' **GRDC.** The 2010 and the 2024 layout. `column` is needed if `Original` and `Calculated` both have values.
NULL

format_of_grdc <- list(name = "GRDC", detect = "GRDC STATION DATA FILE", read = function(file) {
  table <- file_table(file, header = "^\"?YYYY-MM-DD\\W+hh")
  check_row_count(table, first_match("^\"?# Data lines: *(\\d+)", file$head))
  listing <- table_listing(table, file$column)
  amend(listing, dec = ".", station = first_match("GRDC-No\\.: *(\\d+)", file$head),
        unit = plain_unit(first_match("^\"?# Unit[^:]*: *([^\\s;,\"]+)", file$head)),
        caution = cautions_of(or_else(listing$flag, ""), c(suspect = "^99$")))
})
