#' @name read_series
#' @section Formats:
#' **NVE (Norway).** Vardat files, and the CSV of Sildre.
NULL

format_of_nve_vardat <- list(name = "NVE vardat", detect = "^\"?#DCHA ", read = function(file) {
  if (length(grepRaw("#DCHA", file$bytes, fixed = TRUE, all = TRUE)) > 1L) {
    abort("The file holds several series, each under its own header. Split it.")
  }
  # A series is named by its station, parameter and version.
  key <- captured("#DCHA +([0-9]+[.][0-9]+[.][0-9]+)[.]([0-9]+)", grep("#DCHA", file$head, value = TRUE)[1L])
  amend(table_listing(file_table(file, names = list(c("date", "value"))), file$column), dec = ".", missing = -9999,
        station = if (!is.na(key[[1L]])) key[[1L]], unit = unname(c(`1001` = "m3/s", `1000` = "m")[key[[2L]]]))
})

sildre_header <- "^\\W*Tidspunkt\\W.*Korrigert\\W+Kontrollert"

format_of_nve_sildre <- list(name = "NVE Sildre", detect = sildre_header, read = function(file) {
  listing <- table_listing(file_table(file, header = sildre_header), file$column, "\\)$")
  amend(listing, unit = plain_unit(listing$unit))
})
