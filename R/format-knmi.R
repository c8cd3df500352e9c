#' @name read_series
#' @section Formats:
#' **KNMI.** Rain gauges, and daily or hourly weather with a `column` such as `"RH"`. Tenths become whole units, and the
#' -1 of a trace becomes 0.
NULL

knmi_header <- "^\\W*STN\\W+YYYYMMDD\\b"

format_of_knmi <- list(name = "KNMI", detect = knmi_header, read = function(file) {
  table <- file_table(file, header = knmi_header)
  table$header[table$header == "H"] <- "HH"
  listing <- table_listing(table, file$column, "^(?!STN|SX)")
  # A legend may run on over indented lines.
  legend <- first_match(paste0("^\\W*\\Q", listing$column, "\\E *[=:](.*(\n[#\"]? {5,}.*)*)"), file$head)
  if (is.null(legend)) {
    abort("This KNMI file lacks the legend of ", listing$column,
          ", which gives its scale. Download it with its header.")
  }
  units <- "mm|m/s|hPa|J/cm2|(?:graden|degrees)(?: Celsius)?|uur|hours?|procent(?:en)?|percents?"
  unit <- first_match(paste0("(?i)\\bin ((?:0[.]1 )?(?:", units, "))"), legend)
  if (is.null(unit) && grepl("0[.]1|tiende", legend)) unit <- "0.1 (see the legend)"
  amend(listing, unit = plain_unit(unit), scaled = TRUE, zero = if (grepl("-1 (voor|for)", legend)) "-1")
})
