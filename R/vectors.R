# Small helpers for vectors and tables.

or_else <- function(x, otherwise) {
  if (is.null(x)) otherwise else x
}

any_known <- function(x) {
  length(x) > 0L && (!is.na(x[1L]) || !all(is.na(x)))
}

first_of <- function(condition) {
  if (any(condition)) which(condition)[1L]
}

# Applies a function to the distinct cells only.
by_value <- function(cells, f, ...) {
  distinct <- unique(cells)
  f(distinct, ...)[match(cells, distinct)]
}

# A number for each distinct combination of some columns.
row_keys <- function(columns) {
  Reduce(function(keys, cells) {
    pairs <- complex(real = keys, imaginary = match(cells, unique(cells)))
    match(pairs, pairs)
  }, columns, numeric())
}

# Quicker than the method of data frames, and without row names.
some_rows <- function(table, rows) {
  list2DF(lapply(table, `[`, rows))
}

# Base R drops the attributes of a data frame when columns are chosen, as subset() always does.
keep_attributes <- function(part, whole) {
  if (is.data.frame(part)) {
    for (name in setdiff(names(attributes(whole)), names(attributes(part)))) attr(part, name) <- attr(whole, name)
  }
  part
}
