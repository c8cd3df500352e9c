# The levels of a region or of its sites, and their limits.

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
