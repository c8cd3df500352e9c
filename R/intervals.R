#' Confidence intervals
#'
#' The arguments below go to [exceedance()], [return_level()], [confint()][ln5_fit], the fitting
#' functions and [fit_stations()].
#'
#' * `ci.method`:
#'   * `"inverse.simulation"` finds, for each of many samples of uniforms, the member under which they have the
#'     moments of the record, and takes percentiles. It is the default for a fit by moments or L-moments to at most
#'     1000 values.
#'   * `"bootstrap"` refits to resamples of the values. It is too short on the upper side of a high return level.
#'   * `"block.bootstrap"` resamples whole calendar years, which keeps the seasons and the dependence
#'     between days. It is the default for a dated series, such as daily values.
#'   * `"likelihood.profile"` gives the range over which twice the drop in log-likelihood stays under
#'     \eqn{\chi^2_1}. It is the default for a regular likelihood fit, except of LN5 and mLN5, with
#'     conditional zeros, or when `n.boot` is given; otherwise the default is `"bootstrap"`.
#'   * `"normal.approx"` (or `"avar"`) uses the information matrix and the delta method. It is
#'     quick, and too short on the upper side of a high return level.
#'   * `"bulletin17c"` is the default for a fit by [bulletin17c()]. For its parameters it is a normal approximation.
#' * `conf.level`: 0.95 by default.
#' * `ci.type`: `"two-sided"`, `"lower"` or `"upper"`.
#' * `n.boot`: the number of replicates; 1000 by default, at most 100,000.
#' * `boot.type`: `"percentile"`; `"calibrated"`, which widens a block bootstrap by how few blocks pass the level,
#'   and most on the side of the tail; or `"standard.error"` for the estimate plus and minus 1.96 (at 95 %) bootstrap
#'   standard errors, as in Murshed et al. (2018). A block bootstrap that is chosen by default is calibrated, and one
#'   that you name is not.
#' * `block.length`: for a block bootstrap of undated values, the number of values in a block.
#'
#' Resampling follows [set.seed()] and gives the same result on any number of threads. Replicates
#' without an estimate are left out and counted in a warning; those that end on a boundary are kept
#' and counted. Every method but the block bootstrap assumes independent values, and warns if the
#' record is strongly autocorrelated.
#'
#' The LN5 and mLN5 densities have poles and cusps, so their profile is that of a fine histogram of
#' the record, and their information is the expected one. The LN5 likelihood also feeds on the ties
#' that resampling creates, which makes its bootstrap intervals too wide; those of mLN5 are not.
#'
#' @references Coles (2001), *An Introduction to Statistical Modeling of Extreme Values*, Springer.
#'   Hall (1992), *The Bootstrap and Edgeworth Expansion*, Springer. Turek and Fletcher (2012), *Computational
#'   Statistics and Data Analysis* 56, 2809-2815.
#'   Murshed et al. (2018), *Communications for Statistical Applications and Methods* 25, 15-27.
#' @examples
#' fit <- fit_family(Nile, "gev", "lmom")
#' set.seed(1)
#' return_level(fit, 100, ci = TRUE, n.boot = 500, conf.level = 0.9)
#' @name intervals
NULL

interval_names <- c("ci.method", "ci.type", "conf.level", "n.boot", "boot.type", "block.length")

split_interval_arguments <- function(...) {
  all <- list(...)
  own <- or_else(names(all), character(length(all))) %in% interval_names
  if (!all(nzchar(or_else(names(all), character(length(all)))))) {
    abort("The further arguments need their names, such as conf.level = 0.9.")
  }
  list(interval = all[own], rest = all[!own])
}

interval_arguments <- function(...) {
  arguments <- split_interval_arguments(...)
  do.call(check_no_extras, arguments$rest)
  arguments$interval
}

# The checked settings that do not depend on the fit. The method is NULL if none was named.
interval_settings <- function(arguments) {
  level <- or_else(arguments$conf.level, 0.95)
  if (!is.numeric(level) || length(level) != 1L || !isTRUE(level > 0 && level < 1)) {
    abort("'conf.level' must be one number between 0 and 1, such as 0.95.")
  }
  type <- check_choice(or_else(arguments$ci.type, "two-sided"), "ci.type",
                       c("two-sided", "lower", "upper"))
  method <- if (identical(arguments$ci.method, "avar")) "normal.approx" else arguments$ci.method
  if (!is.null(method)) {
    check_choice(method, "ci.method",
                 c("bootstrap", "block.bootstrap", "inverse.simulation", "normal.approx", "likelihood.profile",
                   bulletin_method))
  }
  list(
    method = method, level = level, type = type,
    tails = switch(type, lower = c(1 - level, 1), upper = c(0, level), (1 + c(-1, 1) * level) / 2),
    n.boot = check_count(or_else(arguments$n.boot, 1000L), "n.boot", 10L, most_replicates),
    boot.type = check_choice(or_else(arguments$boot.type, "percentile"), "boot.type",
                             c("percentile", "calibrated", "standard.error")),
    block.length = if (!is.null(arguments$block.length)) {
      check_count(arguments$block.length, "block.length", 1L, most_values)
    }
  )
}

interval_plan <- function(fit, arguments, seed = NULL) {
  plan <- interval_settings(arguments)
  if (is.null(plan$method)) {
    plan$method <- usual_interval(fit, arguments)
    if (plan$method == "block.bootstrap" && is.null(arguments$boot.type)) plan$boot.type <- "calibrated"
  }
  allowed <- switch(plan$method, block.bootstrap = plan$boot.type, inverse.simulation = "percentile",
                    setdiff(plan$boot.type, "calibrated"))
  if (!plan$boot.type %in% allowed) {
    abort("This 'boot.type' is for a bootstrap", if (plan$boot.type == "calibrated") " of blocks", ". Leave it out.")
  }
  check_own_interval(fit, plan)
  if (plan$method != "block.bootstrap") warn_if_dependent(fit, "This interval")
  if (!resamples(plan) && by_likelihood(fit) && fit$status != "ok") {
    warn("The fit is on a boundary, where this interval is not reliable. Use the bootstrap.")
  }
  if (resamples(plan)) plan$seed <- or_else(seed, new_seed())
  plan
}

