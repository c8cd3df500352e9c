# From cells to dates.

compact_date <- "^(1[0-9]|20)[0-9]{2}(0[0-9]|1[0-2])[0-3][0-9]([0-2][0-9]([0-5][0-9]){0,2})?$"

# Each spelling captures three parts. In 'order', "?" is the day or the month.
date_spellings <- list(
  list(pattern = "([0-9]{4})[-/.] ?([0-9]{1,2})[-/.] ?([0-9]{1,2})[.]?", order = "ymd"),
  list(pattern = "([0-9]{4})[-/]([0-9]{1,2})()", order = "ymd"),
  list(pattern = "([0-9]{1,2})[.] ?([0-9]{1,2})[.] ?([0-9]{4}|[0-9]{2})", order = "dmy"),
  list(pattern = "([0-9]{1,2})[-/]([0-9]{1,2})[-/]([0-9]{4}|[0-9]{2})", order = "??y"),
  list(pattern = "([0-9]{1,2})(?:st|nd|rd|th)?[-/. ]*([A-Za-z]{3,9})[-/., ]*([0-9]{4}|[0-9]{2})", order = "dmy"),
  list(pattern = "([A-Za-z]{3,9})[-/. ]+([0-9]{1,2})(?:st|nd|rd|th)?[-/, ]+([0-9]{4})", order = "mdy"),
  list(pattern = "([0-9]{4})[-/ ]([A-Za-z]{3,9})[-/ ]([0-9]{1,2})", order = "ymd"),
  list(pattern = "([A-Za-z]{3,9})[-/., ]+([0-9]{4})()", order = "myd", worded = TRUE),
  # These are also numbers or titles, so they never decide that a column holds dates.
  list(pattern = "([0-9]{1,2})[-/.]([0-9]{4})()", order = "myd", weak = TRUE),
  list(pattern = "([0-9]{4})([0-9]{2})?([0-9]{2})?", order = "ymd", weak = TRUE)
)

# The first letters of the months in western languages, and their Roman numerals.
month_patterns <- paste0("^(?i)(", c(
  "jan|j.n|ene|gen|I$", "f.[bv]|II$", "m.r|mrz|mrt|maa|III$", "a[pbv]r|IV$", "ma[yig]|mei|V$", "jun|juin|giu|VI$",
  "jul|juil|lug|VII$", "aug|ago|ao.t|VIII$", "se[pt]|IX$", "o[ckut]t|X$", "nov|XI$", "d.[cz]|XII$"
), ")")

whole_cell <- function(pattern) {
  paste0("^(?:[A-Z][a-z]{2,8}, )?(?:", pattern, ")$")
}

looks_like_date <- function(cells, format = NULL) {
  strong <- Filter(function(spelling) is.null(c(spelling$weak, spelling$worded)), date_spellings)
  day <- paste(vapply(strong, `[[`, "", "pattern"), collapse = "|")
  month <- paste0("(?i:", paste(c(month.abb, month.name), collapse = "|"), ")[- ][0-9]{4}")
  pattern <- whole_cell(paste0("(?:", day, ")(?:(?:T|,? +)", clock, ")?|", month,
                               "|[0-9]{8}(?:[/T][0-9]{4,6}|[T ]?", clock, ")"))
  found <- grepl(pattern, cells, perl = TRUE, useBytes = TRUE)
  found[!found] <- is_year_label(cells[!found])
  if (!is.null(format)) found[!found] <- !is.na(formatted_parts(cells[!found], format)$y)
  found
}

# Such as "1995/96" or "1995-1996".
is_year_label <- function(cells) {
  found <- grepl("^[0-9]{4}[-/\u2013]([0-9]{2}){1,2}$", cells, perl = TRUE)
  found[found] <- (as.integer(substring(cells[found], 6L)) - as.integer(substr(cells[found], 1L, 4L))) %% 100L == 1L
  found
}

