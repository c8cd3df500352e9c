# fit_stations() with formulas. The designs are those of the whole network, so that all stations have the same terms.

trend_stations <- function(data, family, method, by, value, request, location = ~ 1, scale = ~ 1, scale.link = "log",
                           fixed = NULL, newdata = NULL, ...) {
  info <- trend_family(family)
  if (method_name(or_else(method, "mle"), info) != "mle") abort("Formulas are fitted by \"mle\". Leave out 'method'.")
  plan <- if (request$ci) result_plan(interval_arguments(...), trend_intervals) else check_no_extras(...)
  formulas <- list(location = location, scale = scale)
  found <- covariate_parts(data, formulas, value, if (is.data.frame(data)) by)
  network <- network_of(without_incomplete(found$parts, found$frame))
  network <- with_timing(network, !is.null(request$period), request$per.year, request$lower.tail)
  network <- with_cautions(network)
  used <- which(is.finite(network$value))
  if (length(used) == 0L) abort("No station has a value with all its covariates. Check the data.")
  ends <- cumsum(count_by_station(network, used))
  frame <- found$frame[network$index[used], , drop = FALSE]
  # Each station has its own threshold, so the excesses are fitted.
  held <- "excess" %in% info$traits && !is.null(network$threshold) && !"location" %in% names(fixed)
  base <- if (held) network$threshold[used] else numeric(length(used))
  if (held) fixed <- c(fixed, location = 0)
  designs <- trend_designs(formulas, frame, scale.link, info, fixed)
  for (i in which(diff(c(0L, ends)) >= fewest_daily)) {
    own <- (c(0L, ends)[i] + 1L):ends[i]
    rest <- qr.resid(qr(cbind(1, designs$location$matrix[own, ])), network$value[used[own]])
    network$remarks[i] <- trimws(paste(network$remarks[i], dependence_note(rest)))
  }
  warn_of_stations(network$stations, network$remarks)
  job <- list(info = info, options = fit_options(info, fixed = fixed), designs = designs,
              x = network$value[used] - base,
              ends = ends, base = base[pmax(ends, 1L)] + sum(unlist(fixed[names(fixed) == info$parameters[1L]])))
  result <- java_call("Trends", "Lln5/api/StationResults;", "fitStations", info$name, job$options, as_array(job$x),
                      as_array(ends), as_array(c(designs$location$matrix)), as_array(c(designs$scale$matrix)),
                      designs$log.scale, thread_count(), patience = 1)
  batch <- station_numbers(result)
  k <- length(designs$names)
  job$coefficients <- t(batch$numbers[3L + seq_len(k), , drop = FALSE])
  colnames(job$coefficients) <- designs$names
  loglik <- batch$numbers[3L, ]
  if (request$ci) warn_if_short(info$name, fixed, batch$numbers[2L, !is.na(loglik)])
  p.value <- ratio_p_value(pmax(0, 2 * (loglik - batch$numbers[k + 4L, ])), rep(added_terms(designs), length(ends)))
  station_table(network, batch$numbers, batch$messages, c(
    as.list(as.data.frame(job$coefficients)),
    list(loglik = loglik, p.value = replace(p.value, batch$numbers[1L, ] > 0, NA)),
    if (length(request$labels) > 0L) station_trend_levels(job, network, frame, newdata, request, plan)
  ))
}

# The levels at 'newdata', or at the end of each station's record.
station_trend_levels <- function(job, network, frame, newdata, request, plan) {
  total <- length(job$ends)
  sizes <- diff(c(0L, job$ends))
  at <- new_covariates(frame, newdata)
  if (nrow(at) != 1L) abort("'newdata' must have one row here, which serves every station.")
  at <- if (is.null(newdata) && length(frame) > 0L) {
    frame[order(rep(seq_len(total), sizes), frame[[1L]])[pmax(job$ends, 1L)], , drop = FALSE]
  } else {
    at[rep(1L, total), , drop = FALSE]
  }
  rows <- lapply(job$designs[c("location", "scale")], design_at, at)
  parameters <- trend_parameters(job$info, job$coefficients, rows$location, rows$scale, job$designs$log.scale, job$base)
  p <- station_probabilities(network, request)
  columns <- lapply(seq_along(request$labels), function(j) qfamily(p[, j], job$info$name, parameters))
  if (request$ci) {
    plan <- with_scores(plan)
    limits <- matrix(NA_real_, total, 2L * ncol(p))
    for (i in which(!is.na(job$coefficients[, 1L]))) {
      own <- job$ends[i] - sizes[i] + seq_len(sizes[i])
      design <- function(part) job$designs[[part]]$matrix[own, ]
      result <- restored_trend(job$info$name, job$options, job$x[own], design("location"), design("scale"),
                               job$designs$log.scale, job$coefficients[i, ])
      found <- trend_limits(result, plan, p[i, ], "level", function(p) {
        list(as_array(c(rows$location[i, ], rows$scale[i, ])), p, 0, TRUE)
      })
      limits[i, ] <- t(as_limits(found[, -1L] - found[, 1L], plan) + vapply(columns, `[`, 0, i))
    }
    columns <- c(columns, as.list(as.data.frame(limits)))
  }
  c(stats::setNames(columns, request$columns), at)
}
