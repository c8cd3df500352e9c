# Errors and warnings: raising them, and catching those of the package.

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

need_package <- function(package, purpose) {
  if (!requireNamespace(package, quietly = TRUE)) {
    abort(purpose, " needs the package ", package, ". Install it with install.packages(\"",
          package, "\").", kind = "system")
  }
}

# Returns the value of some code, the messages of its warnings, and any 'refusal', whose message is then the last.
with_messages <- function(code) {
  messages <- character()
  refusal <- NULL
  value <- on_refusal(withCallingHandlers(code, ln5_warning = function(w) {
    messages <<- c(messages, conditionMessage(w))
    invokeRestart("muffleWarning")
  }), function(e) {
    messages <<- c(messages, conditionMessage(e))
    refusal <<- e
    NULL
  })
  list(value = value, messages = messages, refusal = refusal)
}

# Lets each distinct warning of the package through once.
warn_once <- function(code) {
  seen <- list()
  withCallingHandlers(code, ln5_warning = function(w) {
    if (any(vapply(seen, identical, NA, w))) invokeRestart("muffleWarning")
    seen <<- c(seen, list(w))
  })
}
