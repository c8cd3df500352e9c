# R's random stream, from which Java's seeds come.

new_seed <- function() {
  sample.int(.Machine$integer.max, 1L)
}

restore_stream <- function(stream) {
  if (!is.null(stream)) return(assign(".Random.seed", stream, globalenv())) # nolint: object_name_linter. R's own name.
  rm(list = intersect(".Random.seed", names(globalenv())), envir = globalenv())
}
