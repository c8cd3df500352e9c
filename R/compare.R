#' Compare families on one record
#'
#' Fits each family by each method, and ranks the fits. All are scored on the same likelihood, with
#' the same censoring of zeros, whatever method fitted them.
#'
#' With \eqn{k} estimated parameters, \eqn{AIC = 2k - 2 \ln L},
#' \eqn{AICc = AIC + 2k(k + 1) / (n - k - 1)} and \eqn{BIC = k \ln n - 2 \ln L}. The Akaike weights
#' are in proportion to \eqn{\exp(-AIC / 2)}. They assume independent values, so on a daily record
#' they favour the leader far too strongly.
#'
#' Two kinds of fit would win unfairly, and their rows say what was done. On a record of up to 1000 values, LN5 and
#' mLN5 gain likelihood from chance clusters, so 8 is added to their three criteria. A fit whose likelihood has no
#' maximum, because it grows as an end of the support nears the data, has weight 0 and ranks after the others.
#'
#' A family that cannot be fitted keeps its row, with the status `"failed"` and the reason. A fit
#' that leaves observations outside its support has no likelihood: its scores are `NA` and its weight
#' is 0.
#'
#' @inheritParams fit_family
#' @param families Names from [families()]. By default the six of Budíková et al. (2025) for more
#'   than 1000 values, and otherwise nine that are usual for floods. Dated peaks also get `gpa` and `exp`; peaks over a
#'   known threshold get only those, `pe3` and `wei`. `"bulletin17c"` adds the [official curve][bulletin17c]; its low
#'   outliers count in its likelihood as they stand.
#' @param method One or more methods.
#' @param ... The further arguments of [fit_family()].
#' @param sort.by The column that ranks the rows.
#' @param period Return periods, whose levels under each fit are added as the columns `level100` and so on.
#' @return A data frame of class `ln5_comparison`, best first, with `family`, `method`, `loglik`,
#'   `aic`, `aicc`, `bic`, `weight`, the statistics of [goodness_of_fit()], `status` and `message`.
#'   The attribute `"fits"` is the named list of fits. [quantile()], [exceedance()] and
#'   [return_level()] on it give model averages, and [plot()][plot.ln5_fit] draws the best fits.
#' @references Burnham and Anderson (2002), *Model Selection and Multimodel Inference*, Springer.
#' @examples
#' comparison <- compare_fits(seeded_clouds, c("betap", "betak", "gev", "gum"))
#' comparison
#' return_level(comparison, 50)
#' attr(comparison, "fits")$betap
#' @export
compare_fits <- function(x, families = NULL, method = "mle", ..., sort.by = "aic", period = NULL) {
  table <- compare_record(x, data_name(substitute(x)), families, method, ..., sort.by = sort.by)
  if (is.null(period)) table else with_levels(table, period)
}

