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
  layers <- figure$panels[[1L]]$layers
  stats::setNames(lapply(layers, `[[`, "data"), vapply(layers, `[[`, "", "kind"))
}
