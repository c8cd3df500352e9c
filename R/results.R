# Results that are more than one curve: trends, regions and posteriors. Each is a plain list of class "ln5_result" with
# a fit's 'family', 'unit', 'values', 'record' and 'state$timing', and with methods for the two generics below.

# Raise the version, and add a migration, when a field changes.
result_format <- 1L

new_result <- function(class, info, record, name, fields, state) {
  structure(class = c(class, "ln5_result"), c(
    list(family = info$name, distribution = info$title, data.name = name), fields,
    list(unit = record$unit, station = record$station, values = record$values, record = record$timing[names(undated)],
         format.version = result_format,
         state = c(state,
                   list(remark = info$remark, timing = record$timing[!names(record$timing) %in% names(undated)])))
  ))
}

# Whatever levels can be asked of.
as_result <- function(x) {
  if (inherits(x, "ln5_comparison")) return(x)
  if (!inherits(x, "ln5_result")) return(as_fit(x))
  if (!isTRUE(x$format.version <= result_format)) {
    abort("This result has format version ", x$format.version, ", from a newer ln5. Update the package.")
  }
  x
}

# A data frame with 'value', with 'ci' also 'lower' and 'upper', and any further columns. Its rows run through 'p', once
# or several times.
result_levels <- function(x, p, lower.tail, ci, ...) {
  UseMethod("result_levels")
}

# The probability of passing each of some values.
result_tail <- function(x, value, lower.tail, ...) {
  UseMethod("result_tail")
}

# The settings of an interval, for a result that has only some methods. The first is the default.
result_plan <- function(arguments, methods) {
  method <- check_choice(or_else(arguments$ci.method, methods[1L]), "ci.method", methods)
  replace(interval_settings(arguments[names(arguments) != "ci.method"]), "method", method)
}

# Adds limits, a column for each tail of a plan, to a table of levels.
with_limits <- function(table, limits, plan) {
  limits <- as_limits(limits, plan)
  structure(list2DF(c(table[1L], list(lower = limits[, 1L], upper = limits[, 2L]), table[-1L])),
            interval = attr(limits, "interval"))
}

data_fields <- function(x, missing = 0L) {
  c(Data = paste0(x$data.name, if (!is.na(x$station)) paste(", station", x$station),
                  if (missing > 0L) paste0(" (", missing, " missing left out)")),
    Record = record_text(length(x$values), fit_timing(x), x$unit))
}

# The names of some parameters, given as confint() takes them.
chosen_parameters <- function(parm, all, free = all) {
  parm <- if (is.null(parm)) free else if (is.numeric(parm)) all[parm] else parm
  for (name in parm) check_choice(name, "parm", free)
  parm
}

limits_matrix <- function(limits, names, plan) {
  matrix(as_limits(limits, plan), ncol = 2L, dimnames = list(names, paste(signif(100 * plan$tails, 6L), "%")))
}

#' @export
quantile.ln5_result <- function(x, ...) {
  abort("This result is more than one curve. Ask it with exceedance() or return_level().")
}
