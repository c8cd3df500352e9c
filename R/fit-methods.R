#' Methods for a fit
#'
#' `AIC()` and `BIC()` work through `logLik()`. For a regular likelihood fit to independent values
#' `vcov()` inverts the information matrix; for any other it is the covariance of bootstrap
#' estimates. `tidy()`, `glance()` and [autoplot()][plots] need the packages generics and
#' ggplot2.
#'
#' @param x,object A fit from [fit_family()].
#' @param probs Probabilities of not being exceeded.
#' @param names Whether to name the quantiles.
#' @param parm Names or positions of parameters; by default all that were estimated.
#' @param level The confidence level.
#' @param nsim,seed The number of simulated records, and a seed as in [stats::simulate()].
#' @param conf.int Whether `tidy()` adds standard errors and confidence limits.
#' @param digits Significant digits.
#' @param complete Whether held parameters have rows and columns, of `NA`, so that these match `coef()`.
#' @param row.names,optional,na.rm Ignored.
#' @param exponentiate Must be `FALSE`.
#' @param ... For `vcov()`, `confint()` and `tidy()`, the arguments of [intervals].
#' @return `as.data.frame()` and `glance()` give one row, `tidy()` a row for each parameter, and
#'   `simulate()` a column for each record. The rest give what their generics usually do.
#' @inherit intervals references
#' @examples
#' fit <- fit_family(Nile, "gev", "mle")
#' summary(fit)
#' quantile(fit, c(0.5, 0.99))
#' confint(fit)
#' AIC(fit)
#' @name ln5_fit
NULL

#' @rdname ln5_fit
#' @export
coef.ln5_fit <- function(object, ...) {
  as_fit(object)$parameters
}

#' @rdname ln5_fit
#' @export
logLik.ln5_fit <- function(object, ...) {
  fit <- as_fit(object)
  structure(fit$loglik, df = fit$n.param.est, nobs = fit$sample.size, class = "logLik")
}

#' @rdname ln5_fit
#' @export
nobs.ln5_fit <- function(object, ...) {
  as_fit(object)$sample.size
}

#' @rdname ln5_fit
#' @export
quantile.ln5_fit <- function(x, probs = c(0.01, 0.1, 0.5, 0.9, 0.99), names = TRUE, ..., na.rm = FALSE) {
  check_no_extras(...)
  probs <- check_probabilities(probs, "probs")
  values <- fitted_quantiles(if (inherits(x, "ln5_comparison")) x else as_fit(x), probs, TRUE)
  if (check_flag(names, "names")) names(values) <- paste0(signif(100 * probs, 10L), "%")
  values
}

#' @rdname ln5_fit
#' @export
median.ln5_fit <- function(x, na.rm = FALSE, ...) {
  quantile(x, 0.5, names = FALSE)
}

#' @rdname ln5_fit
#' @export
vcov.ln5_fit <- function(object, ..., complete = TRUE) {
  fit <- as_fit(object)
  arguments <- interval_arguments(...)
  if (is.null(arguments$ci.method) && is.null(arguments$n.boot) && by_likelihood(fit) &&
        fit$status == "ok" && !has_years(fit)) {
    arguments$ci.method <- "normal.approx"
  }
  # The replicates of an inverse simulation need have no variance.
  if (is.null(arguments$ci.method) && !is_bulletin(fit)) {
    arguments$boot.type <- or_else(arguments$boot.type, "percentile")
  }
  plan <- interval_plan(fit, arguments)
  covariance <- if (resamples(plan)) {
    stats::cov(bootstrap(fit, numeric(), TRUE, plan)$parameters)
  } else {
    information_covariance(fit)
  }
  held <- names(which(!fit$state$estimated))
  covariance[held, ] <- covariance[, held] <- NA
  shown <- if (check_flag(complete, "complete")) names(fit$parameters) else setdiff(names(fit$parameters), held)
  covariance[shown, shown, drop = FALSE]
}

#' @rdname ln5_fit
#' @export
confint.ln5_fit <- function(object, parm, level = 0.95, ...) {
  fit <- as_fit(object)
  parm <- chosen_parameters(if (!missing(parm)) parm, names(fit$parameters), names(which(fit$state$estimated)))
  plan <- interval_plan(fit, utils::modifyList(list(conf.level = level), interval_arguments(...)))
  limits <- parameter_limits(fit, parm, plan)
  structure(limits_matrix(limits, parm, plan), interval = if (resamples(plan)) attr(limits, "interval"))
}

#' @rdname ln5_fit
#' @export
simulate.ln5_fit <- function(object, nsim = 1, seed = NULL, ...) {
  fit <- as_fit(object)
  nsim <- check_count(nsim, "nsim", 1L, most_replicates)
  if (!exists(".Random.seed", globalenv(), inherits = FALSE)) stats::runif(1L)
  stream <- get(".Random.seed", globalenv())
  if (!is.null(seed)) {
    on.exit(restore_stream(stream))
    set.seed(seed)
  }
  draws <- matrix(rfamily(as.double(fit$sample.size) * nsim, fit), ncol = nsim)
  records <- stats::setNames(as.data.frame(draws), paste0("sim_", seq_len(nsim)))
  attr(records, "seed") <- if (is.null(seed)) stream else structure(seed, kind = as.list(RNGkind()))
  records
}

#' @rdname ln5_fit
#' @export
as.data.frame.ln5_fit <- function(x, row.names = NULL, optional = FALSE, ...) {
  x <- as_fit(x)
  data.frame(family = x$family, method = x$method, n = nobs(x), as.list(coef(x)),
             loglik = x$loglik, status = x$status)
}

#' @rdname ln5_fit
#' @exportS3Method generics::tidy
tidy.ln5_fit <- function(x, conf.int = FALSE, ..., level = 0.95, exponentiate = FALSE) { # nolint: object_name_linter.
  fit <- as_fit(x)
  if (check_flag(exponentiate, "exponentiate")) abort("These parameters are no logarithms. Leave out 'exponentiate'.")
  table <- data.frame(term = names(fit$parameters), estimate = unname(fit$parameters))
  if (check_flag(conf.int, "conf.int")) {
    plan <- interval_plan(fit, utils::modifyList(list(conf.level = level), interval_arguments(...)))
    free <- names(which(fit$state$estimated))
    limits <- parameter_limits(fit, free, plan)
    # Errors and limits come from the same replicates.
    errors <- or_else(attr(limits, "std.error"), sqrt(diag(information_covariance(fit)))[free])
    rows <- match(table$term, free)
    table[c("std.error", "conf.low", "conf.high")] <- list(unname(errors[rows]), limits[rows, 1L], limits[rows, 2L])
  }
  table
}

#' @rdname ln5_fit
#' @exportS3Method generics::glance
glance.ln5_fit <- function(x, ...) { # nolint: object_name_linter. A method.
  x <- as_fit(x)
  data.frame(family = x$family, method = x$method, logLik = x$loglik, AIC = stats::AIC(x),
             BIC = stats::BIC(x), df = x$n.param.est, nobs = nobs(x), status = x$status)
}
