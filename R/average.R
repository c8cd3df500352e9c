# Akaike weights, and the quantiles and intervals of a model average.

# What the likelihoods of LN5 and mLN5 gain by chance, beyond their two further parameters, on the scale of the AIC.
# A cusp or a peak of the density can sit on any cluster of values. On a long record that is lost in the real gain.
chance_penalty <- function(fit) {
  free <- fit$family %in% c("ln5", "mln5") && (fit$state$estimated[["b"]] || fit$parameters[["b"]] != 1)
  if (free && fit$sample.size <= 1000L) 8 else 0
}

akaike_weights <- function(aic) {
  if (all(is.na(aic))) return(numeric(length(aic)))
  weight <- exp((min(aic, na.rm = TRUE) - aic) / 2)
  ifelse(is.na(weight), 0, weight / sum(weight, na.rm = TRUE))
}

# The fits of a comparison that have more than some share of the largest weight, with their weights scaled to 1.
weighty_fits <- function(comparison, least) {
  fits <- compared_fits(comparison)
  weight <- attr(fits, "weight")
  if (!any(weight > 0)) {
    abort("No fit here has a maximum of the likelihood, so there are no weights. Use 'mle', or other families.",
          kind = "estimate")
  }
  used <- weight > least * max(weight)
  structure(fits[used], weight = weight[used] / sum(weight[used]))
}

averaged_quantiles <- function(comparison, p, lower.tail) {
  # A negligible weight must not bring in an infinite or astronomic quantile.
  fits <- weighty_fits(comparison, 1e-6)
  quantiles <- vapply(fits, function(fit) qfamily(p, fit, lower.tail = lower.tail), p)
  drop(matrix(quantiles, nrow = length(p)) %*% attr(fits, "weight"))
}

# The limits at which the weighted mean of the fits' own tail areas is the wanted one (Turek and Fletcher 2012).
averaged_limits <- function(comparison, p, lower.tail, arguments) {
  fits <- weighty_fits(comparison, 0.01)
  plan <- interval_settings(arguments)
  wanted <- stats::qnorm(plan$tails)
  scores <- sort(unique(c(outer(wanted[is.finite(wanted)], c(-1.2, 0, 1.2), "+"))))
  bounds <- warn_once(lapply(fits, function(fit) {
    own <- interval_plan(fit, arguments)
    own$tails <- stats::pnorm(scores)
    quantile_bounds(fit, p, lower.tail, own)
  }))
  limits <- t(vapply(seq_along(p), function(i) {
    mixed_limits(lapply(bounds, function(one) one[i, ]), scores, attr(fits, "weight"), plan$tails)
  }, numeric(2L)))
  centre <- averaged_quantiles(comparison, p, lower.tail)
  plan$method <- "model.average"
  as_limits(cbind(pmin(limits[, 1L], centre), pmax(limits[, 2L], centre)), plan)
}

# Each fit has given its limits at some normal scores. Between those the score is taken as linear in the level.
mixed_limits <- function(limits, scores, weights, tails) {
  all <- unlist(limits)
  levels <- sort(unique(all[is.finite(all)]))
  if (length(levels) < 2L) return(rep(c(levels, NA)[1L], 2L))
  areas <- vapply(limits, function(own) {
    known <- is.finite(own)
    if (length(unique(own[known])) < 2L) return(as.double(levels >= c(own[known], Inf)[1L]))
    stats::pnorm(stats::approx(own[known], scores[known], levels, rule = 2L, ties = mean)$y)
  }, levels)
  mixed <- stats::qnorm(pmin(pmax(drop(areas %*% weights), 1e-12), 1 - 1e-12))
  stats::approx(mixed, levels, stats::qnorm(tails), yleft = -Inf, yright = Inf, ties = mean)$y
}
