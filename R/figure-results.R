#' Plot a region or a posterior
#'
#' * `"return.level"`: for a region, the growth curve with every station's values over their mean; with `station =` or
#'   `index =`, the curve of that site. For a posterior, the median level with its limits, and the predictive level.
#' * `"lmoments"`: the stations of a region on the [lmoment_diagram()].
#' * `"trace"`: the draws of a posterior, chain by chain. Chains that agree overlap.
#'
#' @inheritParams plot.ln5_fit
#' @param x The result of [fit_region()] or [fit_bayes()].
#' @param ... The arguments of [plots] and [intervals].
#' @param station,index One station of the region, or the mean at another site.
#' @return `x`, invisibly.
#' @examples
#' set.seed(1)
#' plot(fit_bayes(Nile, "gev", draws = 4000), label = "Flow")
#' @export
plot.ln5_region <- function(x, type = "return.level", ..., station = NULL, index = NULL, unit = NULL, label = NULL,
                            log = FALSE, ci = TRUE, per.year = NULL, lower.tail = NULL) {
  if (check_choice(type, "type", c("return.level", "lmoments")) == "lmoments") return(plot(as_result(x)$tests, ...))
  arguments <- split_look(...)
  target <- region_targets(as_result(x), station, index)
  if (length(target$index) != 1L) abort("A plot shows one 'station' or 'index'.")
  growth <- is.null(target$columns)
  shown <- x$state$scaled[if (growth) TRUE else target$row]
  value <- target$index * as.double(unlist(shown))
  p <- as.double(unlist(lapply(lengths(shown), function(n) rev(seq_len(n)) / (n + 1))))
  view <- new_view(stats::setNames(list(x), x$family), arguments$look, or_else(unit, if (growth) NA),
                   or_else(label, if (growth) "Growth factor" else "Value"), log, ci, per.year, lower.tail, value)
  view$interval <- c(do.call(interval_arguments, arguments$rest), list(station = station, index = index))
  points <- data.frame(value, lower = value, upper = value, p,
                       type = rep(if (growth) "stations" else "observed", length(p)))
  show_figure(x, return_level_figure(view, points), arguments$look)
}

#' @export
plot.ln5_region_tests <- function(x, ...) {
  show_figure(x, lmoment_figure(lmoment_diagram(x, plot = FALSE)), only_look(...))
}

#' @rdname plot.ln5_region
#' @export
plot.ln5_posterior <- function(x, type = "return.level", ..., unit = NULL, label = "Value", log = NULL, ci = TRUE,
                               per.year = NULL, lower.tail = NULL) {
  arguments <- split_look(...)
  view <- new_view(stats::setNames(list(as_result(x)), paste(x$family, "(median)")), arguments$look, unit, label, log,
                   ci, per.year, lower.tail)
  view$interval <- do.call(interval_arguments, arguments$rest)
  is_trace <- check_choice(type, "type", c("return.level", "trace")) == "trace"
  show_figure(x, if (is_trace) trace_figure(x) else return_level_figure(view), arguments$look)
}

trace_figure <- function(fit) {
  count <- nrow(fit$draws) / chain_count
  shown <- unique(round(seq(1, count, length.out = 250L)))
  list(x = new_axis("Draw", shown), panels = lapply(colnames(fit$draws), function(name) {
    layers <- lapply(seq_len(chain_count), function(i) {
      c(new_layer("line", paste("chain", i), shown, fit$draws[fit$chain == i, name][shown], i), type = "solid",
        width = 1)
    })
    new_panel(new_axis(name, layer_values(layers)), layers)
  }))
}
