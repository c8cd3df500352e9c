#' @name read_series
#' @section Formats:
#' **Environment Canada.** Hydrometric data by date, by day of the year or by day and month; monthly means; annual
#' extremes and peaks. `column` is `"discharge"` (the default) or `"level"`, `"MAX"` or `"MIN"`, or both, as in
#' `"level MAX"`. Also the daily climate tables, with a `column` such as `"Total Precip"`.
NULL

canada_header <- "^\\W*ID\\W+PARAM\\W"

format_of_canada <- list(name = "Environment Canada hydrometric", detect = canada_header, read = function(file) {
  table <- file_table(file, header = canada_header, ignore = "^(DISCLAIMER|NOTICE|AVIS|ID$)|\\(PARAM = ")
  column <- file$column
  variable <- if (is.character(column)) first_match("(?i)^(discharge|level)\\b", column)
  if (!is.null(variable)) column <- first_match("^\\w+\\W+(\\w.*)", column)
  parameter <- match("PARAM", table$header)
  if (is.na(parameter)) refuse_truncated(file)
  table$cells[[parameter]] <- c("discharge", "level", "other")[match(substr(table$cells[[parameter]], 1L, 1L), 1:2, 3L)]
  variable <- choose_label(unique(table$cells[[parameter]]), variable, "discharge", "PARAM")
  table <- drop_rows(table, table$cells[[parameter]] == variable, "of other variables")
  # "DD" counts through the year, unless the months have columns.
  if (!any(grepl("(?i)^JAN", table$header, perl = TRUE))) table$header[table$header == "DD"] <- "doy"
  table$header[table$header == "MM--YYYY"] <- "date"
  table$cells[table$header == "date"] <- lapply(table$cells[table$header == "date"], sub, pattern = "--",
                                                replacement = "-")
  listing <- table_listing(table, column, values = "(?i)^(value|flow|level|max|min|mean)$")
  listing <- amend(listing, unit = unname(c(discharge = "m3/s", level = "m")[variable]), dec = ".",
                   column = paste0(listing$column, ", ", variable))
  extreme <- match(sub(",.*", "", listing$column), table$header)
  if (!table$header[extreme] %in% c("MAX", "MIN")) return(listing)
  # The day and the time of an extreme stand before it.
  before <- function(name) c(list(""), table$cells)[[max(0L, which(table$header[seq_len(extreme)] == name)) + 1L]]
  day <- captured("^([0-9]*)-*([0-9]*)$", before("MM--DD"))
  amend(listing, month = day[[1L]], day = day[[2L]], clock = rep_len(before("HH:MM"), length(listing$value)),
        about = list(kind = if (table$header[extreme] == "MAX") "maxima" else "minima"))
})

climate_header <- "Date/Time\\W+Year\\W+Month\\W+Day\\W+Data Quality"

format_of_canada_climate <- list(name = "Environment Canada climate", detect = climate_header, read = function(file) {
  listing <- table_listing(file_table(file, header = climate_header), file$column, values = "^(?!Lat|Lon).*\\)$",
                           flag = function(name) sub(" *\\(.*", " Flag", name))
  amend(listing, caution = cautions_of(or_else(listing$flag, ""), c(`total of several days` = "^[AF]$")))
})
