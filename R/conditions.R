abort <- function(...) {
  stop(errorCondition(paste0(...), class = "ln5_error"))
}

warn <- function(...) {
  warning(warningCondition(paste0(...), class = "ln5_warning"))
}

# The first few items of a list, for a message.
some <- function(x, most = 6L) {
  more <- if (length(x) > most) paste0(" and ", length(x) - most, " more")
  paste0(paste(utils::head(x, most), collapse = ", "), more)
}

quoted <- function(x) {
  encodeString(x, quote = "\"")
}

or_else <- function(x, otherwise) {
  if (is.null(x)) otherwise else x
}

need_package <- function(package, purpose) {
  if (!requireNamespace(package, quietly = TRUE)) {
    abort(purpose, " needs the package ", package, ". Install it with install.packages(\"",
          package, "\").")
  }
}
