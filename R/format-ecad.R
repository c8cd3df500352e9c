#' @name read_series
#' @section Formats:
#' **ECA&D.** Station series. Tenths become whole units.
NULL

format_of_ecad <- list(name = "ECA&D", detect = "EUROPEAN CLIMATE ASSESSMENT", read = function(file) {
  listing <- table_listing(file_table(file, header = "^\\W*(STAID|SOUID)\\W.*DATE"), file$column,
                           "^(?!STAID|SOUID|DATE|Q_)", function(name) paste0("Q_", name))
  unit <- first_match(paste0("^\"?[0-9 -]+\\Q", listing$column, "\\E *:.* in ([^\n\"]+?)[\",;\t]*$"), file$head)
  if (is.null(unit)) abort("The ECA&D header does not give the unit of ", listing$column, ". Download it again.")
  amend(listing, unit = plain_unit(unit), scaled = TRUE,
        station = if (is.null(listing$station)) first_match("STAID: *(\\d+)\\)", file$head),
        caution = cautions_of(or_else(listing$flag, ""), c(suspect = "^1$")))
})
