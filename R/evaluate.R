# The one wrapper behind every d, p, q and r function: recycling, attributes and missing values.

# The flags of ln5.api.Distributions.
want_density <- 0L
want_probability <- 1L
want_quantile <- 2L
want_upper <- 4L
want_log <- 8L
want_vectors <- 16L
want_in_place <- 32L

# The most values that cross to Java at once, so that any length fits the default heap.
slice_length <- 2e6

evaluate <- function(family, what, x, parameters, lower.tail, log, each = TRUE, vectors = TRUE) {
  if (!identical(lower.tail, TRUE) && !check_flag(lower.tail, "lower.tail")) what <- what + want_upper
  if (!identical(log, FALSE) && check_flag(log, "log")) what <- what + want_log
  single <- all(lengths(parameters) == 1L)
  if (single && is_one_plain_value(x, parameters)) {
    value <- java_scalar(family, what, x, as.double(parameters))
    if (!is.na(value)) return(value)
  }
  if (vectors && single && use_vectors(length(x))) what <- what + want_vectors
  evaluate_vectors(family, what, c(list(x), parameters), single, each)
}

is_one_plain_value <- function(x, parameters) {
  for (parameter in parameters) if (!is.numeric(parameter)) return(FALSE)
  length(x) == 1L && is.double(x) && is.null(attributes(x))
}

# 'each' is FALSE for the curve of a fit, in which NaN has a meaning of its own.
evaluate_vectors <- function(family, what, arguments, single, each) {
  for (argument in arguments) {
    if (!is.numeric(argument) && !is.logical(argument)) {
      abort("The values and parameters of a distribution must be numeric, not ",
            class(argument)[1L], ". Convert them with as.numeric().")
    }
  }
  sizes <- lengths(arguments)
  if (any(sizes == 0L)) return(numeric())
  n <- max(sizes)
  plain <- lapply(arguments, as.double)
  result <- if (n <= slice_length) {
    evaluate_slice(family, what, plain, single, n)
  } else {
    unlist(lapply(seq(1, n, by = slice_length), function(from) {
      index <- from:min(n, from + slice_length - 1)
      part <- lapply(plain, function(a) if (length(a) == 1L) a else a[(index - 1) %% length(a) + 1])
      evaluate_slice(family, what, part, single, length(index))
    }))
  }
  if (anyNA(result)) result <- restore_missing(result, if (each) plain else plain[1L])
  shape <- attributes(arguments[[which.max(sizes)]])
  if ("units" %in% shape$class) shape[c("units", "class")] <- NULL
  if (!is.null(shape)) attributes(result) <- shape
  result
}

evaluate_slice <- function(family, what, arguments, single, n) {
  if (!single) {
    rows <- lapply(arguments, rep_len, n)
    return(java_call("Distributions", "[D", "evaluateEach", family, what, as_array(rows[[1L]]),
                     as_array(as.vector(do.call(rbind, rows[-1L])))))
  }
  # Java works on its own copy, so nothing of the user's is overwritten.
  what <- what + want_in_place
  java_call("Distributions", "[D", "evaluate", family, what,
            as_array(arguments[[1L]]), as_array(unlist(arguments[-1L])), thread_count())
}

# As in base R: NA stays NA, NaN stays NaN, and any other NaN is worth one warning.
restore_missing <- function(result, arguments) {
  holes <- which(is.na(result))
  inputs <- lapply(arguments, function(a) a[(holes - 1) %% length(a) + 1])
  is_na <- Reduce(`|`, lapply(inputs, function(a) is.na(a) & !is.nan(a)))
  if (!all(Reduce(`|`, lapply(inputs, is.na)))) {
    warn("NaNs produced: a parameter or a probability is outside its range.")
  }
  result[holes] <- ifelse(is_na, NA_real_, NaN)
  result
}

draw <- function(family, n, parameters, each = TRUE) {
  n <- if (length(n) != 1L) length(n) else check_count(if (is.numeric(n)) floor(n), "n", 0L, 2e9)
  # runif() has only 32 bits, which would cut off the far tails; rnorm() has all 53.
  p <- stats::pnorm(stats::rnorm(n))
  parameters <- lapply(parameters, function(a) if (length(a) == 1L) a else rep_len(a, n))
  # The last digit of a vector kernel changes once the JVM has compiled it, and a seed must fix every digit.
  as.vector(evaluate(family, want_quantile, p, parameters, TRUE, FALSE, each, vectors = FALSE))
}
