# R's generics for a trend.

free_coefficients <- function(fit) {
  setdiff(names(fit$coefficients), names(fit$state$fixed))
}

#' @export
coef.ln5_trend <- function(object, ...) {
  as_result(object)$coefficients
}

#' @export
logLik.ln5_trend <- function(object, ...) {
  structure(object$loglik, df = length(free_coefficients(object)), nobs = object$sample.size, class = "logLik")
}

#' @export
nobs.ln5_result <- function(object, ...) {
  object$sample.size
}

#' @export
vcov.ln5_trend <- function(object, ...) {
  check_no_extras(...)
  names <- names(coef(object))
  covariance <- matrix(java_call(trend_result(object), "[D", "covariance"), length(names),
                       dimnames = list(names, names))
  held <- setdiff(names, free_coefficients(object))
  covariance[held, ] <- covariance[, held] <- NA
  covariance
}

#' @export
confint.ln5_trend <- function(object, parm, level = 0.95, ...) {
  parm <- chosen_parameters(if (!missing(parm)) parm, names(coef(object)), free_coefficients(object))
  plan <- trend_plan(object, utils::modifyList(list(conf.level = level), interval_arguments(...)))
  found <- trend_limits(trend_result(object), plan, match(parm, names(coef(object))) - 1L, "coefficient", list)
  limits_matrix(found[, -1L], parm, plan)
}

#' @export
residuals.ln5_trend <- function(object, ...) {
  stats::qnorm(pfamily(object$values, object$family, trend_at(object)$parameters, lower.tail = FALSE, log.p = TRUE),
               lower.tail = FALSE, log.p = TRUE)
}

formula_text <- function(fit) {
  if (!inherits(fit, "ln5_trend")) return(paste0(fit$family, ", stationary"))
  designs <- fit$state$designs
  right <- function(design) deparse1(design$terms[[2L]])
  paste0(fit$family, ", ", if (ncol(designs$location$matrix) > 0L) paste0("location ~ ", right(designs$location), ", "),
         if (designs$log.scale) "log(scale)" else "scale", " ~ ", right(designs$scale))
}

#' @export
print.ln5_trend <- function(x, digits = 5L, ...) {
  print_trend(as_result(x))
  print_numbers(x$coefficients, digits)
  cat_remark(x)
  cat_bullets(x$notes, "Notes")
  invisible(x)
}

print_trend <- function(x) {
  cat(x$distribution, " distribution with covariates, fitted by mle\n\n", sep = "")
  test <- stationary_test(x)
  cat_fields(c(
    data_fields(x, x$bad.obs), Model = formula_text(x),
    Held = if (length(x$state$fixed) > 0L) paste(names(x$state$fixed), "=", signif(x$state$fixed, 6L), collapse = ", "),
    `Log-likelihood` = sprintf("%.3f (AIC %.2f)", x$loglik, stats::AIC(x)),
    `Against no change` = if (!is.na(test$p.value[2L])) {
      paste("p =", signif(test$p.value[2L], 2L), "by the likelihood ratio")
    },
    Status = x$status
  ))
  cat("\n")
}

#' @export
summary.ln5_trend <- function(object, ...) {
  errors <- on_refusal(sqrt(diag(vcov(object))), function(e) NA * coef(object))
  structure(list(fit = object, coefficients = cbind(estimate = coef(object), std.error = errors)),
            class = "summary.ln5_trend")
}

#' @export
print.summary.ln5_trend <- function(x, digits = 5L, ...) {
  print_trend(x$fit)
  print(array(format_each(x$coefficients, digits), dim(x$coefficients), dimnames(x$coefficients)), quote = FALSE,
        right = TRUE)
  cat_remark(x$fit)
  cat_bullets(x$fit$notes, "Notes")
  invisible(x)
}

#' @exportS3Method generics::tidy
tidy.ln5_trend <- function(x, conf.int = FALSE, ..., level = 0.95) { # nolint: object_name_linter. A method.
  table <- data.frame(term = names(coef(x)), summary(x)$coefficients, row.names = NULL)
  if (check_flag(conf.int, "conf.int")) {
    limits <- confint(x, level = level, ...)
    table[c("conf.low", "conf.high")] <- unname(limits[match(table$term, rownames(limits)), , drop = FALSE])
  }
  table
}

#' @exportS3Method generics::glance
glance.ln5_trend <- function(x, ...) { # nolint: object_name_linter. A method.
  data.frame(family = x$family, method = "mle", logLik = x$loglik, AIC = stats::AIC(x), BIC = stats::BIC(x),
             df = attr(logLik(x), "df"), nobs = nobs(x), status = x$status, p.value = stationary_test(x)$p.value[2L])
}
