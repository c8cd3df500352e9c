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
