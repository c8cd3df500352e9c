# The levels of a trend at given covariates, and their limits.

# The family's parameters at each row of some designs, given a row of coefficients for each, or one for all.
trend_parameters <- function(info, coefficients, location, scale, log.scale, held) {
  part <- function(columns) coefficients[rep_len(seq_len(nrow(coefficients)), nrow(scale)), columns, drop = FALSE]
  linear <- ncol(location) + ncol(scale)
  size <- rowSums(scale * part(ncol(location) + seq_len(ncol(scale))))
  parameters <- c(list(held + rowSums(location * part(seq_len(ncol(location)))), if (log.scale) exp(size) else size),
                  lapply(seq_len(ncol(coefficients) - linear), function(j) part(linear + j)[, 1L]))
  stats::setNames(lapply(parameters, unname), info$parameters)
}

# The 'rows' of covariates as ln5.api takes them, and the 'parameters' there; by default those of the record.
trend_at <- function(fit, frame = NULL) {
  info <- family_info(fit$family)
  designs <- fit$state$designs
  at <- lapply(designs[c("location", "scale")],
               function(design) if (is.null(frame)) design$matrix else design_at(design, frame))
  held <- sum(fit$state$fixed[names(fit$state$fixed) == info$parameters[1L]])
  parameters <- trend_parameters(info, t(fit$coefficients), at$location, at$scale, designs$log.scale, held)
  if (!isTRUE(all(parameters[[2L]] > 0 & is.finite(parameters[[1L]] + parameters[[2L]])))) {
    abort("At these covariates the scale is not positive, or a term is not finite. Stay nearer to the record, ",
          "or fit with scale.link = \"log\".")
  }
  list(rows = cbind(at$location, at$scale), parameters = parameters)
}

restored_trend <- function(family, options, values, location, scale, log.scale, coefficients) {
  java_call("Trends", "Lln5/api/TrendResult;", "restore", family, options, as_array(values), as_array(c(location)),
            as_array(c(scale)), log.scale, as_array(unname(coefficients)))
}

# A trend as an ln5.api.TrendResult, for the length of one job.
trend_result <- function(fit) {
  designs <- fit$state$designs
  restored_trend(fit$family, fit$state$options, fit$values, designs$location$matrix, designs$scale$matrix,
                 designs$log.scale, fit$coefficients)
}

trend_intervals <- c("likelihood.profile", "normal.approx")

trend_plan <- function(fit, arguments) {
  plan <- result_plan(arguments, trend_intervals)
  if (fit$status != "ok") warn("The fit is on a boundary, where this interval is not reliable. Use fewer terms.")
  warn_if_dependent(list(values = stats::residuals(fit)), "This interval")
  warn_if_short(fit$family, fit$state$fixed, fit$sample.size)
  with_scores(plan)
}

# docs/intervals.md has the measured coverage.
warn_if_short <- function(family, fixed, sizes) {
  if (family == "lp3" && !"shape" %in% names(fixed) && any(sizes < 60L)) {
    warn("From fewer than 60 values, the limits of an \"lp3\" trend are too short above: in simulation, 95 % limits ",
         "held the 100-year level in about 90 % of records. Hold a regional skew with 'fixed', or compare \"gev\".")
  }
}

with_scores <- function(plan) {
  c(plan, list(scores = ifelse(plan$tails %in% 0:1, 0, stats::qnorm(plan$tails))))
}

# For each of some items, the value and the limits that a method of a restored trend gives.
trend_limits <- function(result, plan, items, method, arguments) {
  progress <- new_progress(length(items))
  on.exit(progress(NULL))
  t(vapply(seq_along(items), function(i) {
    on.exit(progress(i))
    do.call(java_call, c(list(result, "[D", method), arguments(items[[i]]),
                         list(or_else(plan$scores, numeric()), identical(plan$method, "likelihood.profile"),
                              patience = 1)))
  }, numeric(1L + length(plan$tails))))
}

#' @export
result_levels.ln5_trend <- function(x, p, lower.tail, ci, ..., newdata = NULL) { # nolint: object_name_linter.
  arguments <- interval_arguments(...)
  frame <- new_covariates(x$covariates, newdata)
  at <- trend_at(x, frame)
  rows <- rep(seq_len(nrow(frame)), each = length(p))
  p <- rep_len(p, length(rows))
  value <- qfamily(p, x$family, lapply(at$parameters, `[`, rows), lower.tail = lower.tail)
  warn_if_negative(x, value, "value")
  table <- list2DF(c(list(value = value), frame[rows, , drop = FALSE]))
  if (!ci) return(table)
  plan <- trend_plan(x, arguments)
  limits <- trend_limits(trend_result(x), plan, seq_along(rows), "level", function(i) {
    list(as_array(at$rows[rows[i], ]), p[i], 0, lower.tail)
  })
  with_limits(table, limits[, -1L], plan)
}

#' @export
result_tail.ln5_trend <- function(x, value, lower.tail, ..., newdata = NULL) { # nolint: object_name_linter. A method.
  check_no_extras(...)
  pfamily(value, x$family, trend_at(x, new_covariates(x$covariates, newdata))$parameters, lower.tail = lower.tail)
}
