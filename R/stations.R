#' Fit many stations
#'
#' Fits one family to every station, on threads, and returns a row for each. A station that cannot
#' be fitted keeps its row and never stops the others. Every row equals what [fit_family()] gives for
#' that station alone.
#'
#' Under a [future::plan()] other than the sequential one, batches of stations go to its workers,
#' which need this package and Java. The result does not depend on the plan. If a worker dies, its
#' stations are marked as failed and a warning says so. Forked workers (`multicore`) cannot use a JVM
#' that has started; use `multisession` or `cluster`.
#'
#' With formulas for `location` or `scale`, each station gets a fit as by [fit_trend()], on threads. The table then has
#' the coefficients, and the `p.value` of the likelihood ratio against no change. Levels are at `newdata`, a single row,
#' or else at the end of each record. Terms such as `poly()` and factors refer to the whole network.
#'
#' @inheritParams fit_family
#' @param data Several [records][as_series]: a long data frame, a list, or a matrix, zoo or xts object with a column
#'   for each station. Values that are not finite are left out.
#' @param by,value The columns of a data frame that hold the station and the values, where they are not found.
#' @param ... The further arguments of [fit_family()] or [fit_trend()], and of [intervals].
#' @param p Probabilities of not being exceeded, for the columns `q0.99` and so on.
#' @param period,per.year,lower.tail Return periods as in [return_level()], for the columns `level100` and so on.
#'   Each station has the rate and the side of its own record.
#' @param ci Whether to add the columns `q0.99.lower`, `q0.99.upper` and so on.
#' @return A data frame with `station`, `n`, `status` (`"ok"`, `"boundary"` or `"failed"`), `message`
#'   (the cause of a failure, or the notes and warnings of the fit), the parameters, `loglik`, and the
#'   quantiles. With the family `"bulletin17c"` and the arguments of [bulletin17c()], also `low.outliers` and
#'   `low.threshold`.
#' @inherit families references
#' @examples
#' records <- list(Nile = Nile, clouds = seeded_clouds, flat = c(3, 3, 3, 3))
#' fit_stations(records, "gev", "lmom", period = 100)
#' @export
fit_stations <- function(data, family, method = NULL, by = "station", value = "value", ..., p = NULL,
                         period = NULL, per.year = NULL, ci = FALSE, lower.tail = NULL) {
  if (missing(family)) abort("Name a 'family'; families() lists them.")
  by <- if (!missing(by)) by
  value <- if (!missing(value)) value
  if (any(vapply(list(...), inherits, NA, "formula"))) {
    request <- c(level_request(p, period, ci), list(per.year = per.year, lower.tail = lower.tail))
    return(trend_stations(data, family, method, by, value, request, ...))
  }
  network <- as_network(data, by, value)
  job <- station_job(family, method, list(...), p, period, ci, network$about$unit)
  network <- with_timing(network, !is.null(period), per.year, lower.tail)
  if (!is.null(period)) period_probabilities(period, max(network$per.year))
  if (job$ci) network$seeds <- sample.int(.Machine$integer.max, length(network$ends), TRUE)
  network$alone <- needs_own_fit(network, job)
  # A wrong request is refused here once, not at every station or on every worker.
  if (any(network$alone) || has_workers()) fit_batch(list(value = numeric(), ends = 0L), job)
  parts <- if (has_workers()) fit_on_workers(network, job) else fit_in_slices(network, job)
  numbers <- do.call(cbind, lapply(parts, `[[`, "numbers"))
  if (any(network$alone)) {
    told <- unlist(lapply(parts, function(part) or_else(part$told, character(length(part$messages)))))
    network$remarks <- trimws(paste(network$remarks, told))
  }
  warn_of_stations(network$stations, network$remarks)
  columns <- stats::setNames(lapply(3:nrow(numbers), function(i) numbers[i, ]), c("loglik", job$columns))
  shown <- c(setdiff(job$info$parameters, job$hidden), "loglik", setdiff(job$columns, job$info$parameters))
  station_table(network, numbers, unlist(lapply(parts, `[[`, "messages")), columns[shown])
}

station_table <- function(network, numbers, messages, columns) {
  told <- nzchar(network$remarks)
  messages[told] <- trimws(paste(network$remarks[told], messages[told]))
  faulty <- which(!is.na(network$faults))
  messages[faulty] <- network$faults[faulty]
  list2DF(c(list(station = network$stations, n = as.integer(numbers[2L, ]),
                 status = c("ok", "boundary", "failed")[numbers[1L, ] + 1], message = messages), columns))
}

# The levels that are asked for, and the names of their columns.
level_request <- function(p, period, ci) {
  labels <- character()
  if (!is.null(p)) labels <- paste0("q", number_text(check_probabilities(p, "p"), 15L))
  if (!is.null(period)) labels <- c(labels, paste0("level", number_text(check_numbers(period, "period"), 15L)))
  if (anyDuplicated(labels)) abort("'p' and 'period' must not repeat a value.")
  if (check_flag(ci, "ci") && length(labels) == 0L) abort("'ci' is for quantiles. Give 'p' or 'period'.")
  list(p = as.double(p), period = if (!is.null(period)) as.double(period), ci = as.logical(ci), labels = labels,
       columns = c(labels, if (ci) paste0(rep(labels, each = 2L), c(".lower", ".upper"))))
}

