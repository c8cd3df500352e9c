# Draws a figure with base graphics.

draw_figure <- function(figure) {
  count <- length(figure$panels)
  widest <- max(nchar(unlist(lapply(figure$panels, function(panel) panel$y$labels))))
  left <- 2.3 + 0.5 * widest
  saved <- graphics::par(c("mar", "mgp", "las", "tcl", if (count > 1L) c("mfrow", "cex")))
  on.exit(graphics::par(saved))
  if (count > 1L) {
    graphics::layout(matrix(seq_len(count)), heights = or_else(figure$heights, c(3, 2)))
    graphics::par(cex = saved$cex)
  }
  for (i in seq_len(count)) {
    last <- i == count
    top <- if (i == 1L && !is.null(figure$title)) 2.5 else 0.6
    bottom <- if (last) 3.4 + length(figure$caption) else 0.3
    graphics::par(mar = c(bottom, left, top, 1), mgp = c(2.1, 0.6, 0), las = 1L, tcl = -0.3)
    draw_panel(figure$panels[[i]], figure$x, last, left - 1.2)
    if (i == 1L) graphics::title(main = figure$title)
  }
  if (length(figure$caption) > 0L) {
    graphics::mtext(figure$caption, 1L, line = 2.2 + seq_along(figure$caption), adj = 1, cex = 0.8)
  }
}

draw_panel <- function(panel, x, labelled, title_line) {
  graphics::plot.new()
  graphics::plot.window(x$limits, panel$y$limits, xaxs = "i", yaxs = "i")
  graphics::abline(v = x$at, h = panel$y$at, col = "grey91")
  for (layer in panel$layers) draw_layer(layer)
  graphics::axis(1L, x$at, if (labelled) x$labels else FALSE, cex.axis = 0.85, gap.axis = 0.4)
  graphics::axis(2L, panel$y$at, panel$y$labels, cex.axis = 0.85)
  graphics::box()
  graphics::title(xlab = if (labelled) x$title)
  graphics::title(ylab = panel$y$title, line = title_line)
  if (!is.null(panel$legend)) {
    keys <- named_layers(panel)
    symbols <- vapply(keys, layer_symbol, 0L)
    graphics::legend(
      panel$legend, legend = vapply(keys, `[[`, "", "name"), col = vapply(keys, layer_colour, ""),
      lty = vapply(keys, layer_type, ""), pch = symbols, pt.cex = ifelse(symbols %in% 15L, 2, 0.9),
      pt.lwd = 1, lwd = 2, seg.len = 2.8, cex = 0.85, box.lty = 0L, bg = "#FFFFFFCC", inset = 0.01
    )
  }
}

draw_layer <- function(layer) {
  d <- layer$data
  colour <- layer_colour(layer)
  switch(
    layer$kind,
    points = graphics::points(d$x, d$y, pch = layer_symbol(layer), col = colour, cex = 0.75),
    line = graphics::lines(d$x, d$y, lty = layer_type(layer), col = colour, lwd = 2),
    segments = graphics::segments(d$x, d$y, d$x2, d$y2, lty = layer_type(layer), col = colour, lwd = 1.3),
    guide = graphics::lines(d$x, d$y, col = colour),
    band = graphics::polygon(c(d$x, rev(d$x)), c(d$y, rev(d$y2)), col = colour, border = NA),
    bars = graphics::rect(d$x, 0, d$x2, d$y, col = colour, border = "white"),
    text = graphics::text(d$x, d$y, d$label, font = 2L, cex = 0.85)
  )
}
