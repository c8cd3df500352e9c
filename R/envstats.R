# The fields that EnvStats's conventions add to a fit: quantiles, and one interval.

with_quantiles <- function(x, name, family, p, method, ci, ...) {
  p <- check_probabilities(p, "p")
  arguments <- split_interval_arguments(...)
  if (inherits(x, "estimate") && !inherits(x, "ln5_fit")) {
    do.call(check_no_extras, arguments$rest)
    return(envstats_quantiles(x, family, p, ci))
  }
  if (inherits(x, "ln5_fit")) {
    do.call(check_no_extras, arguments$rest)
    fit <- as_fit(x)
    if (fit$family != family) {
      abort("This is a fit of \"", fit$family, "\", not of \"", family, "\". Use quantile() on it.")
    }
  } else {
    fit <- do.call(fit_record, c(list(x, name, family, method), arguments$rest))
  }
  fit$quantiles <- stats::setNames(fitted_quantiles(fit, p, TRUE), percentile_names(p))
  fit$quantile.method <- paste0("Quantile(s) Based on ", fit$method, " Estimators")
  if (check_flag(ci, "ci")) {
    if (length(p) > 1L) {
      abort("The field 'interval' holds one quantile. Give one 'p', or use exceedance(ci = TRUE).")
    }
    plan <- interval_plan(fit, arguments$interval)
    fit$interval <- interval_field(fit, names(fit$quantiles), quantile_limits(fit, p, TRUE, plan))
  }
  fit
}

# A fit of EnvStats keeps no data, so it gets quantiles and stays what it is.
envstats_quantiles <- function(fit, family, p, ci) {
  if (!setequal(names(fit$parameters), family_info(family)$parameters)) {
    abort("This is a fit of ", quoted(paste(fit$distribution)[1L]), ", not of \"", family, "\". Give the data instead.")
  }
  if (check_flag(ci, "ci")) abort("A fit of EnvStats keeps no data, so it has no interval here. Give the data instead.")
  fit$quantiles <- stats::setNames(qfamily(p, family, fit$parameters), percentile_names(p))
  fit$quantile.method <- paste0("Quantile(s) Based on ", fit$method, " Estimators")
  fit
}

percentile_names <- function(p) {
  percent <- signif(100 * p, 10L)
  ending <- c("st", "nd", "rd")[match(percent %% 10, 1:3)]
  ending[is.na(ending) | percent %in% 11:13] <- "th"
  ifelse(p == 0.5, "Median", paste0(percent, "'", ending, " %ile"))
}

parameter_interval <- function(fit, parameter, arguments) {
  free <- names(which(fit$state$estimated))
  usual <- switch(fit$family, ln3 = "threshold", ln5 = , mln5 = "median", free[1L])
  choices <- c(free, "median")
  parameter <- check_choice(or_else(parameter, if (usual %in% choices) usual else "median"),
                            "ci.parameter", choices)
  as_envstats <- fit$family == "ln3" && by_likelihood(fit) && fit$status == "ok" && !has_years(fit)
  if (as_envstats && is.null(arguments$ci.method) && is.null(arguments$n.boot)) {
    arguments$ci.method <- "normal.approx"
  }
  plan <- interval_plan(fit, arguments)
  limits <- if (parameter == "median") {
    quantile_limits(fit, 0.5, TRUE, plan)
  } else {
    parameter_limits(fit, parameter, plan)
  }
  interval_field(fit, parameter, limits)
}

# EnvStats takes Student's t for the normal approximation of LN3.
approximation_df <- function(fit) {
  if (fit$family == "ln3") fit$sample.size - 2 else Inf
}

interval_field <- function(fit, parameter, limits) {
  about <- attr(limits, "interval")
  structure(class = "intervalEstimate", c(
    list(name = "Confidence", parameter = parameter,
         limits = c(LCL = unname(limits[1L, 1L]), UCL = unname(limits[1L, 2L]))),
    about, list(sample.size = fit$sample.size)
  ))
}
