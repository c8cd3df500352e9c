#' @name read_series
#' @section Formats:
#' **CAMELS (US).** Streamflow, and the forcing with a `column` such as `"prcp"`.
NULL

camels_row <- "^\"?[0-9]{8}\\W+[12][0-9]{3}\\W+[01][0-9]\\W+[0-3][0-9]\\W+[0-9]+[.,][0-9]{2}\\W+[AMP]\\b"

format_of_camels_flow <- list(name = "CAMELS streamflow", detect = camels_row, read = function(file) {
  table <- file_table(file, names = list(c("station", "year", "month", "day", "flow", "flag")))
  amend(table_listing(table, file$column), unit = "ft3/s", missing = -999)
})

camels_header <- "^\\W*Year\\W+Mnth\\W+Day\\W+Hr\\b"

format_of_camels_forcing <- list(name = "CAMELS forcing", detect = camels_header, read = function(file) {
  listing <- table_listing(file_table(file, header = camels_header), file$column)
  amend(listing, unit = plain_unit(listing$unit))
})
