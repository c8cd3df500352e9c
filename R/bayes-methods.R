# R's generics for a posterior.

#' @export
coef.ln5_posterior <- function(object, ...) {
  apply(as_result(object)$draws, 2L, stats::median)
}

#' @export
vcov.ln5_posterior <- function(object, ...) {
  stats::cov(as_result(object)$draws)
}

#' @export
confint.ln5_posterior <- function(object, parm, level = 0.95, ...) {
  parm <- chosen_parameters(if (!missing(parm)) parm, names(coef(object)))
  plan <- result_plan(utils::modifyList(list(conf.level = level), interval_arguments(...)), "posterior")
  limits_matrix(t(apply(object$draws[, parm, drop = FALSE], 2L, quantile, plan$tails, type = 6L)), parm, plan)
}

#' @exportS3Method generics::tidy
tidy.ln5_posterior <- function(x, conf.int = TRUE, ..., level = 0.95) { # nolint: object_name_linter. A method.
  table <- data.frame(term = names(coef(x)), estimate = coef(x), std.error = sqrt(diag(vcov(x))), row.names = NULL)
  if (check_flag(conf.int, "conf.int")) table[c("conf.low", "conf.high")] <- unname(confint(x, level = level, ...))
  cbind(table, rhat = unname(x$rhat), ess = unname(x$ess))
}

#' @export
print.ln5_posterior <- function(x, digits = 4L, ...) {
  cat(as_result(x)$distribution, " distribution (\"", x$family, "\"), ", nrow(x$draws),
      " draws from its posterior\n\n", sep = "")
  unnamed <- setdiff(colnames(x$draws), names(x$prior))
  cat_fields(c(
    data_fields(x, x$bad.obs), Years = if (NROW(x[["rows"]]) > x$sample.size) rows_text(x$rows),
    History = if (grepl("historical", x$state$options)) "historical floods are in the likelihood",
    Likelihood = if (x$state$rounded) "that of the rounded values",
    Prior = paste(c(paste(names(x$prior), x$prior), if (length(unnamed) > 0L) paste(toString(unnamed), "wide")),
                  collapse = "; ")
  ))
  cat("\n")
  table <- cbind(median = coef(x), confint(x))
  print(cbind(array(format_each(table, digits), dim(table), dimnames(table)), `R-hat` = sprintf("%.3f", x$rhat),
              effective = round(x$ess)),
        quote = FALSE, right = TRUE)
  cat_remark(x)
  cat_bullets(x[["assumptions"]], "Assumptions")
  cat_bullets(x$notes, "Notes")
  invisible(x)
}

#' @export
summary.ln5_posterior <- function(object, ...) {
  structure(list(fit = object, parameters = tidy.ln5_posterior(object), levels = return_level(object, ci = TRUE)),
            class = "summary.ln5_posterior")
}

#' @export
print.summary.ln5_posterior <- function(x, digits = 4L, ...) {
  print(x$fit, digits)
  cat("\nReturn levels:\n")
  print(x$levels, digits = digits, row.names = FALSE)
  invisible(x)
}

#' @exportS3Method posterior::as_draws
as_draws.ln5_posterior <- function(x, ...) { # nolint: object_name_linter. A method.
  posterior::as_draws_array(array(x$draws, c(nrow(x$draws) / chain_count, chain_count, ncol(x$draws)),
                                  list(NULL, NULL, colnames(x$draws))))
}

#' @exportS3Method coda::as.mcmc.list
as.mcmc.list.ln5_posterior <- function(x, ...) { # nolint: object_name_linter. A method.
  coda::mcmc.list(lapply(seq_len(chain_count), function(i) coda::mcmc(x$draws[x$chain == i, , drop = FALSE])))
}

#' @exportS3Method coda::as.mcmc
as.mcmc.ln5_posterior <- function(x, ...) { # nolint: object_name_linter. A method.
  coda::mcmc(x$draws)
}
