#' @name read_series
#' @section Formats:
#' **DWD.** Hourly, daily and monthly climate, with a `column` such as `"TMK"` or `"RSK"`.
NULL

dwd_header <- "^\\W*STATIONS_ID\\W+MESS_DATUM"
dwd_units <- c(`m/s` = "^(F[XM]?|MX_FX)$", mm = "^(RSK?|R1|[MJ][OAX]_R[RS])$", h = "^(SDK|[MJ][OA]_SD_S)$",
               cm = "^(SHK?_TAG|NSH_TAG)$", hPa = "^(VPM|PM|P0?)$", `%` = "^(UPM|RF_TU)$",
               `deg C` = "^(T[MXNG]K|TT_TU|[MJ][OAX]_(MX_)?T[TXN])$")

format_of_dwd <- list(name = "DWD", detect = dwd_header, read = function(file) {
  table <- file_table(file, header = dwd_header)
  quality <- function(name) utils::tail(grep("^QN", table$header[1:match(name, table$header)], value = TRUE), 1L)
  listing <- table_listing(table, file$column, "^(?!QN|MESS_DATUM|STATIONS_ID|eor)", quality)
  amend(listing, dec = ".", unit = names(Filter(function(pattern) grepl(pattern, listing$column), dwd_units))[1L])
})
