#' Fit a regional growth curve
#'
#' Takes the gauges of a region to differ only by their means, the index floods, and fits one growth curve to their
#' average L-moment ratios (Hosking and Wallis 1997). The region is tested as by [region_tests()], and one that is
#' heterogeneous, or a family that fits badly, gets a warning.
#'
#' @section Levels:
#' [return_level()], [exceedance()] and [return_period()] give the growth curve, whose mean is 1. With `station =` they
#' are in the unit of the data at those gauges, and with `index =` at a site with that mean.
#'
#' With `ci = TRUE`, the limits come from `n.boot` simulated regions (1000 by default) with the real record lengths, the
#' `correlation` between sites, and L-CVs spread evenly over `lcv.range`. The column `rmse` is the error in the level's
#' unit. At a gauge, the limits include the error of its mean. An `index` that you give is taken as exact, though it is
#' often the larger error. The family is taken as right.
#'
#' @inheritParams region_tests
#' @param family A family with the method `"lmom"`. By default the one of `glo`, `gev`, `gno`, `pe3` and `gpa` with the
#'   smallest Z in size. The L-moments are always those of the values, also for `lp3`.
#' @param correlation The mean correlation between the sites' normal scores. By default it is estimated from the years
#'   that they share; without years it is 0, and limits warn of that.
#' @param lcv.range The range of the true L-CV between sites. By default 0 if `H[1]` is under 1, and otherwise the range
#'   that explains the observed spread.
#' @return A plain list of class `ln5_region`, with `family`, the `parameters` of the growth curve, the `sites`, the
#'   `tests`, `correlation`, `lcv.range`, `notes` and `format.version`. It has `coef()`, `summary()`, `tidy()` and
#'   [plot()][plot.ln5_region]. As the `prior` of [fit_bayes()] it lends its shape to one gauge.
#' @inherit region_tests references
#' @examples
#' set.seed(1) # ten simulated gauges with one growth curve
#' gauges <- lapply(1:10, function(size) size * rfamily(30, "glo", c(location = 50, scale = 12, shape = -0.2)))
#' region <- fit_region(gauges, correlation = 0)
#' region
#' return_level(region, 100, station = 3, ci = TRUE, n.boot = 200)
#' @export
fit_region <- function(data, family = NULL, ..., by = NULL, value = NULL, n.sim = 500, correlation = NULL,
                       lcv.range = NULL) {
  check_no_extras(...)
  region <- region_sites(data, by, value)
  tests <- test_sites(region$sites, n.sim)
  info <- family_info(or_else(family, c(names(which.min(abs(tests$Z))), "wak")[1L]))
  count <- nrow(tests$sites)
  spread <- if (tests$H[[1L]] < 1) 0 else between_sites(tests, "V1") * sqrt(12 * (count - 1) / (count + 1))
  widest <- 1.8 * min(tests$average[["t"]], 1 - tests$average[["t"]])
  fields <- list(
    parameters = matched_parameters(info$name, tests$average), sites = tests$sites, tests = tests,
    correlation = check_share(or_else(correlation, or_else(region$correlation, NA)), "correlation", 0.99,
                              is.null(correlation)),
    lcv.range = check_share(or_else(lcv.range, min(spread, widest)), "lcv.range", widest, FALSE),
    notes = region_notes(tests, info$name), sample.size = sum(tests$sites$n)
  )
  for (note in fields$notes) warn(note)
  new_result("ln5_region", info, c(region$record, station = NA_character_), data_name(substitute(data)), fields,
             list(chosen = is.null(family), scaled = region$scaled))
}

check_share <- function(x, name, most, may_lack) {
  if (may_lack && is.na(x)) return(NA_real_)
  if (!is.numeric(x) || !isTRUE(x >= 0 & x <= most)) {
    abort("'", name, "' must be one number from 0 to ", signif(most, 2L), ".")
  }
  x
}

region_notes <- function(tests, family) {
  as.character(c(
    if (tests$H[[1L]] >= 2) {
      paste0("The region is heterogeneous (H = ", round(tests$H[[1L]], 1L), "), so one curve is biased at some of its ",
             "stations. The limits allow for that. Split the region, or drop discordant stations.")
    },
    if (isTRUE(abs(tests$Z[family]) > adequate_z)) {
      has_rival <- any(abs(tests$Z) <= adequate_z, na.rm = TRUE)
      paste0("The family \"", family, "\" misses the regional L-kurtosis (Z = ", round(tests$Z[[family]], 1L), "). ",
             if (has_rival) "Leave out 'family'." else "So do the others; compare \"kap\" or \"wak\".")
    }
  ))
}

# A row for each site that is asked for: its 'index', and its 'row' among the sites; and the 'columns' that name it.
region_targets <- function(fit, station, index) {
  if (!is.null(station) && !is.null(index)) abort("Give 'station' or 'index', not both.")
  if (is.null(station)) {
    if (is.null(index)) return(list(index = 1))
    index <- check_numbers(in_unit(index, fit$unit), "index")
    if (!all(index > 0 & index < Inf)) abort("'index' is the mean at a site, and must be positive.")
    return(list(index = index, columns = list(index = index)))
  }
  names <- paste(fit$sites$station)
  row <- match(paste(station), names)
  # A table that was read as numbers has lost its leading zeros.
  row[is.na(row)] <- match(sub("^0+", "", station[is.na(row)]), sub("^0+", "", names))
  if (length(row) == 0L || anyNA(row)) {
    abort("The region has no station ", some(quoted(paste(station[is.na(row)]))), ", only ", some(quoted(names)),
          ". For another site, give its mean as 'index'.")
  }
  list(index = fit$sites$mean[row], row = row, columns = list(station = fit$sites$station[row]))
}

