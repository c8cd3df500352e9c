# The figures of one or more fits. 'view' holds the fits, the sorted values and the user's choices.

axis_title <- function(view, prefix = NULL) {
  paste0(if (is.null(prefix)) view$label else paste(prefix, lower_case(view$label)),
         if (!is.na(view$unit)) paste0(" (", view$unit, ")"))
}

# The confidence band of the only fit, at some probabilities.
band_layers <- function(view, x, p, lower.tail) {
  plan <- interval_plan(view$fits[[1L]], view$interval)
  limits <- quantile_limits(view$fits[[1L]], p, lower.tail, plan)
  list(new_layer("band", paste0(100 * plan$level, " % interval (", plan$method, ")"), x, limits[, 1L],
                 y2 = limits[, 2L]))
}

zero_caption <- function(view) {
  if (view$log && view$values[1L] == 0) {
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

layer_values <- function(layers) {
  unlist(lapply(layers, function(layer) c(layer$data[["y"]], layer$data[["y2"]])))
}

exceedance_figure <- function(view) {
  points <- observed_points(view)
  # The Bulletin's curve is drawn with its limits, out to the 500-year flood.
  official <- is_bulletin(view$fits[[1L]])
  ticks <- c(1e-6, 1e-4, 0.001, 0.01, 0.05, 0.2, 0.5, 0.8, 0.95, 0.99, 0.999, 0.9999)
  x <- new_axis("Probability of being exceeded (%)", range(points$p, attr(points, "thresholds")$p, if (official) 0.002),
                ticks, plain_numbers(100 * ticks), stats::qnorm, stats::pnorm)
  grid <- stats::pnorm(seq(x$limits[1L], x$limits[2L], length.out = 400L))
  curves <- fit_layers(view$fits, function(fit) {
    list(x = grid, y = qfamily(grid, fit, lower.tail = FALSE))
  })
  at <- grid[seq(1L, 400L, by = 7L)]
  band <- if (official && !is.null(view$band)) band_layers(view, at, at, FALSE)
  y <- value_axis(axis_title(view), shown_range(view, observed_extent(points), layer_values(c(curves, band))), view$log)
  p <- points$p[points$type != "low outlier"]
  observed <- points$value[points$type != "low outlier"]
  relative <- all(observed > 0)
  misses <- fit_layers(view$fits, function(fit) {
    fitted <- qfamily(p, fit, lower.tail = FALSE)
    list(x = p, y = if (relative) 100 * (fitted / observed - 1) else fitted - observed)
  })
  sizes <- abs(layer_values(misses))
  reach <- min(max(sizes[is.finite(sizes)], 1e-9), if (relative) 150 else diff(range(observed)))
  title <- if (relative) "Difference (%)" else "Fitted - observed"
  beneath <- new_axis(title, c(-reach, reach), pretty(c(-reach, reach), 4L))
  list(x = x, caption = zero_caption(view), panels = list(
    new_panel(x, y, c(band, observed_layers(points, identity, grid[1L], y), curves), "topright"),
    new_panel(x, beneath, c(list(new_layer("guide", "", range(grid), 0)), misses))
  ))
}

return_level_figure <- function(view) {
  scale <- fit_period_scale(view$fits[[1L]], view$per.year, view$lower.tail)
  per_year <- scale$per.year
  low <- scale$lower.tail
  points <- observed_points(view)
  period_of <- function(p) 1 / (if (low) 1 - p else p) / per_year
  periods <- period_of(points$p)
  ends <- c(max(min(periods), 1.02 / per_year), max(periods, period_of(attr(points, "thresholds")$p)) * 4)
  grid <- exp(seq(log(ends[1L]), log(ends[2L]), length.out = 150L))
  curves <- fit_layers(view$fits, function(fit) {
    list(x = grid, y = qfamily(1 / (grid * per_year), fit, lower.tail = low))
  })
  at <- grid[c(1L, 3L, 6L, 10L, 15L, 22L, seq(30L, 150L, by = 15L))]
  band <- if (!is.null(view$band)) band_layers(view, at, 1 / (at * per_year), low)
  points <- keep_attributes(points[periods >= ends[1L], ], points)
  x <- value_axis("Return period (years)", ends, TRUE)
  y <- value_axis(axis_title(view), shown_range(view, observed_extent(points), layer_values(c(curves, band))), view$log)
  layers <- c(band, observed_layers(points, period_of, ends[2L], y), curves)
  daily <- if (per_year != 1) paste(signif(per_year, if (per_year > 100) 5L else 3L),
                                    "values a year; these are not annual extremes.")
  side <- if (low) "Levels that values fall under."
  list(x = x, caption = c(side, daily, zero_caption(view)),
       panels = list(new_panel(x, y, layers, if (low) "topright" else "topleft")))
}

density_figure <- function(view) {
  drawn <- view$values[view$values > 0 | !view$log]
  to <- if (view$log) log10 else identity
  from <- if (view$log) function(x) 10^x else identity
  breaks <- histogram_breaks(drawn, to, from)
  counts <- tabulate(findInterval(drawn, breaks, all.inside = TRUE), length(breaks) - 1L)
  heights <- counts / length(view$values) / diff(to(breaks))
  grid <- from(seq(to(breaks[1L]), to(max(breaks)), length.out = 500L))[-1L]
  curves <- fit_layers(view$fits, function(fit) {
    list(x = grid, y = dfamily(grid, fit) * if (view$log) grid * log(10) else 1)
  })
  top <- min(max(heights, layer_values(curves), na.rm = TRUE), 1.5 * max(heights))
  x <- value_axis(axis_title(view), breaks, view$log)
  y <- value_axis(if (view$log) "Density per decade" else "Density", c(0, 1.15 * top), FALSE)
  bars <- new_layer("bars", "observed", breaks[-length(breaks)], heights, x2 = breaks[-1L])
  corner <- if (which.max(heights) > length(heights) / 2) "topleft" else "topright"
  list(x = x, caption = zero_caption(view),
       panels = list(new_panel(x, y, c(list(bars), curves), corner)))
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
  diagonal_figure(value_axis("Observed probability", 0:1, FALSE),
                  value_axis("Fitted probability", 0:1, FALSE), 0:1, points, dry)
}

diagonal_figure <- function(x, y, ends, points, caption) {
  layers <- c(list(new_layer("guide", "", ends, ends)), points)
  list(x = x, caption = caption, panels = list(new_panel(x, y, layers, "topleft")))
}
