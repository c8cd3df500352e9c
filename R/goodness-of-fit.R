#' Goodness of fit
#'
#' Four statistics, with p-values from records that are simulated from the fit and fitted again in
#' the same way.
#'
#' With the empirical CDF \eqn{F_n}: `ks` is \eqn{\sup |F_n - F|}, `cvm` is
#' \eqn{n \int (F_n - F)^2 dF}, `ad` is that with the weight \eqn{1 / (F (1 - F))}, and `asae` is the
#' mean of \eqn{|x_{(i)} - F^{-1}(i / (n + 1))|} over the range of the data. Under censoring, the
#' first three run from the limit up. `ad` is infinite if a value lies outside the fitted support.
#'
#' The p-values assume independent values. Heavy rounding alone makes a long record fail; fit with
#' `resolution`, and the simulated records are rounded too.
#'
#' @param fit A fit.
#' @param n.boot The number of simulated records, at most 100,000.
#' @param refit `FALSE` treats the parameters as known, as Murshed et al. (2018) do. That flatters
#'   every fit.
#' @param ... Must be empty.
#' @return A data frame with `test`, `statistic` and `p.value`. Its attribute `"failed"` counts the
#'   simulated records that could not be fitted.
#' @references Stephens (1974), *Journal of the American Statistical Association* 69, 730-737.
#'   Murshed et al. (2018), *Communications for Statistical Applications and Methods* 25, 15-27.
#' @examples
#' set.seed(1)
#' goodness_of_fit(fit_family(seeded_clouds, "gum"))
#' @export
goodness_of_fit <- function(fit, n.boot = 999, refit = TRUE, ...) {
  check_no_extras(...)
  fit <- as_fit(fit)
  n.boot <- check_count(n.boot, "n.boot", 10L, most_replicates)
  refit <- check_flag(refit, "refit")
  warn_if_dependent(fit, "This test")
  observed <- fit_statistics(fit)
  if (is.infinite(observed[["ad"]])) {
    warn("The A-D statistic is infinite, because observations lie outside the fitted support or on ",
         "its end. Method 'mps' keeps them inside.")
  }
  rows <- infer_replicates(fit, n.boot, new_seed(), "simulatedStatistics", refit)
  kept <- successful_rows(rows, "simulated")
  p.value <- (1 + rowSums(t(kept) >= observed)) / (1 + nrow(kept))
  structure(data.frame(test = names(observed), statistic = unname(observed), p.value = p.value),
            failed = n.boot - nrow(kept))
}

fit_statistics <- function(fit) {
  stats::setNames(infer(fit, "fitStatistics"), c("ks", "ad", "cvm", "asae"))
}