#' Rank the forms of the CumFreq catalogue
#'
#' Fits all 33 entries of the CumFreq sheet by its own regressions, and ranks them as
#' [compare_fits()] does. Each is also a family, such as `"cumfreq.5b"`, for every other method.
#'
#' A transform of \eqn{F_i = i / (n + 1)} is regressed on a transform of \eqn{x}, and any further
#' parameter minimises \eqn{\sum (F_i - F(x_i))^2}. With \eqn{z = A T + B}:
#'
#' | entries | \eqn{F} | \eqn{T} |
#' |---|---|---|
#' | 1a to 1g | \eqn{\Phi(z)} | \eqn{x}, \eqn{x}, \eqn{\ln x}, \eqn{\ln x}, \eqn{\sqrt{x}}, \eqn{x^2}, \eqn{x^E} |
#' | 2a to 2c | \eqn{1 / (1 + e^z)} | \eqn{x}, \eqn{\ln x}, \eqn{x^E} |
#' | 3a, 3b, 8a | \eqn{1/2 + \arctan(z) / \pi} | \eqn{x}, \eqn{x^E}, \eqn{x} |
#' | 4a, 4a2 | \eqn{1 - e^{-z}} | \eqn{x} with \eqn{B = 0}, \eqn{x^E} |
#' | 4b | \eqn{e^{-z}} | \eqn{x^E} |
#' | 5a, 5b | \eqn{\exp(-e^{-z})} | \eqn{x}, \eqn{x^E} |
#' | 5c, 5d | \eqn{1 - \exp(-e^{-z})} | \eqn{x}, \eqn{x^E} |
#' | 6 | \eqn{1 - (1 - (x / M)^A)^B} | |
#' | 7a, 7b | Laplace in \eqn{A_j (x^{E_j} - B^{E_j})} on side \eqn{j} of the median \eqn{B}; in 7a \eqn{E_j = 1} | |
#' | 8b | \eqn{(1 + z / \sqrt{2 + z^2}) / 2} | \eqn{x} |
#' | 9a, 9b | \eqn{1 - \exp(-e^z)} | \eqn{\ln x}, \eqn{\ln \ln x} |
#' | 10, 11, 12 | `betap`, `betak`, `gev` | |
#' | 13, 14 | \eqn{\exp(-e^z)} | \eqn{\ln(x - C)}, \eqn{\ln(C - x)} |
#' | 15 | \eqn{1 - \exp(-A (\exp(B (\ln x)^E) - 1))} | |
#' | 16 | \eqn{1 - (B / (x + B))^A} | |
#'
#' As on the sheet, 1a, 1c, 8a and 8b take the mean and standard deviation of \eqn{T}, and the other
#' normal forms and 12 optimise every parameter. Where the sheet's formula is no distribution, or
#' repeats another, it is mended as above.
#'
#' A power of \eqn{x} starts at 0, where \eqn{F} may already be positive. That probability then sits
#' on the single value 0 in [dfamily()] and its siblings, and the fit's notes give it. Entries 9b and
#' 15 need values above 1 and **depend on the unit of the data**.
#'
#' @inheritParams compare_fits
#' @inherit compare_fits return
#' @references The sheet "Probability distributions used, their linearization, and the application
#'   of linear regression to find the parameters" of the CumFreq program (public domain).
#' @examples
#' head(cumfreq(Nile), 5)
#' @export
cumfreq <- function(x, ..., sort.by = "aic") {
  compare_record(x, data_name(substitute(x)), Filter(is_catalogued, family_names()), "regression", ...,
                 sort.by = sort.by)
}

is_catalogued <- function(family) {
  startsWith(family, "cumfreq.")
}

scores <- c("aic", "aicc", "bic", "ks", "ad", "cvm", "asae")

usual_families <- function(record) {
  if (!is.null(record$threshold)) return(excess_families)
  c(if (identical(record$timing$kind, "peaks")) excess_families[1:2], if (length(record$values) > 1000L) {
    c("mln5", "ln5", "ln3", "gengamma", "genweibull", "twopiece.cauchy")
  } else {
    c("gev", "glo", "gum", "ln3", "pe3", "lp3", "wei", "betap", "betak")
  })
}

excess_families <- c("gpa", "exp", "pe3", "wei")

compare_record <- function(x, name, families, method, ..., sort.by) {
  check_choice(sort.by, "sort.by", scores)
  for (one in method) check_string(one, "method")
  options <- list(...)
  official <- vapply(families, is_bulletin_name, NA, USE.NAMES = FALSE)
  methods <- vapply(method, function(one) c(names(Filter(function(x) one %in% x, method_aliases)), one)[1L], "")
  record <- as_record(x, record_use(c(methods, if (any(official)) bulletin_method), options), options[["thresholds"]])
  families <- or_else(families, usual_families(record))
  if (length(families) == 0L || length(method) == 0L) abort("Name a family and a method.")
  infos <- lapply(lapply(families, family_of), family_info)
  # A family that starts at 0 can only censor a zero, and all must be scored alike.
  any_positive <- "positive" %in% unlist(lapply(infos, `[[`, "traits"))
  if (any_positive && !any(c("zeros", "censor.below") %in% names(options))) options$zeros <- "censored"
  table <- data.frame(family = rep(vapply(infos, `[[`, "", "name"), each = length(method)), method = unname(method))
  table$method[rep(official, each = length(method))] <- bulletin_method
  table <- unique(table)
  fits <- Map(function(family, method) {
    is_own <- method %in% c(bulletin_method, method_aliases[[bulletin_method]])
    own <- options[is_own | !names(options) %in% bulletin_arguments]
    on_refusal(suppressWarnings(do.call(fit_record, c(list(record, name, family, method), own)), "ln5_warning"),
               identity)
  }, table$family, table$method)
  failed <- vapply(fits, inherits, NA, "ln5_error")
  if (all(failed) && length(unique(fits)) == 1L && length(fits) > 1L) stop(fits[[1L]])
  table$method[!failed] <- vapply(fits[!failed], `[[`, "", "method")
  names(fits)[table$method == bulletin_method] <- bulletin_method
  if (length(unique(method)) > 1L) names(fits) <- paste(table$family, table$method)
  table <- cbind(table, do.call(rbind, lapply(unname(fits), score_row)))
  unbounded <- vapply(fits, function(fit) "no.maximum" %in% fit$note.codes, NA, USE.NAMES = FALSE)
  table$weight <- akaike_weights(replace(table$aic, unbounded, NA))
  ranking <- order(is.na(table[[sort.by]]), unbounded & sort.by %in% scores[1:3], table[[sort.by]], table$cvm)
  structure(table[ranking, ], row.names = seq_along(ranking), fits = fits[ranking][!failed[ranking]],
            class = c("ln5_comparison", "data.frame"))
}

