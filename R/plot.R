#' Plot fits
#'
#' Draws one or several fits against their record. [plots] has the arguments that every plot takes, such as `xlim`, and
#' how to add to one.
#'
#' * `"exceedance"`: the observed and fitted exceedance curves on a normal probability axis, with
#'   their relative difference, \eqn{fitted / observed - 1}, beneath. The \eqn{i}-th largest of
#'   \eqn{n} values has probability \eqn{i / (n + 1)}.
#' * `"return.level"`: return levels, on the low side for minima, with a confidence band for a single fit.
#' * `"density"`: a histogram with the fitted densities.
#' * `"survival"`: the probability of being exceeded, on a linear axis, against the value.
#' * `"qq"`, `"pp"`: observed against fitted quantiles or probabilities.
#'
#' Historic floods, intervals, censored values and low outliers have their own symbols, and stand at the plotting
#' positions of Hirsch and Stedinger (1987). A threshold of perception is a dotted line from its own position to the
#' rare end.
#'
#' Axes are logarithmic for skewed positive data. Zeros cannot stand on such an axis: they keep their
#' ranks, and the caption gives their share.
#'
#' @param x A fit, or the result of [compare_fits()], of which the best six are drawn.
#' @param type Which plot.
#' @param ... Further fits to the same data, the arguments of [plots], and for the band those of [intervals].
#' @param unit The unit for the axis; by default that of the record.
#' @param label What the values are, such as `"Flow"`.
#' @param log Whether the axis of values is logarithmic.
#' @param ci Whether a return-level plot has a band.
#' @param per.year,lower.tail As in [return_level()].
#' @return `plot()` returns `x` invisibly.
#' @inherit dln5 references
#' @examples
#' flow <- iceland$jokulsa
#' plot(fitmln5(flow), fitln3(flow), label = "Flow", unit = "m3/s")
#' plot(fit_family(seeded_clouds, "gum", "mle"), type = "return.level")
#' @export
plot.ln5_fit <- function(x, ..., type = "exceedance", unit = NULL, label = "Value", log = NULL, ci = TRUE,
                         per.year = NULL, lower.tail = NULL) {
  arguments <- split_look(...)
  more <- arguments$rest
  is_type <- vapply(more, is.character, NA) & !nzchar(or_else(names(more), ""))
  if (any(is_type)) type <- more[[which(is_type)[1L]]]
  is_fit <- vapply(more, inherits, NA, "ln5_fit")
  fits <- if (inherits(x, "ln5_comparison")) compared_fits(x) else list(x)
  fits <- lapply(utils::head(c(fits, more[is_fit]), length(curve_colours)), as_fit)
  names(fits) <- make.unique(vapply(fits, curve_name, ""), " ")
  view <- new_view(fits, arguments$look, unit, label, log, ci, per.year, lower.tail,
                   ends = unlist(arguments$look[c(if (type[1L] %in% c("density", "survival", "qq")) "xlim",
                                                  if (!type[1L] %in% c("density", "survival")) "ylim")]))
  if (!all(vapply(fits, function(fit) identical(sort(fit$values), view$values), NA))) {
    abort("These fits are to different records. Plot them one by one.")
  }
  view$interval <- do.call(interval_arguments, more[!is_fit & !is_type])
  figures <- list(exceedance = exceedance_figure, return.level = return_level_figure, density = density_figure,
                  survival = survival_figure, qq = qq_figure, pp = pp_figure)
  show_figure(x, figures[[check_choice(type, "type", names(figures))]](view), arguments$look)
}

#' @rdname plot.ln5_fit
#' @export
plot.ln5_comparison <- plot.ln5_fit

curve_name <- function(fit) {
  if (is_catalogued(fit$family)) return(paste0(fit$distribution, " (", sub("cumfreq.", "", fit$family), ")"))
  paste0(fit$family, " (", fit$method, ")")
}

# What a figure is to show: the named 'fits', their sorted 'values', and the user's choices. 'ends' are the
# limits that were given for the axis of values.
new_view <- function(fits, look, unit, label, log, ci, per.year, lower.tail, values = fits[[1L]]$values,
                     ends = look$ylim) {
  values <- sort(values)
  # An axis that is to reach 0 cannot be logarithmic.
  suits <- (is_bulletin(fits[[1L]]) || suits_log_axis(values)) && !(is.numeric(ends) && isTRUE(any(ends <= 0)))
  log <- check_flag(or_else(log, suits), "log")
  if (log && isTRUE(values[1L] < 0)) abort("Negative values cannot go on a log axis. Set log = FALSE.")
  list(fits = fits, values = values, xlim = look$xlim, unit = or_else(unit, fits[[1L]]$unit), label = label, log = log,
       band = check_flag(ci, "ci") && length(fits) == 1L, per.year = per.year, lower.tail = lower.tail)
}

suits_log_axis <- function(sorted) {
  positive <- sorted[sorted > 0]
  middle <- stats::median(positive)
  top <- sorted[length(sorted)]
  length(positive) > 0L && sorted[1L] >= 0 && top > 5 * positive[1L] && top - middle > 2 * (middle - positive[1L])
}
