#' @name read_series
#' @section Formats:
#' **NRFA (UK).** Gauged daily flow, and WINFAP's annual maxima (`.AM`) and peaks over a threshold (`.PT`). These give
#' the flow, unless `column` is `"stage"`. Rejected years and periods are dropped, and the rate of peaks allows for
#' gaps.
NULL

format_of_nrfa <- list(name = "NRFA", detect = "^\"?database\\W+id\\W+nrfa", read = function(file) {
  table <- file_table(file, after = "^\"?data\\W+last\\W", names = list(c("date", "value"), c("date", "value", "flag")))
  last <- first_match("^\"?data\\W+last\\W+([0-9-]{10})", file$head)
  if (!is.null(last) && isTRUE(iso_dates(table$cells[[1L]][length(table$line)]) < iso_dates(last))) {
    warn_truncated("The header promises data up to ", last, ", but they end earlier")
  }
  amend(table_listing(table, file$column), station = first_match("^\"?station\\W+id\\W+(\\d+)", file$head),
        unit = first_match("^\"?dataType\\W+units\\W+([^\\s,;\"]+)", file$head))
})

format_of_winfap <- list(name = "WINFAP", detect = "(?i)^\\W*\\[(AM|POT) (Details|Values)\\]", read = function(file) {
  lines <- all_lines(file)
  marks <- grep("^\\W*\\[", lines)
  section <- function(name) {
    first <- grep(paste0("(?i)^\\W*\\[", name, "\\]"), lines, perl = TRUE)
    if (length(first) > 1L) abort("The file holds several WINFAP records. Split it into one for each station.")
    if (length(first) == 1L) seq_len(min(marks[marks > first], length(lines) + 1L) - first - 1L) + first
  }
  rows <- section("(AM|POT) Values")
  if (length(rows) == 0L) refuse_truncated(file)
  if (max(marks) < max(rows)) warn_truncated("The values have no [END]")
  table <- file_table(file_part(file, lines, rows), names = list(c("date", "flow"), c("date", "flow", "stage")))
  listing <- table_listing(table, or_else(file$column, 2L))
  days <- unclass(listing_dates(listing, file$date.format)$date)
  if (is.null(days)) refuse_truncated(file)
  month <- date_part(or_else(first_match("(?i)^\\W*Year Type\\W+Water Year\\W+([a-z]{3})", lines), "Oct"))
  about <- list(kind = "maxima", start.month = if (is.na(month)) 10L else month)
  # Rejected years are named after the year in which they start.
  years <- lapply(captured("([0-9]{4})\\W+([0-9]{4})", lines[section("AM Rejected")]), as.integer)
  if (anyNA(years[[1L]])) abort("A line of [AM Rejected] is not two years. Mend it, or download the file again.")
  rejected <- unclass(cbind(date_from_parts(years[[1L]], about$start.month, 1L),
                            date_from_parts(years[[2L]] + 1L, about$start.month, 1L) - 1))
  if (!is.null(section("POT Values"))) {
    rejected <- winfap_periods(lines[section("POT Rejected")])
    about$kind <- "peaks"
    if (listing$column != "stage") {
      about$threshold <- as.numeric(first_match("(?i)^\\W*Threshold[^0-9.]+([0-9]*[.]?[0-9]+)", lines))
    }
    about$observed <- observed_time(winfap_periods(grep("(?i)Record Period", lines, value = TRUE, perl = TRUE)),
                                    rbind(rejected, winfap_periods(lines[section("POT Gaps")])))
  }
  kept <- !vapply(days, function(day) isTRUE(any(day >= rejected[, 1L] & day <= rejected[, 2L])), NA)
  amend(drop_rows(listing, kept, "that the file rejects"), about = about, missing = -9999, dec = ".",
        unit = if (listing$column == "stage") "m" else "m3/s",
        station = first_match("(\\d+)", lines[section("STATION NUMBER")]))
})

# The first and the last day of the period on each line.
winfap_periods <- function(lines) {
  day <- "([0-9]{1,2} [A-Za-z]{3} [0-9]{4}|[0-9]{4}-[0-9]{2}-[0-9]{2})"
  text <- unlist(captured(paste0(day, ".*?[,;|\t]\\W*", day), grep("\\w", lines, value = TRUE)))
  days <- if (length(text) > 0L && !anyNA(text)) unclass(listing_dates(list(date = text), NULL)$date)
  if (length(days) < length(text) || anyNA(days)) {
    abort("A period in this WINFAP file is not two dates. Mend it, or download the file again.")
  }
  matrix(as.double(days), ncol = 2L)
}

observed_time <- function(period, gaps) {
  if (nrow(period) != 1L || period[2L] <= period[1L]) return(NULL)
  days <- period[1L]:period[2L]
  lost <- Reduce(`|`, lapply(seq_len(nrow(gaps)), function(i) days >= gaps[i, 1L] & days < gaps[i, 2L]), FALSE)
  cbind(first = period[1L], last = period[2L], years = (length(days) - sum(lost)) / year_length, peaks = 0)
}
