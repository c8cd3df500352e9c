#' The three-parameter log-normal distribution
#'
#' \eqn{\ln(X - threshold)} is normal with mean `meanlog` and standard deviation `sdlog`. The
#' support is \eqn{x > threshold}.
#'
#' @inheritParams dln5
#' @param meanlog,sdlog The mean and the standard deviation of the logarithm.
#' @param threshold The lower end of the support.
#' @return A numeric vector, with the conventions of [dln5()].
#' @references Sangal and Biswas (1970), *Water Resources Research* 6, 505-515.
#' @seealso [fitln3()]
#' @examples
#' qln3(0.99, meanlog = 5.84, sdlog = 0.78, threshold = 112)
#' @export
dln3 <- function(x, meanlog = 0, sdlog = 1, threshold = 0, log = FALSE) {
  evaluate("ln3", want_density, x, list(meanlog, sdlog, threshold), TRUE, log)
}

#' @rdname dln3
#' @export
pln3 <- function(q, meanlog = 0, sdlog = 1, threshold = 0, lower.tail = TRUE, log.p = FALSE) {
  evaluate("ln3", want_probability, q, list(meanlog, sdlog, threshold), lower.tail, log.p)
}

#' @rdname dln3
#' @export
qln3 <- function(p, meanlog = 0, sdlog = 1, threshold = 0, lower.tail = TRUE, log.p = FALSE) {
  evaluate("ln3", want_quantile, p, list(meanlog, sdlog, threshold), lower.tail, log.p)
}

#' @rdname dln3
#' @export
rln3 <- function(n, meanlog = 0, sdlog = 1, threshold = 0) {
  draw("ln3", n, list(meanlog, sdlog, threshold))
}