#' @export
result_levels.ln5_region <- function(x, p, lower.tail, ci, ..., # nolint: object_name_linter. A method.
                                     station = NULL, index = NULL) {
  arguments <- interval_arguments(...)
  targets <- region_targets(x, station, index)
  growth <- qfamily(p, x$family, x$parameters, lower.tail = lower.tail)
  warn_of_growth(x, growth, if (lower.tail) 1 - p else p)
  table <- list2DF(c(list(value = c(outer(growth, targets$index))), lapply(targets$columns, rep, each = length(p))))
  if (!ci) return(table)
  plan <- result_plan(arguments, "simulation")
  ratios <- growth_ratios(x, p, lower.tail, plan$n.boot, targets$row)
  ratios <- ratios[rep_len(seq_along(ratios), nrow(table))]
  # The estimate is too high by a large ratio, so that one gives the lower limit. Errors that reach 0 leave no limit.
  limits <- t(vapply(ratios, quantile, numeric(2L), 1 - plan$tails, type = 6L, names = FALSE, na.rm = TRUE))
  limits <- table$value / pmax(limits, 0)
  table$rmse <- abs(table$value) * vapply(ratios, function(ratio) sqrt(mean((ratio - 1)^2)), 0)
  with_limits(table, cbind(pmin(limits[, 1L], limits[, 2L]), pmax(limits[, 1L], limits[, 2L])), plan)
}

warn_of_growth <- function(fit, growth, above) {
  if (any(growth < 0)) {
    warn("The growth curve gives a negative level. For low values use a family that starts at 0, such as \"gam\" ",
         "or \"lp3\".")
  }
  bound <- qfamily(1, fit$family, fit$parameters)
  passing <- sum(unlist(fit$state$scaled) > bound)
  if (passing > 0L && any(above <= 0.1)) {
    warn("The growth curve ends at ", signif(bound, 3L), " times the mean, but ", passing, " values pass that. ",
         "Its rare levels are too low. Try a family without that bound, such as \"glo\".")
  }
}

# For each probability, and then for each of some sites, the simulated ratios of the estimate to the truth.
growth_ratios <- function(fit, p, lower.tail, count, sites) {
  if (is.na(fit$correlation)) {
    warn("The years of these sites are not known, so they are taken as independent, and the limits may be too short. ",
         "Give fit_region() their 'correlation'.")
  }
  total <- nrow(fit$sites)
  lcv <- fit$tests$average[["t"]] + fit$lcv.range * seq(-0.5, 0.5, length.out = total)
  parent <- function(t) matched_parameters(fit$family, replace(fit$tests$average, 1L, t))
  parents <- by_value(lcv, function(each) lapply(each, parent))
  truth <- matrix(vapply(parents, function(own) qfamily(p, fit$family, own, lower.tail = lower.tail), p), length(p))
  rows <- successful_rows(kind = "simulated", replicate_rows(count, new_seed(), function(...) {
    java_call("Regions", "[D", "growthCurves", fit$family, unlist(parents, use.names = FALSE), as.integer(fit$sites$n),
              max(fit$correlation, 0, na.rm = TRUE), as_array(p), lower.tail, ..., patience = 0)
  }))
  if (is.null(sites)) return(lapply(seq_along(p), function(i) c(outer(rows[, i], 1 / unique(truth[i, ])))))
  unlist(recursive = FALSE, lapply(length(p) + sites, function(column) {
    lapply(seq_along(p), function(i) rows[, column] * rows[, i] / truth[i, rows[, column + total] + 1])
  }))
}

#' @export
result_tail.ln5_region <- function(x, value, lower.tail, ..., # nolint: object_name_linter. A method.
                                   station = NULL, index = NULL) {
  check_no_extras(...)
  if (is.null(c(station, index)) && any(value > 20 * qfamily(0.99, x$family, x$parameters), na.rm = TRUE)) {
    warn("Without 'station' or 'index', a value is a multiple of the mean. Give one of them for a value in the ",
         "data's unit.")
  }
  pfamily(value / region_targets(x, station, index)$index, x$family, x$parameters, lower.tail = lower.tail)
}

#' @export
coef.ln5_region <- function(object, ...) {
  as_result(object)$parameters
}

#' @export
confint.ln5_region <- function(object, ...) {
  abort("A growth curve has limits for its levels only. Use return_level() with ci = TRUE.")
}

#' @export
print.ln5_region <- function(x, digits = 5L, ...) {
  cat(as_result(x)$distribution, " growth curve (\"", x$family, "\"", if (x$state$chosen) ", chosen by Z",
      "), fitted by regional L-moments\n\n", sep = "")
  cat_fields(c(Data = x$data.name, region_fields(x$tests),
               `For limits` = paste0("correlation ",
                                     if (is.na(x$correlation)) "not known" else round(x$correlation, 2L),
                                     ", L-CV range ", signif(x$lcv.range, 2L))))
  cat("\n")
  print_numbers(x$parameters, digits)
  cat_remark(x)
  cat_bullets(x$notes, "Notes")
  invisible(x)
}

#' @export
summary.ln5_region <- function(object, ...) {
  structure(list(fit = object, sites = object$sites, growth = return_level(object)), class = "summary.ln5_region")
}

#' @export
print.summary.ln5_region <- function(x, digits = 4L, ...) {
  print(x$fit)
  for (name in c("growth", "sites")) {
    cat("\n", c(growth = "Growth curve", sites = "Stations")[[name]], ":\n", sep = "")
    print(x[[name]], digits = digits, row.names = FALSE)
  }
  invisible(x)
}

#' @exportS3Method generics::tidy
tidy.ln5_region <- function(x, ...) { # nolint: object_name_linter. A method.
  data.frame(term = names(coef(x)), estimate = unname(coef(x)))
}
