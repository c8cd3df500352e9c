# The saved form of a fit. Raise the version, and add a migration, when a field changes.
fit_format <- 2L

# An ln5.api.FitResult as a plain list.
fit_fields <- function(result) {
  fields <- java_fields(result, c(curve = "[D", figures = "[D", messages = "[S"))
  told <- nzchar(fields$messages)
  fields$notes <- fields$messages[told]
  fields$codes <- if (any(told)) java_fields(result, c(codes = "[S"))$codes[told] else character()
  fields
}

new_fit <- function(info, method, options, record, name, result) {
  k <- length(info$parameters)
  parameters <- stats::setNames(result$curve[seq_len(k)], info$parameters)
  estimated <- stats::setNames(result$figures[-(1:3)] == 1, info$parameters)
  zero_share <- result$curve[k + 4L]
  shown <- estimated | parameters != 0 | !info$parameters %in% info$optional
  structure(class = c("ln5_fit", "estimate"), list(
    distribution = info$title,
    sample.size = length(record$values),
    parameters = parameters[shown],
    n.param.est = sum(estimated, isTRUE(zero_share > 0)),
    method = method,
    data.name = name,
    bad.obs = record$dropped,
    family = info$name,
    loglik = result$figures[1L],
    status = if ("boundary" %in% result$codes) "boundary" else "ok",
    notes = result$notes,
    censor.below = result$figures[3L],
    n.censored = as.integer(result$figures[2L]),
    unit = record$unit,
    values = record$values,
    format.version = fit_format,
    state = list(
      options = options, estimated = estimated[shown], hidden = parameters[!shown],
      presentation = result$curve[-seq_len(k)], year.ends = record$year.ends, remark = info$remark,
      times = record$times,
      timing = record$timing[!names(record$timing) %in% names(undated)]
    ),
    note.codes = result$codes,
    record = record$timing[names(undated)],
    station = record$station,
    zero.share = zero_share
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
  while (fit$format.version < fit_format) fit <- migrate(fit)
  fit
}

# Brings a fit up by one version.
migrate <- function(fit) {
  switch(as.character(fit$format.version), `1` = from_format_1(fit),
         abort("This fit has the unknown format version ", fit$format.version, ". Fit its values again."))
}

from_format_1 <- function(fit) {
  fit$state$options <- paste(c(fit$state$options[nzchar(fit$state$options)], zeros_of_format_1(fit)), collapse = ";")
  # Its notes have no codes, so both are worked out anew.
  fit[c("notes", "note.codes")] <- fit_fields(restored(fit))[c("notes", "codes")]
  # Of the dates it kept only where the years end, and only if a year had several values.
  ends <- fit$state$year.ends
  per_year <- stats::median(as.double(diff(c(0L, ends))))
  dated <- list(kind = "series", per.year = per_year, years = fit$sample.size / per_year)
  fit$record <- if (is.null(ends)) undated else dated
  fit$state$timing <- list(dependent = !is.null(ends))
  fit[c("station", "zero.share", "format.version")] <- list(NA_character_, NA_real_, 2L)
  fit
}

# Format 1 censored a minimum of exactly 0, and nothing else. These options say so.
zeros_of_format_1 <- function(fit) {
  if (fit_transform(fit) != "none" || grepl("censor.below=", fit$state$options, fixed = TRUE)) return(NULL)
  limit <- if (fit$n.censored > 0L) fit$censor.below else if (min(fit$values) != 0) -Inf
  c("zeros=1", paste0("censor.below=", number_text(limit), recycle0 = TRUE))
}

fit_timing <- function(fit) {
  c(fit$record, fit$state$timing)
}

fit_curve <- function(fit) {
  unname(c(fit$parameters, fit$state$hidden, fit$state$presentation))
}

fit_transform <- function(fit) {
  transforms[or_else(fit$state$presentation[1L], 0) + 1]
}

by_likelihood <- function(fit) {
  fit$method %in% c("mle", "lmle")
}

by_moments <- function(fit) {
  fit$method %in% c("lmom", "lmom3", "lhmom", "mme", "mmue", "unbiased.skew")
}

# True for a fit to dated values that follow each other closely, such as days.
has_years <- function(fit) {
  !is.null(fit$state$year.ends) && isTRUE(fit$state$timing$dependent)
}

# A fit as an ln5.api.FitResult, for the length of one job.
restored <- function(fit) {
  java_call("Fits", "Lln5/api/FitResult;", "restore", fit$family, fit$method, fit$state$options,
            as_array(fit$values), fit_curve(fit), if (fit$status == "boundary") fit$notes[1L] else "",
            patience = patience_for(fit$sample.size))
}

# Asks a fit for numbers.
infer <- function(fit, method, ...) {
  java_call(restored(fit), "[D", method, ..., patience = patience_for(fit$sample.size))
}

# Asks a fit for a matrix of replicates, in slices.
infer_replicates <- function(fit, total, seed, method, ...) {
  result <- restored(fit)
  replicate_rows(total, seed, function(seed, first, count, threads) {
    java_call(result, "[D", method, ..., seed, first, count, threads, patience = 0)
  })
}
