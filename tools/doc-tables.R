# Lets a script rewrite its own tables in docs/, between <!-- table NAME --> and <!-- end -->.

write_table <- function(page, name, table) {
  cells <- lapply(table, function(column) {
    text <- if (is.numeric(column)) {
      vapply(column, format, "", big.mark = ",", scientific = FALSE)
    } else {
      as.character(column)
    }
    replace(text, is.na(column), "")
  })
  rows <- c(paste(names(table), collapse = " | "), paste(rep("---", ncol(table)), collapse = " | "),
            do.call(paste, c(unname(cells), sep = " | ")))
  rows <- paste("|", rows, "|")
  path <- file.path("docs", page)
  lines <- readLines(path, encoding = "UTF-8")
  from <- match(paste("<!-- table", name, "-->"), lines)
  to <- from + match("<!-- end -->", lines[-seq_len(from)])
  writeLines(c(lines[seq_len(from)], rows, lines[to:length(lines)]), path, useBytes = TRUE)
  cat("", name, rows, sep = "\n")
}

row_of <- function(...) {
  data.frame(..., check.names = FALSE)
}

stack_rows <- function(rows) {
  do.call(rbind, unname(rows))
}

# The Czech daily flows in a folder of records, by name.
czech_rivers <- function(folder) {
  if (is.na(folder)) stop("Give the folder of records.", call. = FALSE)
  files <- list.files(folder, "^q_(chmi|grdc_labe)", full.names = TRUE)
  names <- sub("^q_(chmi_[0-9]+|grdc)_([a-z]+).*", "\\2", basename(files))
  rivers <- lapply(files, function(path) stats::na.omit(ln5::read_series(path)$value))
  stats::setNames(rivers, tools::toTitleCase(names))
}
