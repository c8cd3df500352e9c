#' Write a report of a record
#'
#' Does the analyses that suit a record, and writes them as one HTML page that needs no other file and no network.
#'
#' | record | analyses |
#' |---|---|
#' | daily or other regular flows | [duration_curve()]; floods from [annual_maxima()]; 7-day [low_flow()] |
#' | rain, or any other regular series | the curve of all values; annual maxima, and for temperatures minima too |
#' | a USGS peak file | [bulletin17c()] |
#' | other annual maxima, or a few undated values | the GEV by L-moments |
#' | peaks over a threshold | the generalized Pareto |
#' | annual minima | log-Pearson III, as in [low_flow()] |
#'
#' The page shows what was read and left out. Each analysis of extremes has its levels with 95 % limits, a plot, the
#' [trend_test()] and the [rival families][compare_fits], and every warning stands where it arose. At the end is the
#' code that made the page's numbers. A curve of all values needs a year of them, and extremes need ten. An analysis
#' that the record cannot bear is replaced by the reason, and if none is left, that is an error.
#'
#' The report needs the packages htmltools and base64enc. It leaves the random stream as it was.
#'
#' @param x One station's [record][as_series], or the path of a file for [read_series()].
#' @param file The page to write. An earlier report is replaced, but no other file is.
#' @param ... Named arguments. Those of [read_series()] go there, and `start.month` and `min.complete` go to
#'   [annual_maxima()]. The rest, such as `family`, `regional.skew` or those of [intervals], go to the analysis of the
#'   extremes; `conf.level` holds for the whole page.
#' @param station Which station, if the record has several.
#' @param period The return periods of floods and other high levels.
#' @param title The heading; by default the name of the station, the file or the object.
#' @return `file`, invisibly.
#' @examplesIf requireNamespace("htmltools", quietly = TRUE) && requireNamespace("base64enc", quietly = TRUE)
#' frequency_report(Nile, tempfile(fileext = ".html"), title = "The Nile at Aswan")
#' @export
frequency_report <- function(x, file, ..., station = NULL, period = c(2, 5, 10, 20, 50, 100, 200), title = NULL) {
  for (package in c("htmltools", "base64enc")) need_package(package, "frequency_report()")
  if (missing(file)) abort("Name the 'file' to write, such as \"report.html\".")
  check_page(file)
  arguments <- list(...)
  if (!all(nzchar(or_else(names(arguments), character(length(arguments)))))) abort("Give each argument its name.")
  stream <- get0(".Random.seed", globalenv(), inherits = FALSE)
  on.exit(restore_stream(stream))

  is_path <- is.character(x) && length(x) == 1L
  reading <- is_path & names(arguments) %in% names(formals(read_series))
  objects <- new.env(parent = topenv())
  first <- if (is_path) {
    run_step(new_step(bquote(record <- read_series(.(x), ..(arguments[reading])), splice = TRUE)), objects)
  } else {
    objects$record <- x
    list(code = paste("record <-", source_text(substitute(x))))
  }
  if (!is.null(first$refusal)) stop(first$refusal)
  steps <- c(list(first), lapply(station_step(objects$record, station), run_step, objects))
  record <- quiet_record(objects$record)
  period_probabilities(period, if (identical(record$timing$kind, "peaks")) Inf else 1)
  name <- if (is_path) basename(x) else data_name(substitute(x))
  title <- check_string(or_else(title, if (is.na(record$station)) name else paste("Station", record$station)), "title")

  sections <- lapply(report_plan(objects$record, record, arguments[!reading], period), run_section, objects)
  refusals <- Filter(Negate(is.null), lapply(sections, `[[`, "refusal"))
  if (length(refusals) == length(sections)) stop(refusals[[1L]])
  # A wrong argument is no property of the record.
  if (!all(reading)) lapply(Filter(function(e) inherits(e, "ln5_input_error"), refusals), stop)
  about <- list(title = "The record", steps = steps, fields = record_fields(objects$record, record, name))
  write_page(report_page(title, c(list(about), sections)), file)
  invisible(file)
}

