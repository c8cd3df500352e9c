# Which analyses suit a record. A plan is a list of sections, each a list of steps, and a step is R code: what the
# report runs is what it shows.

# A step with a 'heading' is shown by its value. 'columns' renames those of a table and leaves out the others. If its
# 'check' refuses, the section ends.
new_step <- function(code, heading = NULL, columns = NULL, check = NULL) {
  list(code = code, heading = heading, columns = columns, check = check)
}

fewest_extremes <- 10L
low_periods <- c(2, 5, 10, 20)

report_plan <- function(x, record, given, period) {
  arguments <- do.call(split_interval_arguments, given)
  given <- arguments$rest
  view <- list(label = quantity_of(x, record), unit = record$unit, period = period, interval = arguments$interval)
  # Of the choices for the limits of the extremes, only the level suits every analysis.
  alike <- replace(view, "interval", list(view$interval[names(view$interval) == "conf.level"]))
  titles <- switch(view$label, Flow = c("Floods", "Low flows"),
                   Value = c("Floods or other high values", "Low flows or other low values"),
                   c("High values", "Low values"))
  if (!is_daily(record)) {
    kind <- extremes_kind(record)
    text <- if (is.na(record$timing$kind)) "Nothing says what these values are. They are taken as annual maxima."
    return(list(list(title = titles[1L + (kind == "minima")], text = text,
                     steps = extremes_steps(quote(record), kind, usual_call(x, record, given), view))))
  }
  annual <- function(kind, rule, given, view, text, levels = NULL) {
    data <- as.name(kind)
    first <- new_step(call("<-", data, as.call(c(as.name(paste0("annual_", kind)), quote(record), rule))))
    list(list(title = titles[1L + (kind == "minima")], text = text,
              steps = c(list(first),
                        extremes_steps(data, kind, extremes_call(data, kind, view$unit, given), view, levels))))
  }
  yearly <- names(given) %in% c("start.month", "min.complete")
  start <- check_count(or_else(given$start.month, or_else(attr(x, "start.month"), 1L)), "start.month", 1L, 12L)
  flows <- view$label == "Flow" || (view$label == "Value" && may_be_flow(record))
  c(
    list(list(title = "Duration curve", steps = duration_steps(usual_call(x, record, list()), record, alike))),
    annual("maxima", given[yearly], given[!yearly], view, c(
      paste0("These are the highest values of each year from ", month.name[start], "; start.month moves that."),
      if (flows) "If the record holds mean flows, the instantaneous peaks are higher."
    )),
    if (flows && !isTRUE(record$timing$step > 1)) {
      annual("minima", list(start.month = 4, days = 7, min.complete = 1), list(), alike,
             "These are the lowest means of 7 days in each complete year from April to March.",
             bquote(low_flow(record, days = 7, period = .(low_periods), ci = TRUE, ..(alike$interval)), splice = TRUE))
    },
    if (view$label == "Temperature") annual("minima", list(start.month = 7), list(), alike, "Years start in July.")
  )
}

# Without a unit or a name, days of flow differ from days of rain in how closely each follows the last.
may_be_flow <- function(record) {
  min(record$values) >= 0 && isTRUE(strong_autocorrelation(record$values) > 0.7)
}

limit_columns <- function(view) {
  c(value = axis_title(view), lower = "Lower limit", upper = "Upper limit")
}

duration_steps <- function(fit, record, view) {
  enough <- function(objects) {
    if (isTRUE(record$timing$years < 0.95)) {
      abort("The record has ", record_text(length(record$values), record$timing, NA), ": less than a year, so it ",
            "misses seasons. Get a longer one, or fit these values as they are with fit_family().", kind = "estimate")
    }
  }
  levels <- bquote(exceedance(curve, p, ci = TRUE, ..(view$interval)), splice = TRUE)
  list(
    new_step(quote(set.seed(1)), check = enough),
    new_step(call("<-", quote(curve), fit), "Fit"),
    new_step(quote(p <- c(0.001, 0.01, 0.05, 0.1, 0.5, 0.9, 0.95, 0.99))),
    new_step(bquote(replace(.(levels), "observed", exceedance(record, p)["value"])), "Levels",
             c(p = "Probability of being exceeded", limit_columns(view), observed = "Observed")),
    new_step(bquote(plot(curve, label = .(view$label))), "The record and the curve")
  )
}

extremes_steps <- function(data, kind, fit, view, levels = NULL) {
  enough <- function(objects) {
    count <- length(quiet_record(eval(data, objects))$values)
    if (count < fewest_extremes) {
      abort("The record has ", count, " ", sub("^m", "annual m", kind), ", but return levels need ", fewest_extremes,
            ". Borrow from other gauges with fit_region(), or use peaks_over() on a daily record.", kind = "estimate")
    }
  }
  is_low <- kind == "minima"
  period <- if (is_low) low_periods else view$period
  ends <- if (is_low) list(xlim = c(1.2, 100)) else if (max(period) > 200) list(xlim = c(NA, max(period))) else list()
  rivals <- switch(kind, peaks = list(excess_families),
                   minima = list(c(if (!is_temperature(view$unit)) c("lp3", "gam"), "wei", "pe3", "gev")))
  rivals <- c(rivals, as.list(fit)[names(fit) %in% evidence_arguments],
              period = if (is_low) 10 else min(max(period), 100))
  rival_level <- stats::setNames(paste0(rivals$period, "-year level"), level_request(NULL, rivals$period, FALSE)$labels)
  levels <- or_else(levels, bquote(return_level(fit, .(period), ci = TRUE, ..(view$interval)), splice = TRUE))
  list(
    new_step(bquote(trend_test(.(data))), "Trend", c(test = "Test", p.value = "p-value", estimate = "Estimate"),
             enough),
    new_step(call("<-", quote(fit), fit), "Fit"),
    new_step(quote(set.seed(1))),
    new_step(levels, "Levels", c(period = "Return period (years)", limit_columns(view))),
    new_step(as.call(c(quote(plot), quote(fit), type = "return.level", label = view$label, ends, view$interval)),
             "The record and the curve"),
    new_step(as.call(c(quote(compare_fits), data, rivals)), "Rival families, by likelihood",
             c(family = "Family", aic = "AIC", weight = "Weight", status = "Status", rival_level))
  )
}
