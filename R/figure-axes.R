# The axes of a figure. Limits and ticks are in the units of the data; 'to' takes those to the page, and 'from' back.

axis_scales <- list(
  identity = list(to = identity, from = identity, holds = "finite numbers"),
  log10 = list(to = function(x) log10(ifelse(x > 0, x, NA)), from = function(x) 10^x,
               holds = "positive numbers, as the axis is logarithmic"),
  probit = list(to = function(p) stats::qnorm(ifelse(p > 0 & p < 1, p, NA)), from = stats::pnorm,
                holds = "percentages")
)

# An axis for those of some values that its scale can show.
new_axis <- function(title, values, scale = "identity") {
  axis <- c(list(title = title, scale = scale), axis_scales[[scale]])
  places <- Filter(is.finite, axis$to(values))
  ends <- if (length(places) > 0L) range(places) else c(0, 0)
  with_ends(axis, if (ends[1L] < ends[2L]) ends else ends + c(-0.5, 0.5))
}

value_axis <- function(title, values, log) {
  new_axis(title, values, if (log) "log10" else "identity")
}

with_ends <- function(axis, ends) {
  replace(axis, "limits", list(axis$from(ends + c(-0.03, 0.03) * diff(ends))))
}

# The axis between limits that a user gave, as its labels read. An NA keeps that end, as do 0 % and 100 %.
with_user_limits <- function(axis, limits, name) {
  if (is.null(limits)) return(axis)
  ends <- if (is.numeric(limits) && length(limits) == 2L) {
    if (axis$scale == "probit" && (limits[1L] %in% 100 || limits[2L] %in% 0)) axis$limits <- rev(axis$limits)
    if (axis$scale == "probit") limits <- replace(limits, limits %in% c(0, 100), NA) / 100
    ifelse(is.na(limits), axis$to(axis$limits), axis$to(limits))
  }
  if (length(ends) != 2L || !all(is.finite(ends)) || ends[1L] == ends[2L]) {
    abort("'", name, "' must be two different ", axis$holds, ".")
  }
  with_ends(axis, ends)
}

# Values from one end of an axis to the other, evenly on its scale.
axis_grid <- function(axis, count) {
  axis$from(seq(axis$to(min(axis$limits)), axis$to(max(axis$limits)), length.out = count))
}

probability_ticks <- c(1e-6, 1e-4, 0.001, 0.01, 0.05, 0.2, 0.5, 0.8, 0.95, 0.99, 0.999, 0.9999)

# A list of the ticks, 'at', and their 'labels'.
axis_ticks <- function(axis, count = 6L) {
  ends <- range(axis$limits)
  within <- function(at) at[at >= ends[1L] & at <= ends[2L]]
  at <- within(switch(axis$scale, probit = probability_ticks,
                      log10 = grDevices::axisTicks(log10(ends), TRUE, nint = count)))
  if (length(at) < 3L) at <- within(pretty(ends, count))
  list(at = at, labels = plain_numbers(if (axis$scale == "probit") 100 * at else at))
}

plain_numbers <- function(x) {
  ifelse(x == 0 | (abs(x) >= 1e-4 & abs(x) < 1e7),
         vapply(x, format, "", scientific = FALSE), vapply(x, format, "", scientific = TRUE))
}

# Ticks for a panel: fewer where it is one of several.
panel_ticks <- function(figure) {
  heights <- panel_heights(figure)
  Map(function(panel, height) axis_ticks(panel$y, if (height > 0.5) 6L else 3L), figure$panels, heights)
}

panel_heights <- function(figure) {
  heights <- or_else(figure$heights, rep(1, length(figure$panels)))
  heights / sum(heights)
}
