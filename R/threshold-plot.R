#' @rdname peaks_over
#' @param thresholds The thresholds to try; by default 25, from the one that gives ten events a year to the one that
#'   leaves 15 events.
#' @param plot Whether to draw, with the arguments of [plots]. `plot()` takes the result too.
#' @export
threshold_plot <- function(series, thresholds = NULL, run = 0, ..., frequency = NULL, plot = TRUE) {
  run <- check_count(run, "run", 0L, 1e9)
  parts <- one_station(series_parts(series))
  steps <- series_steps(parts, or_else(frequency, year_length))
  if (is.null(thresholds)) {
    top <- on_refusal(threshold_for(steps, 15L, run),
                      function(e) abort("The record has too few events to choose a threshold. Shorten 'run'."))
    # Where events merge before they are so many, the lowest is the one that a fifth of the values pass.
    least <- on_refusal(threshold_for(steps, max(10 * steps$years, 90), run),
                        function(e) quantile(steps$value, 0.8, names = FALSE))
    thresholds <- unique(signif(seq(min(least, top), top, length.out = 25L), 6L))
  }
  thresholds <- sort(check_numbers(in_unit(thresholds, parts$about$unit), "thresholds"))
  rows <- vapply(thresholds, function(level) threshold_row(steps$value[cluster_peaks(steps, level, run)], level),
                 numeric(8L))
  if (all(is.na(rows[4L, ]))) {
    abort("No threshold here leaves enough peaks for a fit. Give lower 'thresholds'.", kind = "estimate")
  }
  table <- structure(data.frame(threshold = thresholds, t(rows)), unit = or_else(parts$about$unit, NA_character_),
                     class = c("ln5_thresholds", "data.frame"))
  if (check_flag(plot, "plot")) plot.ln5_thresholds(table, ...) else check_no_extras(...)
  invisible(table)
}

threshold_row <- function(peaks, threshold) {
  n <- length(peaks)
  row <- c(peaks = n, mean.excess = if (n > 0L) mean(peaks) - threshold else NA,
           se.mean.excess = stats::sd(peaks) / sqrt(n),
           shape = NA, se.shape = NA, modified.scale = NA, se.modified.scale = NA, loglik = NA)
  on_refusal({
    fit <- suppressWarnings(fit_family(peaks, "gpa", "mle", fixed = c(location = threshold)), "ln5_warning")
    weights <- rbind(c(0, 1), c(1, threshold))
    if (fit$status == "ok") {
      errors <- sqrt(diag(weights %*% information_covariance(fit)[-1L, -1L] %*% t(weights)))
      row[4:8] <- c(rbind(c(weights %*% fit$parameters[-1L]), errors), fit$loglik)
    }
    row
  }, function(e) row)
}

#' @export
plot.ln5_thresholds <- function(x, ...) {
  show_figure(x, threshold_figure(x), only_look(...))
}

threshold_figure <- function(table) {
  unit <- attr(table, "unit")
  x <- new_axis(paste0("Threshold", if (!is.na(unit)) paste0(" (", unit, ")")), table$threshold)
  titles <- c(mean.excess = "Mean excess", shape = "Shape", modified.scale = "Modified scale")
  panels <- lapply(names(titles), function(name) {
    known <- table[!is.na(table[[paste0("se.", name)]]), ]
    reach <- stats::qnorm(0.975) * known[[paste0("se.", name)]]
    # The last few bands are so wide that they would flatten the rest.
    shown <- pmin(reach, 1.5 * stats::median(reach))
    y <- new_axis(titles[[name]], c(known[[name]] - shown, known[[name]] + shown))
    new_panel(y, list(new_layer("band", "", known$threshold, known[[name]] - reach, y2 = known[[name]] + reach),
                      new_layer("line", "", known$threshold, known[[name]])))
  })
  list(x = x, panels = panels,
       caption = paste0("From ", table$peaks[1L], " peaks to ", table$peaks[nrow(table)],
                        ", with 95 % bands. A positive shape bounds the tail."))
}
