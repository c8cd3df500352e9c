#' Fit LN5 or mLN5
#'
#' `fitln5()` and `fitmln5()` are [fit_family()] for these two families. `eln5()` and `emln5()` are
#' the same under EnvStats's spelling, and `eqln5()` and `eqmln5()` add quantiles.
#'
#' The likelihood follows the bulk of a daily record; for both its tails use [duration_curve()].
#'
#' The likelihood of \eqn{Y = a \exp(g(X)) + y_0}{Y = a exp(g(X)) + y0} (see [dln5()]) has many local
#' maxima along the break `a + y0`, so the search tries the whole range of breaks and then polishes.
#' The likelihood is unbounded as `y0` nears the minimum; the estimate is the best interior maximum,
#' and never scores under LN3. For LN5 with `b > 1` it is also unbounded where the break meets an
#' observation, so a break within the data lies midway between two neighbouring values. `b` stays
#' between 0.05 and 8.3.
#'
#' Near `b = 1` only \eqn{\ln a + \mu} is identified: `a` and `mu` are then very uncertain, while
#' quantiles are not. Method `"lmom"` needs `b` of at most 1, since no L-moment exists above that.
#'
#' @inheritParams fit_family
#' @param x A record as for [fit_family()]. The `eq` functions also take a fit, and `eqln3()` one of
#'   `EnvStats::elnorm3()`.
#' @param p Probabilities of not being exceeded.
#' @param ci Whether to add an interval: for one parameter, or in the `eq` functions for the quantile.
#' @param ... The further arguments of [fit_family()] and of [intervals].
#' @return A fit, as from [fit_family()]. The `eq` functions add the fields `quantiles` and
#'   `quantile.method`.
#' @inherit dln5 references
#' @examples
#' fit <- fitmln5(iceland$jokulsa)
#' fit
#' eqmln5(fit, p = c(0.5, 0.99))$quantiles
#'
#' # Budík's two-parameter regional form for rain
#' fitln5(iceland$rain, "pom", fixed = c(b = 0.18708, sigma = 277769.0352, y0 = 0))
#' @export
fitln5 <- function(x, method = "lmle", ...) {
  fit_record(x, data_name(substitute(x)), "ln5", method, ...)
}

#' @rdname fitln5
#' @export
fitmln5 <- function(x, method = "lmle", ...) {
  fit_record(x, data_name(substitute(x)), "mln5", method, ...)
}

#' @rdname fitln5
#' @export
eln5 <- function(x, method = "lmle", ci = FALSE, ...) {
  fit_record(x, data_name(substitute(x)), "ln5", method, ci = ci, ...)
}

#' @rdname fitln5
#' @export
emln5 <- function(x, method = "lmle", ci = FALSE, ...) {
  fit_record(x, data_name(substitute(x)), "mln5", method, ci = ci, ...)
}

#' @rdname fitln5
#' @export
eqln5 <- function(x, p = 0.5, method = "lmle", ci = FALSE, ...) {
  with_quantiles(x, data_name(substitute(x)), "ln5", p, method, ci, ...)
}

#' @rdname fitln5
#' @export
eqmln5 <- function(x, p = 0.5, method = "lmle", ci = FALSE, ...) {
  with_quantiles(x, data_name(substitute(x)), "mln5", p, method, ci, ...)
}

