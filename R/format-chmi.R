#' @name read_series
#' @section Formats:
#' **CHMI.** Daily discharge (QD), the daily climate export, the station workbooks (name a `sheet`), and the open data
#' as CSV or JSON. These give the discharge or the daily mean, unless `column` names another series, such as `"HD"`.
NULL

format_of_chmi_discharge <- list(name = "CHMI discharge", detect = "^\"?[0-9]{6}\"?\\s*[,;|\t]\\s*\"?QD\\b",
                                 read = function(file) {
  table <- file_table(file, names = list(c("station", "kind", "date", "value"),
                                         c("station", "kind", "year", "month", "day", "value")))
  amend(table_listing(table, file$column), unit = "m3/s")
})

format_of_chmi_climate <- list(name = "CHMI climate", detect = "^\"?(Stanice ID|#OPEN_EXPORT)", read = function(file) {
  amend(table_listing(file_table(file, header = "^\"?Rok\\W"), file$column), dec = ",",
        station = first_match("^\"?Stanice ID.*\n\"?(\\w+)", file$head),
        unit = first_match("\\[[^]]*, *([^],]+)\\]", file$head))
})

chmi_months <- "^\"?rok\\W+m.s.c\\W+1\\W+2\\W"

format_of_chmi_workbook <- list(name = "CHMI workbook", detect = chmi_months, read = function(file) {
  titles <- file$head[seq_len(grep(chmi_months, file$head, perl = TRUE)[1L])]
  amend(table_listing(file_table(file, header = chmi_months), file$column),
        station = first_match("stanice: *(\\w+)", titles),
        unit = plain_unit(sub("^hodin.ch$", "h", first_match(" ve? ([^\\s\",;]+)\\W*$", titles))))
})

chmi_header <- "^\\W*(STATION|WSI)\\W+(ELEMENT|EG_EL_ABBREVIATION)\\W+((TIMEFUNC|VTYPE)\\W+)?DT\\W+VAL"
chmi_units <- c(T = "deg C", TMA = "deg C", TMI = "deg C", SRA = "mm", F = "m/s", H = "%", P = "hPa", SCE = "cm",
                SNO = "cm", SSV = "h")

format_of_chmi_open <- list(name = "CHMI open data", detect = chmi_header, read = function(file) {
  chmi_listing(file_table(file, header = chmi_header), file$column)
})

format_of_chmi_weather <- list(name = "CHMI open data", detect = "\"header\" *: *\"(STATION|WSI),ELEMENT",
                               read = function(file) {
  chmi_listing(new_table(from_json(file, function(json) chmi_collection(json$data$data))), file$column)
})

chmi_listing <- function(table, column) {
  names <- c(WSI = "STATION", EG_EL_ABBREVIATION = "ELEMENT", TIMEFUNC = "statistic", VTYPE = "statistic", DT = "date",
             VAL = "VALUE")
  table$header <- ifelse(table$header %in% names(names), names[table$header], table$header)
  listing <- table_listing(table, column, usual = "AVG$")
  quality <- or_else(cells_named(table, "^QUALITY$")[listing$row], "")
  amend(listing, unit = unname(chmi_units[sub(" .*", "", or_else(listing$variable, ""))]), dec = ".",
        caution = cautions_of(quality, c(suspect = "^[12]([.]0)?$")))
}

# The columns of rows that come as arrays, under a header in one string.
chmi_collection <- function(data) {
  rows <- if (is.list(data$values)) do.call(rbind, data$values) else data$values
  names <- strsplit(data$header, ",", fixed = TRUE)[[1L]]
  stats::setNames(lapply(seq_along(names), function(j) json_cells(rows[, j])), names)
}

format_of_chmi_rivers <- list(name = "CHMI open data", detect = "\"tsConID\" *:", read = function(file) {
  table <- from_json(file, function(json) {
    objects <- or_else(json$objList, list(objID = json$objID, tsList = list(json$tsList)))
    do.call(rbind, Map(chmi_series, objects$tsList, or_else(objects$objID, "")))
  })
  listing <- table_listing(new_table(as.list(table)), file$column, usual = "^QD?$")
  if (!any(nzchar(listing$station))) listing$station <- NULL
  amend(listing, unit = plain_unit(c(listing$unit, if (grepl("^QD?$", listing$variable)) "m3/s")[1L]))
})

# Past days come as collections, and the latest readings as objects.
chmi_series <- function(series, station) {
  do.call(rbind, lapply(seq_len(nrow(series)), function(i) {
    cells <- if (is.data.frame(series$tsData)) {
      data <- series$tsData$data
      if (length(data$values[[i]]) > 0L) chmi_collection(list(header = data$header[i], values = data$values[[i]]))
    } else {
      lapply(series$tsData[[i]], json_cells)
    }
    if (length(cells) > 0L) {
      data.frame(station = station, variable = series$tsConID[i], date = cells[[1L]], value = cells[[2L]],
                 unit = json_cells(or_else(series$unit[i], "")))
    }
  }))
}
