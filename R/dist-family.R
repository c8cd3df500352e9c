#' Any family, or a fit, as a distribution
#'
#' Density, distribution function, quantile function and random draws for a family given by name,
#' or for a fit. A fit answers in the unit of its data, whatever `transform` or `normalize` it used.
#'
#' Where a single value has a probability of its own (the dry days of a censored fit, a humidity of
#' 100, the mass that some [cumfreq()] forms leave at 0), `dfamily()` gives that probability there.
#'
#' @inheritParams dln5
#' @param family A name from [families()], which gives the formulas, or a fit.
#' @param parameters A named vector, or a named list of vectors that recycle. Leave it out for a fit.
#' @return A numeric vector, with the conventions of [dln5()].
#' @inherit families references
#' @examples
#' qfamily(0.99, "gev", c(location = 100, scale = 30, shape = -0.1))
#' pfamily(1000, fit_family(Nile, "gev"), lower.tail = FALSE)
#' @export
dfamily <- function(x, family, parameters = NULL, log = FALSE) {
  evaluate_model(want_density, x, family, parameters, TRUE, log)
}

#' @rdname dfamily
#' @export
pfamily <- function(q, family, parameters = NULL, lower.tail = TRUE, log.p = FALSE) {
  evaluate_model(want_probability, q, family, parameters, lower.tail, log.p)
}

#' @rdname dfamily
#' @export
qfamily <- function(p, family, parameters = NULL, lower.tail = TRUE, log.p = FALSE) {
  evaluate_model(want_quantile, p, family, parameters, lower.tail, log.p)
}

#' @rdname dfamily
#' @export
rfamily <- function(n, family, parameters = NULL) {
  model <- as_model(family, parameters)
  draw(model$family, n, model$curve, is.character(family))
}

evaluate_model <- function(what, x, family, parameters, lower.tail, log) {
  model <- as_model(family, parameters)
  if (!is.null(model$unit) && what != want_quantile) x <- in_unit(x, model$unit)
  evaluate(model$family, what, x, model$curve, lower.tail, log, is.character(family))
}
