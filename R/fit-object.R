# The saved form of a fit. Raise the version, and migrate in as_fit(), when a field changes.
fit_format <- 1L

new_fit <- function(info, method, options, record, name, result) {
  k <- length(info$parameters)
  parameters <- stats::setNames(result$curve[seq_len(k)], info$parameters)
  estimated <- stats::setNames(result$figures[-(1:3)] == 1, info$parameters)
  shown <- estimated | parameters != 0 | !info$parameters %in% info$optional
  structure(class = c("ln5_fit", "estimate"), list(
    distribution = info$title,
    sample.size = length(record$values),
    parameters = parameters[shown],
    n.param.est = sum(estimated),
    method = method,
    data.name = name,
    bad.obs = record$dropped,
    family = info$name,
    loglik = result$figures[1L],
    status = if (nzchar(result$messages[1L])) "boundary" else "ok",
    notes = result$messages[nzchar(result$messages)],
    censor.below = result$figures[3L],
    n.censored = as.integer(result$figures[2L]),
    unit = record$unit,
    values = record$values,
    format.version = fit_format,
    state = list(
      options = options, estimated = estimated[shown], hidden = parameters[!shown],
      presentation = result$curve[-seq_len(k)], year.ends = record$year.ends, remark = info$remark
    )
  ))
}

# Every function that takes a fit reads it through here.
as_fit <- function(fit) {
  if (!inherits(fit, "ln5_fit") || !is.numeric(fit$format.version)) {
    abort("'fit' must be a fit from fit_family() or one of its shortcuts, not ", class(fit)[1L], ".")
  }
  if (fit$format.version > fit_format) {
    abort("This fit has format version ", fit$format.version, ", from a newer ln5. Update the package.")
  }
  fit
}

fit_curve <- function(fit) {
  unname(c(fit$parameters, fit$state$hidden, fit$state$presentation))
}

fit_transform <- function(fit) {
  transforms[fit$state$presentation[1L] + 1]
}

by_likelihood <- function(fit) {
  fit$method %in% c("mle", "lmle")
}

# True for a fit to dated daily or monthly values.
has_years <- function(fit) {
  !is.null(fit$state$year.ends)
}

# Calls a method of ln5.api.Inference on a fit.
infer <- function(fit, method, ...) {
  java_call("Inference", "[D", method, fit$family, fit$method, fit$state$options,
            as_array(fit$values), fit_curve(fit), ...)
}
