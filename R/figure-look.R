#' The look of every plot
#'
#' Every `plot()` of the package, [lmoment_diagram()] and [threshold_plot()] take these arguments, and `autoplot()`
#' returns the same picture as a ggplot.
#'
#' * `xlim`, `ylim`: the ends of the axes, as their labels read: in years, percent or the unit of the data. A fitted
#'   distribution is drawn out to them; a trend ends with its record. An `NA` keeps that end.
#' * `xlab`, `ylab`, `main`: the titles. A string is drawn as it stands.
#' * `col`: the colours of the curves, in turn; or of the points, where those are the subject.
#'
#' Where a plot has several panels, `ylim` and `ylab` are those of the top one. A plot fills one place of `par(mfrow)`,
#' and its legend stands above the frame. The default colours are those of Okabe and Ito, and each curve also has its
#' own line type.
#'
#' @section Adding to a plot:
#' `points()`, `lines()`, `abline()` and `text()` draw on the top panel in the units of its axes, logarithmic or not. So
#' on a return-level plot, `points(100, 1400)` is a level of 1400 at 100 years.
#'
#' Base graphics have no probability axis. On the exceedance plot, a probability `p` of being exceeded stands at
#' `qnorm(p)`: `points(qnorm(0.01), 1400)` marks 1 %.
#'
#' A layer added to a ggplot of one panel is in the units of the data too.
#'
#' @examples
#' fit <- fit_family(Nile, "gev")
#' plot(fit, type = "return.level", xlim = c(2, 1000), ylab = "Flow", col = "darkblue", ci = FALSE)
#' abline(v = 100, lty = 3)
#' points(100, 1400, pch = 8)
#'
#' plot(fit, xlim = c(0.1, 99))
#' points(qnorm(0.01), 1400, pch = 8)
#' @name plots
NULL

look_names <- c("xlim", "ylim", "xlab", "ylab", "main", "col", ".ggplot")

# Parts the arguments of a plot into its 'look' and the 'rest'.
split_look <- function(...) {
  all <- list(...)
  own <- or_else(names(all), character(length(all))) %in% look_names
  list(look = all[own], rest = all[!own])
}

only_look <- function(...) {
  arguments <- split_look(...)
  do.call(check_no_extras, arguments$rest)
  arguments$look
}

# Draws the figure of 'x' and returns 'x'; or, for autoplot(), returns the ggplot.
show_figure <- function(x, figure, look) {
  figure$x <- with_user_limits(figure$x, look$xlim, "xlim")
  figure$x$title <- check_title(or_else(look$xlab, figure$x$title), "xlab")
  figure$title <- check_title(look$main, "main")
  figure$caption <- c(figure$caption, unlist(lapply(figure$panels[[1L]]$layers, `[[`, "caption")))
  top <- figure$panels[[1L]]$y
  top$title <- check_title(or_else(look$ylab, top$title), "ylab")
  figure$panels[[1L]]$y <- with_user_limits(top, look$ylim, "ylim")
  figure$panels <- lapply(figure$panels, function(panel) {
    new_panel(panel$y, lapply(visible_layers(panel, figure$x), with_colour, look$col, figure$subject))
  })
  if (isTRUE(look$.ggplot)) return(ggplot_figure(figure))
  draw_figure(figure)
  invisible(x)
}

check_title <- function(title, name) {
  if (is.null(title) || is.language(title)) return(title)
  if (!is.atomic(title)) abort("'", name, "' must be a string or an expression.")
  paste(title[!is.na(title)], collapse = "\n")
}

# The subject of a figure is its curves, unless it names a kind of layer.
with_colour <- function(layer, col, subject) {
  chosen <- if (is.null(subject)) layer$style > 0L && layer$kind %in% c("line", "points") else layer$kind == subject
  if (length(col) == 0L || !chosen) return(layer)
  parts <- tryCatch(grDevices::col2rgb(col, TRUE), error = function(e) {
    abort("'col' must hold colours, such as \"blue\" or \"#0072B2\". colours() lists the names.")
  })[, max(layer$style - 1L, 0L) %% length(col) + 1L]
  replace(layer, "colour", grDevices::rgb(parts[1L], parts[2L], parts[3L], parts[4L], maxColorValue = 255))
}

#' @rawNamespace S3method(ggplot2::autoplot, ln5_fit, autoplot_figure)
#' @rawNamespace S3method(ggplot2::autoplot, ln5_comparison, autoplot_figure)
#' @rawNamespace S3method(ggplot2::autoplot, ln5_result, autoplot_figure)
#' @rawNamespace S3method(ggplot2::autoplot, ln5_region_tests, autoplot_figure)
#' @rawNamespace S3method(ggplot2::autoplot, ln5_lmoments, autoplot_figure)
#' @rawNamespace S3method(ggplot2::autoplot, ln5_thresholds, autoplot_figure)
#' @rawNamespace S3method(ggplot2::autoplot, ln5_simulation, autoplot_figure)
#' @noRd
autoplot_figure <- function(object, ...) {
  plot(object, ..., .ggplot = TRUE)
}
