#' Compare estimators on simulated samples
#'
#' Draws samples from a known distribution, fits each by every method, and measures the error in the
#' quantiles. All methods see the same samples.
#'
#' Over the trials that gave an estimate \eqn{\hat q}{q'} of the true quantile \eqn{q}, `rbias` is the
#' mean of \eqn{(\hat q - q) / q}{(q' - q) / q}, `rrmse` is the root of its mean square, and `asae` is
#' the mean of that statistic of [goodness_of_fit()].
#'
#' @inheritParams dfamily
#' @param n Sample sizes.
#' @param methods The estimators; by default the family's usual one.
#' @param p Probabilities of not being exceeded.
#' @param trials The number of samples of each size, at most 100,000.
#' @param ... The further arguments of [fit_family()]. Of `historical`, the thresholds and years are kept, and the
#'   floods are drawn anew in each trial. For `plot()`, the arguments of [plots].
#' @return A data frame with a row for each `method`, `n` and `p`, and the columns `true`, `rbias`,
#'   `rrmse`, `asae`, `failures` and `boundaries`. Boundary fits count as estimates. `plot()` draws one of the three
#'   measures against `p`, or against `n` where the study has several sizes, with a curve for each method.
#' @inherit dbetap references
#' @examples
#' set.seed(1)
#' study <- simulation_study("gev", c(location = 100, scale = 30, shape = -0.1), n = 30,
#'                           methods = c("lmom", "mle"), trials = 200)
#' study
#' plot(study, "rbias")
#' @export
simulation_study <- function(family, parameters = NULL, n = 50, methods = NULL,
                             p = c(0.9, 0.99, 0.999), trials = 1000, ...) {
  model <- single_model(family, parameters)
  info <- family_info(model$family)
  p <- check_probabilities(p, "p")
  n <- vapply(check_numbers(n, "n"), check_count, 0L, "n", 2L, most_values)
  trials <- check_count(trials, "trials", 1L, most_replicates)
  options <- fit_options(info, NULL, ...)
  true <- qfamily(p, family, parameters)
  seed <- new_seed()
  cases <- expand.grid(n = n, method = or_else(methods, info$methods[1L]), stringsAsFactors = FALSE)
  table <- do.call(rbind, Map(function(n, method) {
    rows <- replicate_rows(trials, seed, function(...) {
      java_call("Inference", "[D", "simulate", model$family, method_name(method, info),
                options, model$curve, n, as_array(p), ..., patience = 0)
    })
    kept <- rows[!is.na(rows[, 1L]), , drop = FALSE]
    errors <- t(kept[, -(1:2), drop = FALSE]) / true - 1
    figures <- data.frame(rbias = rowMeans(errors), rrmse = sqrt(rowMeans(errors^2)),
                          asae = mean(kept[, 2L]))
    figures[is.na(figures)] <- NA
    data.frame(method, n, p, true, figures, failures = trials - nrow(kept),
               boundaries = as.integer(sum(kept[, 1L])))
  }, cases$n, cases$method))
  structure(table, class = c("ln5_simulation", class(table)))
}

# A model with one value of each parameter, as a flat curve.
single_model <- function(family, parameters) {
  model <- as_model(family, parameters)
  if (any(lengths(model$curve) != 1L)) abort("Give one value for each of the 'parameters'.")
  list(family = model$family, curve = as_array(as.double(unlist(model$curve))))
}
