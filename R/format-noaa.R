#' @name read_series
#' @section Formats:
#' **NOAA GHCN-Daily.** The `.dly` files, the CSV files by station, and those of Climate Data Online. `column` is an
#' element, such as `"PRCP"`. Tenths become whole units. A value that failed a quality check is suspect.
NULL

ghcn_station <- "[A-Z]{2}[0-9A-Z][0-9A-Z_-]{8}"
ghcn_units <- c(
  `0.1 mm` = "^(PRCP|MDPR|EVAP|MDEV|WES[DF]|THIC)$", mm = "^(SNOW|SNWD|MDSF)$",
  `0.1 deg C` = "^(T(MAX|MIN|AVG|OBS|AXN)|MDT[NX]|M[NX]PN|ADPT|AWBT|S[NX][0-9]{2})$", `0.1 m/s` = "^(AWND|WSF.)$",
  `0.1 hPa` = "^AS[LT]P$", `%` = "^RH(AV|MN|MX)$"
)

# 'flags' are those of measurement, quality and source, joined by commas.
ghcn_listing <- function(listing, element, flags, unit = NULL) {
  unit <- or_else(unit, names(Filter(function(pattern) grepl(pattern, element), ghcn_units))[1L])
  amend(listing, column = element, unit = unit, scaled = TRUE, missing = -9999, dec = ".",
        flag = sub("^,+$", "", flags), caution = cautions_of(flags, c(suspect = "^[^,]*,[A-Z]")))
}

format_of_ghcn_dly <- list(name = "GHCN-Daily", detect = paste0("^\"?", ghcn_station, "[0-9]{6}[A-Z0-9]{4}[- 0-9]{5}"),
                           read = function(file) {
  lines <- fixed_lines(file,
                       paste0("^", ghcn_station, "[0-9]{6}[A-Z0-9]{4}([- 0-9]{4}[0-9]...){30}[- 0-9]{4}[0-9].{0,3}$"))
  elements <- substr(lines$text, 18L, 21L)
  element <- choose_label(unique(elements), file$column, NULL, "ELEMENT")
  rows <- rep(which(elements == element), each = 31L)
  day <- rep_len(1:31, length(rows))
  field <- function(first, last) trimws(substring(lines$text[rows], first, last))
  daily <- function(first, last) field(8L * day + 13L + first, 8L * day + 13L + last)
  listing <- list(value = daily(1L, 5L), line = lines$line[rows], station = field(1L, 11L), year = field(12L, 15L),
                  month = field(16L, 17L), day = day, sep = ",", spread = TRUE,
                  dropped = c(`of other variables` = sum(elements != element)))
  ghcn_listing(listing, element, paste(daily(6L, 6L), daily(7L, 7L), daily(8L, 8L), sep = ","))
})

ghcn_row <- paste0("^\"?", ghcn_station, "\\W+[0-9]{8}\\W+[A-Z][A-Z0-9]{3}\\W+[0-9]")

format_of_ghcn_rows <- list(name = "GHCN-Daily", detect = ghcn_row, read = function(file) {
  table <- file_table(file)
  table$header <- c("station", "date", "element", "value", "m", "q", "s", "observed")[seq_along(table$cells)]
  listing <- table_listing(table, file$column)
  flags <- lapply(c("^m$", "^q$", "^s$"), function(name) or_else(cells_named(table, name)[listing$row], ""))
  ghcn_listing(listing, or_else(listing$variable, ""), do.call(paste, c(flags, sep = ",")))
})

ghcn_header <- "^\\W*STATION\\b(?=.*\\bDATE\\b)(?=.*\\b(PRCP|SNOW|SNWD|TMAX|TMIN|TAVG|AWND)\\b)(?!.*\\bFRSHTT\\b)"

format_of_ghcn_table <- list(name = "GHCN-Daily", detect = ghcn_header, read = function(file) {
  table <- file_table(file, header = ghcn_header)
  listing <- table_listing(table, file$column, "^(?!DATE|NAME)[A-Z0-9]{4}$", function(name) paste0(name, "_ATTRIBUTES"))
  if (!isTRUE(grepl(ghcn_station, listing$station[1L]))) return(listing)
  listing <- ghcn_listing(listing, listing$column, or_else(listing$flag, ""))
  # The archive counts in tenths. It pads its numbers, and puts the date before the place.
  is_archive <- table$header[2L] == "DATE" && (any(grepl("\" +[0-9]+\"", file$head)) || "LATITUDE" %in% table$header)
  if (is_archive && !any(grepl("[.,]", c(listing$value, cells_named(table, "^PRCP$"))))) return(listing)
  amend(listing, unit = ordered_unit(table, sub("^0.1 ", "", listing$unit)))
})

# Climate Data Online gives the units that were ordered, which only the decimals show: rain has two in inches and one in
# millimetres, and only degrees Celsius have any.
ordered_unit <- function(table, metric) {
  decimals <- function(name) nchar(sub("^[^.,]*.?", "", setdiff(cells_named(table, name), "")))
  rain <- decimals("^PRCP$")
  if (any(rain > 1L)) return(unname(c(mm = "in", `deg C` = "deg F", `m/s` = "mph")[metric]))
  if (any(decimals("^T(MAX|MIN|AVG)$") > 0L) || (length(rain) > 0L && all(rain == 1L))) return(metric)
  warn("This GHCN table does not show whether it is in metric units, in tenths of them or in US units. Its ",
       "numbers are left as they are; check them against your order.")
  NA_character_
}
