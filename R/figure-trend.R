#' Plot a trend
#'
#' * `"record"`: the values against time, or against their only covariate, with the moving return levels. Beneath are
#'   the residuals, which are standard normal if the fit is right: 95 % of them lie between the outer lines.
#' * `"qq"`: those residuals against the normal quantiles.
#'
#' @inheritParams plot.ln5_fit
#' @param x,object The result of [fit_trend()].
#' @param period The return periods to draw.
#' @param ci Whether the longest period has a confidence band.
#' @param ... The arguments of [intervals].
#' @return `plot()` returns `x` invisibly.
#' @examples
#' plot(fit_trend(Nile, "gev", ~ I(year > 1898)), label = "Flow")
#' @export
plot.ln5_trend <- function(x, type = "record", ..., period = c(2, 10, 100), unit = NULL, label = "Value", main = NULL,
                           log = FALSE, ci = TRUE, per.year = NULL, lower.tail = NULL) {
  draw_figure(trend_figure(x, type, period, unit, label, main, log, ci, per.year, lower.tail, ...))
  invisible(x)
}

#' @rdname plot.ln5_trend
#' @exportS3Method ggplot2::autoplot
autoplot.ln5_trend <- function(object, type = "record", ..., # nolint: object_name_linter. A method.
                               period = c(2, 10, 100), unit = NULL, label = "Value", main = NULL, log = FALSE,
                               ci = TRUE, per.year = NULL,
                               lower.tail = NULL) {
  ggplot_figure(trend_figure(object, type, period, unit, label, main, log, ci, per.year, lower.tail, ...))
}

trend_figure <- function(fit, type, period, unit, label, main, log, ci, per.year, lower.tail, ...) {
  view <- list(unit = or_else(unit, fit$unit), label = label, log = check_flag(log, "log"))
  scores <- stats::residuals(as_result(fit))
  if (check_choice(type, "type", c("record", "qq")) == "qq") {
    expected <- stats::qnorm(seq_along(scores) / (length(scores) + 1))
    ends <- range(expected, scores[is.finite(scores)])
    figure <- diagonal_figure(value_axis("Normal quantile", ends, FALSE), value_axis("Residual", ends, FALSE), ends,
                              list(new_layer("points", "residuals", expected, sort(scores), 0L)), formula_text(fit))
    return(c(figure, list(title = main)))
  }
  along <- trend_abscissa(fit)
  rows <- order(along$values)
  scale <- fit_period_scale(fit, per.year, lower.tail)
  p <- period_probabilities(utils::head(period, length(curve_colours)), scale$per.year)
  parameters <- lapply(trend_at(fit)$parameters, `[`, rows)
  curves <- lapply(seq_along(p), function(i) {
    new_layer("line", paste0(period[i], "-year level"), along$values[rows],
              qfamily(p[i], fit$family, parameters, lower.tail = scale$lower.tail), i)
  })
  band <- if (check_flag(ci, "ci")) trend_band(fit, along, rows, min(p), scale$lower.tail, ...)
  x <- value_axis(along$title, along$values, FALSE)
  y <- value_axis(axis_title(view), shown_range(view, fit$values, layer_values(c(curves, band))), view$log)
  reach <- max(3, abs(scores[is.finite(scores)]))
  guides <- lapply(stats::qnorm(c(0.025, 0.5, 0.975)), function(level) new_layer("guide", "", x$limits, level))
  ends <- layer_values(curves[which.max(period)])[c(1L, length(rows))]
  list(x = x, title = main, caption = formula_text(fit), panels = list(
    new_panel(x, y, c(band, list(new_layer("points", "observed", along$values, fit$values, 0L)), curves),
              if (ends[1L] <= ends[2L]) "topleft" else "topright"),
    new_panel(x, new_axis("Residual", c(-reach, reach), c(-2, 0, 2)),
              c(guides, list(new_layer("points", "", along$values, scores, 0L))))
  ))
}

# The only covariate if it is a number, and otherwise the time.
trend_abscissa <- function(fit) {
  only <- if (length(fit$covariates) == 1L) fit$covariates[[1L]]
  if (is.numeric(only) && is.null(dim(only))) {
    return(list(values = only, title = sub("^year$", "Year", names(fit$covariates)), smooth = TRUE))
  }
  list(values = or_else(fit$state$times, seq_along(fit$values)),
       title = if (is.null(fit$state$times)) "Row" else "Year")
}

# Along one covariate the limits change smoothly with the level, so a few serve.
trend_band <- function(fit, along, rows, p, lower.tail, ...) {
  design <- trend_at(fit)$rows[rows, , drop = FALSE]
  jumps <- which(apply(abs(diff(design)) > 0.3 * rep(apply(design, 2L, function(x) diff(range(x))),
                                                     each = length(rows) - 1L), 1L, any))
  shown <- round(seq(1, length(rows), length.out = min(length(rows), if (isTRUE(along$smooth)) 13L else 150L)))
  if (isTRUE(along$smooth)) shown <- sort(unique(c(shown, jumps, jumps + 1L)))
  levels <- suppressWarnings(result_levels(fit, p, lower.tail, TRUE, ...,
                                           newdata = cbind(fit$covariates, .row = 0)[rows[shown], , drop = FALSE]),
                             "ln5_warning")
  list(new_layer("band", paste(100 * attr(levels, "interval")$conf.level, "% interval"), along$values[rows[shown]],
                 levels$lower,
                 y2 = levels$upper))
}
