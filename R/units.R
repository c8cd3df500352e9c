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

is_temperature <- function(unit) {
  grepl("^((\u00b0|deg(rees?)?)[ _]?[cf]|celsius|fahrenheit)", tolower(unit))
}
