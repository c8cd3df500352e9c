#' ln5: how often is a flow, rainfall or temperature exceeded?
#'
#' [frequency_report()] takes a file to a finished page. For your own analysis, get a record, fit it, and ask the fit.
#'
#' | task | functions |
#' |---|---|
#' | get a record | [read_series()], [as_series()], [read_peakfq()] |
#' | take its extremes | [annual_maxima()], [annual_minima()], [peaks_over()], [threshold_plot()] |
#' | duration curves and low flows | [duration_curve()], [low_flow()] |
#' | fit any family | [fit_family()], [families()], [fit_stations()] |
#' | fit one by name | [fitln5()], [fitmln5()], [fitln3()], [fitbetap()], [fitbetak()] |
#' | the official US flood curve | [bulletin17c()], [low_outliers()] |
#' | change over time | [trend_test()], [fit_trend()], [design_life_level()] |
#' | short records | [region_tests()], [fit_region()], [fit_bayes()] |
#' | ask a fit | [return_level()], [return_period()], [exceedance()], [intervals], [plots], [R's generics][ln5_fit] |
#' | choose a family or a method | [compare_fits()], [cumfreq()], [goodness_of_fit()], [simulation_study()] |
#' | moments | [sample_lmoments()], [family_lmoments()], [family_moments()], [lmoment_diagram()] |
#' | the d, p, q and r functions | [dfamily()], [dln5()], [dmln5()], [dln3()], [dbetap()], [dbetak()] |
#' | other parameters | [to_alternative()], [from_alternative()], [betap_norming()] |
#' | EnvStats's `e` and `eq` functions | [eln5()], [emln5()], [eln3()], [ebetap()], [ebetak()] |
#' | check an installation | [ln5_sitrep()] |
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
