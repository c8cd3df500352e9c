# A figure is plain data that either renderer can draw: an x axis, one or two panels of layers, and
# a caption.

# The palette of Okabe and Ito, without its yellow.
curve_colours <- c("#D55E00", "#0072B2", "#009E73", "#CC79A7", "#E69F00", "#56B4E9")
curve_types <- c("solid", "42", "12", "1242", "73", "2262")
observed_colour <- "#222222"
fill_colour <- "#C9D7E4"

# Kinds: "points", "line", "band" (from y to y2), "bars" (from x to x2), "segments" (from x and y to x2 and
# y2), "guide", "text".
new_layer <- function(kind, name, x, y, style = 1L, ...) {
  list(kind = kind, name = name, style = style, data = data.frame(x = x, y = y, ...))
}

fit_layers <- function(fits, curve, kind = "line") {
  unname(Map(function(fit, name, style) {
    points <- curve(fit)
    new_layer(kind, name, points$x, points$y, style)
  }, fits, names(fits), seq_along(fits)))
}

# Positions on an axis are already transformed; 'to' is that transform, and 'from' its inverse.
new_axis <- function(title, limits, at, labels = plain_numbers(at), to = identity, from = identity) {
  limits <- to(limits)
  limits <- limits + c(-0.03, 0.03) * diff(limits)
  inside <- to(at) >= limits[1L] & to(at) <= limits[2L]
  list(title = title, limits = limits, at = to(at)[inside], labels = labels[inside], to = to, from = from)
}

value_axis <- function(title, values, log) {
  limits <- range(values[is.finite(values) & (values > 0 | !log)])
  if (!log) return(new_axis(title, limits, pretty(limits, 6L)))
  at <- grDevices::axisTicks(log10(limits) + c(-0.02, 0.02), TRUE, nint = 6L)
  new_axis(title, limits, at, to = function(x) log10(ifelse(x > 0, x, NA)), from = function(x) 10^x)
}

plain_numbers <- function(x) {
  ifelse(x == 0 | (abs(x) >= 1e-4 & abs(x) < 1e7),
         vapply(x, format, "", scientific = FALSE), vapply(x, format, "", scientific = TRUE))
}

# Moves the layers to the scales of their axes.
new_panel <- function(x, y, layers, legend = NULL) {
  layers <- lapply(Filter(Negate(is.null), layers), function(layer) {
    for (name in intersect(c("x", "x2"), names(layer$data))) {
      layer$data[[name]] <- x$to(layer$data[[name]])
    }
    for (name in intersect(c("y", "y2"), names(layer$data))) {
      at <- y$to(layer$data[[name]])
      if (layer$kind == "band") at <- pmin(pmax(at, y$limits[1L], na.rm = TRUE), y$limits[2L])
      layer$data[[name]] <- replace(at, !is.finite(at), NA)
    }
    layer
  })
  list(y = y, layers = layers, legend = legend)
}

layer_colour <- function(layer) {
  if (!is.null(layer$colour)) return(layer$colour)
  if (layer$kind %in% c("band", "bars")) return(fill_colour)
  if (layer$kind == "guide") return("grey45")
  if (layer$style == 0L) observed_colour else curve_colours[layer$style]
}

layer_type <- function(layer) {
  or_else(layer[["type"]], if (layer$kind == "line") curve_types[layer$style] else "blank")
}

layer_symbol <- function(layer) {
  if (!is.null(layer$symbol)) return(layer$symbol)
  switch(layer$kind, points = c(1L, 16L, 2L, 0L, 5L, 6L, 4L)[layer$style + 1L], band = , bars = 15L,
         NA_integer_)
}

# The layers that have a key in the legend.
named_layers <- function(panel) {
  Filter(function(layer) nzchar(layer$name), panel$layers)
}
