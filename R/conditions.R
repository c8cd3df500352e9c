# The kinds are "input", "estimate", "system" and "internal"; ?ln5 says what they mean.
new_error <- function(message, kind) {
  errorCondition(message, class = c(paste0("ln5_", kind, "_error"), "ln5_error"))
}

abort <- function(..., kind = "input") {
  stop(new_error(paste0(...), kind))
}

# Hands bad input, and the lack of an estimate, to a handler. A bug or a broken JVM is never caught.
on_refusal <- function(code, handler) {
  tryCatch(code, ln5_input_error = handler, ln5_estimate_error = handler)
}

warn <- function(...) {
  warning(warningCondition(paste0(...), class = "ln5_warning"))
}

or_else <- function(x, otherwise) {
  if (is.null(x)) otherwise else x
}

need_package <- function(package, purpose) {
  if (!requireNamespace(package, quietly = TRUE)) {
    abort(purpose, " needs the package ", package, ". Install it with install.packages(\"",
          package, "\").", kind = "system")
  }
}

any_known <- function(x) {
  length(x) > 0L && (!is.na(x[1L]) || !all(is.na(x)))
}
