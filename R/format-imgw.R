#' @name read_series
#' @section Formats:
#' **IMGW (Poland).** Daily river data. They give the flow, unless `column` is `"stage"` or `"temperature"`.
NULL

# Ten cells, of which the first is a station's number, and the fourth to sixth give a day.
imgw_row <- paste0("^\\W*[0-9]{9}\"?([,;|\t])(\"[^\"]*\"|[^,;|\t\"]*)\\1(?2)\\1\"?[12][0-9]{3}\"?",
                   "(\\1\"?[0-3][0-9]\"?){2}(\\1(?2)){3}\\1\"?[01]?[0-9]\"?$")
imgw_columns <- c("station", "name", "water", "year", "month of the year", "day", "stage", "flow", "temperature",
                  "month")

format_of_imgw <- list(name = "IMGW", detect = imgw_row, read = function(file) {
  table <- file_table(file, names = list(imgw_columns))
  if (!identical(table$header, imgw_columns)) refuse_truncated(file)
  listing <- table_listing(table, or_else(file$column, "flow"))
  # The hydrological year starts in November.
  amend(listing, year = by_value(table$cells[[4L]], date_part) - (by_value(table$cells[[10L]], date_part) > 10L),
        dec = ".", missing = c(stage = 9999, flow = 99999.999, temperature = 99.9)[listing$column],
        unit = unname(c(stage = "cm", flow = "m3/s", temperature = "deg C")[listing$column]))
})