report_mark <- "<!-- A report of the R package ln5 -->"

check_page <- function(file) {
  if (dir.exists(check_string(file, "file")) || file.access(dirname(file), 2L) != 0L) {
    abort("The page ", quoted(file), " cannot be written. Name a file in a folder that exists and is writable.")
  }
  if (isTRUE(file.size(file) > 0) && length(grepRaw(report_mark, readBin(file, "raw", 100L), fixed = TRUE)) == 0L) {
    abort("The file ", quoted(file), " exists and is no report, so it was left as it is. Choose another name.")
  }
}

# The page appears whole or not at all.
write_page <- function(html, file) {
  draft <- tempfile("report", dirname(file))
  on.exit(unlink(draft))
  writeLines(enc2utf8(c("<!DOCTYPE html>", report_mark, html)), draft, useBytes = TRUE)
  if (!file.rename(draft, file)) abort("The page ", quoted(file), " cannot be written. Close it, or name another.")
}

source_text <- function(expression) {
  if (is.language(expression)) call_text(expression) else "x # your record"
}

call_text <- function(code) {
  paste(deparse(code, 70L, control = c("keepNA", "niceNames", "showAttributes")), collapse = "\n")
}

station_step <- function(x, station) {
  stations <- if (is.data.frame(x)) unique(paste(x[["station"]]))
  if (is.null(station) && length(stations) <= 1L) return(list())
  if (length(station) != 1L || !paste(station) %in% stations) {
    if (length(stations) == 0L) abort("The record has no column \"station\". Leave out 'station'.")
    abort("Choose a 'station'; the record has ", some(quoted(stations), 20L), ".")
  }
  list(new_step(bquote(record <- record[record$station == .(paste(station)), ])))
}

# Runs the steps of a section in turn, without those that build on a refused one. A section that ends without levels
# keeps its first 'refusal'.
run_section <- function(section, objects) {
  steps <- list()
  lost <- character()
  for (step in section$steps) {
    if (any(all.vars(step$code) %in% lost)) {
      if (!is.null(step$check)) break
      next
    }
    checked <- with_messages(if (!is.null(step$check)) step$check(objects))
    done <- if (is.null(checked$refusal)) run_step(step, objects) else checked
    steps <- c(steps, list(done))
    if (!is.null(checked$refusal)) break
    if (!is.null(done$refusal) && identical(step$code[[1L]], quote(`<-`))) lost <- c(lost, paste(step$code[[2L]]))
  }
  has_levels <- any(vapply(steps, function(step) identical(step$heading, "Levels") && is.null(step$refusal), NA))
  refusal <- if (!has_levels) Find(Negate(is.null), lapply(steps, `[[`, "refusal"))
  list(title = section$title, text = if (has_levels) section$text, steps = steps, refusal = refusal)
}

# A step with its 'value' and 'messages', or its 'refusal'. Its code is shown only if it ran.
run_step <- function(step, objects) {
  is_plot <- identical(step$code[[1L]], quote(plot))
  found <- with_messages(if (is_plot) as_picture(eval(step$code, objects)) else eval(step$code, objects))
  step$code <- if (is.null(found$refusal)) call_text(step$code)
  c(step, found)
}

# The PNG of a plot, as the address of an image.
as_picture <- function(code) {
  path <- tempfile(fileext = ".png")
  previous <- grDevices::dev.cur()
  grDevices::png(gsub("%", "%%", path, fixed = TRUE), 5.6, 4.6, "in", res = 200L)
  on.exit(unlink(path))
  tryCatch({
    graphics::par(mar = c(3.4, 3, 1, 1))
    code
  }, finally = {
    grDevices::dev.off()
    if (previous > 1L) grDevices::dev.set(previous)
  })
  structure(base64enc::dataURI(file = path, mime = "image/png"), class = "picture")
}
