drawn_text <- function(code) {
  path <- tempfile(fileext = ".pdf")
  grDevices::pdf(path, compress = FALSE, useKerning = FALSE)
  tryCatch(code, finally = grDevices::dev.off())
  lines <- readLines(path, warn = FALSE)
  gsub("\\\\", "", sub("^.*Tm \\((.*)\\) Tj$", "\\1", lines[grepl("Tj$", lines, useBytes = TRUE)]))
}

# The points and the curve in the upper panel of a plot, on the scales of its axes.
drawn_layers <- function(code) {
  figure <- NULL
  local_replacement("draw_figure", function(drawn) figure <<- drawn)
  code
  top <- figure$panels[[1L]]
  stats::setNames(lapply(top$layers, function(layer) {
    for (name in intersect(c("x", "x2", "y", "y2"), names(layer$data))) {
      layer$data[[name]] <- (if (startsWith(name, "x")) figure$x else top$y)$to(layer$data[[name]])
    }
    layer$data
  }), vapply(top$layers, `[[`, "", "kind"))
}
