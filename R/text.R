# Small helpers for text.

# The first few items of a list, for a message.
some <- function(x, most = 6L) {
  more <- if (length(x) > most) paste0(" and ", length(x) - most, " more")
  paste0(paste(utils::head(x, most), collapse = ", "), more)
}

quoted <- function(x) {
  encodeString(x, quote = "\"")
}

# In a Turkish locale tolower() turns "I" into a dotless letter.
lower_case <- function(x) {
  tolower(chartr("I", "i", x))
}

# With a decimal point in any locale.
number_text <- function(x, digits = 17L) {
  chartr(",", ".", sprintf("%.*g", digits, as.double(x)))
}

is_named <- function(names, pattern) {
  grepl(pattern, lower_case(names), perl = TRUE)
}

# The first group of the first match of a pattern in some lines, or NULL.
first_match <- function(pattern, lines) {
  text <- paste(lines, collapse = "\n")
  found <- regmatches(text, regexec(paste0("(?m)", pattern), text, perl = TRUE))[[1L]]
  if (length(found) > 1L) trimws(found[2L])
}

# For each group of a pattern, what it captures in each text; NA where the pattern does not match.
captured <- function(pattern, text) {
  found <- regexpr(pattern, text, perl = TRUE)
  lapply(seq_len(ncol(attr(found, "capture.start"))), function(i) {
    from <- attr(found, "capture.start")[, i]
    replace(substr(text, from, from + attr(found, "capture.length")[, i] - 1L), found < 0L, NA)
  })
}
