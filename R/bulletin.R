#' Flood frequency by Bulletin 17C
#'
#' Fits the log-Pearson III distribution to annual peaks by the expected moments algorithm, after a test for low
#' outliers, as the United States' guideline asks. The results are those of PeakFQ 7.5.1.
#'
#' [return_level()] with `ci = TRUE` gives the Bulletin's confidence limits, and warns if they cannot be trusted.
#' PeakFQ's default is `conf.level = 0.9`. Elsewhere the procedure goes by the name `"bulletin17c"`, as in
#' `fit_stations(peaks, "bulletin17c")` and `compare_fits(peaks, c("bulletin17c", "gev", "ln3"))`.
#'
#' @section Peak codes:
#' The codes of a USGS file are applied, and the print of the fit says how.
#'
#' | code | meaning | treatment |
#' |---|---|---|
#' | 4 | less than stated | an interval from 0 to that flow |
#' | 8 | greater than stated | an interval from that flow up |
#' | 7 | historic | used, but not in the test for low outliers |
#' | 3, O | dam failure, opportunistic | the year is left out |
#' | 6, C | regulated, urbanised | left out, unless `regulated = TRUE` |
#'
#' A historic peak needs a threshold. If you give none, the least historic peak in each run of ungauged years is taken
#' as the threshold of that run; before the gauge, the run starts with the first historic peak. Other gaps carry no
#' information. A likelihood fit of any family treats the file in the same way, but keeps regulated peaks.
#'
#' @section Rows of intervals:
#' A data frame with `year`, `lower` and `upper` gives each peak as an interval, with equal bounds for an exact one.
#' It may have `threshold_lower` and `threshold_upper`, the range in which a flood would have been recorded, and `kind`:
#' `"systematic"`, `"historical"`, or `"unobserved"` for a year known only to be under its threshold. [fit_family()]
#' takes the same table for the likelihood.
#'
#' @section Differences from PeakFQ 7.5.1:
#' With a regional skew alone, its error counts in the limits. Plotting positions use `plotting.a` as given. Where the
#' equations of the limits have no solution, you are warned. With fewer than ten peaks and a least positive peak under
#' 1, only the zeros are low outliers. As in PeakFQ, results depend slightly on the unit if there are low outliers, and
#' the curve has no mass at 0.
#'
#' @param peaks Annual peaks: a vector, a [record][as_series] such as a peak file, or rows of intervals. Dates count by
#'   the water year.
#' @param thresholds A data frame of periods: in the years from `first` to `last`, any peak from `lower` to `upper`
#'   would have been recorded. Later rows override earlier ones, and `lower = Inf` removes years. For several stations
#'   it may have a column `station`.
#' @param skew `"station"`, `"weighted"` or `"regional"`.
#' @param regional.skew,regional.mse The regional skew and its mean square error, which is the square of its standard
#'   error.
#' @param weighting How a weighted skew allows for censoring: `"HWN"` as in PeakFQ from 7.5, `"INV"` as in the Bulletin
#'   and older PeakFQ, or `"ERL"` as in HEC-SSP 2.3.
#' @param low.threshold A flow under which peaks are low outliers, or `FALSE` for none. By default the multiple
#'   Grubbs-Beck test sets it.
#' @param regulated Whether to keep peaks with code 6 or C.
#' @param plotting.a The constant of the plotting positions: 0 for Weibull's, 0.4 for Cunnane's.
#' @return `bulletin17c()` returns a [fit][fit_family] of `lp3`. It also has `low.outliers`, their number;
#'   `low.threshold` (0 if there is none); `at.site`, the moments without the regional skew, the `skew.mse` and the
#'   `weight` of the weighting; `rows`, every year with its Hirsch-Stedinger plotting position in `exceedance`; and
#'   `assumptions`.
#'
#'   `low_outliers()` returns a list of their number `n`, the `threshold`, and the `p.values` from the smallest peak up.
#' @references England et al. (2019), *Guidelines for Determining Flood Flow Frequency: Bulletin 17C*, USGS Techniques
#'   and Methods 4-B5. Cohn et al. (1997, 2001 and 2013), *Water Resources Research* 33, 2089-2096; 37, 1695-1706; and
#'   49, 5047-5058. Hirsch and Stedinger (1987), the same journal, 23, 715-727.
#' @seealso [read_peakfq()]
#' @examples
#' set.seed(1) # simulated peaks, with one flood from before the gauge
#' peaks <- data.frame(year = c(1927, 1961:2010), value = c(21000, round(10^rnorm(50, 3.6, 0.25))))
#' fit <- bulletin17c(peaks, data.frame(first = 1900, last = 1960, lower = 15000, upper = Inf),
#'                    skew = "weighted", regional.skew = -0.2, regional.mse = 0.12)
#' fit
#' return_level(fit, c(10, 100), ci = TRUE, conf.level = 0.9)
#' low_outliers(c(30, peaks$value))$n
#' @export
bulletin17c <- function(peaks, thresholds = NULL, skew = "station", regional.skew = NULL, regional.mse = NULL,
                        weighting = "HWN", low.threshold = NULL, regulated = FALSE, plotting.a = 0) {
  fit_record(peaks, data_name(substitute(peaks)), "lp3", bulletin_method, thresholds = thresholds, skew = skew,
             regional.skew = regional.skew, regional.mse = regional.mse, weighting = weighting,
             low.threshold = low.threshold, regulated = regulated, plotting.a = plotting.a)
}

