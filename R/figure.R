# A figure is plain data that either renderer can draw: an axis 'x', 'panels' from the top down, each with an axis 'y'
# and 'layers' in the units of the data, and perhaps their 'heights', a 'title' and a 'caption'.

# The palette of Okabe and Ito, without its yellow.
curve_colours <- c("#D55E00", "#0072B2", "#009E73", "#CC79A7", "#E69F00", "#56B4E9")
curve_types <- c("solid", "42", "12", "1242", "73", "2262")
observed_colour <- "#222222"
fill_colour <- "#C9D7E4"

# Kinds: "points", "line", "band" (from y to y2), "bars" (from x to x2), "segments" (from x and y to x2 and
# y2), "guide", "text". Style 0 is that of the record, and the others count the curves.
new_layer <- function(kind, name, x, y, style = 1L, ...) {
  list(kind = kind, name = name, style = style, data = data.frame(x = x, y = y, ...))
}

fit_layers <- function(fits, curve, kind = "line") {
  unname(Map(function(fit, name, style) {
    points <- curve(fit)
    new_layer(kind, name, points$x, points$y, style)
  }, fits, names(fits), seq_along(fits)))
}

layer_values <- function(layers) {
  unlist(lapply(layers, function(layer) c(layer$data[["y"]], layer$data[["y2"]])))
}

new_panel <- function(y, layers) {
  list(y = y, layers = Filter(Negate(is.null), layers))
}

# The layers of a panel as they can be drawn: without what is off the scales, and with shapes cut at the frame.
visible_layers <- function(panel, x) {
  lapply(panel$layers, function(layer) {
    if (layer$kind == "band") layer$data <- fine_band(layer$data, x, panel$y)
    for (name in intersect(c("x", "x2", "y", "y2"), names(layer$data))) {
      axis <- if (name %in% c("x", "x2")) x else panel$y
      at <- layer$data[[name]]
      if (layer$kind %in% c("band", "bars", "segments") && name %in% c("y", "y2")) {
        at <- pmin(pmax(at, min(axis$limits)), max(axis$limits))
      }
      layer$data[[name]] <- replace(at, !is.finite(axis$to(at)), NA)
    }
    d <- layer$data
    if (layer$kind == "segments") layer$data <- d[!(d$y == d$y2 & d$y %in% panel$y$limits), ]
    layer
  })
}

# A band that leaves the frame gets more points, so that it is cut where it does leave.
fine_band <- function(band, x, y) {
  ends <- range(y$to(y$limits))
  far <- ends + c(-10, 10) * diff(ends)
  band <- band[stats::complete.cases(band), ]
  page <- lapply(band[c("y", "y2")], function(at) pmin(pmax(y$to(at), far[1L], na.rm = TRUE), far[2L]))
  if (nrow(band) < 2L || all(unlist(page) >= ends[1L] & unlist(page) <= ends[2L])) return(band)
  index <- seq(1, nrow(band), by = 0.0625)
  finer <- function(places, axis) axis$from(stats::approx(places, xout = index)$y)
  data.frame(x = finer(x$to(band$x), x), lapply(page, finer, y))
}

layer_colour <- function(layer) {
  if (!is.null(layer$colour)) return(layer$colour)
  if (layer$kind %in% c("band", "bars")) return(fill_colour)
  if (layer$kind == "guide") return("grey45")
  if (layer$style == 0L) observed_colour else curve_colours[(layer$style - 1L) %% length(curve_colours) + 1L]
}

layer_type <- function(layer) {
  or_else(layer[["type"]], if (layer$kind == "line") curve_types[(layer$style - 1L) %% 6L + 1L] else "blank")
}

layer_symbol <- function(layer) {
  if (!is.null(layer$symbol)) return(layer$symbol)
  switch(layer$kind, points = c(1L, 16L, 2L, 0L, 5L, 6L, 4L)[layer$style + 1L], band = , bars = 15L,
         NA_integer_)
}

# The layers that have a key in the legend.
named_layers <- function(figure) {
  Filter(function(layer) nzchar(layer$name), figure$panels[[1L]]$layers)
}
