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
  fit$notes <- c(fit$notes, dependence_note(stats::residuals(fit)))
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

dependence_note <- function(residuals) {
  if (!is.null(strong_autocorrelation(residuals))) {
    paste("These values are not independent: each follows the last closely. The p-value and the errors are far too",
          "small. Fit annual extremes, or one peak of each event.")
  }
}
