#' Fit a distribution that changes
#'
#' Fits by likelihood a family whose location and scale follow formulas in covariates, such as the year or a climate
#' index. Its shapes are constant. It needs no starting values, and the result does not depend on the origin or the unit
#' of the data or of the covariates.
#'
#' The families are `gev`, `gum`, `glo`, `gno`, `nor`, `pe3`, `wei` and `kap`; `ln2` and `lp3`, where location and scale
#' are those of the logarithms; and for [peaks_over()] a threshold `gpa` and `exp`, whose location is held there. The
#' rate of peaks is taken as constant. Zeros count as they stand.
#'
#' Formulas are R's own, with factors, `poly()` and functions. Besides the columns of `data`, they know the `year` of
#' each value, its `row`, and with dates its `date`, `month` and day of the year, `doy`.
#'
#' @section Levels:
#' [return_level()], [exceedance()] and [return_period()] take the covariates in `newdata`, a data frame. If time is the
#' only covariate, the default is the end of the record. The T-year level is then the one that *that year* passes with
#' probability 1 / T. For a structure, ask [design_life_level()]. Limits are those of the profile likelihood, or with
#' `ci.method = "normal.approx"` of the delta method. Covariates that lie outside the record by more than a quarter of
#' its range get a warning.
#'
#' @param data A [record][as_series], with any covariates in further columns. Values that lack one are dropped, with a
#'   warning.
#' @param family A name from those above.
#' @param location,scale Formulas, such as `~ year`.
#' @param ... For `fit_trend()`, nothing. For `anova()`, further fits to the same values, each nested in the next; a
#'   plain fit by likelihood may be one. For `confint()` and `tidy()`, the arguments of [intervals].
#' @param scale.link `"log"` if the formula is for the logarithm of the scale, or `"identity"`.
#' @param fixed Named shapes to hold, or the location.
#' @param value The name of the column of values, where it is not found.
#' @return A plain list of class `ln5_trend`, with `coefficients`, `loglik`, `loglik.stationary`, `status` (`"ok"` or
#'   `"boundary"`), `notes`, the `values` and their `covariates`, and `format.version`. Coefficients refer to the
#'   covariates as they were given, so an intercept belongs to the year 0. Their names say whether they are for `scale`
#'   or for `log(scale)`; a constant scale is given as itself.
#'
#'   `anova()` tests each fit against the one before it by the likelihood ratio, and a single fit against the same
#'   family without covariates. `residuals()` are standard normal if the fit is right. It also has `coef()`, `vcov()`,
#'   `confint()`, `logLik()`, `nobs()`, `summary()`, `tidy()`, `glance()` and [plot()][plot.ln5_trend].
#' @references Coles (2001), *An Introduction to Statistical Modeling of Extreme Values*, Springer, chapter 6.
#' @seealso [trend_test()]; [fit_stations()], which takes the same formulas
#' @examples
#' step <- fit_trend(Nile, "gev", location = ~ I(year > 1898))
#' step
#' anova(step)
#' return_level(step, 100, newdata = data.frame(year = c(1880, 1970)), ci = TRUE)
#' @export
fit_trend <- function(data, family, location = ~ 1, scale = ~ 1, ..., scale.link = "log", fixed = NULL, value = NULL) {
  check_no_extras(...)
  if (missing(family)) abort("Name a 'family', such as \"gev\".")
  info <- trend_family(family)
  formulas <- list(location = location, scale = scale)
  found <- covariate_parts(data, formulas, value)
  parts <- without_incomplete(one_station(found$parts), found$frame)
  # Those that lack a covariate have had their warning.
  rows <- which(is.finite(parts$value) == is.finite(found$parts$value))
  record <- told_record(part_rows(parts, rows), "values", NULL)
  frame <- found$frame[rows[record$kept], , drop = FALSE]
  rownames(frame) <- NULL
  fixed <- with_threshold(fixed, info, record)
  designs <- trend_designs(formulas, frame, scale.link, info, fixed)
  options <- fit_options(info, fixed = fixed)
  result <- java_call("Trends", "Lln5/api/TrendResult;", "fit", info$name, options, as_array(record$values),
                      as_array(c(designs$location$matrix)), as_array(c(designs$scale$matrix)), designs$log.scale,
                      patience = patience_for(length(record$values)))
  fields <- java_fields(result, c(coefficients = "[D", logLikelihoods = "[D", boundary = "S"))
  fit <- new_result("ln5_trend", info, record, data_name(substitute(data)), list(
    coefficients = stats::setNames(fields$coefficients, designs$names), loglik = fields$logLikelihoods[1L],
    loglik.stationary = fields$logLikelihoods[2L], status = if (nzchar(fields$boundary)) "boundary" else "ok",
    notes = setdiff(fields$boundary, ""), sample.size = length(record$values),
    bad.obs = length(parts$value) - length(record$values), covariates = frame
  ), list(designs = designs, options = options, fixed = unlist(fixed), times = record$times))
  if (fit$status == "boundary") warn("This is a boundary fit. ", fit$notes[1L])
  fit
}

