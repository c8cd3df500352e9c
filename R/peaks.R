#' Peaks over a threshold
#'
#' `peaks_over()` takes the peak of each event that passes a threshold. `threshold_plot()` helps to choose that
#' threshold.
#'
#' An event is a cluster of values strictly above the threshold, and ends after `run` steps in a row that are not. For
#' daily flows, a run of one or two weeks keeps the peaks independent; 0 keeps every value. Missing values separate
#' events as low ones do, but do not count towards the length of the record.
#'
#' A fit of `gpa` or `exp` to the result holds its location at the threshold. For such a fit the `period` of
#' [return_level()] is the mean time between events. The level that the *annual maximum* passes once in T years has the
#' period \eqn{-1 / \ln(1 - 1 / T)}; the two differ under about ten years. Limits take the rate of events as known.
#'
#' Above a good threshold, the mean excess is a straight line, and the shape and the modified scale, which is the scale
#' plus the shape times the threshold, are level within their bands. Take the lowest such threshold.
#'
#' @param series A [record][as_series] with a regular step; for `peaks_over()` also several.
#' @param threshold The level to pass; for several stations one for all, or one for each by name.
#' @param run The number of steps, such as days, that separates two events.
#' @param ... For `threshold_plot()`, the arguments of [plots][plot.ln5_fit] such as `main`; otherwise nothing.
#' @param per.year In place of `threshold`: the events wanted a year. The highest threshold that gives so many is taken.
#' @param frequency For values without dates, how many there are in a year.
#' @return `peaks_over()` returns a record of kind `"peaks"`. Besides `date`, `value` and `flag` it has the `threshold`,
#'   the peak's `row` in the series and, with dates, its `year` and day of the year `doy`. Other columns of the series
#'   come along as covariates for [fit_trend()]. The attribute `"observed"` has a row for each station, with its
#'   `years`, its `peaks`, its `exceedances` and the `extremal.index` of Ferro and Segers (2003).
#'
#'   `threshold_plot()` invisibly returns a data frame with a row for each `threshold`: the number of `peaks`, the
#'   `mean.excess`, the `shape` and the `modified.scale`, each with its standard error, and `loglik`.
#' @references Coles (2001), *An Introduction to Statistical Modeling of Extreme Values*, Springer, chapters 4 and 5.
#'   Ferro and Segers (2003), *Journal of the Royal Statistical Society B* 65, 545-556.
#' @examples
#' rain <- as_series(iceland, value = "rain", unit = "mm")
#' threshold_plot(rain, run = 1)
#' storms <- peaks_over(rain, 10, run = 1)
#' return_level(fit_family(storms, "gpa", "mle"), c(1, 10), ci = TRUE)
#' @export
peaks_over <- function(series, threshold = NULL, run = 0, ..., per.year = NULL, frequency = NULL) {
  check_no_extras(...)
  if (is.null(threshold) == is.null(per.year)) abort("Give either 'threshold' or 'per.year', the events wanted a year.")
  run <- check_count(run, "run", 0L, 1e9)
  parts <- series_parts(series)
  refuse_faults(parts)
  network <- network_of(c(parts, list(index = seq_along(parts$value))))
  used <- which(network$sizes > 0L)
  if (length(used) == 0L) abort("The series is empty. Check the data.")
  found <- warn_once(lapply(used, function(i) {
    steps <- series_steps(station_parts(network, i), frequency)
    level <- if (is.null(per.year)) {
      station_threshold(in_unit(threshold, network$about$unit), network$stations[i])
    } else {
      threshold_for(steps, ceiling(check_per_year(per.year) * steps$years - 1e-9), run)
    }
    station_peaks(steps, level, run, length(used) > 1L)
  }))
  peaks_record(series, parts, found, if (!identical(network$stations, 1L)) network$stations[used])
}

station_threshold <- function(threshold, station) {
  level <- check_numbers(threshold, "threshold")
  if (length(level) > 1L) level <- level[match(paste(station), names(threshold))]
  if (!is.finite(level)) {
    abort("'threshold' must be one number, or have one named for each station; ", quoted(paste(station)), " has none.")
  }
  level
}

# The finite values of one station in order of time, with their 'index', the number of each one's 'step', and the
# 'years'.
series_steps <- function(parts, frequency) {
  known <- which(is.finite(parts$value))
  if (length(known) == 0L) abort("The series is empty: it has no finite value. Check the data.")
  timing <- record_timing(parts)
  if (timing$kind %in% c("maxima", "minima", "peaks")) {
    abort("These are ", record_text(length(known), timing, NA),
          " already. Give the whole series, such as the daily values.")
  }
  if (is.null(timing$step) || is.na(timing$step)) {
    if (is.null(frequency) && is.na(timing$per.year)) {
      warn("These values have no dates, and are taken as daily. Give 'frequency', the values a year, to be sure.")
    }
    per_year <- check_per_year(or_else(frequency, if (is.na(timing$per.year)) year_length else timing$per.year))
    return(list(value = parts$value[known], index = parts$index[known], step = known, years = length(known) / per_year,
                span = c(NA, NA)))
  }
  days <- if (is.null(parts$time)) parts$date else parts$time / 86400
  if (anyNA(days[known])) abort("The series needs a date for every value. Drop the rows without one.")
  known <- known[order(days[known])]
  # Several values a day without their times follow each other in the order of the rows.
  if (is.null(parts$time) && timing$step < 1) days <- timing$step * rank(days, ties.method = "first")
  step <- round((days[known] - min(days, na.rm = TRUE)) / timing$step)
  list(value = parts$value[known], index = parts$index[known], step = step + 1, years = timing$years,
       span = range(parts$date[known]))
}

