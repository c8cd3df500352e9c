# Tells the rows of data from the titles, the header and the footer, and keeps only the data.

lone_number <- "(^|[ <>])[0-9]+([.,][0-9]+)?( |$)"

# If 'headed', the first row is known to be the header.
locate_rows <- function(table, headed, ignore, date.format) {
  header <- if (headed) header_cells(table, 1L)
  passed <- !Reduce(`|`, lapply(table$cells, nzchar))
  passed[1L] <- passed[1L] || headed
  if (!is.null(ignore)) {
    for (cells in table$cells[1:2]) passed <- passed | by_value(cells, grepl, pattern = ignore, perl = TRUE)
  }
  table <- keep_rows(table, which(!passed))
  is_comment <- startsWith(table$cells[[1L]], "#") & !table$cells[[1L]] %in% spreadsheet_errors
  sample <- keep_rows(table, utils::head(which(!is_comment), head_lines))
  table$kinds <- column_kinds(sample$cells, date.format)
  is_data <- data_rows(table, date.format)
  first <- match(TRUE, is_data & !is_comment)
  if (is.na(first)) {
    abort("The file has no rows of data that can be recognised. Check that it is the right one, ",
          "or give 'sep' and 'skip'.")
  }
  above <- utils::tail(which(!is_comment[seq_len(first - 1L)]), 3L)
  is_comment[hashed_stations(table, which(is_comment & is_data), min(first, above[length(above)]))] <- FALSE
  commented <- sum(is_comment[first:length(is_comment)] & is_data[first:length(is_comment)])
  if (!headed) {
    header <- find_header(keep_rows(table, if (length(above) > 0L) above else first - 1L), length(above) > 0L)
  }
  rows <- which(is_data & !is_comment)
  others <- which(!is_data & !is_comment)
  check_other_rows(keep_rows(table, others), others, range(rows), header)
  table$dropped <- c(`commented out` = commented, `without data` = sum(others > rows[1L]))
  name_columns(keep_rows(table, rows), header)
}

# Of the rows that begin with "#", those of a station whose name does: they stand below the header, and the name is
# not that of another station with a "#" put before it.
hashed_stations <- function(table, rows, header) {
  if (length(rows) == 0L || table$kinds[1L] %in% c("date", "year")) return(NULL)
  names <- table$cells[[1L]]
  rows[rows > header & !trimws(substring(names[rows], 2L)) %in% c("", names)]
}

header_cells <- function(table, row) {
  sub("^#\\s*", "", vapply(table$cells, `[`, "", row))
}

keep_rows <- function(table, rows) {
  if (length(rows) < length(table$line) || is.unsorted(rows) || identical(rows, 0L)) {
    table$cells <- lapply(table$cells, `[`, rows)
    table$line <- table$line[rows]
  }
  table
}

# For each column "date", "year", "number", "text" or "empty", judged on the later rows with a number.
column_kinds <- function(columns, date.format) {
  is_value <- lapply(columns, by_value, looks_like_value)
  is_date <- lapply(columns, by_value, looks_like_date, date.format)
  rows <- which(Reduce(`|`, c(is_value, is_date)))
  rows <- utils::tail(rows, max(5L, ceiling(0.8 * length(rows))))
  kinds <- vapply(seq_along(columns), function(i) {
    cells <- columns[[i]][rows]
    known <- rows[!by_value(cells, is_missing_word)]
    if (length(known) == 0L) return("empty")
    if (any(is_date[[i]][known]) && mean(is_date[[i]][known] | grepl("^[0-9]{4}$", columns[[i]][known])) >= 0.5) {
      return("date")
    }
    if (mean(is_value[[i]][known]) < 0.5) "text" else if (are_years(cells)) "year" else "number"
  }, "")
  # Station numbers are names, and some may hold letters.
  numeric <- which(kinds %in% c("year", "number"))
  if (length(numeric) > 1L) {
    titles <- utils::head(columns[[numeric[1L]]][!is_value[[numeric[2L]]] & nzchar(columns[[numeric[2L]]])], 50L)
    if (kinds[numeric[1L]] == "number" && "station" %in% header_role(titles)) kinds[numeric[1L]] <- "text"
  }
  kinds
}

are_years <- function(cells) {
  years <- as.numeric(cells[grepl("^(1[0-9]|20)[0-9]{2}([.]0+)?$", cells)])
  length(years) > 0.6 * length(cells) && (isTRUE(mean(abs(diff(years)) <= 1) >= 0.5) || are_rising_years(years))
}

# The column that every row of data fills: its date, its year or its first number.
key_column <- function(kinds) {
  numeric <- which(kinds %in% c("year", "number"))
  c(which(kinds == "date"), intersect(which(kinds == "year"), numeric[-length(numeric)]), numeric)[1L]
}

# A row of data has its date; without dates, it has a number and no text where numbers belong.
data_rows <- function(table, date.format) {
  key <- key_column(table$kinds)
  if (is.na(key)) return(FALSE)
  cells <- table$cells[[key]]
  if (table$kinds[key] == "date") {
    return(by_value(cells, function(x) looks_like_date(x, date.format) | grepl("^[0-9]{4}$", x, perl = TRUE)))
  }
  is_number <- by_value(cells, looks_like_value)
  if (table$kinds[key] == "year" && sum(table$kinds %in% c("year", "number")) > 1L) return(is_number)
  is_gap <- by_value(cells, function(x) is_missing_word(x) | x %in% spreadsheet_errors)
  is_number | (is_gap & (cumsum(is_number) > 0L | grepl("^[Nn#]", cells, useBytes = TRUE)))
}

# Of the rows just above the data, the one that names the columns; a row of units joins it.
find_header <- function(above, certain) {
  kinds <- above$kinds
  needed <- kinds %in% c("date", "year", "number")
  rows <- lapply(rev(seq_along(above$line)), header_cells, table = above)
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
check_other_rows <- function(other, rows, span, header) {
  text <- trimws(do.call(paste, other$cells))
  inside <- rows > span[1L] & rows < span[2L] & text != trimws(paste(header, collapse = " "))
  if (any(inside)) {
    # Of the rows that open a table lower down, the last is its header.
    early <- which(inside & rows < span[1L] + 60L & rows < mean(span))
    shown <- if (length(early) > 0L) max(early) else which(inside)[1L]
    refuse_line(other$line[shown], text[shown])
  }
  key <- other$cells[[key_column(other$kinds)]]
  doubtful <- grepl("^[-+<>]?[.,]?[0-9]", key) | (!nzchar(key) & grepl("^-?[0-9]", text)) |
    (rows > span[2L] & grepl("^[^[:alpha:]]*[0-9][^[:alpha:]]*$", text))
  doubtful <- doubtful | (rows == span[1L] - 1L & any(nzchar(header)) & grepl(lone_number, text))
  doubtful <- doubtful & text != trimws(paste(header, collapse = " "))
  if (any(doubtful)) {
    warn("Line ", other$line[doubtful][1L], " is not a whole row of data and was left out: ",
         quoted(substr(text[doubtful][1L], 1L, 80L)), ". The file may be truncated or damaged.")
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
  table$header <- header[seq_len(width)]
  table$cells <- table$cells[seq_len(width)]
  table$kinds <- table$kinds[seq_len(width)]
  table
}

# Keeps some rows of a table or a listing, and counts the others under a reason.
drop_rows <- function(x, keep, reason) {
  x$dropped <- c(x$dropped, stats::setNames(sum(!keep), reason))
  if (is.null(x$cells)) listing_rows(x, which(keep)) else keep_rows(x, which(keep))
}