#' Fit the three-parameter log-normal distribution
#'
#' [fit_family()] for [LN3][dln3], also under EnvStats's spellings. Beside the general methods, and
#' with \eqn{l = \ln(x - threshold)}:
#'
#' | method | definition |
#' |---|---|
#' | `mmue` | `mme` with the variance, but not the skewness, unbiased |
#' | `unbiased.skew` | `mme` with the variance unbiased, and the skewness times \eqn{\sqrt{n (n - 1)} / (n - 2)} |
#' | `mmme` | matches the mean, the variance and the expected minimum |
#' | `zero.skew` | the threshold at which \eqn{l} has no skewness |
#' | `royston.skew` | the threshold \eqn{(min \cdot max - median^2) / (min + max - 2 median)}; moments of \eqn{l} |
#' | `royston.moments` | that threshold, then the mean and variance of the data |
#' | `mmle` | the moments of \eqn{l}, with the minimum at probability \eqn{1 / (n + 1)} |
#' | `median` | \eqn{threshold = median - s^2 / (2 (mean - median))}, then the mean and variance |
#' | `entropy` | the root of \eqn{4 mean(l) m_3 + m_4 - 3 m_2^2} in the central moments of \eqn{l} |
#'
#' The `entropy` estimate **depends on the unit of the data**, and its equation can have two roots;
#' the one with the higher likelihood is taken.
#'
#' With `ci = TRUE` a likelihood fit gives, as EnvStats does, the normal approximation (`"avar"`) for
#' the threshold, with Student's t on \eqn{n - 2} degrees of freedom. The interval for the median
#' differs from EnvStats's, whose covariance has the cube of `sdlog` in place of its square.
#'
#' @inheritParams fitln5
#' @inherit fitln5 return
#' @references Cohen and Whitten (1980), *Journal of the American Statistical Association* 75,
#'   399-404. Sangal and Biswas (1970), *Water Resources Research* 6, 505-515. Stedinger (1980), the
#'   same journal, 16, 481-490.
#' @examples
#' eln3(rivers, ci = TRUE)
#' eqln3(rivers, p = 0.99, method = "lmom")$quantiles
#' @export
fitln3 <- function(x, method = "lmle", ...) {
  fit_record(x, data_name(substitute(x)), "ln3", method, ...)
}

#' @rdname fitln3
#' @export
eln3 <- function(x, method = "lmle", ci = FALSE, ...) {
  fit_record(x, data_name(substitute(x)), "ln3", method, ci = ci, ...)
}

#' @rdname fitln3
#' @export
eqln3 <- function(x, p = 0.5, method = "lmle", ci = FALSE, ...) {
  with_quantiles(x, data_name(substitute(x)), "ln3", p, method, ci, ...)
}

#' Fit beta-P or beta-kappa
#'
#' [fit_family()] for [these two families][dbetap], also under EnvStats's spellings.
#'
#' Method `"lmom"` is the paper's: it matches \eqn{\tau_3}, \eqn{\tau_4} and \eqn{\lambda_2}, and so
#' does not reproduce the mean. `"lmom3"` matches \eqn{\lambda_1}, \eqn{\lambda_2} and
#' \eqn{\lambda_3}. Two members can share \eqn{\tau_3} and \eqn{\tau_4}; the one nearer to the record
#' is taken. The location is held at 0, and left out of the parameters, unless `location = TRUE`.
#'
#' @inheritParams fitln5
#' @inherit fitln5 return
#' @inherit dbetap references
#' @examples
#' fitbetap(seeded_clouds)
#' eqbetak(seeded_clouds, p = 0.99, method = "mle")$quantiles
#' @export
fitbetap <- function(x, method = "lmom", ...) {
  fit_record(x, data_name(substitute(x)), "betap", method, ...)
}

#' @rdname fitbetap
#' @export
fitbetak <- function(x, method = "lmom", ...) {
  fit_record(x, data_name(substitute(x)), "betak", method, ...)
}

#' @rdname fitbetap
#' @export
ebetap <- function(x, method = "lmom", ci = FALSE, ...) {
  fit_record(x, data_name(substitute(x)), "betap", method, ci = ci, ...)
}

#' @rdname fitbetap
#' @export
ebetak <- function(x, method = "lmom", ci = FALSE, ...) {
  fit_record(x, data_name(substitute(x)), "betak", method, ci = ci, ...)
}

#' @rdname fitbetap
#' @export
eqbetap <- function(x, p = 0.5, method = "lmom", ci = FALSE, ...) {
  with_quantiles(x, data_name(substitute(x)), "betap", p, method, ci, ...)
}

#' @rdname fitbetap
#' @export
eqbetak <- function(x, p = 0.5, method = "lmom", ci = FALSE, ...) {
  with_quantiles(x, data_name(substitute(x)), "betak", p, method, ci, ...)
}
