#' The beta-P and beta-kappa distributions
#'
#' With \eqn{w = (x - location) / \beta > 0}, beta-P (Burr XII) has
#' \eqn{F = 1 - (1 + w^\theta)^{-\alpha}} and beta-kappa (Dagum) has
#' \eqn{F = (1 + w^{-\theta})^{-\alpha}}. The moment of order \eqn{r} exists if
#' \eqn{\alpha\theta > r} for beta-P, and if \eqn{\theta > r} for beta-kappa.
#'
#' @inheritParams dln5
#' @param alpha,theta The shapes; positive.
#' @param beta The scale; positive.
#' @param location The lower end of the support.
#' @return A numeric vector, with the conventions of [dln5()].
#' @references Murshed, Seo, Park and Lee (2018), Use of beta-P distribution for modeling hydrologic
#'   events, *Communications for Statistical Applications and Methods* 25, 15-27.
#' @seealso [fitbetap()], [betap_norming()]
#' @examples
#' qbetap(0.99, alpha = 3.1, beta = 973.2, theta = 0.88)
#' @export
dbetap <- function(x, alpha, beta, theta, location = 0, log = FALSE) {
  evaluate("betap", want_density, x, list(alpha, beta, theta, location), TRUE, log)
}

#' @rdname dbetap
#' @export
pbetap <- function(q, alpha, beta, theta, location = 0, lower.tail = TRUE, log.p = FALSE) {
  evaluate("betap", want_probability, q, list(alpha, beta, theta, location), lower.tail, log.p)
}

#' @rdname dbetap
#' @export
qbetap <- function(p, alpha, beta, theta, location = 0, lower.tail = TRUE, log.p = FALSE) {
  evaluate("betap", want_quantile, p, list(alpha, beta, theta, location), lower.tail, log.p)
}

#' @rdname dbetap
#' @export
rbetap <- function(n, alpha, beta, theta, location = 0) {
  draw("betap", n, list(alpha, beta, theta, location))
}

#' @rdname dbetap
#' @export
dbetak <- function(x, alpha, beta, theta, location = 0, log = FALSE) {
  evaluate("betak", want_density, x, list(alpha, beta, theta, location), TRUE, log)
}

#' @rdname dbetap
#' @export
pbetak <- function(q, alpha, beta, theta, location = 0, lower.tail = TRUE, log.p = FALSE) {
  evaluate("betak", want_probability, q, list(alpha, beta, theta, location), lower.tail, log.p)
}

#' @rdname dbetap
#' @export
qbetak <- function(p, alpha, beta, theta, location = 0, lower.tail = TRUE, log.p = FALSE) {
  evaluate("betak", want_quantile, p, list(alpha, beta, theta, location), lower.tail, log.p)
}

#' @rdname dbetap
#' @export
rbetak <- function(n, alpha, beta, theta, location = 0) {
  draw("betak", n, list(alpha, beta, theta, location))
}

#' Norming constants for the extremes of beta-P
#'
#' For \eqn{n} draws, \eqn{(\max - a_n) / b_n} tends to a Frechet distribution of shape
#' \eqn{\alpha\theta}, and \eqn{(\min - c_n) / d_n} to a Weibull distribution of shape
#' \eqn{\theta}. Here \eqn{a_n = c_n = location}, \eqn{b_n = F^{-1}(1 - 1/n) - location} and
#' \eqn{d_n = F^{-1}(1/n) - location}.
#'
#' @inheritParams dbetap
#' @param n Sample sizes, each above 1.
#' @return A data frame with the columns `n`, `a`, `b`, `c` and `d`.
#' @references Murshed et al. (2018), *Communications for Statistical Applications and Methods* 25,
#'   15-27, Appendix.
#' @examples
#' betap_norming(c(10, 100), alpha = 3.1, beta = 973.2, theta = 0.88)
#' @export
betap_norming <- function(n, alpha, beta, theta, location = 0) {
  if (any(check_numbers(n, "n") <= 1)) abort("'n' must be above 1.")
  data.frame(n = n, a = location, b = qbetap(1 / n, alpha, beta, theta, lower.tail = FALSE),
             c = location, d = qbetap(1 / n, alpha, beta, theta))
}
