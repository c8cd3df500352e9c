# From cells to numbers.

missing_words <- c("", "na", "nan", "n/a", "n.a.", "null", "none", "missing", "#n/a", "-", "--", "---",
                   ".", "?", "***", "\u2013", "\u2014", "ice", "eqp", "ssn", "bkw", "dis", "mnt", "rat", "fld")
zero_words <- c("dry", "zfl", "t", "tr", "trace")
spreadsheet_errors <- c("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!")
code_text <- c("-999", "-9999", "-999.0", "-999.000")

# Spaces and apostrophes only ever group thousands.
group_marks <- "[ '\u00a0\u202f\u2019]"

is_missing_word <- function(cells) {
  short <- nchar(cells, "bytes") <= 7L
  short[short] <- lower_case(cells[short]) %in% missing_words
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

# A number, with or without a remark such as "503e" or "<0.1", or a word for zero.
looks_like_value <- function(cells) {
  found <- looks_like_number(cells)
  rest <- cells[!found]
  found[!found] <- grepl("^[<>~] ?[0-9.,]+$|^-?[0-9.,]*[0-9] ?[A-Za-z*]$", rest, perl = TRUE) | is_zero_word(rest)
  found
}

is_zero_word <- function(cells) {
  grepl(paste0("^(?i)(", paste(zero_words, collapse = "|"), ")$"), cells, perl = TRUE, useBytes = TRUE)
}

# The 'values' of a listing; the 'rows' and 'text' of the words and remarks among them; and the 'missing' codes met.
parse_values <- function(listing, file) {
  distinct <- unique(listing$value)
  index <- match(listing$value, distinct)
  # Most cells are plain numbers, and only the others need a closer look.
  is_plain <- grepl("^-?[0-9]+([.,][0-9]+)?$", distinct, perl = TRUE, useBytes = TRUE)
  is_plain[match(c(file$na.strings, listing$zero), distinct, 0L)] <- FALSE
  others <- which(!is_plain)
  odd <- odd_cells(distinct[others], listing, file$na.strings)
  text <- replace(distinct, others, odd$text)
  numeric <- which(!is.na(text))
  dec <- or_else(file$dec, decimal_mark(text[numeric], listing$sep,
                                        or_else(listing$dec, if (!is.null(file$sheet)) ".")))
  values <- replace(rep(NA_real_, length(text)), numeric, as_numbers(text[numeric], dec))
  bad <- numeric[!is.finite(values[numeric])][1L]
  if (!is.na(bad)) {
    abort("Line ", listing$line[match(bad, index)], " has the value ", quoted(substr(distinct[bad], 1L, 40L)),
          ", which is not a number with the decimal mark \"", dec,
          "\". Mend it, give 'dec', or list it in 'na.strings'.")
  }
  values[is_missing_code(values, tabulate(index, length(values)), listing, file)] <- NA
  remarked <- others[nzchar(odd$remark)]
  rows <- if (length(remarked) > 0L) which(index %in% remarked)
  list(values = values[index], rows = rows, text = odd$remark[match(index[rows], others)],
       missing = setdiff(distinct[is.na(values)], ""))
}

# The 'text' of the number in each cell, NA if it has none, and the word or 'remark' that goes to its flag.
odd_cells <- function(cells, listing, na.strings) {
  words <- !grepl("[0-9]", cells, perl = TRUE, useBytes = TRUE) | cells %in% spreadsheet_errors
  absent <- is_missing_word(cells) | cells %in% na.strings
  # A dry river has no flow, but its stage is not 0.
  zero <- !absent & (cells %in% listing$zero | (is_zero_word(cells) & !is_level(listing)))
  unknown <- words & !absent & !zero & !grepl(or_else(listing$words, "^$"), cells, perl = TRUE)
  if (any(unknown)) {
    warn("These words stand in place of values, and were read as missing: ", some(quoted(cells[unknown])),
         ". They are kept in 'flag'.")
  }
  remark <- replace(cells, !words | !grepl("[[:alpha:]]", cells) | cells %in% c("NA", "NaN"), "")
  marked <- !words & !absent & grepl("[0-9] ?[eEABP*]$", cells, perl = TRUE, useBytes = TRUE)
  remark[marked] <- substring(cells[marked], nchar(cells[marked]))
  cells[marked] <- sub(" ?.$", "", cells[marked])
  list(text = replace(replace(cells, words | absent, NA), zero, "0"), remark = remark)
}

as_numbers <- function(text, dec) {
  plain <- grepl(paste0("^-?[0-9]+([", dec, "][0-9]+)?$"), text, perl = TRUE, useBytes = TRUE)
  group <- if (dec == ".") "," else "[.]"
  rest <- text[!plain]
  rest[!grepl(number_pattern(dec, group), rest, perl = TRUE)] <- NA
  text[!plain] <- sub("\u2212", "-", gsub(paste0(group, "|", group_marks), "", rest, perl = TRUE))
  as.numeric(if (dec == ",") sub(",", ".", text, fixed = TRUE) else text)
}

decimal_mark <- function(text, sep, certain) {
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
  certain <- or_else(certain, if (sep == ",") ".")
  usual <- if (all(has("[.,]"))) if (sep == ";") "," else "."
  if (seen[1L] %in% c(certain, usual) || any(has("^-?[0-9]{4}"))) return(seen[1L])
  example <- text[has("[.,]")][1L]
  abort("Numbers such as ", quoted(example), " are ambiguous: the mark could be decimal or group ",
        "thousands. Give dec = \".\" or dec = \",\".")
}
