#' @name read_series
#' @section Formats:
#' **Bureau of Meteorology (Australia).** Climate Data Online, and Water Data Online. Quality code 210 is suspect.
NULL

bom_header <- "^\\W*Product code\\W+(Bureau of Meteorology s|S)tation [Nn]umber"

format_of_bom_climate <- list(name = "BoM climate", detect = bom_header, read = function(file) {
  table <- file_table(file, header = bom_header)
  table$header[2L] <- "station"
  listing <- table_listing(table, file$column, "^(?!Product|station|Period|Days of|Quality)")
  days <- or_else(cells_named(table, "^(Period over|Days of accum)")[listing$row], "")
  amend(listing, dec = ".", caution = cautions_of(days, c(`total of several days` = "^([2-9]|[1-9][0-9])")),
        unit = plain_unit(c(listing$unit, if (table$cells[[1L]][1L] == "IDCJAC0001") "mm")[1L]))
})

water_header <- "^\\W*#Timestamp\\W+Value\\W+Quality Code"

format_of_bom_water <- list(name = "BoM Water Data Online", detect = water_header, read = function(file) {
  if (length(grepRaw("#Timestamp", file$bytes, fixed = TRUE, all = TRUE)) > 1L) {
    abort("The file holds several series, each under its own header. Download them one at a time.")
  }
  table <- file_table(file, header = water_header)
  stated <- function(name) first_match(paste0("(?i)^\\W*#(?:", name, ")\\W+([^\",;|\t\n]+)"), file$head)
  check_row_count(table, first_match("^\\W*#rows\\W+(\\d+)", file$head))
  listing <- table_listing(table, file$column)
  amend(listing, dec = ".", station = stated("station_no|Station Number"),
        unit = plain_unit(stated("ts_unitsymbol|Unit Symbol|Units?(?=[\",;])")),
        caution = cautions_of(or_else(listing$flag, ""), c(suspect = "^210$")))
})
