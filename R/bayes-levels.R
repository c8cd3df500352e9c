# The levels of a posterior, and their limits.

posterior_parameters <- function(fit) {
  c(as.list(as.data.frame(fit$draws)), as.list(fit$state$held))
}

# Where zeros were censored, all under the limit is 0.
with_floor <- function(levels, fit) {
  replace(levels, which(levels < fit$state$floor), 0)
}

#' @export
result_levels.ln5_posterior <- function(x, p, lower.tail, ci, ...) { # nolint: object_name_linter. A method.
  plan <- result_plan(interval_arguments(...), "posterior")
  parameters <- posterior_parameters(x)
  found <- vapply(p, function(one) {
    levels <- qfamily(one, x$family, parameters, lower.tail = lower.tail)
    c(quantile(levels, c(0.5, plan$tails), type = 6L, names = FALSE),
      if (ci) predictive_level(x$family, parameters, one, lower.tail, levels) else NA)
  }, numeric(4L))
  found <- with_floor(found, x)
  warn_if_negative(x, found[1L, ], "value")
  if (ci && all(found[1L, ] >= 0)) warn_if_negative(x, found[2L, ], "lower limit")
  if (!ci) return(list2DF(list(value = found[1L, ])))
  with_limits(list2DF(list(value = found[1L, ], predictive = found[4L, ])), t(found[2:3, , drop = FALSE]), plan)
}

# The level at which the posterior mean of the tail is p. It lies among the draws' own levels.
predictive_level <- function(family, parameters, p, lower.tail, levels) {
  middle <- quantile(levels, c(0.25, 0.5, 0.75), names = FALSE)
  if (p %in% 0:1) return(range(levels)[1L + (p == lower.tail)])
  if (!isTRUE(middle[3L] > middle[1L])) return(middle[2L])
  level <- function(z) middle[2L] + (middle[3L] - middle[1L]) * sinh(z)
  miss <- function(z) mean(pfamily(level(z), family, parameters, lower.tail = lower.tail)) / p - 1
  level(stats::uniroot(miss, c(-1, 1), extendInt = "yes", tol = 1e-6)$root)
}

#' @export
result_tail.ln5_posterior <- function(x, value, lower.tail, ...) { # nolint: object_name_linter. A method.
  check_no_extras(...)
  parameters <- posterior_parameters(x)
  value <- ifelse(value >= 0, pmax(value, x$state$floor, na.rm = TRUE), value)
  vapply(value, function(one) stats::median(pfamily(one, x$family, parameters, lower.tail = lower.tail)), 0)
}
