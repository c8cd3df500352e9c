# The figures of one or more fits, for a view from new_view().

axis_title <- function(view, prefix = NULL) {
  paste0(if (is.null(prefix)) view$label else paste(prefix, lower_case(view$label)),
         if (!is.na(view$unit)) paste0(" (", view$unit, ")"))
}

# The levels of a fit or another result, as result_levels() gives them. Their warnings belong to the tables.
drawn_levels <- function(view, fit, p, lower.tail, ci) {
  if (inherits(fit, "ln5_result")) {
    return(suppressWarnings(do.call(result_levels, c(list(fit, p, lower.tail, ci), view$interval)), "ln5_warning"))
  }
  table <- list2DF(list(value = qfamily(p, fit, lower.tail = lower.tail)))
  if (!ci) return(table)
  plan <- interval_plan(fit, view$interval)
  limits <- quantile_limits(fit, p, lower.tail, plan)
  structure(cbind(table, lower = limits[, 1L], upper = limits[, 2L]), interval = attr(limits, "interval"))
}

# The band of some levels with limits, and the predictive curve of a posterior.
band_layers <- function(levels, x) {
  about <- attr(levels, "interval")
  band <- new_layer("band", paste(100 * about$conf.level, "% interval"), x, levels$lower, y2 = levels$upper)
  c(list(c(band, caption = paste0("Interval: ", about$method, "."))),
    if (!is.null(levels$predictive)) list(new_layer("line", "predictive", x, levels$predictive, 2L)))
}

zero_caption <- function(view) {
  if (view$log && isTRUE(view$values[1L] == 0)) {
    paste0(signif(100 * mean(view$values == 0), 3L), " % of the values are 0 and are not drawn.")
  }
}

# The observed range, widened for the fits but not so far that a wild one squashes the data.
shown_range <- function(view, observed, fitted) {
  ends <- range(observed)
  most <- if (view$log) ends * c(1 / 3, 20) else ends + c(-0.5, 1.5) * diff(ends)
  fitted <- fitted[is.finite(fitted) & (fitted > 0 | !view$log)]
  range(ends, pmin(pmax(fitted, most[1L]), most[2L]))
}

exceedance_figure <- function(view) {
  points <- observed_points(view)
  # The Bulletin's curve is drawn with its limits, out to the 500-year flood.
  official <- is_bulletin(view$fits[[1L]])
  x <- new_axis("Probability of being exceeded (%)", c(points$p, attr(points, "thresholds")$p, if (official) 0.002),
                "probit")
  grid <- axis_grid(with_user_limits(x, view$xlim, "xlim"), 400L)
  curves <- fit_layers(view$fits, function(fit) list(x = grid, y = qfamily(grid, fit, lower.tail = FALSE)))
  at <- grid[seq(1L, 400L, by = 7L)]
  band <- if (official && view$band) band_layers(drawn_levels(view, view$fits[[1L]], at, FALSE, TRUE), at)
  points <- keep_attributes(points[points$p >= grid[1L] & points$p <= grid[400L], ], points)
  y <- level_axis(view, points, curves, band, !is.null(view$xlim))
  scored <- points[points$type %in% c("observed", "historic"), ]
  relative <- all(scored$value > 0)
  misses <- fit_layers(view$fits, function(fit) {
    fitted <- qfamily(scored$p, fit, lower.tail = FALSE)
    list(x = scored$p, y = if (relative) 100 * (fitted / scored$value - 1) else fitted - scored$value)
  })
  reach <- min(max(Filter(is.finite, abs(layer_values(misses))), 1e-9), if (relative) 150 else diff(range(view$values)))
  beneath <- new_axis(if (relative) "Difference (%)" else "Fitted - observed", c(-reach, reach))
  list(x = x, heights = c(2, 1), caption = zero_caption(view), panels = list(
    new_panel(y, c(band, observed_layers(points, identity, grid[1L]), curves)),
    new_panel(beneath, c(list(new_layer("guide", "", range(grid), 0)), misses))
  ))
}

# The axis for the record and some curves. The first curve is shown 'whole' where it is what was asked for.
level_axis <- function(view, points, curves, band, whole) {
  shown <- c(observed_extent(points), if (whole || nrow(points) == 0L) Filter(is.finite, layer_values(curves[1L])))
  value_axis(axis_title(view), shown_range(view, shown[shown > 0 | !view$log], layer_values(c(curves, band))), view$log)
}

# Short as a record of extremes may be, the axis reaches the periods that designs ask for.
least_period_shown <- 200