# The 'date' of each row of a listing, which is NA where there is no such day; the 'seconds' of the day, if any are
# not 0; and the 'precision', if some dates are partial.
listing_dates <- function(listing, format) {
  if (is.null(listing[["date"]]) && is.null(listing[["year"]])) return(NULL)
  parts <- list(y = 0L, m = 0L, d = 0L)
  index <- TRUE
  if (!is.null(listing[["date"]])) {
    distinct <- unique(listing[["date"]])
    index <- match(listing[["date"]], distinct)
    parts <- date_parts(distinct, or_else(format, listing$date.format), isTRUE(listing$past))
  }
  given <- Filter(Negate(is.null), list(y = listing[["year"]], m = listing[["month"]], d = listing[["day"]]))
  if (length(given) > 0L) {
    parts <- lapply(parts, `[`, index)
    parts[names(given)] <- lapply(given, function(x) if (is.numeric(x)) x else by_value(x, date_part))
    index <- TRUE
  }
  date <- .Date(unclass(date_from_parts(replace(parts$y, parts$y < 100L, NA), pmax(parts$m, 1L),
                                        pmax(parts$d, 1L)))[index])
  known <- rep_len(1L + (parts$m > 0L) * (1L + (parts$d > 0L)), length(parts$y))
  if (!is.null(listing$ordinal)) {
    days <- by_value(listing$ordinal, date_part)
    date <- replace(date + (days - 1L), days < 1L | date + days > date_from_parts(parts$y + 1L, 1L, 1L), NA)
    known <- 3L
  }
  seconds <- if (is.null(listing$clock)) parts$s[index] else by_value(listing$clock, seconds_of_day)
  if (anyNA(seconds)) date[is.na(seconds)] <- NA
  list(date = date, seconds = if (any(seconds != 0, na.rm = TRUE)) seconds,
       precision = if (any(known < 3L, na.rm = TRUE)) c("year", "month", "day")[known[index]])
}

# The year 'y', month 'm', day 'd' and seconds 's' of some text. An unknown month or day is 0. Years of two digits are
# refused, unless a format is given or they are known to be 'past'.
date_parts <- function(text, format = NULL, past = FALSE) {
  if (!is.null(format)) return(formatted_parts(text, format))
  # The clock is cut off first, so that each day is read once. Mostly it starts at the same place in every cell.
  width <- nchar(without_clock(text[1L]))
  clocks <- substring(text, width + 1L)
  if (!all(grepl(paste0("^[T ]", clock, "$"), unique(clocks), perl = TRUE))) {
    width <- nchar(without_clock(text))
    clocks <- substring(text, width + 1L)
  }
  days <- substr(text, 1L, width)
  distinct <- unique(days)
  parts <- lapply(spelled_parts(distinct, past), `[`, match(days, distinct))
  parts$s <- or_else(parts$s, by_value(clocks, seconds_of_day))
  parts
}

# A number, a month's name, the last year of a label such as "1995/96", or 0 for an empty part.
date_part <- function(text) {
  value <- rep(NA_integer_, length(text))
  digits <- grepl("^[0-9]{1,5}([.]0*)?$", text, perl = TRUE, useBytes = TRUE)
  value[digits] <- as.integer(text[digits])
  words <- which(!digits & nzchar(text))
  if (length(words) > 0L) {
    for (month in 1:12) value[words[grepl(month_patterns[month], text[words], perl = TRUE)]] <- month
    labels <- words[is_year_label(text[words])]
    value[labels] <- as.integer(substr(text[labels], 1L, 4L)) + 1L
  }
  replace(value, !nzchar(text), 0L)
}

