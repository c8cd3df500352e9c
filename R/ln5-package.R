#' ln5: how often is a flow, rainfall or temperature exceeded?
#'
#' Read a record with [read_series()], fit it with [fitmln5()] or [fit_family()], and ask the fit
#' with [exceedance()] or [return_level()]. [low_flow()] gives the 7Q10, [compare_fits()] weighs families against each
#' other, and [fit_stations()] fits a whole network.
#'
#' @section Options:
#' * `ln5.threads`: threads for resampling, stations and long vectors; at most 2 by default.
#' * `ln5.vector`: `FALSE` forces the scalar kernels. Fits do not depend on it.
#' * `ln5.progress`: show a progress bar for long work; by default when R is interactive.
#' * `ln5.max.file.size`: the largest file that [read_series()] opens, 1e9 bytes by default.
#'
#' @section Limits:
#' A record may hold 50 million values, and `n.boot` and `trials` may be up to 100,000. The default
#' Java heap of 512 MB fits about 4 million values if none repeats. For more, set
#' `options(java.parameters = "-Xmx4g")` before the first call.
#'
#' @section Conditions:
#' Warnings have the class `ln5_warning`. Errors have the class `ln5_error`, and one of these:
#' * `ln5_input_error`: an argument, a record or a file is wrong.
#' * `ln5_estimate_error`: the request is sound, but has no answer on this record.
#' * `ln5_system_error`: Java, memory or a package is lacking.
#' * `ln5_internal_error`: a bug. [fit_stations()] marks the station as failed instead, and gives a
#'   warning of class `ln5_internal_warning`.
#'
#' Ctrl-C stops any fit within two seconds.
#' @keywords internal
#' @importFrom stats coef confint logLik median nobs quantile simulate vcov
"_PACKAGE"

#' Three years of daily flow, rain and temperature in Iceland
#'
#' @format A data frame with a row for each day from 1972 to 1974:
#' * `date`
#' * `vatnsdalsa`, `jokulsa`: mean flow of the rivers Vatnsdalsa and Jokulsa Eystri, in m3/s
#' * `rain`: precipitation at Hveravellir, in mm
#' * `temperature`: mean temperature at Hveravellir, in degrees Celsius
#' @source Tong, Thanoon and Gudmundsson (1985), *Water Resources Bulletin* 21, 651-661, and Tong
#'   (1990), *Non-Linear Time Series*, Oxford University Press; by way of Hyndman's Time Series Data
#'   Library and `ice.river` in the R package tseries.
#' @examples
#' fitmln5(iceland$jokulsa)
"iceland"

#' Rain from 26 seeded clouds
#'
#' @format A numeric vector of rain volumes in acre-feet, in rising order.
#' @source Simpson (1972), Use of the gamma distribution in single-cloud rainfall analysis,
#'   *Monthly Weather Review* 100, 309-312.
#' @examples
#' fitbetap(seeded_clouds)
"seeded_clouds"

.onLoad <- function(libname, pkgname) { # nolint: object_name_linter. R fixes the name.
  jvm$load_pid <- Sys.getpid()
}