# Everything that a batch needs besides its values.
station_job <- function(family, method, more, p, period, ci, unit) {
  info <- family_info(family_of(family))
  method <- method_of(family, method, info)
  arguments <- do.call(split_interval_arguments, more)
  interval_settings(arguments$interval)
  job <- level_request(p, period, ci)
  job$columns <- c(info$parameters, job$columns, if (method == bulletin_method) c("low.outliers", "low.threshold"))
  asked <- isTRUE(arguments$rest$location) || "location" %in% names(arguments$rest$fixed)
  c(job, list(info = info, method = method, arguments = arguments, hidden = if (!asked) info$optional,
              options = do.call(fit_options, c(list(info, list(unit = unit)), arguments$rest))))
}

# The stations that cannot go to Java in a batch: those with limits, rows of intervals, a threshold or cautions.
needs_own_fit <- function(network, job) {
  has_rows <- !is.null(network$lower) || !is.null(job$arguments$rest[["thresholds"]])
  everyone <- job$ci || job$method == bulletin_method || has_rows
  if ("excess" %in% job$info$traits) everyone <- everyone || !is.null(network$threshold)
  everyone | count_by_station(network, which(has_caution(network))) > 0L
}

# The most values, and the most stations, that cross to Java in one batch.
batch_values <- 1e6
batch_stations <- 20000L

fit_in_slices <- function(network, job) {
  total <- length(network$ends)
  progress <- new_progress(total)
  on.exit(progress(NULL))
  # The stations of a batch share their probabilities.
  scale_ends <- sort(c(which(diff(network$per.year) != 0 | diff(network$lower.tail) != 0),
                       which(diff(network$alone) != 0), total))
  parts <- list()
  done <- 0L
  while (done < total) {
    room <- batch_values + if (done > 0L) network$ends[done] else 0L
    last <- min(findInterval(room, network$ends), scale_ends[findInterval(done, scale_ends) + 1L])
    alone <- network$alone[done + 1L]
    batch <- sub_network(network, done + 1L, done + max(1L, min(last - done, if (alone) 1L else batch_stations)))
    parts[[length(parts) + 1L]] <- if (alone) fit_alone(batch, job) else fit_batch(batch, job)
    done <- done + length(parts[[length(parts)]]$messages)
    progress(done)
  }
  parts
}

# Returns a column of numbers and a message for as many stations as Java gets through in one slice.
fit_batch <- function(batch, job) {
  result <- java_call("Fits", "Lln5/api/StationResults;", "fitStations", job$info$name, job$method, job$options,
                      as_array(batch$value), as_array(as.integer(batch$ends)),
                      as_array(station_probabilities(batch, job)[1L, ]), thread_count(),
                      slice_seconds, patience = patience_for(max(diff(c(0, batch$ends)))))
  station_numbers(result)
}

station_numbers <- function(result) {
  fields <- java_fields(result, c(table = "[D", messages = "[S"))
  messages <- fields$messages
  numbers <- matrix(fields$table, ncol = length(messages))
  # A bug at one station must not cost the others, but neither may it pass for a record without an estimate.
  codes <- if (any(numbers[1L, ] == 2)) java_fields(result, c(codes = "[S"))$codes
  for (text in unique(messages[codes == "internal"])) warning(warningCondition(text, class = "ln5_internal_warning"))
  numbers[is.na(numbers)] <- NA
  list(numbers = numbers, messages = messages)
}

# A row for each station, of the probabilities of not being exceeded.
station_probabilities <- function(batch, job) {
  rare <- 1 / outer(or_else(batch$per.year, rep(1, length(batch$ends))), as.double(job[["period"]]))
  rare[rare >= 1] <- NaN
  high <- !or_else(batch$lower.tail, FALSE)
  rare[high, ] <- 1 - rare[high, ]
  cbind(matrix(job[["p"]], nrow(rare), length(job[["p"]]), byrow = TRUE), rare)
}

# The same for one station, by way of its whole fit. What its record has to say is 'told'.
fit_alone <- function(batch, job) {
  saved <- options(ln5.progress = FALSE)
  on.exit(options(saved))
  parts <- station_parts(batch, 1L)
  given <- job$arguments$rest
  record <- NULL
  fit <- tryCatch(suppressWarnings(classes = "ln5_warning", {
    record <- new_record(parts, record_use(job$method, given), given[["thresholds"]])
    do.call(fit_record, c(list(record, "x", job$info$name, job$method), given))
  }), ln5_input_error = identity, ln5_estimate_error = identity, ln5_internal_error = function(e) {
    warning(warningCondition(conditionMessage(e), class = "ln5_internal_warning"))
    e
  })
  numbers <- matrix(c(2, sum(is.finite(parts$value)), rep(NA, 1L + length(job$columns))))
  if (inherits(fit, "error")) return(list(numbers = numbers, messages = conditionMessage(fit)))
  p <- station_probabilities(batch, job)[1L, ]
  known <- !is.na(p)
  limits <- matrix(NA_real_, 2L, length(p))
  found <- if (job$ci) {
    with_messages(t(quantile_limits(fit, p[known], TRUE, interval_plan(fit, job$arguments$interval, batch$seeds))))
  }
  if (!is.null(found$value)) limits[, known] <- found$value
  numbers[] <- c(fit$status == "boundary", fit$sample.size, fit$loglik, c(fit$parameters, fit$state$hidden),
                 replace(rep(NA, length(p)), known, qfamily(p[known], fit)), if (job$ci) limits, fit[["low.outliers"]],
                 fit[["low.threshold"]])
  messages <- unique(c(fit$notes, if (is_bulletin(fit)) fit$assumptions, found$messages))
  list(numbers = numbers, messages = paste(messages, collapse = " "), told = paste(record$told, collapse = " "))
}