# What the record holds against a level joins the message of its row.
with_levels <- function(table, period) {
  labels <- level_request(NULL, period, FALSE)$labels
  table[labels] <- NA_real_
  if (all(table$status == "failed")) return(table)
  fits <- compared_fits(table)
  scale <- fit_period_scale(table, NULL, NULL)
  p <- period_probabilities(period, scale$per.year)
  for (i in seq_along(fits)) {
    row <- which(table$status != "failed")[i]
    found <- with_messages(fitted_quantiles(fits[[i]], p, scale$lower.tail))
    table[row, labels] <- as.list(found$value)
    table$message[row] <- trimws(paste(c(table$message[row], setdiff(found$messages, fits[[i]]$notes)), collapse = " "))
  }
  table
}

score_row <- function(fit) {
  numbers <- stats::setNames(rep(NA_real_, 9L), c("loglik", scores[1:3], "weight", scores[4:7]))
  failed <- inherits(fit, "ln5_error")
  penalty <- if (failed) 0 else chance_penalty(fit)
  if (!failed) {
    k <- fit$n.param.est
    aic <- stats::AIC(fit) + penalty
    numbers[] <- c(fit$loglik, aic, aic + 2 * k * (k + 1) / (fit$sample.size - k - 1),
                   stats::BIC(fit) + penalty, 0, fit_statistics(fit))
    numbers[!is.finite(numbers)] <- NA
  }
  numbers[["weight"]] <- 0
  charge <- if (penalty > 0) paste("Its AIC, AICc and BIC include", penalty, "for what its likelihood gains by chance.")
  data.frame(as.list(numbers), status = if (failed) "failed" else fit$status,
             message = if (failed) conditionMessage(fit) else paste(c(fit$notes, charge), collapse = " "))
}

# The fits behind the rows that a comparison still has, in the order of those rows.
compared_fits <- function(comparison) {
  if (!all(c("family", "method", "weight") %in% names(comparison))) {
    abort("This comparison has lost one of its columns 'family', 'method' and 'weight'. Keep them.")
  }
  fits <- lapply(attr(comparison, "fits"), as_fit)
  keys <- vapply(fits, function(fit) paste(fit$family, fit$method), "")
  found <- match(paste(comparison$family, comparison$method), keys)
  if (all(is.na(found))) abort("This comparison holds no fit. See its column 'message'.", kind = "estimate")
  structure(fits[found[!is.na(found)]], weight = comparison$weight[!is.na(found)])
}

# The fit that tells of the record behind a fit or a comparison.
first_fit <- function(x) {
  if (inherits(x, "ln5_comparison")) compared_fits(x)[[1L]] else x
}

#' @export
`[.ln5_comparison` <- function(x, ...) {
  keep_attributes(NextMethod(), x)
}

#' @export
quantile.ln5_comparison <- function(x, ...) {
  quantile.ln5_fit(x, ...)
}

#' @export
print.ln5_comparison <- function(x, digits = 4L, ...) {
  table <- as.data.frame(x)
  for (name in intersect(c("loglik", scores[1:3]), names(table))) {
    table[[name]] <- sprintf("%.2f", table[[name]])
  }
  if (!is.null(table$weight)) table$weight <- round(table$weight, 3L)
  if (any(is_catalogued(paste(table$family)))) {
    table <- cbind(table[1L], form = vapply(table$family, function(name) family_info(name)$title, ""), table[-1L])
  }
  print(table[names(table) != "message"], digits = digits, ...)
  told <- nzchar(or_else(x$message, character()))
  if (any(told)) cat_bullets(paste0(x$family, " (", x$method, "): ", x$message)[told], "Notes")
  invisible(x)
}
