# Builds a figure as a ggplot.

# One scale serves all facets, so the lower panel is moved under the range of the upper one.
ggplot_figure <- function(figure) {
  need_package("ggplot2", "autoplot()")
  titles <- vapply(figure$panels, function(panel) panel$y$title, "")
  plot <- ggplot2::ggplot()
  at <- labels <- NULL
  for (i in seq_along(titles)) {
    panel <- figure$panels[[i]]
    height <- or_else(figure$heights, c(1, 0.5))[i]
    place <- function(y) (y - panel$y$limits[1L]) / diff(panel$y$limits) * height - 2 * (i - 1)
    facet <- factor(titles[i], titles)
    frame <- data.frame(x = figure$x$limits, y = place(panel$y$limits), facet)
    plot <- plot + ggplot2::geom_blank(columns("x", "y"), frame)
    for (layer in panel$layers) plot <- plot + ggplot_layer(layer, place, range(frame$y), facet)
    at <- c(at, place(panel$y$at))
    labels <- c(labels, panel$y$labels)
  }
  keys <- named_layers(figure$panels[[1L]])
  key <- function(f, like) stats::setNames(vapply(keys, f, like), vapply(keys, `[[`, "", "name"))
  names <- names(key(layer_colour, ""))
  look <- list(linetype = key(layer_type, ""), shape = key(layer_symbol, 0L), fill = NA,
               size = ifelse(key(layer_symbol, 0L) %in% 15L, 5, 1.5))
  plot +
    ggplot2::geom_point(columns("x", "y", colour = "name"), na.rm = TRUE,
                        data.frame(x = NA_real_, y = NA_real_, name = names, facet = facet)) +
    ggplot2::scale_colour_manual(NULL, values = key(layer_colour, ""), breaks = names,
                                 guide = ggplot2::guide_legend(override.aes = lapply(look, unname))) +
    ggplot2::scale_x_continuous(figure$x$title, breaks = figure$x$at, labels = figure$x$labels,
                                guide = ggplot2::guide_axis(check.overlap = TRUE)) +
    ggplot2::scale_y_continuous(NULL, breaks = at, labels = labels) +
    ggplot2::coord_cartesian(xlim = figure$x$limits, expand = FALSE) +
    ggplot2::facet_grid(facet ~ ., scales = "free_y", space = "free_y", switch = "y") +
    ggplot2::labs(title = figure$title,
                  caption = if (length(figure$caption) > 0L) paste(figure$caption, collapse = "\n")) +
    ggplot2::theme_bw() +
    ggplot2::theme(strip.placement = "outside", strip.background = ggplot2::element_blank(),
                   strip.text = ggplot2::element_text(size = 11), legend.position = "top",
                   legend.key.width = ggplot2::unit(2.2, "lines"),
                   panel.grid.minor = ggplot2::element_blank())
}

columns <- function(...) {
  do.call(ggplot2::aes, lapply(list(...), as.name))
}

ggplot_layer <- function(layer, place, limits, facet) {
  d <- cbind(layer$data, name = layer$name, facet = facet, floor = place(0))
  for (name in intersect(c("y", "y2"), names(d))) d[[name]] <- place(d[[name]])
  # Points off the panel would stretch its free scale.
  if (!layer$kind %in% c("band", "segments")) d$y[d$y < limits[1L] | d$y > limits[2L]] <- NA
  coloured <- columns("x", "y", colour = "name")
  switch(
    layer$kind,
    points = ggplot2::geom_point(coloured, d, shape = layer_symbol(layer), na.rm = TRUE),
    line = ggplot2::geom_path(coloured, d, linetype = layer_type(layer), linewidth = 0.8, na.rm = TRUE),
    segments = ggplot2::geom_segment(columns("x", "y", xend = "x2", yend = "y2"), d, colour = layer_colour(layer),
                                     linetype = layer_type(layer), na.rm = TRUE),
    guide = ggplot2::geom_path(columns("x", "y"), d, colour = layer_colour(layer)),
    band = ggplot2::geom_ribbon(columns(x = "x", ymin = "y", ymax = "y2"), d, fill = fill_colour),
    bars = ggplot2::geom_rect(columns(xmin = "x", xmax = "x2", ymin = "floor", ymax = "y"), d,
                              fill = fill_colour, colour = "white"),
    text = ggplot2::geom_text(columns("x", "y", label = "label"), d, fontface = "bold", na.rm = TRUE)
  )
}