# Bulletin 17C has limits of its own, which take the place of the normal approximation.
check_own_interval <- function(fit, plan) {
  if (plan$method == bulletin_method && !is_bulletin(fit)) abort("These limits need a fit by bulletin17c().")
  if (!is_bulletin(fit) || resamples(plan)) return(invisible())
  if (plan$method != bulletin_method) {
    abort("This fit has the limits of the Bulletin, or the bootstrap. Leave out 'ci.method'.")
  }
  for (text in fit$notes[fit$note.codes == "unstable.limits"]) warn(text)
}

usual_interval <- function(fit, arguments) {
  if (has_years(fit) || !is.null(arguments$block.length)) return("block.bootstrap")
  # The inverse simulation matches moments for every replicate, which is slow on a long record.
  if (by_moments(fit) && fit$sample.size <= 1000L && is.null(arguments$boot.type)) return("inverse.simulation")
  smooth <- by_likelihood(fit) && fit$status == "ok" && !isTRUE(fit$zero.share > 0) &&
    !"poles" %in% family_info(fit$family)$traits
  if (length(c(arguments$n.boot, arguments$boot.type)) > 0L) return("bootstrap")
  if (is_bulletin(fit)) bulletin_method else if (smooth) "likelihood.profile" else "bootstrap"
}

resamples <- function(plan) {
  plan$method %in% c("bootstrap", "block.bootstrap", "inverse.simulation")
}

warn_if_dependent <- function(fit, subject) {
  correlation <- strong_autocorrelation(fit$values)
  if (!is.null(correlation)) {
    warn(subject, " assumes independent values, but the record is strongly autocorrelated (lag 1: ",
         round(correlation, 2L), "), so it overstates the certainty. Use annual maxima, or for ",
         "intervals ci.method = \"block.bootstrap\".")
  }
}

quantile_limits <- function(fit, p, lower.tail, plan) {
  as_limits(quantile_bounds(fit, p, lower.tail, plan), plan)
}

# A row for each probability, and a column for each of the plan's tails.
quantile_bounds <- function(fit, p, lower.tail, plan) {
  if (resamples(plan)) {
    replicates <- bootstrap(fit, p, lower.tail, plan)
    estimates <- qfamily(p, fit, lower.tail = lower.tail)
    return(structure(bootstrap_limits(replicates$quantiles, estimates, plan, fit, if (lower.tail) 1 - p else p),
                     counts = replicates[c("failed", "boundary")]))
  }
  limits_in_turn(fit, p, limit_scores(fit, plan), function(result, p, scores, patience) {
    java_call(result, "[D", "quantileLimits", p, lower.tail, scores, plan$method == "likelihood.profile",
              patience = patience)
  })
}

# A row for each item and a column for each score. On a long record they come one by one, with a progress bar.
limits_in_turn <- function(fit, items, scores, ask) {
  result <- restored(fit)
  limits <- function(items, scores) ask(result, as_array(items), as_array(scores), patience_for(fit$sample.size))
  if (fit$sample.size <= 1000L) return(matrix(limits(items, scores), ncol = length(scores), byrow = TRUE))
  found <- matrix(0, length(items), length(scores))
  progress <- new_progress(length(found))
  on.exit(progress(NULL))
  for (i in seq_along(found)) {
    found[i] <- limits(items[row(found)[i]], scores[col(found)[i]])
    progress(i)
  }
  found
}

parameter_limits <- function(fit, names, plan) {
  estimates <- fit$parameters[names]
  if (resamples(plan)) {
    replicates <- bootstrap(fit, numeric(), TRUE, plan)
    columns <- replicates$parameters[, names, drop = FALSE]
    limits <- as_limits(bootstrap_limits(columns, estimates, plan, fit), plan, replicates)
    return(structure(limits, std.error = apply(columns, 2L, stats::sd)))
  }
  scores <- limit_scores(fit, plan)
  limits <- if (plan$method != "likelihood.profile") {
    estimates + outer(sqrt(diag(information_covariance(fit))[names]), scores)
  } else {
    indices <- match(names, names(fit$parameters)) - 1L
    limits_in_turn(fit, indices, scores, function(result, indices, scores, patience) {
      java_call(result, "[D", "parameterLimits", indices, scores, patience = patience)
    })
  }
  as_limits(limits, plan)
}

# The open side of a one-sided interval gets 0, which costs nothing to work out.
limit_scores <- function(fit, plan) {
  scores <- stats::qt(plan$tails, if (plan$method == "normal.approx") approximation_df(fit) else Inf)
  ifelse(is.finite(scores), scores, 0)
}

information_covariance <- function(fit) {
  names <- names(c(fit$parameters, fit$state$hidden))
  matrix(infer(fit, "covariance"), length(names), dimnames = list(names, names))
}

as_limits <- function(limits, plan, replicates = attr(limits, "counts")) {
  force(replicates)
  limits <- matrix(limits, ncol = 2L)
  if (plan$type == "lower") limits[, 2L] <- Inf
  if (plan$type == "upper") limits[, 1L] <- -Inf
  attr(limits, "interval") <- c(
    list(type = plan$type, method = plan$method, conf.level = plan$level),
    if (!is.null(replicates)) {
      list(n.boot = plan$n.boot, failed = replicates$failed, boundary = replicates$boundary)
    }
  )
  limits
}
