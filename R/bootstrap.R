# Refits to resamples: matrices of their parameters and quantiles, and the counts.
bootstrap <- function(fit, p, lower.tail, plan) {
  ends <- if (plan$method == "block.bootstrap") block_ends(fit, plan$block.length) else integer()
  names <- names(c(fit$parameters, fit$state$hidden))
  rows <- infer_replicates(fit, plan$n.boot, plan$seed, "bootstrap", as_array(ends), as_array(p), lower.tail)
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
    abort("The record is one year or block, so there is nothing to resample. Give a shorter ",
          "'block.length'.")
  }
  if (length(ends) < 10L) {
    warn("The block bootstrap has only ", length(ends), " years or blocks to resample, so its ",
         "interval is too short. Ten or more are needed.")
  }
  as.integer(ends)
}

successful_rows <- function(rows, kind) {
  failed <- is.na(rows[, 1L])
  report <- paste0(sum(failed), " of ", length(failed), " ", kind, " replicates failed")
  if (sum(!failed) < max(5, 0.1 * length(failed))) {
    abort(report, ", which leaves too few. Use another method, or a family with fewer parameters.",
          kind = "estimate")
  }
  if (any(failed)) warn(report, " to give an estimate and were left out, which may bias the result.")
  rows[!failed, , drop = FALSE]
}

bootstrap_limits <- function(replicates, estimates, plan) {
  if (plan$boot.type == "standard.error") {
    return(estimates + outer(apply(replicates, 2L, stats::sd), stats::qnorm(plan$tails)))
  }
  t(apply(replicates, 2L, quantile, plan$tails, type = 6L, names = FALSE))
}
