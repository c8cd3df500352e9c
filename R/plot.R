#' Plot fits
#'
#' `plot()` draws with base graphics, and `autoplot()` returns the same picture as a ggplot.
#'
#' * `"exceedance"`: the observed and fitted exceedance curves on a normal probability axis, with
#'   their relative difference, \eqn{fitted / observed - 1}, beneath. The \eqn{i}-th largest of
#'   \eqn{n} values has probability \eqn{i / (n + 1)}.
#' * `"return.level"`: return levels, on the low side for minima, with a confidence band for a single fit.
#' * `"density"`: a histogram with the fitted densities.
#' * `"qq"`, `"pp"`: observed against fitted quantiles or probabilities.
#'
#' Historic floods, intervals and low outliers have their own symbols, and stand at the plotting positions of Hirsch and
#' Stedinger (1987). A threshold of perception is a dotted line from its own position to the rare end.
#'
#' Axes are logarithmic for skewed positive data. Zeros cannot stand on such an axis: they keep their
#' ranks, and the caption gives their share. The colours are those of Okabe and Ito, and each curve
#' also has its own line type.
#'
#' @param x,object A fit, or the result of [compare_fits()], of which the best six are drawn.
#' @param type Which plot.
#' @param ... Further fits to the same data, or for the band the arguments of [intervals].
#' @param unit The unit for the axis; by default that of the record.
#' @param label What the values are, such as `"Flow"`.
#' @param main The title.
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
plot.ln5_fit <- function(x, ..., type = "exceedance", unit = NULL, label = "Value", main = NULL,
                         log = NULL, ci = TRUE, per.year = NULL, lower.tail = NULL) {
  draw_figure(fit_figure(x, list(...), type, unit, label, main, log, ci, per.year, lower.tail))
  invisible(x)
}

#' @rdname plot.ln5_fit
#' @export
plot.ln5_comparison <- plot.ln5_fit

#' @rdname plot.ln5_fit
#' @exportS3Method ggplot2::autoplot
autoplot.ln5_fit <- function(object, ..., type = "exceedance", unit = NULL, # nolint: object_name_linter.
                             label = "Value", main = NULL, log = NULL, ci = TRUE, per.year = NULL,
                             lower.tail = NULL) {
  ggplot_figure(fit_figure(object, list(...), type, unit, label, main, log, ci, per.year, lower.tail))
}

#' @rdname plot.ln5_fit
#' @exportS3Method ggplot2::autoplot
autoplot.ln5_comparison <- autoplot.ln5_fit # nolint: object_name_linter. A method.

plot_types <- c("exceedance", "return.level", "density", "qq", "pp")

fit_figure <- function(first, more, type, unit, label, main, log, ci, per.year, lower.tail) {
  is_type <- vapply(more, is.character, NA) & !nzchar(or_else(names(more), ""))
  if (any(is_type)) type <- more[[which(is_type)[1L]]]
  is_fit <- vapply(more, inherits, NA, "ln5_fit")
  fits <- if (inherits(first, "ln5_comparison")) compared_fits(first) else list(first)
  fits <- lapply(utils::head(c(fits, more[is_fit]), length(curve_colours)), as_fit)
  values <- sort(fits[[1L]]$values)
  if (!all(vapply(fits, function(fit) identical(sort(fit$values), values), NA))) {
    abort("These fits are to different records. Plot them one by one.")
  }
  methods <- vapply(fits, `[[`, "", "method")
  names(fits) <- make.unique(paste0(vapply(fits, `[[`, "", "family"), " (", methods, ")"), " ")
  unit <- or_else(unit, fits[[1L]]$unit)
  view <- list(
    fits = fits, values = values, unit = unit, label = label, per.year = per.year, lower.tail = lower.tail,
    log = if (is.null(log)) is_bulletin(fits[[1L]]) || suits_log_axis(values) else check_flag(log, "log"),
    band = if (check_flag(ci, "ci") && length(fits) == 1L) TRUE,
    interval = do.call(interval_arguments, more[!is_fit & !is_type])
  )
  if (view$log && values[1L] < 0) abort("Negative values cannot go on a log axis. Set log = FALSE.")
  figure <- switch(check_choice(type, "type", plot_types), exceedance = exceedance_figure(view),
                   return.level = return_level_figure(view), density = density_figure(view),
                   qq = qq_figure(view), pp = pp_figure(view))
  figure$title <- main
  figure
}

suits_log_axis <- function(sorted) {
  positive <- sorted[sorted > 0]
  middle <- stats::median(positive)
  top <- sorted[length(sorted)]
  sorted[1L] >= 0 && top > 5 * positive[1L] && top - middle > 2 * (middle - positive[1L])
}
