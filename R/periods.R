# What a return period means for a record: how many values it has a year, and which side is the rare one.

# More undated values than this are not annual ones, and nor are fewer if each follows the last closely.
most_annual <- 500L
fewest_daily <- 200L

# 'values' are looked at only if the record has no dates.
period_scale <- function(timing, values, per.year, lower.tail) {
  list(
    per.year = if (is.null(per.year)) own_rate(timing, values) else given_rate(timing, check_per_year(per.year)),
    lower.tail = if (is.null(lower.tail)) identical(timing$kind, "minima") else check_flag(lower.tail, "lower.tail")
  )
}

fit_period_scale <- function(fit, per.year, lower.tail) {
  fit <- first_fit(fit)
  period_scale(fit_timing(fit), fit$values, per.year, lower.tail)
}

own_rate <- function(timing, values) {
  n <- length(values)
  if (identical(timing$kind, "series")) {
    abort("These are ", record_text(n, timing, NA), ", not annual extremes. For the T-year flood, fit annual_maxima() ",
          "of the record, and for low flows use low_flow(). For the level passed by one value in T years, ",
          "give per.year", if (is.na(timing$per.year)) "." else paste0(" = ", signif(timing$per.year, 5L), "."))
  }
  if (identical(timing$kind, "peaks") && is.na(timing$per.year)) {
    abort("These peaks have no dates, so their rate is not known. Give 'per.year'.")
  }
  if (!is.null(timing$doubt)) warn(timing$doubt)
  if (is.na(timing$kind) && (n >= most_annual || (n >= fewest_daily && !is.null(strong_autocorrelation(values))))) {
    warn("These ", n, " values look like a daily record, but are taken as one a year. Fit annual_maxima() of the ",
         "dated record, or give 'per.year'.")
  }
  if (is.na(timing$per.year)) 1 else timing$per.year
}

given_rate <- function(timing, per.year) {
  # The years that a few peaks span are uncertain.
  slack <- if (identical(timing$kind, "peaks")) 1.25 else 1.1
  if (isTRUE(abs(log(per.year / timing$per.year)) > log(slack))) {
    warn("per.year = ", signif(per.year, 5L), " contradicts the record, which has ", signif(timing$per.year, 5L),
         " a year. It is used as given.")
  }
  per.year
}

check_per_year <- function(per.year) {
  if (!is.numeric(per.year) || length(per.year) != 1L || !isTRUE(per.year > 0 && per.year < Inf)) {
    abort("'per.year' must be one positive number, such as 365.25.")
  }
  per.year
}

period_probabilities <- function(period, per.year) {
  p <- 1 / (check_numbers(period, "period") * per.year)
  if (any(p < 0 | p >= 1)) {
    abort("'period' must be in years, and longer than the time between two values (", signif(1 / per.year, 3L), ").")
  }
  p
}

# Whether a record or a fit is of a regular series, or of so many undated values that they must be one.
is_daily <- function(x) {
  kind <- or_else(x[["timing"]], x[["record"]])$kind
  identical(kind, "series") || (is.na(kind) && length(x$values) >= 365L)
}
