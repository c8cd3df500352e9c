#' The posterior distribution of a fit
#'
#' Draws the parameters of any family from their posterior, by four Markov chains that start far apart and tune
#' themselves. It uses the plain likelihood, so historical floods, peak codes, intervals and censored zeros count as in
#' [fit_family()].
#'
#' @section Priors:
#' A prior is a formula such as `shape ~ normal(0, 0.3)`, or a list of them. It may use `normal(mean, sd)`,
#' `lognormal(meanlog, sdlog)`, `gamma(shape, rate)`, `uniform(min, max)` and `beta(shape1, shape2, min = 0, max = 1)`;
#' an improper one is refused. The result of [fit_region()] gives a normal prior on the shape, as wide as the region's
#' sites differ. Leave the gauge itself out of that region, or its values count twice.
#'
#' | parameter | default |
#' |---|---|
#' | location and scale of the families of [fit_trend()], except `wei` | flat, and flat in the logarithm |
#' | shape of `gev` and `gpa` | `beta(6, 9, -0.5, 0.5)`, for floods and rain (Martins and Stedinger 2000) |
#' | shape of `glo`, `gno`, `lp3`, `pe3` | normal about 0, with sd 0.3, 0.7, 0.7 and 1.5 |
#' | any other | a wide normal, on a scale that is set by the median and the spread of the record |
#'
#' The likelihood of LN3, LN5, mLN5 and some others grows without bound at single values, and ties could make the
#' posterior improper. Then each value counts as the interval that rounds to it. The step is read from the digits,
#' unless you give `resolution`.
#'
#' @section Levels:
#' [return_level()] and [exceedance()] give the posterior median of each level, and [return_period()] that of the
#' period. With `ci = TRUE` they add equal-tailed limits, and the `predictive` level: the one that is passed with the
#' given probability once the doubt about the parameters is counted too.
#'
#' @param x A [record][as_series] of independent values, such as annual extremes or peaks. A daily series is refused.
#' @param family A name from [families()].
#' @param prior See below.
#' @param draws The number of draws, from all chains together. The chains are thinned until their draws are nearly
#'   independent, as far as time allows. They follow [set.seed()].
#' @param ... `fixed`, `historical`, `thresholds`, `censor.below`, `resolution` and `location`, as in [fit_family()].
#' @return A plain list of class `ln5_posterior`, with the matrix `draws`, chain after chain; for each parameter `rhat`
#'   and the effective size `ess` (Vehtari et al. 2021); `prior`, `notes` and `format.version`. An R-hat above 1.01, or
#'   an effective size under 400, gets a warning. `coef()` gives the medians. It also has `confint()`, `vcov()`,
#'   `summary()`, `tidy()` and [plot()][plot.ln5_region], and `posterior::as_draws()` and `coda::as.mcmc.list()` take
#'   it.
#' @references Martins and Stedinger (2000), *Water Resources Research* 36, 737-744. Vehtari et al. (2021), *Bayesian
#'   Analysis* 16, 667-718.
#' @examples
#' set.seed(1)
#' posterior <- fit_bayes(Nile, "gev", prior = shape ~ normal(0, 0.3), draws = 4000)
#' posterior
#' return_level(posterior, c(10, 100), ci = TRUE)
#' @export
fit_bayes <- function(x, family, prior = NULL, draws = 10000, ...) {
  if (missing(family)) abort("Name a 'family'; families() lists them.")
  info <- family_info(family)
  rows <- ceiling(check_count(draws, "draws", 40L, 1e6) / chain_count)
  given <- split_interval_arguments(...)
  do.call(check_no_extras, given$interval)
  given <- given$rest
  record <- as_record(x, record_use("mle", given), given[["thresholds"]])
  check_independent(record)
  given$fixed <- with_threshold(given[["fixed"]], info, record)
  held <- c(names(given$fixed), if (!isTRUE(given[["location"]])) info$optional)
  priors <- fit_priors(prior, info, setdiff(info$parameters, held))
  options <- do.call(fit_options, c(list(info, record), given))
  rounded <- is.null(given[["resolution"]]) && needs_rounding(info, priors, record$values)
  if (rounded) {
    options <- paste(c(options[nzchar(options)], option_text(list(resolution = recording_steps(record$values)))),
                     collapse = ";")
  }
  sampler <- java_call("Sampler", "Lln5/api/Sampler;", "start", info$name, options,
                       option_text(stats::setNames(lapply(priors, `[[`, "numbers"),
                                                   paste0("prior.", names(priors), recycle0 = TRUE))),
                       as_array(record$values), as_long(new_seed()), thread_count(), patience = 0)
  found <- replicate_rows(rows, 0L, least = 1e4 / length(record$values), function(seed, first, count, threads) {
    java_call(sampler, "[D", "draw", count, threads, patience = 0)
  })
  chains <- aperm(array(found, c(rows, length(info$parameters), chain_count)), c(1L, 3L, 2L))
  found <- matrix(chains, ncol = length(info$parameters), dimnames = list(NULL, info$parameters))
  moving <- apply(found, 2L, function(column) any(column != column[1L])) | !info$parameters %in% c(held, "mu")
  checks <- vapply(which(moving), function(j) convergence(chains[, , j]), c(rhat = 0, ess = 0))
  fit <- new_result("ln5_posterior", info, record, data_name(substitute(x)), list(
    draws = found[, moving, drop = FALSE], chain = rep(seq_len(chain_count), each = rows), rhat = checks[1L, ],
    ess = checks[2L, ], prior = vapply(priors, `[[`, "", "text"), notes = posterior_notes(checks, record, priors),
    sample.size = length(record$values), bad.obs = record$dropped, rows = record$rows, assumptions = record$assumptions
  ), list(options = options, held = found[1L, ][!moving], floor = java_call(sampler, "D", "floor"), rounded = rounded))
  names(fit$rhat) <- names(fit$ess) <- colnames(fit$draws)
  for (note in fit$notes) warn(note)
  fit
}

