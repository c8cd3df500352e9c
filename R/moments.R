#' L-moments and moments
#'
#' `sample_lmoments()` gives the unbiased estimates from a record, and `family_lmoments()` and
#' `family_moments()` the values of a distribution.
#'
#' With \eqn{s} and \eqn{t} values trimmed from the lower and the upper tail,
#' \deqn{\lambda_r = \frac{1}{r} \sum_{k=0}^{r-1} (-1)^k {r-1 \choose k} E X_{r+s-k:r+s+t},}{
#' lambda_r = sum((-1)^k choose(r - 1, k) E X[r + s - k : r + s + t]) / r,}
#' and \eqn{\tau_r = \lambda_r / \lambda_2}. The LH-moments of order \eqn{\eta} have \eqn{s = \eta} and
#' \eqn{t = 0}. Trimmed L-moments exist for tails too heavy for plain ones.
#'
#' @inheritParams fit_family
#' @inheritParams dfamily
#' @param family A name from [families()], or a fit.
#' @param n How many L-moments, up to 20.
#' @param trim The number of values trimmed from each tail, or two numbers for the lower and upper.
#' @param eta The order of LH-moments, in place of `trim`.
#' @return A named vector: `l_1`, `l_2`, `t_3`, `t_4` and so on, as in lmom; or `mean`, `sd`,
#'   `skewness` and `kurtosis` (3 for the normal). What does not exist is `Inf` if it diverges one
#'   way and otherwise `NaN`, with a warning.
#' @references Hosking (1990), *Journal of the Royal Statistical Society B* 52, 105-124. Elamir and
#'   Seheult (2003), *Computational Statistics and Data Analysis* 43, 299-314. Wang (1997), *Water
#'   Resources Research* 33, 2841-2848.
#' @seealso [lmoment_diagram()]
#' @examples
#' sample_lmoments(Nile)
#' sample_lmoments(Nile, eta = 2)
#' family_lmoments("gum", c(location = 0, scale = 1))
#' family_moments(fit_family(Nile, "gev"))
#' @export
sample_lmoments <- function(x, n = 4, trim = 0, eta = 0) {
  values <- as_record(x)$values
  n <- check_count(n, "n", 1L, 20L)
  trim <- lmoment_trim(trim, eta)
  result <- java_call("MomentTables", "[D", "sampleLMoments", as_array(values), n, trim[1L], trim[2L])
  if (!all(is.finite(result))) {
    abort("The record is constant, or is after trimming, so it has no L-moment ratios. Check the data.",
          kind = "estimate")
  }
  name_lmoments(result)
}

#' @rdname sample_lmoments
#' @export
family_lmoments <- function(family, parameters = NULL, n = 4, trim = 0, eta = 0) {
  model <- single_model(family, parameters)
  trim <- lmoment_trim(trim, eta)
  result <- java_call("MomentTables", "[D", "lMoments", model$family, model$curve,
                      check_count(n, "n", 1L, 20L), trim[1L], trim[2L])
  if (anyNA(result)) warn("These L-moments do not exist: the tail is too heavy. Try 'trim'.")
  name_lmoments(result)
}

#' @rdname sample_lmoments
#' @export
family_moments <- function(family, parameters = NULL) {
  model <- single_model(family, parameters)
  result <- java_call("MomentTables", "[D", "moments", model$family, model$curve)
  names(result) <- c("mean", "sd", "skewness", "kurtosis")
  absent <- names(result)[!is.finite(result)]
  if (length(absent) > 0L) warn("The tail is too heavy for a finite ", toString(absent), ".")
  result
}

lmoment_trim <- function(trim, eta) {
  if (!length(trim) %in% 1:2) abort("'trim' must be one or two whole numbers.")
  trim <- vapply(rep_len(trim, 2L), check_count, 0L, "trim", 0L, 20L)
  eta <- check_count(eta, "eta", 0L, 20L)
  if (eta > 0L && any(trim > 0L)) abort("Give 'trim' or 'eta', not both.")
  trim + c(eta, 0L)
}

name_lmoments <- function(x) {
  stats::setNames(x, paste0(ifelse(seq_along(x) > 2L, "t_", "l_"), seq_along(x)))
}
