# Tells the rows of data from the titles, the header and the footer. Adds 'header' and 'kinds' to the
# table, and keeps only the data.

lone_number <- "(^|[ <>])[0-9]+([.,][0-9]+)?( |$)"

locate_rows <- function(table) {
  used <- which(Reduce(`|`, lapply(table$cells, nzchar)))
  first <- table$cells[[1L]]
  passed <- startsWith(first[used], "#") & !first[used] %in% spreadsheet_errors
  if (!is.null(table$format$ignore)) passed <- passed | by_value(first[used], grepl, pattern = table$format$ignore)
  comments <- keep_rows(table, utils::tail(used[passed & used < head_lines], 1L))
  table <- keep_rows(table, used[!passed])
  kinds <- column_kinds(keep_rows(table, seq_len(min(length(table$line), head_lines))))
  is_data <- data_rows(table, kinds)
  if (!any(is_data)) {
    abort("The file has no rows of data that can be recognised. Check that it is the right one, ",
          "or give 'sep' and 'skip'.")
  }
  span <- range(which(is_data))
  above <- keep_rows(table, utils::tail(seq_len(span[1L] - 1L), 3L))
  header <- find_header(if (span[1L] > 1L) above else comments, kinds, span[1L] > 1L)
  check_other_rows(table, which(!is_data), span, header, kinds)
  table <- keep_rows(table, which(is_data))
  table$kinds <- kinds
  check_row_count(table)
  name_columns(table, header)
}

keep_rows <- function(table, rows) {
  if (length(rows) < length(table$line)) {
    table$cells <- lapply(table$cells, `[`, rows)
    table$line <- table$line[rows]
  }
  table
}

# Applies a function to the distinct cells only.
by_value <- function(cells, f, ...) {
  distinct <- unique(cells)
  f(distinct, ...)[match(cells, distinct)]
}

row_cells <- function(table, row) {
  vapply(table$cells, `[`, "", row)
}

# For each column "date", "year", "number", "text" or "empty", judged on the later rows with a number.
column_kinds <- function(sample) {
  readable <- lapply(sample$cells, function(cells) looks_like_number(cells) | looks_like_date(cells))
  rows <- which(Reduce(`|`, readable))
  rows <- utils::tail(rows, max(5L, ceiling(0.8 * length(rows))))
  vapply(sample$cells, function(cells) {
    cells <- cells[rows]
    known <- cells[!is_missing_word(cells)]
    if (length(known) == 0L) return("empty")
    dated <- looks_like_date(known)
    if (any(dated) && mean(dated | grepl("^[0-9]{4}$", known)) >= 0.5) return("date")
    if (mean(looks_like_number(known)) < 0.5) return("text")
    years <- suppressWarnings(as.numeric(cells[grepl("^(1[0-9]|20)[0-9]{2}([.]0+)?$", cells)]))
    steady <- isTRUE(mean(abs(diff(years)) <= 1) >= 0.5) || are_rising_years(years)
    if (steady && length(years) > 0.6 * length(cells)) "year" else "number"
  }, "")
}

# A row of data has its date; without dates, it has a number and no text where numbers belong.
data_rows <- function(table, kinds) {
  if (any(kinds == "date")) {
    is_date <- function(cells) looks_like_date(cells) | grepl("^[0-9]{4}$", cells)
    return(by_value(table$cells[[match("date", kinds)]], is_date))
  }
  numeric <- table$cells[kinds %in% c("year", "number")]
  if (length(numeric) == 0L) return(FALSE)
  is_number <- by_value(numeric[[1L]], looks_like_number)
  if (length(numeric) > 1L && kinds[kinds %in% c("year", "number")][1L] == "year") return(is_number)
  is_gap <- by_value(numeric[[1L]], function(cells) is_missing_word(cells) | cells %in% spreadsheet_errors)
  is_number | (is_gap & (cumsum(is_number) > 0L | grepl("^[Nn#]", numeric[[1L]], useBytes = TRUE)))
}

