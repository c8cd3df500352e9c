# From text or a workbook to a table of cells. A table is a list with 'cells' (a list of character
# columns), 'line' (where each row stands in the file), 'head' (the first lines) and 'format'.

# In order of preference. "\001" never occurs, and so stands for a single column.
separators <- c("\t", ";", "|", "\001", ",", "")
head_lines <- 3000L
most_columns <- 2000L

text_table <- function(text, choices) {
  head <- with_connection(text$bytes, readLines, choices$skip + head_lines, warn = FALSE,
                          encoding = "UTF-8")
  head <- substr(head[seq_along(head) > choices$skip], 1L, 50000L)
  format <- detect_format(head)
  start <- format_start(format, head)
  body <- head[seq_along(head) >= start]
  sample <- utils::tail(body[grepl("[0-9]", body) & !grepl("^\\s*\"?#", body)], 200L)
  if (length(sample) == 0L) abort("The file has no numbers in it. Check that it is the right one.")
  sep <- or_else(choices$sep, find_separator(sample, body, choices$dec))
  width <- max(lengths(split_lines(c(sample, utils::head(body, 50L)), sep)))
  if (width > most_columns) abort("The file has over ", most_columns, " columns. Save it in long form.")
  # Titles and comments are free text, in which a lone quote must not swallow the rows that follow.
  loose <- which(nchar(gsub("[^\"]", "", body)) %% 2L == 1L & grepl("^\\s*#", body))
  start <- start + max(0L, loose[loose < match(sample[1L], body)])
  cells <- scan_cells(text$bytes, sep, width + 1L, choices$skip + start - 1L)
  last <- text$bytes[length(text$bytes)]
  if (!last %in% as.raw(c(10L, 13L)) && !ends_whole(cells, identical(last, charToRaw(sep)))) {
    warn("The last line has no line end, so the file may be truncated. Check its last value.")
  }
  list(cells = cells, line = seq_along(cells[[1L]]) + (choices$skip + start - 1L), head = head,
       format = format, sep = sep, guessed.encoding = text$guessed)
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
  if (closed) return(nzchar(column[length(column)]))
  decimals <- nchar(sub("^[^.,]*", "", column[looks_like_number(column)]))
  looks_like_number(column[length(column)]) && length(decimals) > 3L && all(decimals == max(decimals, 2L))
}

with_connection <- function(bytes, read, ...) {
  connection <- rawConnection(bytes)
  on.exit(close(connection))
  read(connection, ...)
}

scan_cells <- function(bytes, sep, width, skip) {
  cells <- tryCatch(
    with_connection(bytes, scan, what = as.list(character(width)), sep = sep, quote = "\"", skip = skip,
                    fill = TRUE, flush = TRUE, multi.line = FALSE, blank.lines.skip = FALSE,
                    na.strings = character(), strip.white = TRUE, quiet = TRUE, encoding = "UTF-8"),
    warning = function(w) refuse_quotes()
  )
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
find_separator <- function(sample, body, dec) {
  shares <- vapply(separators, function(sep) {
    rows <- split_lines(sample, sep)
    cells <- trim_cells(unlist(rows))
    digits <- nchar(gsub("[^0-9]", "", cells))
    row <- rep(seq_along(rows), lengths(rows))
    readable <- looks_like_number(cells) | looks_like_date(cells) | looks_like_time(cells)
    share <- mean(rowsum(digits * readable, row) / rowsum(digits, row))
    # In "Gauge 12,5" the comma is the separator, though a space would leave a fine number.
    if (!nzchar(sep) && any(grepl(",", sample)) && mean(readable[!duplicated(row)]) < 0.5) return(0)
    share * (sep == "\001" || mean(lengths(rows) > 1L) > 0.3)
  }, 0)
  good <- separators[shares >= 0.9 * max(shares)]
  if (good[1L] == "\001" && length(good) > 1L && has_two_columns(sample, body, good[2L], dec)) {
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

workbook_table <- function(path, bytes, sheet, choices) {
  need_package("readxl", "Reading a workbook")
  read <- if (bytes[1L] == 0x50) readxl::read_xlsx else readxl::read_xls
  damaged <- function(e) {
    if (inherits(e, "ln5_error")) stop(e)
    abort("The file is not a workbook that can be read, or is truncated (", conditionMessage(e),
          "). Unpack it if it is a zip archive, or save it again.")
  }
  sheets <- tryCatch({
    if (bytes[1L] == 0x50 && sum(utils::unzip(path, list = TRUE)$Length) > 2e9) {
      abort("The workbook unpacks to more than the limit of 2e9 bytes. Save it as CSV.")
    }
    lapply(stats::setNames(nm = or_else(sheet, workbook_sheets(path, bytes))), function(name) {
      lapply(read(path, name, col_names = FALSE, col_types = "list", skip = choices$skip,
                  .name_repair = "minimal"), cell_text)
    })
  }, error = damaged)
  filled <- Filter(function(cells) sum(looks_like_number(unlist(cells))) > 1L, sheets)
  if (length(filled) == 0L) abort("The workbook is empty: it has no numbers in it.")
  if (length(filled) > 1L) {
    abort("The workbook has numbers on the sheets ", some(quoted(names(filled))), ". Name one in 'sheet'.")
  }
  cells <- unname(filled[[1L]])
  head <- do.call(paste, c(lapply(cells, utils::head, head_lines), sep = ";"))
  format <- detect_format(head)
  rows <- seq(format_start(format, head), length(cells[[1L]]))
  list(cells = lapply(c(cells, list(character(length(cells[[1L]])))), `[`, rows),
       line = rows + choices$skip, head = head, format = format, sep = "cells", guessed.encoding = FALSE)
}

# readxl goes by the extension here, so a misnamed file is read through a copy.
workbook_sheets <- function(path, bytes) {
  copy <- tempfile(fileext = if (bytes[1L] == 0x50) ".xlsx" else ".xls")
  on.exit(unlink(copy))
  file.copy(path, copy)
  readxl::excel_sheets(copy)
}

cell_text <- function(cells) {
  text <- character(length(cells))
  kind <- vapply(cells, function(cell) if (is.na(cell)) "empty" else class(cell)[1L], "")
  text[kind == "numeric"] <- sprintf("%.17g", as.double(unlist(cells[kind == "numeric"])))
  text[kind == "POSIXct"] <- format(.Date(as.double(unlist(cells[kind == "POSIXct"])) %/% 86400))
  words <- kind %in% c("character", "logical")
  text[words] <- trim_cells(as.character(unlist(cells[words])))
  text
}