trend_family <- function(family) {
  info <- family_info(family)
  if (!"trend" %in% info$traits) {
    able <- Filter(function(name) "trend" %in% family_info(name)$traits, family_names())
    abort("The family ", quoted(info$name), " has no location and scale that covariates could move. Use one of: ",
          toString(grep("^cumfreq", able, value = TRUE, invert = TRUE)), ".")
  }
  info
}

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
  with_scores(plan)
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

#' The level for a structure's life
#'
#' Gives the level that is passed at least once during some years with a given risk (Rootzén and Katz 2013). Under a
#' trend, this takes the place of a return period.
#'
#' For annual maxima it solves \eqn{\prod_t F_t(x) = 1 - risk}. Peaks are taken to come as a Poisson process at their
#' own rate. For minima it is the level that some year falls under.
#'
#' @param fit The result of [fit_trend()], or any other that [return_level()] takes.
#' @param years The years of the life, such as `2030:2079`; or a data frame with the covariates of each.
#' @param risk Probabilities that the level is passed during those years.
#' @inheritParams return_level
#' @return A data frame with `risk` and `value`, and with `lower` and `upper` if `ci` is `TRUE`.
#' @references Rootzén and Katz (2013), *Water Resources Research* 49, 5964-5972.
#' @examples
#' design_life_level(fit_trend(Nile, "gev", ~ year), years = 1971:1990, risk = 0.1, ci = TRUE)
#' design_life_level(fit_family(Nile, "gev", "mle"), years = 1971:1990, risk = 0.1)
#' @export
design_life_level <- function(fit, years, risk = 0.1, ci = FALSE, ..., per.year = NULL, lower.tail = NULL) {
  fit <- as_result(fit)
  if (missing(years) || NROW(years) == 0L || (is.numeric(years) && length(years) == 1L && years < 1000)) {
    abort("Give the 'years' of the life one by one, such as 2030:2079.")
  }
  risk <- check_probabilities(risk, "risk")
  if (any(risk %in% 0:1)) abort("'risk' must lie between 0 and 1, such as 0.1.")
  scale <- fit_period_scale(fit, per.year, lower.tail)
  rate <- if (scale$per.year == 1 && !identical(first_fit(fit)$record$kind, "peaks")) 0 else scale$per.year
  if (!inherits(fit, "ln5_trend")) {
    hazard <- -log1p(-risk) / NROW(years)
    table <- level_table("risk", risk, fit, if (rate > 0) pmin(hazard / rate, 1) else -expm1(-hazard), ci, ...,
                         lower.tail = scale$lower.tail)
    # A predictive level holds for one year, since all years share their parameters.
    table$predictive <- NULL
    return(table)
  }
  arguments <- interval_arguments(...)
  rows <- trend_at(fit, new_covariates(fit$covariates, if (is.list(years)) years else data.frame(year = years)))$rows
  plan <- if (check_flag(ci, "ci")) trend_plan(fit, arguments)
  found <- trend_limits(trend_result(fit), plan, risk, "level", function(risk) {
    list(as_array(c(t(rows))), risk, as.double(rate), scale$lower.tail)
  })
  table <- list2DF(list(value = found[seq_along(risk)]))
  if (ci) table <- with_limits(table, found[, -1L], plan)
  keep_attributes(list2DF(c(list(risk = risk), table)), table)
}
