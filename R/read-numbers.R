# From cells to numbers.

missing_words <- c("", "na", "nan", "n/a", "n.a.", "null", "none", "missing", "#n/a", "-", "--", "---",
                   ".", "?", "***", "\u2013", "\u2014", "ice", "eqp", "ssn", "bkw", "dis", "mnt", "rat", "fld")
spreadsheet_errors <- c("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!")
missing_codes <- c(-999, -9999, -99999, -999999, -999.9, -999.99, -999.999, -9999.9, -9999.99)
code_text <- c("-999", "-9999", "-999.0", "-999.000")

# Spaces and apostrophes only ever group thousands.
group_marks <- "[ '\u00a0\u202f\u2019]"

is_missing_word <- function(cells) {
  short <- nchar(cells, "bytes") <= 7L
  short[short] <- tolower(cells[short]) %in% missing_words
  short
}

number_pattern <- function(dec, group) {
  paste0("^[-+\u2212]?(([0-9]+|[1-9][0-9]{0,2}((", group, "|", group_marks, ")[0-9]{3})+)([", dec,
         "][0-9]*)?|[", dec, "][0-9]+)([eE][-+]?[0-9]+)?$")
}

looks_like_number <- function(cells) {
  plain <- grepl("^-?[0-9]+([.,][0-9]+)?$", cells, perl = TRUE, useBytes = TRUE)
  rest <- cells[!plain]
  plain[!plain] <- grepl(number_pattern(".", ","), rest, perl = TRUE) |
    grepl(number_pattern(",", "[.]"), rest, perl = TRUE)
  plain
}

# Returns the values, and the rows and text of words that stood for missing ones.
parse_values <- function(cells, table, choices) {
  distinct <- unique(cells)
  index <- match(cells, distinct)
  refuse <- function(bad, ...) {
    abort("Line ", table$line[match(distinct[bad][1L], cells)], " has the value ",
          quoted(substr(distinct[bad][1L], 1L, 40L)), ", ", ...)
  }
  absent <- is_missing_word(distinct) | distinct %in% choices$na.strings
  words <- !grepl("[0-9]", distinct, perl = TRUE, useBytes = TRUE) | distinct %in% spreadsheet_errors
  numeric <- !absent & !words
  dec <- or_else(choices$dec, decimal_mark(distinct[numeric], table))
  values <- rep(NA_real_, length(distinct))
  values[numeric] <- as_numbers(distinct[numeric], dec)
  if (!all(is.finite(values[numeric]))) {
    refuse(numeric & !is.finite(values), "which is not a number with the decimal mark \"", dec,
           "\". Mend it, give 'dec', or list it in 'na.strings'.")
  }
  if (any(words & !absent) && !isTRUE(table$format$words)) {
    warn("These words stand in place of values, and were read as missing: ",
         some(quoted(distinct[words & !absent])), ". They are kept in 'flag'.")
  }
  values[values %in% c(missing_codes, suppressWarnings(as.numeric(choices$na.strings)))] <- NA
  values <- without_unusual_codes(values)
  rows <- which((words & grepl("[[:alpha:]]", distinct) & !distinct %in% c("NA", "NaN"))[index])
  list(values = values[index], words = list(rows = rows, text = cells[rows]))
}

as_numbers <- function(text, dec) {
  plain <- grepl(paste0("^-?[0-9]+([", dec, "][0-9]+)?$"), text, perl = TRUE, useBytes = TRUE)
  group <- if (dec == ".") "," else "[.]"
  rest <- text[!plain]
  rest[!grepl(number_pattern(dec, group), rest, perl = TRUE)] <- NA
  text[!plain] <- sub("\u2212", "-", gsub(paste0(group, "|", group_marks), "", rest, perl = TRUE))
  as.numeric(if (dec == ",") sub(",", ".", text, fixed = TRUE) else text)
}

decimal_mark <- function(text, table) {
  has <- function(pattern) grepl(pattern, text, perl = TRUE, useBytes = TRUE)
  # A mark proves to be decimal wherever it cannot be grouping thousands.
  proves <- function(mark) {
    any(has(paste0("^(?![-+]?[1-9][0-9]{0,2}([", mark, "][0-9]{3})+$)[^", mark, "]*[", mark, "][0-9eE+-]*$")))
  }
  marks <- c(".", ",")
  proved <- vapply(marks, proves, NA)
  if (any(proved)) return(marks[proved][1L])
  seen <- marks[c(any(has("[.]")), any(has(",")))]
  if (length(seen) == 0L) return(".")
  if (any(has(paste0("[", seen[1L], "].*[", seen[1L], "]")))) return(setdiff(marks, seen[1L]))
  # Only numbers such as 1.234 are left. Grouping would leave every other number under 1000.
  certain <- or_else(table$format$dec, if (table$sep %in% c(",", "cells")) ".")
  usual <- if (all(has("[.,]"))) if (table$sep == ";") "," else "."
  if (seen[1L] %in% c(certain, usual) || any(has("^-?[0-9]{4}"))) return(seen[1L])
  example <- text[has("[.,]")][1L]
  abort("Numbers such as ", quoted(example), " are ambiguous: the mark could be decimal or group ",
        "thousands. Give dec = \".\" or dec = \",\".")
}

# Codes that could be real values count as missing only if they stand far from all the rest.
without_unusual_codes <- function(values) {
  for (code in intersect(c(-99, -99.9, -99.99, 999.9, 9999, 9999.9, 99999, 999999), values)) {
    others <- values[!is.na(values) & values != code]
    far <- if (code < 0) all(others > -60) else all(abs(others) < code / 5)
    if (far && length(others) > 0L) {
      warn("The value ", code, " stands far from all others, and was read as a code for missing.")
      values[values %in% code] <- NA
    }
  }
  values
}