return_level_figure <- function(view, points = observed_points(view)) {
  scale <- fit_period_scale(view$fits[[1L]], view$per.year, view$lower.tail)
  per_year <- scale$per.year
  low <- scale$lower.tail
  period_of <- function(p) 1 / (if (low) 1 - p else p) / per_year
  periods <- period_of(points$p)
  longest <- max(4 * c(periods, period_of(attr(points, "thresholds")$p)), if (per_year < 50) least_period_shown)
  x <- value_axis("Return period (years)", c(max(min(periods, 2), 1.02 / per_year), longest), TRUE)
  ends <- pmax(range(with_user_limits(x, view$xlim, "xlim")$limits), c(1.02, 1.03) / per_year)
  grid <- exp(seq(log(ends[1L]), log(ends[2L]), length.out = 150L))
  levels <- function(fit, at, ci) drawn_levels(view, fit, 1 / (at * per_year), low, ci)
  curves <- fit_layers(view$fits, function(fit) list(x = grid, y = levels(fit, grid, FALSE)$value))
  at <- grid[c(1L, 3L, 6L, 10L, 15L, 22L, seq(30L, 150L, by = 15L))]
  band <- if (view$band) band_layers(levels(view$fits[[1L]], at, TRUE), at)
  points <- keep_attributes(points[periods >= ends[1L] & periods <= ends[2L], ], points)
  daily <- if (per_year != 1) {
    paste(signif(per_year, if (per_year > 100) 5L else 3L), "values a year; these are not annual extremes.")
  }
  layers <- c(band[1L], observed_layers(points, period_of, ends[2L]), curves, band[-1L])
  list(x = x, caption = c(if (low) "Levels that values fall under.", daily, zero_caption(view)),
       panels = list(new_panel(level_axis(view, points, curves, band, TRUE), layers)))
}

survival_figure <- function(view) {
  points <- observed_points(view)
  x <- value_axis(axis_title(view), points$value, view$log)
  grid <- axis_grid(with_user_limits(x, view$xlim, "xlim"), 400L)
  curves <- fit_layers(view$fits, function(fit) list(x = grid, y = pfamily(grid, fit, lower.tail = FALSE)))
  list(x = x, caption = zero_caption(view), panels = list(
    new_panel(new_axis("Probability of being exceeded", 0:1), c(point_layers(points, points$value, points$p), curves))
  ))
}

density_figure <- function(view) {
  drawn <- view$values[view$values > 0 | !view$log]
  to <- if (view$log) log10 else identity
  from <- if (view$log) function(x) 10^x else identity
  breaks <- histogram_breaks(drawn, to, from)
  counts <- tabulate(findInterval(drawn, breaks, all.inside = TRUE), length(breaks) - 1L)
  heights <- counts / length(view$values) / diff(to(breaks))
  x <- value_axis(axis_title(view), breaks, view$log)
  grid <- axis_grid(with_user_limits(x, view$xlim, "xlim"), 500L)
  curves <- fit_layers(view$fits, function(fit) {
    list(x = grid, y = dfamily(grid, fit) * if (view$log) grid * log(10) else 1)
  })
  top <- min(max(heights, layer_values(curves), na.rm = TRUE), 1.5 * max(heights))
  y <- new_axis(if (view$log) "Density per decade" else "Density", c(0, top))
  bars <- new_layer("bars", "observed", breaks[-length(breaks)], heights, x2 = breaks[-1L])
  list(x = x, caption = zero_caption(view), panels = list(new_panel(y, c(list(bars), curves))))
}

# Even bins, moved to midway between recorded values so that rounding leaves no false gaps.
histogram_breaks <- function(sorted, to, from) {
  distinct <- unique(sorted)
  steps <- diff(distinct)
  ends <- range(distinct) + c(-steps[1L], steps[length(steps)]) / 2
  ends[1L] <- if (identical(to, log10)) max(ends[1L], distinct[1L] / 2) else ends[1L]
  bins <- min(40L, ceiling(2 * length(sorted)^(1 / 3)))
  breaks <- from(seq(to(ends[1L]), to(ends[2L]), length.out = bins + 1L))
  if (length(distinct) > length(sorted) / 2) return(breaks)
  middles <- c(ends[1L], distinct[-1L] - steps / 2, ends[2L])
  unique(c(ends[1L], middles[findInterval(breaks[2:bins], distinct) + 1L], ends[2L]))
}

qq_figure <- function(view) {
  seen <- observed_points(view)
  observed <- seen$value
  points <- fit_layers(view$fits, kind = "points", function(fit) list(x = observed, y = qfamily(1 - seen$p, fit)))
  ends <- shown_range(view, observed, layer_values(points))
  diagonal_figure(value_axis(axis_title(view, "Observed"), ends, view$log),
                  value_axis(axis_title(view, "Fitted"), ends, view$log), ends, points,
                  zero_caption(view))
}

pp_figure <- function(view) {
  n <- length(view$values)
  observed <- unique(view$values[round(seq(1, n, length.out = min(n, 150L)))])
  # A tie stands at the middle of its ranks, except zeros, whose probability is that of all of them.
  last <- findInterval(observed, view$values)
  first <- findInterval(observed, view$values, left.open = TRUE) + 1
  ranks <- ifelse(observed == 0 & first == 1, last, (first + last) / 2)
  points <- fit_layers(view$fits, kind = "points", function(fit) {
    saturated <- fit_transform(fit) == "humidity" & observed == 100
    list(x = ifelse(saturated, 1, ranks / (n + 1)), y = pfamily(observed, fit))
  })
  dry <- if (view$values[1L] == 0) "The first point stands for all the zeros."
  if (!is.null(fit_rows(view$fits[[1L]]))) {
    seen <- observed_points(view)
    points <- fit_layers(view$fits, kind = "points", function(fit) list(x = 1 - seen$p, y = pfamily(seen$value, fit)))
    dry <- zero_caption(view)
  }
  diagonal_figure(new_axis("Observed probability", 0:1), new_axis("Fitted probability", 0:1), 0:1, points, dry)
}

diagonal_figure <- function(x, y, ends, points, caption) {
  layers <- c(list(new_layer("guide", "", ends, ends)), points)
  list(x = x, caption = caption, panels = list(new_panel(y, layers)))
}