# As in ln5.api.Sampler.
chain_count <- 4L

check_independent <- function(record) {
  if (identical(record$timing$kind, "series")) {
    abort("These are ", record_text(length(record$values), record$timing, NA), ", which are not independent, so their ",
          "posterior would be far too narrow. Give annual_maxima() or peaks_over(); for a duration curve, the ",
          "limits of duration_curve() resample whole years.")
  }
  correlation <- strong_autocorrelation(record$values)
  if (!is.null(correlation) || isTRUE(record$timing$dependent)) {
    warn("These values are not independent: each follows the last closely. The posterior is too narrow. Give annual ",
         "extremes, or one peak of each event.")
  }
}

has_flood_prior <- function(priors) {
  identical(priors$shape$numbers, formula_prior(shape_priors$gev)$numbers)
}

# With a location and a scale, a spike of the likelihood has a finite integral unless values are tied in it.
needs_rounding <- function(info, priors, values) {
  counts <- rle(sort(values))$lengths
  may_spike <- length(info$parameters) > 2L && !(info$name %in% c("gev", "gpa") && has_flood_prior(priors))
  !has_flat_priors(info) || max(counts) > length(values) / 4 || (may_spike && max(counts[c(1L, length(counts))]) > 1L)
}

# The step to which each value was rounded: that of the last decimal that any has, or of the most digits that any has.
recording_steps <- function(values) {
  size <- floor(log10(pmax(abs(values), 1e-300)))
  digits <- Find(function(digits) all(abs(signif(values, digits) - values) <= 1e-12 * abs(values)), 1:10, nomatch = 10L)
  own <- 10^(size - digits + 1)
  decimal <- Find(function(step) all(abs(values / step - round(values / step)) < 1e-6), 10^(max(size) - 0:9),
                  nomatch = 0)
  # Values that were converted from another unit show their step only by their ties.
  tied <- if (anyDuplicated(values) > 0L) min(diff(sort(unique(values))), Inf) else 0
  pmin(pmax(own, decimal, if (is.finite(tied)) tied else 0, 1e-10 * max(abs(values))), max(1e-300, diff(range(values))))
}

posterior_notes <- function(checks, record, priors) {
  as.character(c(
    if (!isTRUE(max(checks[1L, ]) <= 1.01 && min(checks[2L, ]) >= 400)) {
      paste0("The chains ", if (!isTRUE(max(checks[1L, ]) <= 1.01)) "do not agree" else "are too short", " (R-hat ",
             sprintf("%.3f", max(checks[1L, ])), ", effective size ", round(min(checks[2L, ])), "), so do not rely on ",
             "these draws. Give more 'draws', a tighter prior, or a family with fewer parameters.")
    },
    if (has_flood_prior(priors) && (identical(record$timing$kind, "minima") || is_temperature(record$unit))) {
      "The default prior of the shape is made for floods and rain. Give another, such as shape ~ normal(0, 0.3)."
    }
  ))
}
