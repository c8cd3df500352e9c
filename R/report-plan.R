# Which analyses suit a record. A plan is a list of sections, each a list of steps, and a step is R code: what the
# report runs is what it shows.

# A step with a 'heading' is shown by its value. 'columns' renames those of a table and leaves out the others. 'check'
# may refuse the step.
new_step <- function(code, heading = NULL, columns = NULL, needed = FALSE, check = NULL) {
  list(code = code, heading = heading, columns = columns, needed = needed, check = check)
}

fewest_extremes <- 10L

# 'x' is the object named "record" in the code, and 'record' what the package makes of it.
report_plan <- function(x, record, arguments, period) {
  label <- quantity_of(x, record)
  yearly <- names(arguments) %in% c("start.month", "min.complete")
    section <- function(title, data, kind, fit, text = NULL, first = NULL) {
    list(title = title, text = text, steps = c(first, extremes_steps(data, kind, fit, label, record$unit, period)))
  }
high <- if (label == "Flow") "Floods" else "High values"
    if (!is_daily(record)) {
    kind <- extremes_kind(record)
    text <- if (is.na(record$timing$kind)) "Nothing says what these values are. They are taken as annual maxima."
    return(list(section(if (kind == "minima") "Low values" else high, "record", kind, main_call(x, record, arguments),
                        text)))
  }
  annual <- function(title, kind, rule, given, text) {
    first <- new_step(call("<-", as.name(kind), as.call(c(as.name(paste0("annual_", kind)), quote(record), rule))),
                  needed = TRUE)
    list(section(title, kind, kind, extremes_call(as.name(kind), kind, record$unit, given), text, list(first)))
  }
  start <- check_count(or_else(arguments$start.month, or_else(attr(x, "start.month"), 1L)), "start.month", 1L, 12L)
  is_mean <- label == "Flow" && isTRUE(record$timing$step >= 1)
  c(
    list(duration_section(main_call(x, record, list()), record, label)),
    annual(high, "maxima", arguments[yearly], arguments[!yearly],
           c(if (is_mean) "These are the highest mean flows of each year. Instantaneous peaks are higher.",
             paste0("Years start in ", month.name[start], "; the argument start.month moves that."))),
    if (label == "Flow" || (label == "Value" && may_be_flow(record))) {
      annual(if (label == "Flow") "Low flows" else "Low values", "minima",
             list(start.month = 4, days = 7, min.complete = 1), list(),
             "These are the lowest means of 7 days in each complete year from April to March.")
    },
    if (label == "Temperature") annual("Low values", "minima", list(start.month = 7), list(), "Years start in July.")
  )
}

# Without a unit or a name, days of flow differ from days of rain in how closely each follows the last.
may_be_flow <- function(record) {
  min(record$values) >= 0 && isTRUE(strong_autocorrelation(record$values) > 0.7)
}

quiet_record <- function(x) {
  suppressWarnings(as_record(x, "rows"), "ln5_warning")
}

extremes_kind <- function(record) {
  if (is.na(record$timing$kind)) "maxima" else record$timing$kind
}

# What the values are, by their unit or their name.
quantity_of <- function(x, record) {
  name <- c(attr(x, "source")$column, if (is.data.frame(x)) names(x))
  if (!is.na(temperature_scale(record$unit))) return("Temperature")
  if (any(is_named(setdiff(name, "precision"), "rain|prec|prcp")) || record$unit %in% c("mm", "in")) {
    return("Precipitation")
  }
  is_flow <- is_named(record$unit, "^(m3|ft3|l)/s|^(cfs|cms|cumecs)") || any(is_named(name, flow_names))
  if (is_flow) "Flow" else "Value"
}

# The call that fits the record as it stands. What the user has 'given' takes the place of what is usual.
main_call <- function(x, record, given) {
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

extremes_call <- function(data, kind, unit, given) {
  low <- if (is_temperature(unit)) list(family = "pe3") else list(family = "lp3", method = "mmue",
                                                                  zeros = "conditional")
  usual <- switch(kind, maxima = list(family = "gev"), peaks = list(family = "gpa", method = "mle"), minima = low)
  family_call(data, if (is.null(given[["family"]])) usual else usual[names(usual) != "method"], given)
}

family_call <- function(data, usual, given) {
  as.call(c(quote(fit_family), data, replace(usual, names(given), given)))
}

limit_columns <- function(label, unit) {
  c(value = axis_title(list(label = label, unit = unit)), lower = "Lower limit", upper = "Upper limit")
}

duration_section <- function(fit, record, label) {
  p <- c(0.001, 0.01, 0.05, 0.1, 0.5, 0.9, 0.95, 0.99)
  enough <- function(objects) {
    if (isTRUE(record$timing$years < 0.95)) {
      abort("The record has ", record_text(length(record$values), record$timing, NA),
            ": less than a year, so it misses ",
            "seasons. Get a longer one, or fit these values as they are with fit_family().", kind = "estimate")
    }
  }
  list(title = if (label == "Flow") "Duration curve" else "All values", steps = list(
    new_step(call("<-", quote(curve), fit), "Fit", needed = TRUE, check = enough),
    new_step(bquote(p <- .(p))),
    new_step(quote(replace(exceedance(curve, p, ci = TRUE), "observed", exceedance(record, p)["value"])), "Levels",
             c(p = "Probability of being exceeded", limit_columns(label, record$unit), observed = "Observed")),
    new_step(bquote(plot(curve, label = .(label))), "The record and the curve")
  ))
}

extremes_steps <- function(data, kind, fit, label, unit, period) {
  data <- as.name(data)
  if (kind == "minima") period <- c(2, 5, 10, 20)
  enough <- function(objects) {
    count <- length(quiet_record(eval(data, objects))$values)
    if (count < fewest_extremes) {
      abort("The record has ", count, " ", sub("^m", "annual m", kind), ", but return levels need ", fewest_extremes,
            ". Borrow from other gauges with fit_region(), or use peaks_over() on a daily record.", kind = "estimate")
    }
  }
  rivals <- switch(kind, maxima = list(), peaks = list(c("gpa", "exp", "pe3", "wei")),
                   minima = list(c(if (!is_temperature(unit)) c("lp3", "gam"), "wei", "pe3", "gev")))
  # The rivals get the same evidence as the fit.
  rivals <- c(rivals, as.list(fit)[names(fit) %in% c("historical", "thresholds", "censor.below", "resolution")])
  ends <- if (kind == "minima") list(xlim = c(1.2, 100)) else if (max(period) > 200) list(xlim = c(NA, max(period)))
  longest <- if (kind == "minima") 10 else min(max(period), 100)
  list(
    new_step(call("<-", quote(fit), fit), "Fit", needed = TRUE, check = enough),
    new_step(bquote(return_level(fit, .(period), ci = TRUE)), "Levels",
         c(period = "Return period (years)", limit_columns(label, unit))),
    new_step(bquote(plot(fit, type = "return.level", label = .(label), ..(as.list(ends))), splice = TRUE),
             "The record and the curve"),
    new_step(bquote(trend_test(.(data))), "Trend", c(test = "Test", p.value = "p-value", estimate = "Estimate")),
    new_step(bquote(compare_fits(.(data), ..(rivals), period = .(longest)), splice = TRUE),
             "Rival families, by likelihood",
         c(family = "Family", aic = "AIC", weight = "Weight", status = "Status",
           stats::setNames(paste0(longest, "-year level"), level_request(NULL, longest, FALSE)$labels)))
  )
}
