# The replicates of a plan: matrices of their parameters and quantiles, and the counts.
bootstrap <- function(fit, p, lower.tail, plan) {
  names <- names(c(fit$parameters, fit$state$hidden))
  rows <- if (plan$method == "inverse.simulation") {
    infer_replicates(fit, plan$n.boot, plan$seed, "inverseSimulation", as_array(p), lower.tail)
  } else {
    ends <- if (plan$method == "block.bootstrap") block_ends(fit, plan$block.length) else integer()
    if (length(ends) %in% 1:9) {
      warn("The block bootstrap has only ", length(ends), " years or blocks to resample, so its ",
           "interval is too short. Ten or more are needed.")
    }
    infer_replicates(fit, plan$n.boot, plan$seed, "bootstrap", as_array(ends), as_array(p), lower.tail)
  }
  kept <- successful_rows(rows, "bootstrap")
  parameters <- kept[, 1L + seq_along(names), drop = FALSE]
  colnames(parameters) <- names
  list(parameters = parameters, quantiles = kept[, -seq_len(1L + length(names)), drop = FALSE],
       failed = nrow(rows) - nrow(kept), boundary = as.integer(sum(kept[, 1L])))
}

block_ends <- function(fit, length) {
  n <- fit$sample.size
  ends <- if (is.null(length)) fit$state$year.ends else unique(c(seq_len(n %/% length) * length, n))
  if (is.null(ends)) {
    abort("The block bootstrap resamples whole years, so it needs daily values with dates. Fit a ",
          "data frame with 'date' and 'value', or give 'block.length'.")
  }
  if (length(ends) < 2L) {
    abort("The record is one year or block, so there is nothing to resample. Give a shorter 'block.length'.")
  }
  as.integer(ends)
}

successful_rows <- function(rows, kind) {
  failed <- is.na(rows[, 1L])
  report <- paste0(sum(failed), " of ", length(failed), " ", kind, " replicates failed")
  if (sum(!failed) < max(5, 0.1 * length(failed))) {
    abort(report, ", which leaves too few. Use another method, or a family with fewer parameters.", kind = "estimate")
  }
  if (any(failed)) warn(report, " to give an estimate and were left out, which may bias the result.")
  rows[!failed, , drop = FALSE]
}

# A row for each estimate and a column for each tail. 'above' has the probabilities of being exceeded, for levels.
bootstrap_limits <- function(replicates, estimates, plan, fit, above = NULL) {
  if (plan$boot.type == "standard.error") {
    return(estimates + outer(apply(replicates, 2L, stats::sd), stats::qnorm(plan$tails)))
  }
  t(vapply(seq_along(estimates), function(i) {
    limits <- quantile(replicates[, i], plan$tails, type = 6L, names = FALSE)
    if (plan$boot.type != "calibrated") return(limits)
    calibrated_limits(limits, stats::median(replicates[, i]), estimates[[i]], plan, fit, above[i])
  }, plan$tails))
}

# A level rests on the few blocks that pass it, and a record that lacks the big ones has both a low level and a small
# spread. So the percentiles are centred on the estimate and stretched: by Student's t for that many blocks, and on
# the side of the tail by the skewness term of a studentised mean (Hall 1992). The skewness of 3 for a block's
# total, and 5 % more for spells that run across its ends, are set from simulated daily flows.
calibrated_limits <- function(limits, centre, estimate, plan, fit, above) {
  ends <- block_ends(fit, plan$block.length)
  blocks <- length(ends)
  skewness <- 0
  if (!is.null(above)) {
    past <- if (above <= 0.5) fit$values > estimate else fit$values <= estimate
    blocks <- max(min(5L, blocks), sum(diff(c(0L, cumsum(past)[ends])) > 0L))
    skewness <- 3 * (1 - 2 * above) / sqrt(blocks)
  }
  z <- stats::qnorm(plan$tails)
  stretch <- 1.05 * stats::qt(plan$tails, blocks - 1L) / z * (1 + pmax(0, skewness * (2 * z^2 + 1) / (6 * z)))
  stretch[!is.finite(stretch)] <- 1
  amounts <- !is.null(above) && min(fit$values) >= 0 && fit_transform(fit) == "none" && min(limits) >= 0
  if (amounts && min(limits, estimate, centre) > 0) return(estimate * (limits / centre)^stretch)
  moved <- estimate + stretch * (limits - centre)
  # Near a dry bed, or at an end of the curve, the percentiles themselves are the safer limits.
  moved <- ifelse(z < 0, pmin(moved, limits), pmax(moved, limits))
  moved <- ifelse(is.na(moved), limits, moved)
  if (amounts) pmax(moved, 0) else if (!is.null(above) && fit_transform(fit) == "humidity") pmin(moved, 100) else moved
}
