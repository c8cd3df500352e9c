# From a JSON file to cells.

json_start <- "^\\s*(\\{|\\[\\s*[[{]|\\[\\s*$)"

# The contents of a JSON file, with arrays of objects as data frames.
file_json <- function(file) {
  need_package("jsonlite", "Reading JSON")
  lines <- all_lines(file)
  text <- paste(lines[cumsum(grepl(json_start, lines)) > 0L], collapse = "\n")
  tryCatch(jsonlite::parse_json(text, simplifyVector = TRUE), error = function(e) {
    abort("The file is JSON, but truncated or damaged. Download it again.")
  })
}

# Runs code that picks a JSON file apart, and takes any failure of it for a structure that is not the known one.
from_json <- function(file, take) {
  contents <- file_json(file)
  tryCatch(take(contents), error = function(e) {
    if (inherits(e, "ln5_error")) stop(e)
    abort("This JSON file lacks the structure of ", file$format, " data. Download it again, or save it as CSV.")
  })
}

# A column of a JSON file as cells.
json_cells <- function(x) {
  if (is.list(x)) return(vapply(x, function(each) paste(unlist(each), collapse = ","), ""))
  replace(if (is.numeric(x)) number_text(x) else as.character(x), is.na(x), "")
}