# Of the rows just above the data, the one that names the columns; a row of units joins it.
find_header <- function(above, kinds, certain) {
  needed <- kinds %in% c("date", "year", "number")
  rows <- lapply(rev(seq_along(above$line)), function(row) sub("^#\\s*", "", row_cells(above, row)))
  full <- vapply(rows, function(cells) sum(nzchar(cells[needed])) >= max(1L, sum(needed) - 1L), NA)
  known <- vapply(rows, function(cells) any(!is.na(header_role(cells))), NA)
  best <- c(which(full & known), if (certain) which(full))[1L]
  if (is.na(best)) return(character(length(kinds)))
  header <- rows[[best]]
  if (best == 2L && !any(grepl(lone_number, rows[[1L]]))) {
    unit <- gsub("[][()]", "", rows[[1L]])
    header <- ifelse(nzchar(unit) & kinds == "number", paste0(header, " (", unit, ")"), header)
  }
  header
}

# Anything that might be a damaged row of data is reported, never just passed over.
check_other_rows <- function(table, rows, span, header, kinds) {
  other <- keep_rows(table, rows)
  text <- trimws(do.call(paste, other$cells))
  # USGS repeats the header for each site, with other series numbers.
  plain <- function(x) gsub("\\b[0-9]+_(?=[0-9]{5})", "", x, perl = TRUE)
  inside <- rows > span[1L] & rows < span[2L] & plain(text) != plain(trimws(paste(header, collapse = " ")))
  if (any(inside)) {
    abort("Line ", other$line[inside][1L], " is not a row of data, but stands among them: ",
          quoted(substr(text[inside][1L], 1L, 80L)), ". Mend or remove it, or pass over titles ",
          "with 'skip'.")
  }
  key <- other$cells[[c(which(kinds == "date"), which(kinds %in% c("year", "number")))[1L]]]
  doubtful <- grepl("^[-+<>]?[.,]?[0-9]", key) | (!nzchar(key) & grepl("^-?[0-9]", text)) |
    (rows > span[2L] & grepl("^[^[:alpha:]]*[0-9][^[:alpha:]]*$", text))
  doubtful <- doubtful | (rows == span[1L] - 1L & any(nzchar(header)) & grepl(lone_number, text))
  doubtful <- doubtful & text != trimws(paste(header, collapse = " "))
  if (any(doubtful)) {
    warn("Line ", other$line[doubtful][1L], " is not a whole row of data and was left out: ",
         quoted(substr(text[doubtful][1L], 1L, 80L)), ". The file may be truncated or damaged.")
  }
}

check_row_count <- function(table) {
  promised <- first_match(table$format$rows, table$head)
  last <- first_match(table$format$last, table$head)
  n <- length(table$line)
  if (!is.null(promised) && as.numeric(promised) > n) {
    warn("The header promises ", promised, " rows, but there are ", n, ". The file may be truncated.")
  }
  if (!is.null(last) && isTRUE(iso_dates(table$cells[[1L]][n]) < iso_dates(last))) {
    warn("The header promises data up to ", last, ", but they end earlier. The file may be truncated.")
  }
}

name_columns <- function(table, header) {
  filled <- vapply(table$cells, function(cells) any(nzchar(cells)), NA)
  width <- max(which(filled | nzchar(header)))
  named <- max(0L, which(nzchar(header)))
  # write.table() leaves the column of row names out of the header.
  if (named == width - 1L && identical(table$cells[[1L]], as.character(seq_along(table$line)))) {
    header <- c("", header)
    named <- width
  }
  # A cell beyond the header is the mark of an unquoted decimal comma, or of a broken row.
  stray <- which(filled & seq_along(filled) > if (named > 1L) named else length(filled) - 1L)
  numbers <- unlist(lapply(table$cells[stray], function(cells) which(by_value(cells, looks_like_number))))
  if (length(numbers) > 0L) {
    abort("Line ", table$line[min(numbers)], " has more cells than the table has columns. If its ",
          "numbers have decimal commas, save the file with semicolons or quotes.")
  }
  table$header <- or_else(table$format$names[[as.character(width)]], header[seq_len(width)])
  table$cells <- table$cells[seq_len(width)]
  table$kinds <- table$kinds[seq_len(width)]
  table
}