# The positions of the peaks; the earliest of equal ones.
cluster_peaks <- function(steps, threshold, run) {
  above <- which(steps$value > threshold)
  cluster <- cumsum(diff(c(-Inf, steps$step[above])) > run)
  ranked <- order(cluster, -steps$value[above])
  above[ranked[!duplicated(cluster[ranked])]]
}

# The highest value that so many events pass. Their number first grows as the threshold falls, and then they merge.
threshold_for <- function(steps, wanted, run) {
  levels <- sort(unique(steps$value), decreasing = TRUE)
  enough <- function(i) sum(diff(c(-Inf, steps$step[steps$value > levels[i]])) > run) >= wanted
  short <- 1L
  for (far in unique(ceiling(length(levels)^seq(0, 1, length.out = 150L)))) {
    if (enough(far)) break
    short <- far
  }
  if (short >= length(levels)) {
    abort("No threshold gives ", wanted, " events with this 'run'. Ask for fewer, or shorten it.")
  }
  while (far - short > 1L) {
    middle <- (short + far) %/% 2L
    if (enough(middle)) far <- middle else short <- middle
  }
  levels[far]
}

station_peaks <- function(steps, threshold, run, is_one_of_many) {
  peaks <- cluster_peaks(steps, threshold, run)
  if (length(peaks) == 0L && !is_one_of_many) {
    abort("No value is above the threshold ", threshold, ": the largest is ", max(steps$value),
          ". Lower it, or give 'per.year'.")
  }
  if (threshold < min(steps$value)) {
    warn("Every value is above the threshold ", threshold, ". It is a level in the unit of the data, not a ",
         "probability. Raise it, or give 'per.year'.")
  }
  gaps <- diff(steps$step[steps$value > threshold])
  intervals <- if (any(gaps > 2)) sum(gaps - 1)^2 / sum((gaps - 1) * (gaps - 2)) else sum(gaps)^2 / sum(gaps^2)
  list(index = steps$index[peaks], row = steps$step[peaks], threshold = rep(threshold, length(peaks)), observed = c(
    first = steps$span[1L], last = steps$span[2L], years = steps$years, peaks = length(peaks),
    exceedances = sum(steps$value > threshold), extremal.index = min(1, 2 * intervals / length(gaps))
  ))
}

peaks_record <- function(series, parts, found, stations) {
  gather <- function(name) unlist(lapply(found, `[[`, name), use.names = FALSE)
  index <- gather("index")
  empty <- stations[vapply(found, function(x) length(x$index) == 0L, NA)]
  if (length(index) == 0L) abort("No value is above the threshold. Lower it, or give 'per.year'.")
  if (length(empty) > 0L) {
    warn("No value is above the threshold at ", some(quoted(paste(empty))), ". Give each its own, or 'per.year'.")
  }
  peaks <- part_rows(parts, index)
  peaks[c("kind", "threshold")] <- list(rep("peaks", length(index)), gather("threshold"))
  peaks$about[c("source", "start.month")] <- NULL
  peaks$about$observed <- do.call(rbind, stats::setNames(lapply(found, `[[`, "observed"), stations))
  table <- parts_series(peaks)
  table$row <- gather("row")
  if (any_known(peaks$date)) table[c("year", "doy")] <- lapply(c("year", "doy"), time_variable, parts = peaks)
  if (is.data.frame(series)) {
    others <- Filter(function(x) !identical(x, parts$value), series[is.na(header_role(names(series)))])
    for (name in setdiff(names(others), c(names(table), "precision", "caution"))) table[[name]] <- others[[name]][index]
  }
  for (text in cautions_warning(peaks, "of the peaks")) warn(text)
  table
}

# Adds to the held parameters the location of a family for excesses, where the record has a threshold.
with_threshold <- function(fixed, info, record) {
  if (is.null(record$threshold) || !"excess" %in% info$traits || "location" %in% names(fixed)) return(fixed)
  values <- record$values
  gap <- min(values) - record$threshold
  if (gap < 0 || gap > max(2 * half_step(values), 15 * (mean(values) - min(values)) / length(values)) * (1 + 1e-9)) {
    warn("The peaks start at ", signif(min(values), 4L), ", far from their threshold of ", signif(record$threshold, 4L),
         ", where the location is held. If you cut or rescaled them, call peaks_over() again.")
  }
  c(fixed, location = record$threshold)
}
