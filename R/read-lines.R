# A file is the reader's arguments, with the UTF-8 'bytes', the first lines that are not skipped ('head'), and the
# number of lines that precede the bytes ('offset').

head_lines <- 3000L

new_file <- function(bytes, file) {
  head <- with_connection(bytes, readLines, file$skip + head_lines, warn = FALSE, encoding = "UTF-8")
  file$bytes <- bytes
  file$head <- substr(head[seq_along(head) > file$skip], 1L, 50000L)
  file
}

with_connection <- function(bytes, read, ...) {
  connection <- rawConnection(bytes)
  on.exit(close(connection))
  read(connection, ...)
}

lines_as_bytes <- function(lines) {
  charToRaw(paste0(enc2utf8(lines), "\n", collapse = ""))
}

all_lines <- function(file) {
  lines <- with_connection(file$bytes, readLines, warn = FALSE, encoding = "UTF-8")
  lines[seq_along(lines) > file$skip]
}

# Where some of all_lines() stand in the file.
line_numbers <- function(file, rows) {
  rows + file$skip + file$offset
}

# A run of all_lines() as a file of its own.
file_part <- function(file, lines, rows) {
  bytes <- lines_as_bytes(lines[rows])
  if (isTRUE(rows[length(rows)] == length(lines)) && !has_line_end(file)) bytes <- bytes[-length(bytes)]
  file[c("offset", "skip")] <- list(line_numbers(file, c(rows, 1L)[1L] - 1L), 0L)
  new_file(bytes, file)
}

# The parts that begin at the given lines.
file_parts <- function(file, lines, starts) {
  Map(function(first, last) file_part(file, lines, first:last), starts, c(starts[-1L] - 1L, length(lines)))
}

has_line_end <- function(file) {
  file$bytes[length(file$bytes)] %in% as.raw(c(10L, 13L))
}

warn_truncated <- function(...) {
  warn(..., ", so the file may be truncated. Check its end, or download it again.")
}

refuse_truncated <- function(file) {
  abort("This ", file$format, " file has no table of values, so it is truncated or of another kind. Download it again.")
}

# The lines of a file with fixed columns: a 'text' and a 'line' for those that match a pattern. Above them may stand
# titles; among and below them only the lines that match 'other'.
fixed_lines <- function(file, pattern, other = NULL) {
  lines <- sub("^\"(.*)\"$", "\\1", all_lines(file))
  is_data <- grepl(pattern, lines, perl = TRUE)
  stray <- which(!is_data & cumsum(is_data) > 0L & !grepl(paste(c("^\\W*$", other), collapse = "|"), lines))
  if (length(stray) > 0L) refuse_line(line_numbers(file, stray[1L]), lines[stray[1L]])
  if (!any(is_data)) refuse_truncated(file)
  list(text = lines[is_data], line = line_numbers(file, which(is_data)))
}

refuse_line <- function(line, text) {
  abort("Line ", line, " is not a row of data, but stands among them: ", quoted(substr(text, 1L, 80L)),
        ". Mend or remove it. If the table starts there, give skip = ", line - 1L, ".")
}
