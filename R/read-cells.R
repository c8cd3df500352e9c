# From a file to a table: a list with 'cells' (a list of character columns), the 'line' of each row, the 'header'
# and 'kinds' of the columns, and the rows 'dropped', counted by their reason.

# In order of preference. "\001" never occurs, and so stands for a single column.
separators <- c("\t", ";", "|", "\001", ",", "")
most_columns <- 2000L

# A format may give patterns for its 'header' line, or for the line 'after' which its rows begin, and for rows to
# 'ignore'; and the 'names' of columns that have none, for each number of columns.
file_table <- function(file, header = NULL, after = NULL, names = NULL, ignore = NULL) {
  start <- if (is.null(c(header, after))) 1L else grep(c(header, after), file$head, perl = TRUE)[1L] + !is.null(after)
  if (is.na(start) || (start > length(file$head) && start > 1L)) refuse_truncated(file)
  table <- locate_rows(split_cells(file, start), !is.null(header), ignore, file$date.format)
  above <- if (!is.null(header) && start > 1L) split_lines(file$head[start - 1L], table$sep)[[1L]]
  if (length(above) >= length(table$cells) && grepl("[0-9]", above[1L]) && above[1L] == table$cells[[1L]][1L]) {
    abort("Rows of data stand above the header of this ", file$format, " file, so it is damaged. Download it again.")
  }
  if (!is.null(names)) table$header <- or_else(Find(function(x) length(x) == length(table$cells), names), table$header)
  table
}

# A table from named columns of cells.
new_table <- function(cells, line = seq_along(cells[[1L]])) {
  if (length(line) == 0L) {
    abort("The file has no values in it. Check the station and the period, and download it again.")
  }
  if (any(lengths(cells) != length(line))) abort("The file lacks some of its columns. Download it again.")
  columns <- lapply(unname(cells), as_flags)
  list(cells = columns, line = line, header = names(cells), sep = ",",
       kinds = column_kinds(lapply(columns, utils::head, head_lines), NULL))
}

split_cells <- function(file, start) {
  body <- file$head[seq_along(file$head) >= start]
  sample <- utils::tail(body[grepl("[0-9]", body) & !grepl("^\\s*\"?#", body)], 200L)
  if (length(sample) == 0L) abort("The file has no numbers in it. Check that it is the right one.")
  sep <- or_else(file$sep, find_separator(sample, body, file))
  width <- max(lengths(split_lines(c(sample, utils::head(body, 50L)), sep)))
  if (width > most_columns) abort("The file has over ", most_columns, " columns. Save it in long form.")
  # Titles and comments are free text, in which a lone quote must not swallow the rows that follow.
  loose <- which(nchar(gsub("[^\"]", "", body)) %% 2L == 1L & grepl("^\\s*#", body))
  start <- start + max(0L, loose[loose < match(sample[1L], body)])
  cells <- scan_cells(file$bytes, sep, width + 1L, file$skip + start - 1L)
  if (!has_line_end(file) && !ends_whole(cells, identical(file$bytes[length(file$bytes)], charToRaw(sep)))) {
    warn_truncated("The last line has no line end")
  }
  list(cells = cells, line = line_numbers(file, seq_along(cells[[1L]]) + (start - 1L)), sep = sep)
}

# Without a line end, the last row is known to be whole only if its last number is followed by a
# separator, or has as many decimals as every number above it.
ends_whole <- function(cells, closed) {
  cells <- lapply(cells, utils::tail, 50L)
  filled <- Filter(function(column) any(looks_like_number(column)), cells)
  if (length(filled) == 0L) return(FALSE)
  column <- filled[[length(filled)]]
  after <- cells[seq_along(cells) > Position(function(x) identical(x, column), cells, right = TRUE)]
  if (any(nzchar(vapply(after, utils::tail, "", 1L)))) return(TRUE)
  if (closed) return(nzchar(column[length(column)]) || (length(filled) > 2L && mean(nzchar(column)) < 0.5))
  decimals <- nchar(sub("^[^.,]*", "", column[looks_like_number(column)]))
  looks_like_number(column[length(column)]) && length(decimals) > 3L && all(decimals == max(decimals, 2L))
}

