#' The five-parameter log-normal distribution and its modification
#'
#' Density, distribution function, quantile function and random draws for LN5 and mLN5.
#'
#' \eqn{Y = a \exp(g(X)) + y_0}{Y = a exp(g(X)) + y0}, where \eqn{X} is normal with mean `mu` and
#' standard deviation `sigma`. The support is \eqn{y > y_0}{y > y0}. In LN5,
#' \eqn{g(x) = sgn(x) |x|^b}. In mLN5 the exponent is \eqn{1 + (b - 1) |x|} where \eqn{|x| < 1}.
#'
#' At the *break*, `a + y0`, the LN5 density is infinite for `b > 1` and zero for `b < 1`; the mLN5
#' density is continuous there, with a cusp. At `b = 1` both are [LN3][dln3]. For `b > 1` no
#' moment exists. The paper's tables list the variance: take its root for `sigma`.
#'
#' These functions behave as [stats::dlnorm()] and its siblings do. Every argument recycles, names
#' and dimensions are kept, and a bad parameter or probability gives `NaN` with a warning.
#'
#' @param x,q Values.
#' @param p Probabilities.
#' @param n The number of draws, or a vector of that length.
#' @param a The distance from `y0` to the break; positive.
#' @param b The exponent; positive, and for mLN5 under \eqn{1 + e^2 = 8.389}.
#' @param mu,sigma The mean and the standard deviation of \eqn{X}.
#' @param y0 The lower end of the support.
#' @param log,log.p Whether densities or probabilities are natural logarithms.
#' @param lower.tail If `FALSE`, probabilities are those of being exceeded.
#' @return A numeric vector.
#' @references Budíková, Holub, Budík, Přibylová and Horová (2025), Five-parameter log-normal
#'   distribution and its modification, *Időjárás* 129, 133-160.
#' @seealso [fitmln5()], [to_alternative()]
#' @examples
#' # The flow that the Dyje exceeds on 1 % of days, from Table 1 of the paper
#' qmln5(0.01, a = 2.3037, b = 1.2605, mu = 0.7673, sigma = sqrt(0.6108), y0 = 0.0199,
#'       lower.tail = FALSE)
#' curve(dmln5(x, b = 0.7), 0, 4, n = 400)
#' @export
dln5 <- function(x, a = 1, b = 1, mu = 0, sigma = 1, y0 = 0, log = FALSE) {
  evaluate("ln5", want_density, x, list(a, b, mu, sigma, y0), TRUE, log)
}

#' @rdname dln5
#' @export
pln5 <- function(q, a = 1, b = 1, mu = 0, sigma = 1, y0 = 0, lower.tail = TRUE, log.p = FALSE) {
  evaluate("ln5", want_probability, q, list(a, b, mu, sigma, y0), lower.tail, log.p)
}

#' @rdname dln5
#' @export
qln5 <- function(p, a = 1, b = 1, mu = 0, sigma = 1, y0 = 0, lower.tail = TRUE, log.p = FALSE) {
  evaluate("ln5", want_quantile, p, list(a, b, mu, sigma, y0), lower.tail, log.p)
}

#' @rdname dln5
#' @export
rln5 <- function(n, a = 1, b = 1, mu = 0, sigma = 1, y0 = 0) {
  draw("ln5", n, list(a, b, mu, sigma, y0))
}

#' @rdname dln5
#' @export
dmln5 <- function(x, a = 1, b = 1, mu = 0, sigma = 1, y0 = 0, log = FALSE) {
  evaluate("mln5", want_density, x, list(a, b, mu, sigma, y0), TRUE, log)
}

#' @rdname dln5
#' @export
pmln5 <- function(q, a = 1, b = 1, mu = 0, sigma = 1, y0 = 0, lower.tail = TRUE, log.p = FALSE) {
  evaluate("mln5", want_probability, q, list(a, b, mu, sigma, y0), lower.tail, log.p)
}

#' @rdname dln5
#' @export
qmln5 <- function(p, a = 1, b = 1, mu = 0, sigma = 1, y0 = 0, lower.tail = TRUE, log.p = FALSE) {
  evaluate("mln5", want_quantile, p, list(a, b, mu, sigma, y0), lower.tail, log.p)
}

#' @rdname dln5
#' @export
rmln5 <- function(n, a = 1, b = 1, mu = 0, sigma = 1, y0 = 0) {
  draw("mln5", n, list(a, b, mu, sigma, y0))
}

#' The alternative parameters of LN5 and mLN5
#'
#' Converts to and from \eqn{\mu' = \mu / \sigma} and \eqn{\sigma' = \sigma^b}, which stay moderate
#' where `sigma` runs to a million, as it does for rain.
#'
#' @param parameters A named vector: `a`, `b`, `mu`, `sigma`, `y0` (or a fit) for
#'   `to_alternative()`, and `a`, `b`, `mu.prime`, `sigma.prime`, `y0` for `from_alternative()`.
#' @return The named vector of the other form.
#' @references Budíková et al. (2025), *Időjárás* 129, 133-160, Appendix C.
#' @examples
#' babice <- c(a = 8.899e-5, b = 0.18708, mu = -81874.33072, sigma = 277769.0352, y0 = 0)
#' to_alternative(babice)
#' from_alternative(to_alternative(babice))
#' @export
to_alternative <- function(parameters) {
  if (inherits(parameters, "ln5_fit")) parameters <- coef(parameters)
  p <- five_parameters(parameters, c("mu", "sigma"))
  c(a = p[1L], b = p[2L], mu.prime = p[3L] / p[4L], sigma.prime = p[4L]^p[2L], y0 = p[5L])
}

#' @rdname to_alternative
#' @export
from_alternative <- function(parameters) {
  p <- five_parameters(parameters, c("mu.prime", "sigma.prime"))
  sigma <- p[4L]^(1 / p[2L])
  c(a = p[1L], b = p[2L], mu = p[3L] * sigma, sigma = sigma, y0 = p[5L])
}

five_parameters <- function(parameters, middle) {
  info <- list(name = "ln5", parameters = c("a", "b", middle, "y0"))
  p <- unname(unlist(family_parameters(info, check_named_numbers(parameters, "parameters"))))
  if (!all(is.finite(p), p[c(1L, 2L, 4L)] > 0)) {
    abort("The parameters must be finite, and a, b and ", middle[2L], " positive.")
  }
  p
}
