# Builds a figure as a ggplot.

ggplot_figure <- function(figure) {
  need_package("ggplot2", "autoplot()")
  x <- figure$x
  along <- axis_ticks(x)
  plot <- if (length(figure$panels) == 1L) ggplot_panel(figure) else ggplot_facets(figure)
  plot + ggplot_legend(named_layers(figure)) +
    ggplot2::scale_x_continuous(x$title, along$at, labels = along$labels, trans = x$scale,
                                guide = ggplot2::guide_axis(check.overlap = TRUE)) +
    ggplot2::labs(title = figure$title,
                  caption = if (length(figure$caption) > 0L) paste(figure$caption, collapse = "\n")) +
    ggplot2::theme_bw() +
    ggplot2::theme(strip.placement = "outside", strip.background = ggplot2::element_blank(),
                   strip.text = ggplot2::element_text(size = 11), legend.position = "top",
                   legend.key.width = ggplot2::unit(2.2, "lines"), panel.grid.minor = ggplot2::element_blank())
}

ggplot_panel <- function(figure) {
  y <- figure$panels[[1L]]$y
  ticks <- axis_ticks(y)
  ggplot2::ggplot() + lapply(figure$panels[[1L]]$layers, ggplot_layer) +
    ggplot2::scale_y_continuous(y$title, ticks$at, labels = ticks$labels, trans = y$scale) +
    ggplot2::coord_cartesian(figure$x$limits, y$limits, expand = FALSE)
}

# One scale serves all facets, so each panel is moved under the range of the one above.
ggplot_facets <- function(figure) {
  plot <- ggplot2::ggplot()
  ticks <- panel_ticks(figure)
  facets <- factor(seq_along(ticks))
  for (i in seq_along(ticks)) {
    y <- figure$panels[[i]]$y
    place <- function(at) (y$to(at) - y$to(y$limits[1L])) / diff(y$to(y$limits)) * panel_heights(figure)[i] - 2 * i
    frame <- data.frame(x = figure$x$limits, y = place(y$limits), facet = facets[i])
    plot <- plot + ggplot2::geom_blank(columns("x", "y"), frame) + lapply(figure$panels[[i]]$layers, function(layer) {
      d <- layer$data
      # Points off the panel would stretch its free scale.
      d$y[which(d$y < min(y$limits) | d$y > max(y$limits))] <- NA
      for (name in intersect(c("y", "y2"), names(d))) d[[name]] <- place(d[[name]])
      ggplot_layer(replace(layer, "data", list(cbind(d, facet = rep(facets[i], nrow(d))))))
    })
    ticks[[i]]$at <- place(ticks[[i]]$at)
  }
  titles <- function(facets) list(lapply(figure$panels[as.integer(facets[[1L]])], function(panel) panel$y$title))
  plot + ggplot2::scale_y_continuous(NULL, unlist(lapply(ticks, `[[`, "at")),
                                     labels = unlist(lapply(ticks, `[[`, "labels"))) +
    ggplot2::coord_cartesian(xlim = figure$x$limits, expand = FALSE) +
    ggplot2::facet_grid(facet ~ ., scales = "free_y", space = "free_y", switch = "y", labeller = titles)
}

# The layers have fixed colours. The legend comes from one more, which draws nothing.
ggplot_legend <- function(keys) {
  if (length(keys) == 0L) return(NULL)
  names <- vapply(keys, `[[`, "", "name")
  symbols <- vapply(keys, layer_symbol, 0L)
  blank <- data.frame(x = NA_real_, y = NA_real_, name = rep(names, 2L))
  look <- list(linetype = vapply(keys, layer_type, ""), shape = symbols, size = ifelse(symbols %in% 15L, 5, 1.5))
  list(ggplot2::geom_point(columns("x", "y", colour = "name"), blank, na.rm = TRUE),
       ggplot2::geom_path(columns("x", "y", colour = "name"), blank, linewidth = 0.8, na.rm = TRUE),
       ggplot2::scale_colour_manual(NULL, values = stats::setNames(vapply(keys, layer_colour, ""), names),
                                    breaks = names, guide = ggplot2::guide_legend(ncol = 3L, override.aes = look)))
}

columns <- function(...) {
  do.call(ggplot2::aes, lapply(list(...), as.name))
}

ggplot_layer <- function(layer) {
  d <- layer$data
  colour <- layer_colour(layer)
  switch(
    layer$kind,
    points = ggplot2::geom_point(columns("x", "y"), d, colour = colour, shape = layer_symbol(layer), na.rm = TRUE),
    line = ggplot2::geom_path(columns("x", "y"), d, colour = colour, linetype = layer_type(layer),
                              linewidth = 0.4 * or_else(layer$width, 2), na.rm = TRUE),
    segments = ggplot2::geom_segment(columns("x", "y", xend = "x2", yend = "y2"), d, colour = colour,
                                     linetype = layer_type(layer), na.rm = TRUE),
    guide = ggplot2::geom_path(columns("x", "y"), d, colour = colour, na.rm = TRUE),
    band = ggplot2::geom_ribbon(columns(x = "x", ymin = "y", ymax = "y2"), d, fill = colour),
    bars = ggplot2::geom_rect(columns(xmin = "x", xmax = "x2", ymax = "y"), d, ymin = 0, fill = colour,
                              colour = "white"),
    text = ggplot2::geom_text(columns("x", "y", label = "label"), d, fontface = "bold", na.rm = TRUE)
  )
}
