#' @rdname ln5_fit
#' @export
print.ln5_fit <- function(x, digits = 5L, ...) {
  fit <- as_fit(x)
  print_estimate(fit, digits)
  cat_bullets(fit[["assumptions"]], "Assumptions")
  cat_bullets(pressing_notes(fit), "Notes")
  invisible(x)
}

#' @rdname ln5_fit
#' @export
summary.ln5_fit <- function(object, ...) {
  fit <- as_fit(object)
  p <- c(0.999, 0.99, 0.9, 0.5, 0.1, 0.01, 0.001)
  structure(class = "summary.ln5_fit", list(
    fit = fit, aic = stats::AIC(fit), bic = stats::BIC(fit), statistics = fit_statistics(fit),
    trend = fit_trend_tests(fit),
    exceedance = data.frame(p = p, fitted = qfamily(p, fit, lower.tail = FALSE),
                            observed = observed_levels(fit$values, p))
  ))
}

#' @export
print.summary.ln5_fit <- function(x, digits = 5L, ...) {
  fit <- as_fit(x$fit)
  print_estimate(fit, digits)
  cat("\nFit statistics:\n")
  print_numbers(c(bic = x$bic, x$statistics), digits)
  cat("\nValues exceeded with probability p:\n")
  print(as.data.frame(lapply(x$exceedance, format_each, digits)), row.names = FALSE)
  cat_bullets(fit[["assumptions"]], "Assumptions")
  cat_bullets(c(change_notes(x$trend, fit$unit), fit$notes), "Notes")
  invisible(x)
}

print_estimate <- function(fit, digits) {
  cat(fit$distribution, " distribution (\"", fit$family, "\"), fitted by ", fit$method, "\n\n",
      sep = "")
  cat_fields(estimate_fields(fit, digits))
  cat("\n")
  print_numbers(fit$parameters, digits)
  cat_remark(fit)
  if (!is.null(fit[["quantiles"]])) {
    cat("\nQuantiles:\n")
    print_numbers(fit[["quantiles"]], digits)
  }
  interval <- fit[["interval"]]
  if (!is.null(interval)) {
    cat("\n", 100 * interval$conf.level, " % ", interval$type, " confidence interval for ",
        interval$parameter, " (", interval$method,
        if (!is.null(interval$n.boot)) {
          paste0("; ", interval$failed, " of ", interval$n.boot, " replicates failed")
        }, "):\n", sep = "")
    print_numbers(interval$limits, digits)
  }
}

estimate_fields <- function(fit, digits) {
  held <- names(which(!fit$state$estimated))
  c(
    data_fields(fit, fit$bad.obs),
    Years = if (!is.null(fit[["rows"]]) && nrow(fit$rows) > fit$sample.size) rows_text(fit$rows),
    bulletin_fields(fit),
    Zeros = if (isTRUE(fit$zero.share > 0)) {
      paste0(round(100 * fit$zero.share, 1L), " % are 0; the parameters are those of the positive values")
    },
    Censored = censoring_text(fit, digits),
    Scale = scale_text(fit, digits),
    History = if (grepl("historical", fit$state$options)) "historical floods are in the likelihood",
    Held = if (length(held) > 0L) toString(held),
    `Log-likelihood` = sprintf("%.3f (AIC %.2f)", fit$loglik, stats::AIC(fit)),
    Status = fit$status
  )
}

cat_remark <- function(fit) {
  if (nzchar(fit$state$remark)) cat(strwrap(fit$state$remark), sep = "\n")
}

censoring_text <- function(fit, digits) {
  if (fit$n.censored > 0L) {
    paste0(fit$n.censored, " values (", round(100 * fit$n.censored / fit$sample.size, 1L), " %) are censored ",
           if (fit_transform(fit) == "humidity") "above " else "below ", format(fit$censor.below, digits = digits))
  }
}

scale_text <- function(fit, digits) {
  variable <- c(none = "x", temperature = "(x + 273.15)^4 / 1e8", humidity = "(100 - x) / x")
  mean <- fit$state$presentation[2L]
  if (fit_transform(fit) != "none" || mean != 1) {
    paste0("the parameters are those of ", variable[[fit_transform(fit)]],
           if (mean != 1) paste(" over its mean,", format(mean, digits = digits)))
  }
}

format_each <- function(x, digits) {
  vapply(x, format, "", digits = digits)
}

print_numbers <- function(x, digits) {
  print(format_each(x, digits), quote = FALSE, print.gap = 2L)
}

cat_fields <- function(fields) {
  cat(paste(format(paste0(names(fields), ":")), fields), sep = "\n")
}

cat_bullets <- function(items, title = NULL) {
  if (length(items) > 0L) {
    cat(paste0(c("", if (!is.null(title)) paste0(title, ":")), "\n"), sep = "")
    cat(strwrap(paste("*", items), exdent = 2L), sep = "\n")
  }
}
