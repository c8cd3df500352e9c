# The agencies' formats. Each says only what cannot be seen from the table itself:
#
#   detect   a pattern in the first lines
#   header   the line of column names, or
#   after    the last line before rows that have no header, with
#   names    their names for each number of columns
#   ignore   the first cell of rows to pass over
#   values   the names of columns that may hold the values
#   flag     a function of the value column's name and all names, for the flag column
#   station  a pattern for the station in the first lines
#   unit     a function of the value column's name and the first lines
#   rows     a pattern for the number of rows that the file promises
#   select   a function that keeps the rows of one variable

agency_formats <- function() {
  list(
    list(
      name = "CHMI discharge", detect = "^\"?[0-9]{6}\"?\\s*[,;\t]\\s*\"?QD\\b",
      names = list(`4` = c("station", "kind", "date", "value"),
                   `6` = c("station", "kind", "year", "month", "day", "value")),
      unit = function(name, head) "m3/s"
    ),
    list(
      name = "CHMI climate", detect = "^\"?(Stanice ID|#OPEN_EXPORT)", header = "^\"?Rok\\W", dec = ",",
      station = "^Stanice ID.*\n(\\w+)",
      unit = function(name, head) first_match("\\[[^]]*, *([^],]+)\\]", head)
    ),
    list(
      name = "USGS", detect = "^\"?agency_cd\\W", header = "^\"?agency_cd\\W", ignore = "^[0-9]+s$",
      values = "^(peak_va|[0-9]+_[0-9]{5}(_[0-9]{5})?)$", words = TRUE,
      flag = function(name, names) paste0(sub("_va$", "", name), "_cd"),
      unit = function(name, head) usgs_units[sub("^[0-9]+_([0-9]{5}).*", "\\1", name)]
    ),
    list(
      name = "GRDC", detect = "GRDC STATION DATA FILE", header = "^\"?YYYY-MM-DD\\W+hh", dec = ".",
      station = "GRDC-No\\.: *(\\d+)", rows = "^# Data lines: *(\\d+)",
      unit = function(name, head) sub("^m.{1,2}/s$", "m3/s", first_match("^# Unit[^:]*: *([^\\s;]+)", head))
    ),
    list(
      name = "NRFA", detect = "^\"?database\\W+id\\W+nrfa", after = "^\"?data\\W+last\\W",
      names = list(`2` = c("date", "value"), `3` = c("date", "value", "flag")),
      station = "^station\\W+id\\W+(\\d+)", last = "^data\\W+last\\W+([0-9-]{10})",
      unit = function(name, head) first_match("^dataType\\W+units\\W+([^\\s,;\"]+)", head)
    ),
    list(
      name = "DWD", detect = "^\\W*STATIONS_ID\\W+MESS_DATUM", header = "^\\W*STATIONS_ID\\W", dec = ".",
      values = "^(?!QN|MESS_DATUM|STATIONS_ID|eor)",
      flag = function(name, names) utils::tail(grep("^QN", names[1:match(name, names)], value = TRUE), 1L),
      unit = function(name, head) dwd_units[name]
    ),
    list(
      name = "ECA&D", detect = "EUROPEAN CLIMATE ASSESSMENT", header = "^\\W*(STAID|SOUID)\\W.*DATE",
      values = "^(?!STAID|SOUID|DATE|Q_)", station = "STAID: *(\\d+)\\)",
      flag = function(name, names) paste0("Q_", name),
      unit = function(name, head) {
        unit <- first_match(paste0("^[0-9 -]+\\Q", name, "\\E *:.* in ([^\n\"]+?)[\",;\t]*$"), head)
        if (is.null(unit)) abort("The ECA&D header does not give the unit of ", name, ". Download it again.")
        sub("&#176;|\u00b0", "deg ", unit)
      }
    ),
    list(
      name = "Environment Canada", detect = "^\\W*ID\\W+PARAM\\W+Date\\W+Value",
      header = "^\\W*ID\\W+PARAM\\W", select = select_parameter,
      unit = function(name, head) c(discharge = "m3/s", level = "m")[name]
    )
  )
}

usgs_units <- c(peak_va = "ft3/s", `00060` = "ft3/s", `00065` = "ft", gage_ht = "ft",
                `00010` = "deg C", `00045` = "in")

dwd_units <- c(FX = "m/s", FM = "m/s", RSK = "mm", RS = "mm", SDK = "h", SHK_TAG = "cm", VPM = "hPa",
               PM = "hPa", TMK = "deg C", TXK = "deg C", TNK = "deg C", TGK = "deg C", UPM = "%")

# Environment Canada stacks discharge (PARAM 1) and level (PARAM 2) in one column.
select_parameter <- function(table, column) {
  if (length(table$cells) < 4L) abort("This Environment Canada file lacks columns. Download it again.")
  variables <- c("discharge", "level")
  parameter <- substr(table$cells[[2L]], 1L, 1L)
  if (is.null(column) || tolower(column) == "value") column <- variables[2L - any(parameter == "1")]
  table$chosen <- check_choice(tolower(column), "column", variables)
  keep_rows(table, which(parameter == match(table$chosen, variables)))
}

detect_format <- function(head) {
  for (format in agency_formats()) {
    if (any(grepl(format$detect, head, perl = TRUE))) return(format)
  }
  list()
}

# The line from which a format's table is read.
format_start <- function(format, head) {
  marker <- or_else(format$header, format$after)
  if (is.null(marker)) return(1L)
  found <- grep(marker, head, perl = TRUE)[1L] + !is.null(format$after)
  if (is.na(found) || found > length(head)) {
    abort("This ", format$name, " file has no table of values, so it is truncated or of another ",
          "kind. Download it again.")
  }
  found
}

# The unit's name, and 10 if the file counts in tenths of it.
column_unit <- function(table, name) {
  if (is.null(table$format$unit)) {
    unit <- first_match("[[(]([^])]+)[])]\\s*$", name)
    return(list(name = or_else(unit, NA_character_), divisor = 1))
  }
  unit <- c(unname(table$format$unit(or_else(table$chosen, name), table$head)), NA_character_)[1L]
  step <- as.numeric(or_else(first_match("^(0[.]0*1|1) ", unit), "1"))
  list(name = sub("^(0[.]0*1|1) +", "", unit), divisor = 1 / step)
}
