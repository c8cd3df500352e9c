#' @name read_series
#' @section Formats:
#' **GKD (Bavaria).** Daily values, with a `column` such as `"Mittelwert"`.
NULL

format_of_gkd <- list(name = "GKD Bayern", detect = "^\\W*Quelle:.*gkd[.]bayern", read = function(file) {
  table <- file_table(file, header = "^\\W*Datum[\",;|\t]")
  # The header may have one name too many, so the status is known by its words.
  listing <- table_listing(table, file$column, flag = function(name) table$header[table$kinds == "text"])
  amend(listing, dec = ",", station = first_match("^\\W*Messstellen-Nr\\W+(\\d+)", file$head),
        unit = plain_unit(first_match("\\[([^]]+)\\]", file$head)))
})
