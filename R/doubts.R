# Where a record contradicts its fit: the warnings of a request for levels, and the notes worth printing.

# Warns of all that speaks against some levels, which are exceeded with the probabilities 'above'.
warn_of_levels <- function(fit, above, levels, fits = list(fit), negative = TRUE) {
  # One minus 0.99 is a little over 0.01.
  above <- signif(above, 12L)
  doubts <- c(unlist(lapply(fits, doubts_of_fit, above)), doubt_of_counts(fit, above, levels))
  # The first doubt is the cause, and any others follow from it.
  if (length(doubts) > 0L) warn(doubts[1L])
  if (negative) warn_if_negative(fit, levels, "value")
}

doubts_of_fit <- function(fit, above) {
  told <- c("missed.bulk", if (any(above <= 0.01)) "upper.tail", if (any(above <= 0.1)) "bound.on.maximum",
            if (any(1 - above <= mean(fit$values == 0))) "impossible.zeros")
  c(fit$notes[fit$note.codes %in% told],
    if (any(above <= 0.1)) doubt_of_bound(fit, high = TRUE), if (any(above >= 0.9)) doubt_of_bound(fit, high = FALSE))
}

# A bound that the record passes.
doubt_of_bound <- function(fit, high) {
  extreme <- if (high) max(fit$values, fit[["rows"]]$lower) else min(fit$values)
  bound <- qfamily(as.double(high), fit)
  # The lowest of thousands of days says little about the level of one day in a hundred.
  if (if (high) bound >= extreme else extreme == 0 || mean(fit$values < bound) < 0.001) return(NULL)
  paste0("The fit of \"", fit$family, "\" calls any value ", if (high) "above " else "under ", signif(bound, 4L),
         " impossible, but the record reaches ", signif(extreme, 4L), ". Its rare levels are too ",
         if (high) "low. Try a family without that bound, such as \"gum\", or compare_fits()."
         else "high. Try method \"mps\", or compare_fits().")
}

# A level that the record passes far more or less often than it should.
doubt_of_counts <- function(fit, above, levels) {
  # Where some gauged years are intervals, the exact ones are no fair sample.
  if (sum(fit[["rows"]]$kind == "systematic") > fit$sample.size) return(NULL)
  x <- fit$values
  asked <- which(is.finite(levels) & above > 0 & above < 1)
  # Of a whole curve, a hundred points tell enough.
  asked <- asked[unique(round(seq(1, length(asked), length.out = min(length(asked), 100L))))]
  step <- half_step(x)
  for (i in asked) {
    high <- above[i] <= 0.5
    share <- min(above[i], 1 - above[i])
    past <- if (high) x - levels[i] else levels[i] - x
    due <- length(x) * share
    # A level in a tie, such as that of the dry days, has a range of counts.
    count <- min(max(due, sum(past > step)), sum(past >= -step))
    if (abs(log(count / due)) > log(2) && is_unlikely(count, share, past, fit) && is_far_off(x, above[i], levels[i])) {
      return(paste0("The level ", signif(levels[i], 4L), " should be ", if (high) "exceeded" else "undercut",
                    " by about ", signif(due, 2L), " of the ", length(x), " values, but ", count, " did so. ",
                    other_fit(fit)))
    }
  }
  NULL
}

other_fit <- function(fit) {
  if (fit$sample.size < 365L || min(fit$values) < 0) return("Try another family; compare_fits() ranks them.")
  if (fit$method == "duration") return("Within the record, exceedance() of the record gives the observed level.")
  "For daily flow or rain try duration_curve(), and otherwise compare_fits()."
}

half_step <- function(x) {
  distinct <- unique(x)
  if (length(distinct) > length(x) / 2 || length(distinct) < 2L) 0 else min(diff(sort(distinct))) / 2
}

# A binomial test at 0.5 % a side. Days come in spells, each of which counts as one trial.
is_unlikely <- function(count, share, past, fit) {
  n <- length(past)
  spell <- 1
  if (has_years(fit) || !is.null(strong_autocorrelation(fit$values))) {
    spell <- max(5, sum(past > 0) / max(1, sum(diff(c(FALSE, past > 0)) > 0)))
  }
  trials <- ceiling(n / spell)
  chance <- if (count > n * share) {
    stats::pbinom(ceiling(count / spell) - 1, trials, share, lower.tail = FALSE)
  } else {
    stats::pbinom(floor(count / spell), trials, share)
  }
  chance < 0.005
}

# In a long record a certain miss may still be too small to matter.
is_far_off <- function(x, above, level) {
  observed <- quantile(x, c(1 - above, 0.25, 0.5, 0.75), type = 6L, names = FALSE)
  reach <- max(abs(observed[1L] - observed[3L]), observed[4L] - observed[2L])
  length(x) < 365L || abs(level - observed[1L]) > 0.2 * if (min(x) >= 0) min(reach, max(level, observed[1L])) else reach
}

warn_if_negative <- function(fit, levels, what) {
  negative <- levels[which(levels < 0 & levels > -Inf)]
  if (length(negative) > 0L && min(fit$values) >= 0 && fit_transform(fit) == "none" && !is_temperature(fit$unit)) {
    warn("The fit gives a negative ", what, " (", signif(min(negative), 3L), "), though the record has none. For flow ",
         "or rain, use a family that starts at 0, such as \"lp3\" or \"gam\", or zeros = \"conditional\".")
  }
}

# The notes that bear on what such a record is fitted for: floods of maxima, droughts of minima, both of days.
pressing_notes <- function(fit) {
  low <- fit$record$kind %in% "minima" || is_daily(fit)
  high <- !fit$record$kind %in% "minima"
  outside <- "outside.support" %in% fit$note.codes &&
    ((low && min(fit$values) < qfamily(0, fit)) || (high && max(fit$values) > qfamily(1, fit)))
  codes <- c("boundary", "chance.shape", "missed.bulk", "noise.as.zero", "short.record", "unstable.limits",
             if (outside) "outside.support",
             if (high) c("upper.tail", "bound.on.maximum"),
             if (low) c("threshold.on.minimum", "negative.values", "mass.at.zero", "impossible.zeros", "infinite.mean"))
  fit$notes[fit$note.codes %in% codes]
}