#' @rdname bulletin17c
#' @param x Annual peaks, as for `peaks`.
#' @export
low_outliers <- function(x) {
  record <- as_record(x, "bulletin")
  found <- java_call("Fits", "[D", "screen", "lp3", bulletin_method, fit_options(family_info("lp3"), record),
                     as_array(record$values), patience = 1)
  list(n = as.integer(found[1L]), threshold = found[2L], p.values = found[-(1:2)])
}

bulletin_method <- "bulletin17c"
bulletin_arguments <- c("skew", "regional.skew", "regional.mse", "weighting", "low.threshold", "regulated",
                        "plotting.a")

# The procedure may be named in the place of a family.
is_bulletin_name <- function(name) {
  is.character(name) && length(name) == 1L && lower_case(name) %in% c(bulletin_method, "bulletin 17c", "b17c")
}

is_bulletin <- function(fit) {
  identical(fit$method, bulletin_method)
}

bulletin_options <- function(given, unit) {
  code <- function(name, choices) match(check_choice(or_else(given[[name]], choices[1L]), name, choices), choices) - 1
  options <- list(skew = code("skew", c("station", "weighted", "regional")),
                  weighting = code("weighting", c("HWN", "INV", "ERL")))
  for (name in c("regional.skew", "regional.mse")) {
    if (!is.null(given[[name]]) && !identical(is.na(given[[name]]), TRUE)) {
      options[[name]] <- check_numbers(given[[name]], name)
    }
  }
  if (options$skew == 0 && !is.null(options$regional.skew)) {
    warn("'regional.skew' is not used with the station skew. Give skew = \"weighted\".")
  }
  low <- given[["low.threshold"]]
  if (!is.null(low)) {
    options$low.threshold <- if (isFALSE(low)) 0 else check_numbers(in_unit(low, unit), "low.threshold")
  }
  a <- check_numbers(or_else(given[["plotting.a"]], 0), "plotting.a")
  if (length(a) != 1L || a < 0 || a > 0.5) abort("'plotting.a' must be one number from 0 to 0.5.")
  options
}

# Adds to a fit what the procedure found on the way.
with_bulletin <- function(fit, result, given) {
  low <- java_call(result, "[D", "finding", "low")
  fit$low.outliers <- as.integer(low[1L])
  fit$low.threshold <- low[2L]
  fit$at.site <- stats::setNames(java_call(result, "[D", "finding", "at.site"),
                                 c(names(fit$parameters), "skew.mse", "weight"))
  fit$state$bulletin <- list(criterion = low[3L], a = or_else(given[["plotting.a"]], 0),
                             skew = or_else(given[["skew"]], "station"),
                             weighting = or_else(given[["weighting"]], "HWN"),
                             regional = c(given[["regional.skew"]], or_else(given[["regional.mse"]], 0)))
  fit$rows$exceedance <- as.vector(plotting_positions(fit$rows, fit$state$bulletin$a))
  if (fit$state$bulletin$skew == "regional") fit$n.param.est <- 2L
  fit
}

bulletin_fields <- function(fit) {
  if (!is_bulletin(fit)) return(NULL)
  how <- fit$state$bulletin
  station <- paste0("station ", round(fit$at.site[["shape"]], 3L), " (MSE ", signif(fit$at.site[["skew.mse"]], 3L), ")")
  regional <- paste0("regional ", how$regional[1L], " (MSE ", signif(how$regional[2L], 3L), ")")
  low <- if (fit$low.outliers > 0L) paste(fit$low.outliers, "under", signif(fit$low.threshold, 6L)) else "none"
  c(`Low outliers` = low,
    Skew = switch(how$skew, station = station, regional = regional,
                  paste0(station, " and ", regional, ", weighted by ", how$weighting)))
}
