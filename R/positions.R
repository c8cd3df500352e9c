# Plotting positions of a record with thresholds.

# The rows behind a fit, those of 'historical' among them; NULL if it has only gauged values.
fit_rows <- function(fit) {
  option <- function(name) option_numbers(fit, paste0("historical.", name))
  years <- option("years")
  if (length(years) == 0L) return(fit[["rows"]])
  rows <- function(lower, upper, threshold, kind) {
    data.frame(year = rep(NA, length(upper)), lower = lower, upper = upper, threshold_lower = threshold,
               threshold_upper = upper + Inf, kind = rep(kind, length(upper)))
  }
  counts <- option("counts")
  under <- rep(option("threshold"), years - counts)
  rbind(or_else(fit[["rows"]][row_columns], rows(fit$values, fit$values, -Inf, "systematic")),
        rows(option("values"), option("values"), rep(option("threshold"), counts), "historical"),
        rows(under - Inf, under, under, "unobserved"))
}

# The middle of each row, in logarithms where there are no negative values; or its only finite bound.
row_values <- function(rows) {
  middle <- if (min(rows$upper) >= 0) sqrt(pmax(rows$lower, 0) * rows$upper) else (rows$lower + rows$upper) / 2
  ifelse(rows$upper == Inf | rows$lower == rows$upper, rows$lower, middle)
}

# The probability that each row is exceeded, after Hirsch and Stedinger (1987); NA for a row under its threshold. The
# attribute 'thresholds' has those of the thresholds.
plotting_positions <- function(rows, a = 0) {
  value <- row_values(rows)
  from <- replace(rows$threshold_lower, rows$threshold_lower == 0, -Inf)
  levels <- sort(unique(from))
  band <- replace(findInterval(value, levels), value < from, NA)
  within <- tabulate(band, length(levels))
  under <- cumsum(within) - within + cumsum(tabulate(match(from[is.na(band)], levels), length(levels)))
  above <- c(1 - rev(cumprod(rev(under / pmax(within + under, 1) + (within + under == 0)))), 0)
  rank <- rank(replace(value, is.na(band), NA), "keep", "first") - (cumsum(within) - within)[band]
  thresholds <- list(level = levels, p = above[-length(above)], years = within + under)
  structure(above[band] - (above[band] - above[band + 1L]) * (rank - a) / (within[band] + 1 - 2 * a),
            thresholds = some_rows(thresholds, levels > -Inf))
}
