# Draws a figure with base graphics, in one place of par(mfrow).

legend_size <- 0.85

# The frame only ever shrinks within the user's margins, and the top panel comes last. So what a user adds afterwards
# lands in that panel, and is not clipped.
draw_figure <- function(figure) {
  saved <- graphics::par(c("mar", "mgp", "las", "tcl"))
  on.exit(graphics::par(saved))
  grDevices::dev.hold()
  on.exit(grDevices::dev.flush(), add = TRUE)
  graphics::plot.new()
  graphics::par(mgp = c(2.1, 0.6, 0), las = 1L, tcl = -0.3)
  line <- graphics::par("cin")[2L] * graphics::par("cex") * graphics::par("mex")
  ticks <- panel_ticks(figure)
  left <- 2.2 + max(graphics::strwidth(unlist(lapply(ticks, `[[`, "labels")), "inches", cex = 0.85)) / line
  keys <- named_layers(figure)
  width <- graphics::par("fin")[1L]
  key_width <- max(0, graphics::strwidth(vapply(keys, `[[`, "", "name"), "inches", cex = legend_size)) + 3.2 * line
  rows <- ceiling(length(keys) / max(1, floor((width - line) / key_width)))
  above <- rows * legend_size + 0.6
  caption <- wrapped_lines(figure$caption, width - (saved$mar[4L] + 0.5) * line)
  graphics::par(mar = pmax(saved$mar, c(3.4 + 0.85 * length(caption), left, above + 1.6 * !is.null(figure$title), 0.5)))
  frame <- graphics::par("plt")
  gap <- 0.6 * line / graphics::par("fin")[2L]
  edges <- frame[4L] - c(0, cumsum(panel_heights(figure))) * (frame[4L] - frame[3L] + gap)
  for (i in rev(seq_along(figure$panels))) {
    graphics::par(plt = c(frame[1:2], edges[i + 1L] + gap, edges[i]))
    last <- i == length(figure$panels)
    draw_panel(figure$panels[[i]], figure$x, ticks[[i]], last, left - 1.2)
    if (last && length(caption) > 0L) {
      graphics::mtext(caption, 1L, line = 2.3 + 0.85 * seq_along(caption), adj = 1, cex = 0.8 * graphics::par("cex"))
    }
  }
  graphics::title(main = figure$title, line = above + 0.2)
  if (length(keys) > 0L) draw_legend(keys, ceiling(length(keys) / rows))
}

wrapped_lines <- function(text, inches) {
  if (length(text) == 0L) return(character())
  strwrap(text, max(20, 0.95 * min(nchar(text) * inches / graphics::strwidth(text, "inches", cex = 0.8))))
}

# Base graphics know a logarithmic axis, but no other.
on_page <- function(axis, values) {
  if (axis$scale == "log10") values else axis$to(values)
}

draw_panel <- function(panel, x, ticks, labelled, title_line) {
  logs <- paste(c("x", "y")[c(x$scale, panel$y$scale) == "log10"], collapse = "")
  graphics::plot.window(on_page(x, x$limits), panel$y$limits, logs, xaxs = "i", yaxs = "i")
  do.call(graphics::clip, as.list(c(on_page(x, x$limits), panel$y$limits)))
  along <- axis_ticks(x)
  graphics::abline(v = on_page(x, along$at), h = ticks$at, col = "grey91")
  for (layer in panel$layers) draw_layer(layer, x)
  graphics::axis(1L, on_page(x, along$at), if (labelled) along$labels else FALSE, cex.axis = 0.85, gap.axis = 0.4)
  graphics::axis(2L, ticks$at, ticks$labels, cex.axis = 0.85)
  graphics::box()
  graphics::title(xlab = if (labelled) x$title)
  graphics::title(ylab = panel$y$title, line = title_line)
}

draw_legend <- function(keys, columns) {
  symbols <- vapply(keys, layer_symbol, 0L)
  names <- vapply(keys, `[[`, "", "name")
  legend <- function(middle, from, ...) {
    graphics::legend(
      graphics::grconvertX(middle, from), graphics::grconvertY(1, "npc"), names, xjust = 0.5, yjust = 0.1,
      ncol = columns, text.width = max(abs(graphics::strwidth(paste0(names, "m"), cex = legend_size))),
      col = vapply(keys, layer_colour, ""), lty = vapply(keys, layer_type, ""),
      pch = symbols, pt.cex = ifelse(symbols %in% 15L, 2, 0.9), pt.lwd = 1, lwd = 2, seg.len = 2.4, x.intersp = 0.5,
      cex = legend_size, bty = "n", xpd = NA, ...
    )
  }
  wide <- abs(legend(0.5, "npc", plot = FALSE)$rect$w / diff(graphics::par("usr")[1:2])) > 1
  legend(0.5, if (wide) "nfc" else "npc")
}

draw_layer <- function(layer, x) {
  d <- layer$data
  for (name in intersect(c("x", "x2"), names(d))) d[[name]] <- on_page(x, d[[name]])
  colour <- layer_colour(layer)
  switch(
    layer$kind,
    points = graphics::points(d$x, d$y, pch = layer_symbol(layer), col = colour, cex = 0.75),
    line = graphics::lines(d$x, d$y, lty = layer_type(layer), col = colour, lwd = or_else(layer$width, 2)),
    segments = graphics::segments(d$x, d$y, d$x2, d$y2, lty = layer_type(layer), col = colour, lwd = 1.3),
    guide = graphics::lines(d$x, d$y, col = colour),
    band = graphics::polygon(c(d$x, rev(d$x)), c(d$y, rev(d$y2)), col = colour, border = NA),
    bars = graphics::rect(d$x, 0, d$x2, d$y, col = colour, border = "white"),
    text = graphics::text(d$x, d$y, d$label, font = 2L, cex = 0.85)
  )
}
