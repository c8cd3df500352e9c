#' Plot a trend
#'
#' * `"record"`: the values against time, or against their only covariate, with the moving return levels. Beneath are
#'   the residuals, which are standard normal if the fit is right: 95 % of them lie between the outer lines.
#' * `"qq"`: those residuals against the normal quantiles.
#'
#' @inheritParams plot.ln5_fit
#' @param x The result of [fit_trend()].
#' @param period The return periods to draw.
#' @param ci Whether the longest period has a confidence band.
#' @param ... The arguments of [plots] and [intervals].
#' @return `plot()` returns `x` invisibly.
#' @examples
#' plot(fit_trend(Nile, "gev", ~ I(year > 1898)), label = "Flow")
#' @export
plot.ln5_trend <- function(x, type = "record", ..., period = c(2, 10, 100), unit = NULL, label = "Value", log = FALSE,
                           ci = TRUE, per.year = NULL, lower.tail = NULL) {
  arguments <- split_look(...)
  view <- new_view(list(as_result(x)), arguments$look, unit, label, log, ci, per.year, lower.tail)
  view$interval <- do.call(interval_arguments, arguments$rest)
  is_record <- check_choice(type, "type", c("record", "qq")) == "record"
  show_figure(x, if (is_record) trend_figure(view, period) else residual_figure(x), arguments$look)
}

residual_figure <- function(fit) {
  scores <- sort(stats::residuals(fit))
  expected <- stats::qnorm(seq_along(scores) / (length(scores) + 1))
  ends <- range(expected, scores[is.finite(scores)])
  diagonal_figure(new_axis("Normal quantile", ends), new_axis("Residual", ends), ends,
                  list(new_layer("points", "", expected, scores)), formula_text(fit))
}

trend_figure <- function(view, period) {
  fit <- view$fits[[1L]]
  scores <- stats::residuals(fit)
  along <- trend_abscissa(fit)
  rows <- order(along$values)
  scale <- fit_period_scale(fit, view$per.year, view$lower.tail)
  p <- period_probabilities(period, scale$per.year)
  parameters <- lapply(trend_at(fit)$parameters, `[`, rows)
  curves <- lapply(seq_along(p), function(i) {
    new_layer("line", paste0(period[i], "-year level"), along$values[rows],
              qfamily(p[i], fit$family, parameters, lower.tail = scale$lower.tail), i)
  })
  band <- if (view$band) trend_band(view, along, rows, min(p), scale$lower.tail)
  x <- new_axis(along$title, along$values)
  y <- value_axis(axis_title(view), shown_range(view, fit$values, layer_values(c(curves, band))), view$log)
  reach <- max(3, abs(scores[is.finite(scores)]))
  guides <- lapply(stats::qnorm(c(0.025, 0.5, 0.975)), function(level) new_layer("guide", "", x$limits, level))
  list(x = x, heights = c(2, 1), caption = formula_text(fit), panels = list(
    new_panel(y, c(band, list(new_layer("points", "observed", along$values, fit$values, 0L)), curves)),
    new_panel(new_axis("Residual", c(-reach, reach)),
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
trend_band <- function(view, along, rows, p, lower.tail) {
  fit <- view$fits[[1L]]
  design <- trend_at(fit)$rows[rows, , drop = FALSE]
  jumps <- which(apply(abs(diff(design)) > 0.3 * rep(apply(design, 2L, function(x) diff(range(x))),
                                                     each = length(rows) - 1L), 1L, any))
  shown <- round(seq(1, length(rows), length.out = min(length(rows), if (isTRUE(along$smooth)) 13L else 150L)))
  if (isTRUE(along$smooth)) shown <- sort(unique(c(shown, jumps, jumps + 1L)))
  view$interval$newdata <- cbind(fit$covariates, .row = 0)[rows[shown], , drop = FALSE]
  band_layers(drawn_levels(view, fit, p, lower.tail, TRUE), along$values[rows[shown]])
}
