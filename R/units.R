# Values of the package units. Results are plain numbers in the unit of the record.

# Spellings of services and people, and what udunits calls them.
unit_spellings <- c(`deg C` = "degC", `deg F` = "degF", cfs = "ft3/s", cms = "m3/s", cumecs = "m3/s")

unit_name <- function(x) {
  need_package("units", "A value with units")
  sub("^(\u00b0|deg)([CF])$", "deg \\2", gsub("^", "", as.character(units(x)), fixed = TRUE))
}

# Plain numbers in a unit. What has no units is taken to be in it already.
in_unit <- function(x, unit) {
  if (!inherits(x, "units")) return(x)
  given <- unit_name(x)
  if (is.na(or_else(unit, NA))) {
    abort("This value is in ", given, ", but the unit of the record is not known. Give a plain number, or fit ",
          "as_series(x, unit = ).")
  }
  if (given != unit) {
    spelled <- if (unit %in% names(unit_spellings)) unit_spellings[[unit]] else unit
    x <- tryCatch(units::set_units(x, spelled, mode = "standard"), error = function(e) {
      abort("A value in ", given, " cannot be converted to ", unit, ". Check both units.")
    })
  }
  units::drop_units(x)
}

# "C", "F" or "K" for a temperature, in any spelling of its unit; else NA.
temperature_scale <- function(unit) {
  bare <- sub("^(\u00c2?[\u00b0\u00ba\u02da]|&#176;|&deg;|o(?=[cf]$)|deg(ree)?s?|grad(en|os)?)[ _.]*", "",
              sub("^0[.]0*1 ", "", lower_case(or_else(unit, NA))), perl = TRUE)
  patterns <- c(C = "^(c|cel[sc]ius|centigrade|\u2103)$", F = "^(f|fahrenheit|\u2109)$", K = "^(k|kelvin)$")
  names(patterns)[vapply(patterns, grepl, NA, bare[1L])][1L]
}

# True for a scale whose 0 is not its end.
is_temperature <- function(unit) {
  temperature_scale(unit) %in% c("C", "F")
}

# An agency's name for a unit in the spelling of the package. A step, as in "0.1 mm", is kept.
plain_unit <- function(unit) {
  if (length(unit) == 0L) return(NULL)
  step <- or_else(first_match("^(0[.]0*1|1) ", unit), "")
  name <- gsub("^", "", chartr("\u00b3\u00b2", "32", trimws(substring(unit, nchar(step) + 1L))), fixed = TRUE)
  patterns <- c(`m3/s` = "^(m[^lm/]{1,2}[/_]s|cumecs?)$", mm = "^millimet", cm = "^cm$", h = "^(uur|hour)",
                `%` = "^p(ro|er)cent", `deg C` = "^0c$")
  known <- names(patterns)[vapply(patterns, grepl, NA, lower_case(name))]
  if (is_temperature(name)) known <- paste("deg", temperature_scale(name))
  if (is.na(unit)) unit else trimws(paste(step, c(known, name)[1L]))
}
