# The command behind tools/fit.

usage <- "Usage: tools/fit [FILE] [--NAME VALUE ...]

Fits FILE, or the example, prints the fit and writes its plot. For peaks it prints return levels with limits.

  --report      write this HTML page instead, with all that suits the record; see ?frequency_report
  --column, --sheet, --date.format, --dec, --sep, --encoding, --skip, --na.strings
                as in ?read_series; repeat --na.strings for several codes
  --station     which station, if the file has several
  --family      by default mln5 for a series, Bulletin 17C for a USGS peak file, and gev for other maxima;
                in a report, that of the floods
  --method      by default duration for daily amounts such as flow and rain, else that of the family
  --transform   temperature (the default for a series in degrees Celsius), humidity or none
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
  known <- c(reading_arguments(), "station", "family", "method", "transform", "plot", "report")
  if (!all(names(options) %in% known) || anyNA(options) || length(files) > 1L) {
    cat(usage)
    quit(status = as.integer(!"help" %in% names(options)))
  }
  # With a leading zero it is a name, such as USGS's 00060.
  is_number <- names(options) %in% c("column", "sheet", "skip") & grepl("^(0|[1-9][0-9]{0,8})$", options)
  options[is_number] <- as.integer(options[is_number])
  if (identical(options$sep, "\\t")) options$sep <- "\t"
  codes <- unlist(options[names(options) == "na.strings"], use.names = FALSE)
  options <- c(options[names(options) != "na.strings"], if (length(codes) > 0L) list(na.strings = codes))
  example <- system.file("extdata", "jokulsa.csv", package = "ln5")
  c(options, file = c(files, example)[1L])
}

given <- function(options, names) {
  options[names(options) %in% names]
}

write_report <- function(options) {
  do.call(ln5::frequency_report, c(list(options$file, options$report),
                                   options[!names(options) %in% c("file", "report", "plot")]))
  cat("The report is in", options$report, "\n")
}

# The fit is the one that a report would make.
print_fit <- function(options) {
  record <- do.call(ln5::read_series, c(list(options$file), given(options, reading_arguments())))
  print(utils::head(record, 3L))
  cat("\n")
  for (step in ln5:::station_step(record, options$station)) eval(step$code)
  known <- ln5:::quiet_record(record)
  fit <- eval(ln5:::usual_call(record, known, given(options, c("family", "method", "transform"))),
              list(record = record),
              asNamespace("ln5"))
  fit$data.name <- basename(options$file)
  is_daily <- ln5:::is_daily(known)
  print(summary(fit))
  if (!is_daily) {
    set.seed(1)
    cat("\nReturn levels, with 95 % limits:\n")
    print(ln5::return_level(fit, ci = TRUE), digits = 4L, row.names = FALSE)
  }
  path <- c(options$plot, "ln5-fit.png")[1L]
  # A per cent sign in the name would be read as a page number.
  grDevices::png(gsub("%", "%%", path, fixed = TRUE), 1200L, 1050L, res = 150L)
  plot(fit, type = if (is_daily) "exceedance" else "return.level", main = fit$data.name,
       label = ln5:::quantity_of(record, known))
  invisible(grDevices::dev.off())
  cat("\nThe plot is in", path, "\n")
}

options(warn = 1L)
tryCatch({
  chosen <- parse_arguments(commandArgs(TRUE))
  if (is.null(chosen$report)) print_fit(chosen) else write_report(chosen)
}, error = function(e) {
  message("Error: ", conditionMessage(e),
          if (inherits(e, "ln5_input_error")) "\nHere an argument is written as --NAME VALUE.")
  quit(status = 1L)
})
