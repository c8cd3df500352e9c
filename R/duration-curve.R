#' Fit a duration curve
#'
#' Fits mLN5 to daily flow or rain so that it follows the record from its lowest to its highest values. The
#' likelihood ([fitmln5()]) follows the bulk of the days, and can miss the rare flows many times over.
#'
#' This is `fit_family(x, "mln5", "duration", zeros = "conditional")`: dry days keep their observed share, and no value
#' is negative. The method serves every family. It minimises
#' \eqn{\sum w (\ln(q + c) - \ln(y + c))^2} between the fitted and the observed curve, at 41 evenly spaced normal
#' scores \eqn{v} from the lowest wet day to the highest. The shift \eqn{c} is 1 % of the median wet day. The weight is
#' \eqn{w = f + (1 - f) \exp(-v^2 / 4)}, with \eqn{f} 0.25 for the low side and 0.5 for the high one. A further square
#' keeps the family from adding to the dry share.
#'
#' The criterion does not seek a high likelihood, so do not rank such a fit by its AIC. With dates, intervals resample
#' whole years. The curve ends where the record does: for design floods, fit [annual_maxima()].
#'
#' @inheritParams fit_family
#' @param ... The further arguments of [fit_family()] and of [intervals].
#' @param zeros As in [fit_family()].
#' @inherit fitln5 return
#' @inherit dln5 references
#' @examples
#' curve <- duration_curve(iceland$vatnsdalsa)
#' exceedance(curve, c(0.001, 0.5, 0.95))
#' plot(curve, fitmln5(iceland$vatnsdalsa))
#' @export
duration_curve <- function(x, ..., zeros = "conditional") {
  record <- as_record(x)
  least <- min(record$values)
  if (least < 0 || is_temperature(record$unit)) {
    abort("duration_curve() is for amounts such as flow and rain, but the record ",
          if (least < 0) paste("holds", format(least)) else paste("is in", record$unit),
          ". Check the codes for missing values. For temperatures use fitmln5(x, transform = \"temperature\"), and ",
          "for flows that reverse, fitmln5(x, \"lsm\").")
  }
  fit_record(record, data_name(substitute(x)), "mln5", "duration", ..., zeros = zeros)
}
