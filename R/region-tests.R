#' Test a region
#'
#' Gives the three measures of Hosking and Wallis (1997) for a group of gauges that might share a growth curve.
#'
#' * **Discordancy** shows a site whose L-moment ratios stand apart. Check the data of one above the critical value.
#' * **Heterogeneity** sets the spread of the ratios against that in simulated regions with one kappa distribution. With
#'   `H[1]` under 1 the region is acceptably homogeneous, and above 2 it is not. Correlation between the sites lowers
#'   `H`.
#' * **Goodness of fit** sets the regional L-kurtosis against that of each family. One with `abs(Z)` up to 1.64 is
#'   adequate.
#'
#' @param data Several [records][as_series] of annual extremes or peaks, as for [fit_stations()]; or a table of
#'   L-moments, with a row for each site and the columns `n`, `mean`, `t` (the L-CV), `t3`, `t4` and perhaps `t5`.
#'   Stations with fewer than five values are left out, with a warning.
#' @param n.sim The number of simulated regions. They follow [set.seed()].
#' @param ... Must be empty.
#' @inheritParams fit_stations
#' @return A list of class `ln5_region_tests`: `sites`, with `station`, `n`, `mean`, `t`, `t3`, `t4`, `discordancy` and
#'   `t5`; `H`; `Z`; the `critical` discordancy; the `average` ratios; `V`, their observed spreads; `simulated`, the
#'   mean and the standard deviation of those; and the `kappa` that was simulated. `plot()` draws the sites on the
#'   [lmoment_diagram()].
#' @references Hosking and Wallis (1997), *Regional Frequency Analysis*, Cambridge University Press.
#' @seealso [fit_region()]
#' @examples
#' set.seed(1) # ten simulated gauges with one growth curve
#' growth <- c(location = 50, scale = 12, shape = -0.2)
#' gauges <- lapply(1:10, function(size) size * rfamily(30, "glo", growth))
#' region_tests(gauges)
#' @export
region_tests <- function(data, n.sim = 500, ..., by = NULL, value = NULL) {
  check_no_extras(...)
  test_sites(region_sites(data, by, value)$sites, n.sim)
}

growth_families <- c("glo", "gev", "gno", "pe3", "gpa")
adequate_z <- 1.64

# The 10 % point of the largest discordancy, or 3 if that is less.
critical_discordancy <- function(sites) {
  if (sites < 5L) return(NA_real_)
  z <- stats::qf(1 - 0.1 / sites, 3, sites - 4)
  min((sites - 1) * z / (sites - 4 + 3 * z), 3)
}

matched_parameters <- function(family, ratios) {
  found <- java_call("Regions", "[D", "match", family, c(1, unname(ratios)), patience = 1)
  stats::setNames(found, family_info(family)$parameters)
}

test_sites <- function(sites, n.sim) {
  n.sim <- check_count(n.sim, "n.sim", 10L, most_replicates)
  sizes <- as.integer(sites$n)
  found <- java_call("Regions", "[D", "describe", sizes, c(t(sites[c("t", "t3", "t4", "t5")])))
  average <- stats::setNames(found[5:8], c("t", "t3", "t4", "t5"))
  # On and above the line of the generalized logistic, that is the nearest kappa.
  above <- average[["t4"]] > (1 + 5 * average[["t3"]]^2) / 6 - 1e-6
  kappa <- if (above) c(matched_parameters("glo", average), shape2 = -1) else matched_parameters("kap", average)
  rows <- replicate_rows(n.sim, new_seed(), least = 2e6 / sum(sizes), function(...) {
    java_call("Regions", "[D", "homogeneous", "kap", unname(kappa), sizes, ..., patience = 1)
  })
  simulated <- rbind(mean = colMeans(rows), sd = apply(rows, 2L, stats::sd))
  colnames(simulated) <- c("V1", "V2", "V3", "V.t3", "t", "t3", "t4")
  kurtosis <- vapply(growth_families, function(family) {
    on_refusal(family_lmoments(family, matched_parameters(family, average))[[4L]], function(e) NA_real_)
  }, 0)
  structure(class = "ln5_region_tests", list(
    sites = list2DF(c(sites[1:6], list(discordancy = replace(found[-(1:8)], is.nan(found[-(1:8)]), NA)), sites[7L])),
    H = stats::setNames((found[1:3] - simulated[1L, 1:3]) / simulated[2L, 1:3], c("H1", "H2", "H3")),
    Z = (kurtosis + simulated[1L, "t4"] - 2 * average[["t4"]]) / simulated[2L, "t4"],
    critical = critical_discordancy(nrow(sites)), average = average,
    V = stats::setNames(found[1:4], colnames(simulated)[1:4]), simulated = simulated, kappa = kappa, n.sim = n.sim,
    format.version = result_format
  ))
}

# The standard deviation of the true L-CV ("V1") or L-skewness ("V.t3") between sites: what sampling does not explain.
between_sites <- function(tests, name) {
  sqrt(max(0, tests$V[[name]]^2 - sum(tests$simulated[, name]^2)))
}

region_fields <- function(tests) {
  apart <- tests$sites$station[which(tests$sites$discordancy > tests$critical)]
  verdict <- c("acceptably homogeneous", "possibly heterogeneous",
               "heterogeneous")[findInterval(tests$H[[1L]], 1:2) + 1L]
  none <- if (is.na(tests$critical)) "too few stations to tell" else "none"
  adequate <- names(which(abs(tests$Z) <= adequate_z))
  c(Region = paste0(nrow(tests$sites), " stations, ", sum(tests$sites$n), " values"),
    Discordant = if (length(apart) > 0L) some(quoted(paste(apart))) else none,
    Heterogeneity = paste0("H = ", toString(sprintf("%.2f", tests$H)), " (", verdict, ")"),
    `Fit by Z` = paste0(toString(paste(names(tests$Z), sprintf("%.2f", tests$Z))), " (adequate: ",
                        if (length(adequate) > 0L) toString(adequate) else "none", ")"))
}

#' @export
print.ln5_region_tests <- function(x, digits = 3L, ...) {
  cat_fields(region_fields(x))
  cat("\nRegional ratios:\n")
  print_numbers(stats::na.omit(x$average)[TRUE], digits)
  invisible(x)
}

#' @export
summary.ln5_region_tests <- function(object, ...) {
  object$sites
}
