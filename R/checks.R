# One small validator for each kind of argument. Each returns the value that it accepts.

most_replicates <- 100000L

check_flag <- function(x, name) {
  if (!(is.logical(x) || is.numeric(x)) || length(x) != 1L || is.na(x)) {
    abort("'", name, "' must be TRUE or FALSE.")
  }
  as.logical(x)
}

check_string <- function(x, name) {
  if (!is.character(x) || length(x) != 1L || is.na(x) || !nzchar(x)) {
    abort("'", name, "' must be one non-empty string.")
  }
  x
}

check_choice <- function(x, name, choices) {
  if (!is.character(x) || length(x) != 1L || !x %in% choices) {
    abort("'", name, "' must be one of ", paste(quoted(choices), collapse = ", "), ".")
  }
  x
}

check_numbers <- function(x, name) {
  if (!is.numeric(x) || length(x) == 0L || anyNA(x)) {
    abort("'", name, "' must be numeric, with at least one value and none missing.")
  }
  as.double(x)
}

check_count <- function(x, name, least, most) {
  if (!is.numeric(x) || length(x) != 1L || !isTRUE(x >= least && x <= most && x %% 1 == 0)) {
    abort("'", name, "' must be a whole number from ", least, " to the limit of ",
          format(most, big.mark = ",", scientific = FALSE), ".")
  }
  as.integer(x)
}

check_probabilities <- function(p, name) {
  p <- check_numbers(p, name)
  if (any(p < 0 | p > 1)) {
    abort("'", name, "' must hold probabilities from 0 to 1. Divide percentages by 100.")
  }
  p
}

check_named_numbers <- function(x, name) {
  if (is.list(x) && all(lengths(x) == 1L)) x <- unlist(x)
  labels <- names(x)
  if (!is.numeric(x) || is.null(labels) || !all(nzchar(labels)) || anyDuplicated(labels)) {
    abort("'", name, "' must be numbers with distinct names, such as c(shape = 0.1).")
  }
  x
}

check_no_extras <- function(...) {
  if (...length() > 0L) {
    labels <- or_else(names(list(...)), "")
    abort("Unknown argument: ", some(ifelse(nzchar(labels), quoted(labels), "one without a name")),
          ". Check its spelling in the help page.")
  }
}

thread_count <- function() {
  check_count(getOption("ln5.threads", 2L), "options(ln5.threads)", 1L, 1024L)
}
