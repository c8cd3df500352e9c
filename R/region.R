#' Fit a regional growth curve
#'
#' Takes the gauges of a region to differ only by their means, the index floods, and fits one growth curve to their
#' average L-moment ratios (Hosking and Wallis 1997). The region is tested as by [region_tests()], and one that is
#' heterogeneous, or a family that fits badly, gets a warning.
#'
#' @section Levels:
#' [return_level()], [exceedance()] and [return_period()] give the growth curve, whose mean is 1. With `station =` they
#' are in the unit of the data at those gauges, and with `index =` at a site with that mean.
#'
#' With `ci = TRUE`, the limits come from `n.boot` simulated regions (1000 by default) with the real record lengths, the
#' `correlation` between sites, and L-CVs spread evenly over `lcv.range`. The column `rmse` is the error in the level's
#' unit. At a gauge, the limits include the error of its mean. An `index` that you give is taken as exact, though it is
#' often the larger error. The family is taken as right.
#'
#' @inheritParams region_tests
#' @param family A family with the method `"lmom"`. By default the one of `glo`, `gev`, `gno`, `pe3` and `gpa` with the
#'   smallest Z in size. The L-moments are always those of the values, also for `lp3`.
#' @param correlation The mean correlation between the sites' normal scores. By default it is estimated from the years
#'   that they share; without years it is 0, and limits warn of that.
#' @param lcv.range The range of the true L-CV between sites. By default 0 if `H[1]` is under 1, and otherwise the range
#'   that explains the observed spread.
#' @return A plain list of class `ln5_region`, with `family`, the `parameters` of the growth curve, the `sites`, the
#'   `tests`, `correlation`, `lcv.range`, `notes` and `format.version`. It has `coef()`, `summary()`, `tidy()` and
#'   [plot()][plot.ln5_region]. As the `prior` of [fit_bayes()] it lends its shape to one gauge.
#' @inherit region_tests references
#' @examples
#' set.seed(1) # ten simulated gauges with one growth curve
#' growth <- c(location = 50, scale = 12, shape = -0.2)
#' gauges <- lapply(1:10, function(size) size * rfamily(30, "glo", growth))
#' region <- fit_region(gauges, correlation = 0)
#' region
#' return_level(region, 100, station = 3, ci = TRUE, n.boot = 200)
#' @export
fit_region <- function(data, family = NULL, ..., by = NULL, value = NULL, n.sim = 500, correlation = NULL,
                       lcv.range = NULL) {
  check_no_extras(...)
  region <- region_sites(data, by, value)
  tests <- test_sites(region$sites, n.sim)
  info <- family_info(or_else(family, c(names(which.min(abs(tests$Z))), "wak")[1L]))
  count <- nrow(tests$sites)
  spread <- if (tests$H[[1L]] < 1) 0 else between_sites(tests, "V1") * sqrt(12 * (count - 1) / (count + 1))
  widest <- 1.8 * min(tests$average[["t"]], 1 - tests$average[["t"]])
  fields <- list(
    parameters = matched_parameters(info$name, tests$average), sites = tests$sites, tests = tests,
    correlation = check_share(or_else(correlation, or_else(region$correlation, NA)), "correlation", 0.99,
                              is.null(correlation)),
    lcv.range = check_share(or_else(lcv.range, min(spread, widest)), "lcv.range", widest, FALSE),
    notes = region_notes(tests, info$name), sample.size = sum(tests$sites$n)
  )
  for (note in fields$notes) warn(note)
  new_result("ln5_region", info, c(region$record, station = NA_character_), data_name(substitute(data)), fields,
             list(chosen = is.null(family), scaled = region$scaled))
}

check_share <- function(x, name, most, may_lack) {
  if (may_lack && is.na(x)) return(NA_real_)
  if (!is.numeric(x) || !isTRUE(x >= 0 & x <= most)) {
    abort("'", name, "' must be one number from 0 to ", signif(most, 2L), ".")
  }
  x
}

region_notes <- function(tests, family) {
  as.character(c(
    if (tests$H[[1L]] >= 2) {
      paste0("The region is heterogeneous (H = ", round(tests$H[[1L]], 1L), "), so one curve is biased at some of its ",
             "stations. The limits allow for that. Split the region, or drop discordant stations.")
    },
    if (isTRUE(abs(tests$Z[family]) > adequate_z)) {
      has_rival <- any(abs(tests$Z) <= adequate_z, na.rm = TRUE)
      paste0("The family \"", family, "\" misses the regional L-kurtosis (Z = ", round(tests$Z[[family]], 1L), "). ",
             if (has_rival) "Leave out 'family'." else "So do the others; compare \"kap\" or \"wak\".")
    }
  ))
}
