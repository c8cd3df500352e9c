# From a workbook to a file of text, with a line for each row and a cell for each column from A1 on.

workbook_file <- function(bytes, sheet, file) {
  need_package("readxl", "Reading a workbook")
  # readxl goes by the extension, so it reads a copy that is rightly named.
  copy <- tempfile(fileext = if (bytes[1L] == 0x50) ".xlsx" else ".xls")
  on.exit(unlink(copy))
  writeBin(bytes, copy)
  sheets <- tryCatch(workbook_sheets(copy, sheet, file), error = function(e) {
    if (inherits(e, "ln5_error")) stop(e)
    abort("The file is not a workbook that can be read, or is truncated (", conditionMessage(e),
          "). Unpack it if it is a zip archive, or save it again.")
  })
  filled <- Filter(function(cells) sum(looks_like_number(unlist(lapply(cells, utils::head, head_lines)))) > 1L, sheets)
  if (length(filled) == 0L) abort("The workbook is empty: it has no numbers in it.")
  if (length(filled) > 1L && isTRUE(file$column %in% names(filled))) {
    filled <- filled[file$column]
    file["column"] <- list(NULL)
  }
  if (length(filled) > 1L) {
    abort("The workbook has numbers on the sheets ", some(quoted(names(filled)), 20L), ". Name one in 'sheet'.")
  }
  file[c("sep", "sheet")] <- list("\t", names(filled))
  new_file(lines_as_bytes(do.call(paste, c(unname(filled[[1L]]), sep = "\t"))), file)
}

workbook_sheets <- function(path, sheet, file) {
  charts <- Inf
  if (endsWith(path, "xlsx")) {
    contents <- utils::unzip(path, list = TRUE)
    if (sum(contents$Length) > 2e9) abort("The workbook unpacks to more than the limit of 2e9 bytes. Save it as CSV.")
    charts <- sum(grepl("chartsheets/[^/]+xml$", contents$Name))
  }
  names <- readxl::excel_sheets(path)
  if (!is.null(sheet)) names <- names[named_column(names, check_column(sheet, "sheet"), "sheet")]
  sheets <- lapply(stats::setNames(nm = names), function(name) {
    tryCatch(readxl::read_excel(path, name, readxl::cell_limits(c(1L, 1L), c(NA, NA)), col_names = FALSE,
                                col_types = "list", .name_repair = "minimal"), error = identity)
  })
  # readxl fails on a tab that holds only a chart.
  failed <- vapply(sheets, inherits, NA, "error")
  if (all(failed) || sum(failed) > charts) stop(sheets[failed][[1L]])
  lapply(sheets[!failed], lapply, cell_text, or_else(file$dec, "."))
}

# Numeric cells are written with the mark that the cells of text are read with.
cell_text <- function(cells, dec) {
  text <- character(length(cells))
  kind <- vapply(cells, function(cell) if (is.na(cell)) "empty" else class(cell)[1L], "")
  text[kind == "numeric"] <- chartr(".", dec, number_text(unlist(cells[kind == "numeric"])))
  times <- format(.POSIXct(round(as.double(unlist(cells[kind == "POSIXct"]))), "UTC"), "%Y-%m-%d %H:%M:%S")
  # A time of day alone falls on the day before Excel's calendar starts.
  text[kind == "POSIXct"] <- sub("^1899-12-3[01] ", "", times)
  is_word <- kind %in% c("character", "logical")
  words <- gsub("[\t\r\n]+", " ", as.character(unlist(cells[is_word])))
  text[is_word] <- ifelse(grepl("\"", words), paste0("\"", gsub("\"", "\"\"", words), "\""), words)
  text
}
