# From cells to dates.

clock <- "[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)? ?([AaPp][Mm])? ?(Z|[A-Z]{3,4}|[-+][0-9:]{2,5})?"
compact_date <- "^(1[0-9]|20)[0-9]{2}(0[0-9]|1[0-2])[0-3][0-9]$"

# Each spelling captures three parts. In 'order', "?" is the day or the month.
date_spellings <- list(
  list(pattern = "([0-9]{4})[-/.] ?([0-9]{1,2})[-/.] ?([0-9]{1,2})[.]?", order = "ymd"),
  list(pattern = "([0-9]{4})[-/]([0-9]{1,2})()", order = "ymd"),
  list(pattern = "([0-9]{1,2})[.] ?([0-9]{1,2})[.] ?([0-9]{4}|[0-9]{2})", order = "dmy"),
  list(pattern = "([0-9]{1,2})[-/]([0-9]{1,2})[-/]([0-9]{4}|[0-9]{2})", order = "??y"),
  list(pattern = "([0-9]{1,2})(?:st|nd|rd|th)?[-/. ]*([A-Za-z]{3,9})[-/., ]*([0-9]{4}|[0-9]{2})", order = "dmy"),
  list(pattern = "([A-Za-z]{3,9})[-/. ]+([0-9]{1,2})(?:st|nd|rd|th)?[-/, ]+([0-9]{4})", order = "mdy"),
  list(pattern = "([0-9]{4})[-/ ]([A-Za-z]{3,9})[-/ ]([0-9]{1,2})", order = "ymd"),
  # These two are also numbers, so they never decide that a column holds dates.
  list(pattern = "([0-9]{4})([0-9]{2})([0-9]{2})", order = "ymd", weak = TRUE),
  list(pattern = "([0-9]{4})()()", order = "ymd", weak = TRUE)
)

whole_cell <- function(pattern) {
  paste0("^(?:[A-Z][a-z]{2,8}, )?(?:", pattern, ")(?:(?:T|,? +)", clock, ")?$")
}

looks_like_date <- function(cells) {
  strong <- Filter(function(spelling) is.null(spelling$weak), date_spellings)
  pattern <- whole_cell(paste(vapply(strong, `[[`, "", "pattern"), collapse = "|"))
  grepl(pattern, cells, perl = TRUE, useBytes = TRUE)
}

looks_like_time <- function(cells) {
  grepl(paste0("^", clock, "$"), cells, perl = TRUE, useBytes = TRUE)
}

# Returns 'date', 'precision' if some dates are partial, and which rows are 'unreal': days that do not
# exist and have no value, as in tables that give every month 31 rows.
parse_time <- function(table, roles, format, missing) {
  if (is.null(roles[["date"]]) && is.null(roles[["year"]])) {
    return(list(date = .Date(rep(NA_real_, length(missing)))))
  }
  columns <- table$cells[unlist(roles[intersect(c("date", "year", "month", "day"), names(roles))])]
  if (is.null(roles[["date"]])) {
    part <- function(role) if (is.null(roles[[role]])) 0L else by_value(table$cells[[roles[[role]]]], date_part)
    parts <- list(y = part("year"), m = part("month"), d = part("day"))
    parts$y[which(parts$y < 100L)] <- NA
    index <- TRUE
  } else {
    distinct <- unique(columns[[1L]])
    index <- match(columns[[1L]], distinct)
    parts <- if (is.null(format)) spelled_parts(distinct) else formatted_parts(distinct, format)
  }
  date <- date_from_parts(parts$y, pmax(parts$m, 1L), pmax(parts$d, 1L))[index]
  bad <- which(is.na(date) & !missing)
  if (length(bad) > 0L) {
    cells <- paste(vapply(columns, `[`, "", bad[1L]), collapse = " ")
    abort("Line ", table$line[bad[1L]], " has ", quoted(substr(cells, 1L, 40L)), ", which is not a ",
          "date. Mend it, or give 'date.format', such as \"%d/%m/%Y\".")
  }
  known <- rep_len(1L + (parts$m > 0L) * (1L + (parts$d > 0L)), length(parts$y))
  list(date = date, unreal = is.na(date),
       precision = if (any(known < 3L, na.rm = TRUE)) c("year", "month", "day")[known[index]])
}

# A number, a month's English name, or 0 for an empty part.
date_part <- function(text) {
  value <- rep(NA_integer_, length(text))
  digits <- grepl("^[0-9]{1,5}([.]0+)?$", text, perl = TRUE, useBytes = TRUE)
  value[digits] <- as.integer(text[digits])
  value[!digits] <- (match(tolower(text[!digits]), tolower(c(month.abb, month.name))) - 1L) %% 12L + 1L
  replace(value, !nzchar(text), 0L)
}

spelled_parts <- function(text) {
  parts <- list(y = rep(NA_integer_, length(text)))
  parts$m <- parts$d <- parts$y
  open <- seq_along(text)
  for (spelling in date_spellings) {
    found <- regexpr(whole_cell(spelling$pattern), text[open], perl = TRUE, useBytes = TRUE)
    hit <- found > 0L
    if (!any(hit)) next
    cells <- text[open[hit]]
    pieces <- lapply(1:3, function(i) {
      from <- attr(found, "capture.start")[hit, i]
      by_value(substr(cells, from, from + attr(found, "capture.length")[hit, i] - 1L), date_part)
    })
    names(pieces) <- strsplit(settle_order(spelling$order, pieces, cells), "")[[1L]]
    for (name in names(pieces)) parts[[name]][open[hit]] <- pieces[[name]]
    open <- open[!hit]
  }
  if (length(open) == length(text) && all(grepl("^[0-9]{5}([.][0-9]+)?$", text))) return(serial_parts(text))
  parts
}

settle_order <- function(order, pieces, cells) {
  if (endsWith(order, "y") && any(pieces[[3L]] < 100L)) {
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
  marked <- function(x) paste0(gsub("[-.]", "/", x), "|")
  text <- substr(text, 1L, 100L)
  if (!grepl("%[HIT]", format)) text <- sub(paste0("(T|,? +)", clock, "$"), "", text, perl = TRUE)
  time <- strptime(marked(text), marked(sub("%F", "%Y-%m-%d", format, fixed = TRUE)), "UTC")
  future <- grepl("%y", format, fixed = TRUE) & as.Date(time) > Sys.Date()
  list(y = time$year + 1900L - 100L * future, m = time$mon + 1L, d = time$mday)
}

serial_parts <- function(text) {
  warn("The dates are numbers such as ", text[1L], ", and were read as days of Excel's 1900 system.")
  time <- as.POSIXlt(.Date(floor(as.numeric(text)) - 25569))
  list(y = time$year + 1900L, m = time$mon + 1L, d = time$mday)
}

# True for numbers that could be the years of a list of peaks, with gaps and a few years twice.
are_rising_years <- function(x) {
  all(x > 1500, x < 2200, diff(x) >= 0) && (length(x) < 2L || mean(diff(x) > 0) > 0.7)
}