scan_cells <- function(bytes, sep, width, skip) {
  # Told the most rows that there can be, scan() need not grow its columns.
  count <- function(end) length(grepRaw(end, bytes, fixed = TRUE, all = TRUE))
  returns <- count("\r")
  most <- count("\n") + 1L + if (returns > 0L) 2L * (returns - count("\r\n")) else 0L
  cells <- tryCatch(
    with_connection(bytes, scan, nmax = most, what = as.list(character(width)), sep = sep, quote = "\"", skip = skip,
                    fill = TRUE, flush = TRUE, multi.line = FALSE, blank.lines.skip = FALSE,
                    na.strings = character(), strip.white = TRUE, quiet = TRUE, encoding = "UTF-8"),
    warning = function(w) refuse_quotes()
  )
  # Only a quote can hide a line end or a space from scan(), which does not know the no-break space.
  if (length(c(grepRaw("\"", bytes, fixed = TRUE), grepRaw(as.raw(0xa0), bytes, fixed = TRUE))) == 0L) return(cells)
  lapply(cells, function(column) {
    distinct <- unique(column)
    broken <- distinct[grepl("\n", distinct, fixed = TRUE, useBytes = TRUE)]
    if (any(grepl("\n\\s*[-0-9]|\n.*[,;\t]-?[0-9]", broken))) refuse_quotes()
    padded <- distinct[grepl("^\\s|\\s$|^\\xc2\\xa0|\\xc2\\xa0$", distinct, perl = TRUE, useBytes = TRUE)]
    rows <- if (length(padded) > 0L) which(column %in% padded)
    if (length(rows) > 0L) column[rows] <- trim_cells(column[rows])
    column
  })
}

trim_cells <- function(cells) {
  trimws(cells, whitespace = "[\\s\u00a0]")
}

refuse_quotes <- function() {
  abort("A quote (\") opens a cell and is not closed on its row, so the file is truncated or ",
        "damaged. Remove the quote, or pass over a title with 'skip'.")
}

# A quick split for the first lines only.
split_lines <- function(lines, sep) {
  between <- if (nzchar(sep)) paste0("[", sep, "]") else "\\s+"
  outside_quotes <- paste0("\"[^\"]*\"(*SKIP)(*FAIL)|", between)
  marked <- gsub(outside_quotes, "\002", if (nzchar(sep)) lines else trimws(lines), perl = TRUE)
  strsplit(paste0(gsub("\"", "", marked, fixed = TRUE), "\002"), "\002", fixed = TRUE)
}

# The best separator leaves the largest share of the digits in cells that are numbers or dates.
find_separator <- function(sample, body, file) {
  shares <- vapply(separators, function(sep) {
    rows <- split_lines(sample, sep)
    cells <- trim_cells(unlist(rows))
    digits <- nchar(gsub("[^0-9]", "", cells))
    row <- rep(seq_along(rows), lengths(rows))
    readable <- looks_like_value(cells) | looks_like_date(cells, file$date.format) | looks_like_time(cells)
    share <- mean(rowsum(digits * readable, row) / rowsum(digits, row))
    # In "Gauge 12,5" the comma is the separator, though a space would leave a fine number.
    if (!nzchar(sep) && any(grepl(",", sample)) && mean(readable[!duplicated(row)]) < 0.5) return(0)
    share * (sep == "\001" || mean(lengths(rows) > 1L) > 0.3)
  }, 0)
  good <- separators[shares >= 0.9 * max(shares)]
  if (good[1L] == "\001" && length(good) > 1L && has_two_columns(sample, body, good[2L], file$dec)) {
    return(good[2L])
  }
  good[1L]
}

# "1963,3160" and "12 345" can each be one number or two. The header decides, or else a first part
# that counts upwards.
has_two_columns <- function(sample, body, sep, dec) {
  rows <- split_lines(sample, sep)
  if (identical(dec, sep) || mean(lengths(rows) > 1L) < 0.9) return(FALSE)
  words <- body[grepl("[[:alpha:]]", body) & !grepl("^\\s*(#|-?[0-9])", body)]
  header <- utils::tail(words[match(words, body) < match(sample[length(sample)], body)], 1L)
  first <- suppressWarnings(as.numeric(vapply(rows, `[`, "", 1L)))
  first <- first[!is.na(first)]
  counts_up <- length(first) > 2L && (mean(diff(first) == 1) > 0.7 || are_rising_years(first))
  if (length(header) == 0L || !nzchar(sep)) return(counts_up || (!is.null(dec) && sep == ","))
  length(split_lines(header, sep)[[1L]]) > 1L && (counts_up || !grepl(", ", header) || all(first > 1500))
}
