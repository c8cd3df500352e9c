# The command behind tools/fit.

usage <- "Usage: tools/fit [FILE] [--NAME VALUE ...]

Fits FILE, or the example, prints the fit and writes its plot.

  --column, --sheet, --date.format, --dec, --sep, --encoding, --skip, --na.strings
                as in ?read_series; repeat --na.strings for several codes
  --station     which station, if the file has several
  --family      by default mln5, or gev for fewer than 365 values
  --method      by default duration for daily amounts such as flow and rain, else that of the family
  --transform   temperature (the default for values in degrees Celsius), humidity or none
  --plot        the PNG file to write; by default ln5-fit.png
"

reading_arguments <- function() {
  names(formals(ln5::read_series))[-1L]
}

parse_arguments <- function(words) {
  words <- unlist(lapply(words, function(word) {
    if (grepl("^--[a-z.]+=", word)) c(sub("=.*", "", word), sub("^[^=]*=", "", word)) else word
  }))
  named <- which(startsWith(as.character(words), "--"))
  options <- stats::setNames(as.list(words[named + 1L]), substring(words[named], 3L))
  files <- words[setdiff(seq_along(words), c(named, named + 1L))]
  known <- c(reading_arguments(), "station", "family", "method", "transform", "plot")
  if (!all(names(options) %in% known) || anyNA(options) || length(files) > 1L) {
    cat(usage)
    quit(status = as.integer(!"help" %in% names(options)))
  }
  # With a leading zero it is a name, such as USGS's 00060.
  is_number <- names(options) %in% c("column", "sheet", "skip") & grepl("^(0|[1-9][0-9]{0,8})$", options)
  options[is_number] <- as.integer(options[is_number])
  if (identical(options$sep, "\\t")) options$sep <- "\t"
  codes <- unlist(options[names(options) == "na.strings"], use.names = FALSE)
  options <- c(options[names(options) != "na.strings"], list(na.strings = as.character(codes)))
  example <- system.file("extdata", "jokulsa.csv", package = "ln5")
  c(options, file = c(files, example)[1L])
}

one_station <- function(series, station) {
  stations <- unique(series$station)
  if (is.null(station) && length(stations) <= 1L) return(series)
  if (!isTRUE(station %in% stations)) {
    stop("Choose a station with --station; the file has ", toString(stations, 200L))
  }
  series[series$station == station, ]
}

fit_series <- function(series, options) {
  long <- sum(!is.na(series$value)) >= 365L
  scale <- ln5:::temperature_scale(attr(series, "unit"))
  transform <- c(options$transform, if (scale %in% "C") "temperature")[1L]
  amounts <- long && min(series$value, na.rm = TRUE) >= 0 && is.na(scale) && all(transform == "none")
  if (amounts && is.null(c(options$family, options$method))) return(ln5::duration_curve(series))
  ln5::fit_family(series, c(options$family, if (long) "mln5" else "gev")[1L], options$method, transform = transform)
}

fit_file <- function(options) {
  series <- tryCatch(
    do.call(ln5::read_series, c(list(options$file), options[names(options) %in% reading_arguments()])),
    ln5_input_error = function(e) stop(conditionMessage(e), "\nHere an argument is written as --column NAME.")
  )
  print(utils::head(series, 3L))
  cat("\n")
  series <- one_station(series, options$station)
  fit <- fit_series(series, options)
  fit$data.name <- basename(options$file)
  print(summary(fit))
  path <- c(options$plot, "ln5-fit.png")[1L]
  # A per cent sign in the name would be read as a page number.
  grDevices::png(gsub("%", "%%", path, fixed = TRUE), 1200L, 1050L, res = 150L)
  plot(fit, main = fit$data.name)
  invisible(grDevices::dev.off())
  cat("\nThe plot is in", path, "\n")
}

options(warn = 1L)
tryCatch(fit_file(parse_arguments(commandArgs(TRUE))), error = function(e) {
  message("Error: ", conditionMessage(e))
  quit(status = 1L)
})
