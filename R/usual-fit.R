# The fit that suits a record when none is named, as R code. The report and tools/fit share it. 'x' is the object that
# the code calls "record", and 'record' what the package makes of it.

quiet_record <- function(x) {
  suppressWarnings(as_record(x, "rows"), "ln5_warning")
}

# What the values are, by their unit or their name.
quantity_of <- function(x, record) {
  name <- c(attr(x, "source")$column, if (is.data.frame(x)) setdiff(names(x), "precision"))
  if (!is.na(temperature_scale(record$unit))) return("Temperature")
  if (any(is_named(name, "rain|prec|prcp")) || record$unit %in% c("mm", "in")) return("Precipitation")
  if (is_named(record$unit, "^(m3|ft3|l)/s|^(cfs|cms|cumecs)") || any(is_named(name, flow_names))) "Flow" else "Value"
}

# What the user has 'given' takes the place of what is usual.
usual_call <- function(x, record, given) {
  is_usual <- !any(c("family", "method") %in% names(given))
  if (!is_daily(record)) {
    is_usgs <- isTRUE(startsWith(paste(attr(x, "source")$format), "USGS")) || "peak_va" %in% names(x)
    if (is_usgs && is_usual) return(as.call(c(quote(bulletin17c), quote(record), given)))
    return(extremes_call(quote(record), extremes_kind(record), record$unit, given))
  }
  scale <- temperature_scale(record$unit)
  if (is.na(scale) && min(record$values) >= 0 && is_usual && all(given$transform == "none")) {
    return(quote(duration_curve(record)))
  }
  family_call(quote(record), c(list(family = "mln5"), if (scale %in% "C") list(transform = "temperature")), given)
}

extremes_kind <- function(record) {
  if (is.na(record$timing$kind)) "maxima" else record$timing$kind
}

# The arguments that add to a record, and that only a likelihood can use.
evidence_arguments <- c("historical", "thresholds", "censor.below", "resolution")

extremes_call <- function(data, kind, unit, given) {
  dry <- list(family = "lp3", method = "mmue", zeros = "conditional")
  usual <- switch(kind, maxima = list(family = "gev"), peaks = list(family = "gpa", method = "mle"),
                  minima = if (is_temperature(unit)) list(family = "pe3") else dry)
  if (!is.null(given[["family"]])) usual$method <- NULL
  if (any(names(given) %in% evidence_arguments) && !is_bulletin_name(or_else(given$family, ""))) usual$method <- "mle"
  family_call(data, usual, given)
}

family_call <- function(data, usual, given) {
  as.call(c(quote(fit_family), data, replace(usual, names(given), given)))
}