spelled_parts <- function(text, past) {
  parts <- list(y = rep(NA_integer_, length(text)))
  parts$m <- parts$d <- parts$y
  if (is_year_label(text[1L]) && all(is_year_label(text))) {
    return(list(y = date_part(text), m = integer(length(text)), d = integer(length(text))))
  }
  open <- seq_along(text)
  for (spelling in date_spellings) {
    pieces <- captured(whole_cell(spelling$pattern), text[open])
    hit <- !is.na(pieces[[1L]])
    if (!any(hit)) next
    pieces <- lapply(pieces, function(piece) by_value(piece[hit], date_part))
    names(pieces) <- strsplit(settle_order(spelling$order, pieces, text[open[hit]], past), "")[[1L]]
    for (name in names(pieces)) parts[[name]][open[hit]] <- pieces[[name]]
    open <- open[!hit]
  }
  if (length(open) == length(text) && all(grepl("^[0-9]{5}([.][0-9]+)?$", text))) return(serial_parts(text))
  if (past && any(parts$y < 100L, na.rm = TRUE)) with_century(parts) else parts
}

# Two digits stand for the latest such year that is not in the future, unless the record runs on from there into the
# last century: then they stand for the one before.
with_century <- function(parts) {
  year <- 2000L + parts$y %% 100L
  future <- date_from_parts(year, pmax(parts$m, 1L), pmax(parts$d, 1L)) > Sys.Date()
  year <- year - 100L * (future %in% TRUE)
  early <- seq_len(max(0L, which(diff(year) %in% c(-99L, -100L))))
  year[early] <- year[early] - 100L * (year[early] >= 2000L)
  replace(parts, "y", list(ifelse(parts$y < 100L, year, parts$y)))
}

settle_order <- function(order, pieces, cells, past) {
  if (!past && endsWith(order, "y") && any(pieces[[3L]] < 100L)) {
    abort("Dates such as ", quoted(cells[1L]), " have no century, so they are ambiguous. Give ",
          "'date.format', such as \"%d/%m/%y\"; years are then taken to be in the past.")
  }
  if (order != "??y") return(order)
  day_first <- any(pieces[[1L]] > 12L)
  if (day_first == any(pieces[[2L]] > 12L) && !identical(pieces[[1L]], pieces[[2L]])) {
    abort("In dates such as ", quoted(cells[which.max(pieces[[1L]] != pieces[[2L]])]), " the order of day ",
          "and month is ambiguous. Give date.format = \"%d/%m/%Y\" or \"%m/%d/%Y\".")
  }
  if (day_first) "dmy" else "mdy"
}

formatted_parts <- function(text, format) {
  # strptime() ignores what follows the format, so a mark shows whether it read the whole date.
  marked <- function(x) paste0(gsub("[-.]", "/", x), "|", recycle0 = TRUE)
  read <- function(text, format) strptime(marked(text), marked(sub("%F", "%Y-%m-%d", format, fixed = TRUE)), "UTC")
  text <- substr(text, 1L, 100L)
  time <- read(text, format)
  seconds <- 3600 * time$hour + 60 * time$min + floor(time$sec)
  # The cells may have a clock that the format lacks, or the other way round.
  open <- which(is.na(seconds))
  days <- without_clock(text[open])
  time[open] <- read(days, sub("[ T]+%[HITR].*$", "", format))
  seconds[open] <- by_value(substring(text[open], nchar(days) + 1L), seconds_of_day)
  parts <- list(y = time$year + 1900L, m = time$mon + 1L, d = time$mday, s = seconds)
  if (grepl("%y", format, fixed = TRUE)) with_century(replace(parts, "y", list(parts$y %% 100L))) else parts
}

serial_parts <- function(text) {
  warn("The dates are numbers such as ", text[1L], ", and were read as days of Excel's 1900 system.")
  seconds <- 60 * round(1440 * (as.numeric(text) - 25569))
  time <- as.POSIXlt(.Date(seconds %/% 86400))
  list(y = time$year + 1900L, m = time$mon + 1L, d = time$mday, s = seconds %% 86400)
}

# True for numbers that could be the years of a list of peaks, with gaps and a few years twice.
are_rising_years <- function(x) {
  all(x > 1500, x < 2200, diff(x) >= 0) && (length(x) < 2L || mean(diff(x) > 0) > 0.7)
}
