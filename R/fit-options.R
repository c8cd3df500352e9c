# The options of a fit as the text that ln5.api reads. Java checks that they go together.

fit_options <- function(info, record = NULL, fixed = NULL, start = NULL, censor.below = NULL,
                        resolution = NULL, historical = NULL, trim = NULL, power = NULL,
                        eta = NULL, normalize = FALSE, transform = NULL, location = FALSE, zeros = NULL,
                        thresholds = NULL, ...) {
  more <- list(...)
  if (length(more) > 0L) do.call(check_no_extras, more[!or_else(names(more), "") %in% bulletin_arguments])
  options <- c(
    if (length(more) > 0L) bulletin_options(more, record$unit), if (!is.null(record$rows)) row_options(record$rows),
    parameter_options(fixed, "fixed", info), parameter_options(start, "start", info),
    if (!is.null(historical)) historical_options(historical, record$unit),
    zero_options(zeros, censor.below, info, record$unit)
  )
  if (!is.null(resolution)) options$resolution <- resolution_option(resolution, record)
  if (!is.null(trim)) options$trim <- check_numbers(trim, "trim")
  if (!is.null(power)) options$power <- check_numbers(power, "power")
  if (!is.null(eta)) options$eta <- check_numbers(eta, "eta")
  if (check_flag(normalize, "normalize")) options$normalize <- 1
  if (check_flag(location, "location")) options$location <- 1
  if (!is.null(transform)) {
    options$transform <- match(check_choice(transform, "transform", transforms), transforms) - 1
  }
  option_text(options)
}

option_text <- function(options) {
  if (length(options) == 0L) return("")
  numbers <- vapply(options, function(x) paste(number_text(x), collapse = ","), "")
  paste(names(options), numbers, sep = "=", collapse = ";")
}

zero_options <- function(zeros, censor.below, info, unit) {
  treatments <- c("censored", "conditional")
  if (!is.null(zeros)) check_choice(zeros, "zeros", treatments)
  if (identical(zeros, "censored") && isFALSE(censor.below)) {
    abort("Give zeros = \"censored\" or censor.below = FALSE, not both.")
  }
  if (isTRUE(censor.below)) zeros <- or_else(zeros, "censored")
  # A known unit settles whether 0 is the end of the scale.
  if (is.null(zeros) && is.null(censor.below) && !is.na(or_else(unit, NA))) {
    if (is_temperature(unit) && !"positive" %in% info$traits) censor.below <- FALSE else zeros <- "censored"
  }
  options <- list()
  if (!is.null(zeros)) options$zeros <- match(zeros, treatments)
  if (!is.null(censor.below) && !isTRUE(censor.below)) {
    limit <- if (isFALSE(censor.below)) -Inf else in_unit(censor.below, unit)
    options$censor.below <- check_numbers(limit, "censor.below")
  }
  options
}

# In the order of their codes.
transforms <- c("none", "temperature", "humidity")

parameter_options <- function(values, name, info) {
  if (length(values) == 0L) return(list())
  values <- check_named_numbers(values, name)
  unknown <- setdiff(names(values), info$parameters)
  if (length(unknown) > 0L) {
    abort("'", name, "' names ", some(quoted(unknown)), ", which is not a parameter of \"",
          info$name, "\". Use: ", toString(info$parameters), ".")
  }
  stats::setNames(as.list(check_numbers(values, name)), paste0(name, ".", names(values)))
}

resolution_option <- function(resolution, record) {
  if (length(resolution) > 1L) {
    if (is.null(record$kept) || length(resolution) != length(record$kept) + record$dropped) {
      abort("'resolution' must be one number, or for a single record one for each value.")
    }
    resolution <- resolution[record$kept]
  }
  check_numbers(in_unit(resolution, record$unit), "resolution")
}

historical_options <- function(historical, unit) {
  periods <- if (is.list(historical) && "years" %in% names(historical)) {
    list(historical)
  } else {
    historical
  }
  is_period <- function(period) {
    is.list(period) && all(names(period) %in% c("values", "threshold", "years")) &&
      length(period[["threshold"]]) == 1L && length(period[["years"]]) == 1L
  }
  if (!is.list(periods) || length(periods) == 0L || !all(vapply(periods, is_period, NA))) {
    abort("'historical' must be list(values = , threshold = , years = ), with one threshold and ",
          "one number of years, or a list of such periods.")
  }
  field <- function(name) {
    x <- unlist(lapply(periods, function(period) in_unit(period[[name]], unit)))
    if (length(x) == 0L) numeric() else check_numbers(x, paste0("historical$", name))
  }
  list(historical.values = field("values"), historical.threshold = field("threshold"),
       historical.years = field("years"),
       historical.counts = lengths(lapply(periods, `[[`, "values")))
}

# The numbers that a fit was given for one of the options of the core.
option_numbers <- function(fit, name) {
  as.double(strsplit(or_else(first_match(paste0("(?:^|;)", name, "=([^;]*)"), fit$state$options), ""), ",")[[1L]])
}
