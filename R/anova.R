# Likelihood-ratio tests between nested fits.

#' @rdname fit_trend
#' @param object A fit.
#' @export
anova.ln5_trend <- function(object, ...) {
  fits <- lapply(list(object, ...), function(fit) if (inherits(fit, "ln5_trend")) as_result(fit) else as_fit(fit))
  if (length(fits) == 1L && !inherits(object, "ln5_trend")) abort("Give two or more fits, each nested in the next.")
  if (any(vapply(fits, `[[`, "", "status") != "ok") || (length(fits) == 1L && is.na(object$loglik.stationary))) {
    warn("One of these fits has no regular maximum, so the p-value does not hold. Use fewer terms.")
  }
  largest <- fits[[length(fits)]]
  if (inherits(largest, "ln5_trend")) warn_if_dependent(list(values = stats::residuals(largest)), "This test")
  if (length(fits) == 1L) return(stationary_test(object))
  sizes <- vapply(fits, function(fit) attr(logLik(fit), "df"), 0L)
  fits <- fits[order(sizes)]
  for (i in seq_along(fits)[-1L]) check_nested(fits[[i - 1L]], fits[[i]])
  ratio_tests(vapply(fits, formula_text, ""), sort(sizes), vapply(fits, `[[`, 0, "loglik"))
}

#' @export
anova.ln5_fit <- anova.ln5_trend

ratio_tests <- function(models, sizes, logliks) {
  statistic <- c(NA, pmax(0, 2 * diff(logliks)))
  df <- c(NA, diff(sizes))
  data.frame(model = models, n.param = sizes, loglik = logliks, aic = 2 * sizes - 2 * logliks, statistic, df,
             p.value = ratio_p_value(statistic, df))
}

ratio_p_value <- function(statistic, df) {
  replace(stats::pchisq(statistic, df, lower.tail = FALSE), which(df < 1L), NA)
}

stationary_test <- function(fit) {
  size <- length(free_coefficients(fit))
  ratio_tests(c(paste0(fit$family, ", stationary"), formula_text(fit)), size - c(added_terms(fit$state$designs), 0L),
              c(fit$loglik.stationary, fit$loglik))
}

# How many more coefficients some designs have than constant ones; NA if they cannot be constant.
added_terms <- function(designs) {
  matrices <- Filter(ncol, lapply(designs[c("location", "scale")], `[[`, "matrix"))
  nested <- all(vapply(matrices, function(x) "(Intercept)" %in% colnames(x) || spans(x, matrix(1, nrow(x))), NA))
  if (nested) sum(vapply(matrices, ncol, 0L) - 1L) else NA_integer_
}

spans <- function(larger, smaller) {
  ncol(smaller) == 0L || all(colSums(qr.resid(qr(larger, tol = 1e-9), smaller)^2) <= 1e-14 * colSums(smaller^2))
}

# The families that are others with a shape of 0.
special_cases <- list(gum = c("gev", "kap"), exp = "gpa", nor = c("gno", "pe3"), ln2 = "lp3", gev = "kap", glo = "kap")

check_nested <- function(smaller, larger) {
  design <- function(fit, part) or_else(fit$state$designs[[part]]$matrix, matrix(1, length(fit$values)))
  for (fit in Filter(function(fit) inherits(fit, "ln5_fit"), list(smaller, larger))) {
    alike <- identical(fit_rows(fit), fit_rows(larger)) && fit$n.censored == or_else(larger$n.censored, 0L)
    if (!by_likelihood(fit) || !alike) {
      abort("The test needs fits by \"mle\" that treat zeros and history alike. Fit both with fit_trend().")
    }
  }
  if (!identical(smaller$values, larger$values)) {
    abort("These fits are to different values, perhaps because some lack a covariate. Fit both to the same rows.")
  }
  same_link <- ncol(design(smaller, "scale")) == 1L ||
    smaller$state$designs$log.scale == isTRUE(larger$state$designs$log.scale)
  parts <- c("scale", if (ncol(design(larger, "location")) > 0L) "location")
  nested <- larger$family %in% c(smaller$family, special_cases[[smaller$family]]) && same_link &&
    all(vapply(parts, function(part) spans(design(larger, part), design(smaller, part)), NA))
  if (!nested) abort("These fits are not nested, so the likelihood ratio does not apply. Compare them by AIC().")
}
