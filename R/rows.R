# A record as rows: for each year the 'lower' and 'upper' bound of its value, the range in which a value would have been
# perceived, and its 'kind'. They come from a table of such rows, from the codes of peaks, and from 'thresholds'.

row_columns <- c("year", "lower", "upper", "threshold_lower", "threshold_upper", "kind")
row_kinds <- c("systematic", "historical", "unobserved")

is_row_table <- function(names) {
  all(c("lower", "upper") %in% names) && !"value" %in% lower_case(names)
}

# The parts of a table of rows. Its 'value' is that of the gauged rows that are exact.
row_table_parts <- function(columns) {
  number <- function(name, otherwise) {
    x <- or_else(columns[[name]], otherwise)
    if (!is.numeric(x) && !all(is.na(x))) abort("The column ", quoted(name), " must be numeric.")
    ifelse(is.na(x), otherwise, as.double(x))
  }
  n <- length(columns$lower)
  parts <- list(lower = number("lower", rep(NA, n)), upper = number("upper", rep(NA, n)))
  # A bound at the end of the scale says where perception ends.
  parts$from <- number("threshold_lower", ifelse(parts$lower <= 0 & parts$lower < parts$upper, parts$upper, 0))
  parts$to <- number("threshold_upper", ifelse(parts$upper == Inf, parts$lower, Inf))
  parts$source <- as.character(or_else(columns[["kind"]], rep(row_kinds[1L], n)))
  if (!all(parts$source %in% row_kinds)) abort("The column \"kind\" may hold only ", toString(quoted(row_kinds)), ".")
  bad <- first_of((parts$lower > parts$upper | is.na(parts$lower) != is.na(parts$upper) | parts$lower == Inf |
                     (parts$from > parts$to & parts$from < Inf)) %in% TRUE)
  if (!is.null(bad)) {
    abort("Row ", bad, " needs both bounds, with 'lower' finite and at most 'upper', and its thresholds in that order ",
          "too. For a flood above a level, give upper = Inf; for one under it, lower = 0.")
  }
  parts$value <- ifelse(parts$lower == parts$upper & parts$source == row_kinds[1L], parts$lower, NA_real_)
  parts$kind <- rep("maxima", n)
  parts
}

is_exact_gauged <- function(rows) {
  rows$lower == rows$upper & rows$kind == row_kinds[1L]
}

# How much a caller can make of rows: "values" only; "rows" that are given as such; also the "codes" of peaks; or all
# that the "bulletin" asks, perhaps keeping "regulated" peaks. Returns the 'rows', the 'codes' that were applied and
# what was 'assumed'; or NULL for a plain record.
record_rows <- function(parts, timing, use, thresholds) {
  is_table <- !is.null(parts$lower) && any(is.na(parts$value) & !is.na(parts$lower) | parts$from > 0 | parts$to < Inf,
                                           na.rm = TRUE)
  is_annual <- timing$kind %in% c("maxima", NA)
  if (!is_annual && (use %in% bulletin_uses || !is.null(thresholds))) {
    abort(if (use %in% bulletin_uses) "Bulletin 17C is" else "Thresholds are", " for annual peaks, but these are ",
          record_text(length(parts$value), timing, NA), ". Give annual_maxima(x, start.month = 10).")
  }
  codes <- if (is_annual) acted_codes[[use]]
  codes <- codes[vapply(codes, function(code) any(grepl(code, unique(parts$caution), fixed = TRUE)), NA)]
  if (!is_table && length(c(codes, thresholds)) == 0L && !use %in% bulletin_uses) return(NULL)
  if (use == "values") {
    abort("This needs exact values, but some rows are intervals or history. Fit them by likelihood ",
          "(method \"mle\"), or with bulletin17c().")
  }
  found <- coded_rows(parts, codes)
  c(with_thresholds(found$rows, check_thresholds(thresholds, parts), found$assumed, is.null(parts$lower)),
    list(codes = codes))
}

peak_codes <- c("historic", "less than", "greater than", "dam failure", "opportunistic")
acted_codes <- list(codes = peak_codes, bulletin = c(peak_codes, "regulated"), regulated = peak_codes)
bulletin_uses <- c("bulletin", "regulated")

# The use that some methods can all make of a record, given the further arguments of the fit.
record_use <- function(methods, arguments) {
  if (bulletin_method %in% methods) {
    return(if (check_flag(or_else(arguments[["regulated"]], FALSE), "regulated")) "regulated" else "bulletin")
  }
  # These arguments describe the values as they stand.
  as_given <- length(c(arguments[["historical"]], arguments[["resolution"]], arguments[["transform"]])) > 0L ||
    identical(arguments[["zeros"]], "conditional")
  if (all(methods %in% c("mle", "lmle")) && !as_given) "codes" else "rows"
}

# A row that is left out has an infinite threshold, so that its year is not taken for one without a flood.
coded_rows <- function(parts, codes) {
  n <- length(parts$value)
  value <- replace(parts$value, !is.finite(parts$value), NA)
  start <- or_else(parts$about$start.month, 10L)
  year <- if (any_known(parts$date)) years_of(parts$date, start) + (start > 1L) else or_else(parts$year, rep(NA, n))
  rows <- lapply(list(year = as.double(year), lower = or_else(parts$lower, value), upper = or_else(parts$upper, value),
                      threshold_lower = or_else(parts$from, 0), threshold_upper = or_else(parts$to, Inf),
                      kind = or_else(parts$source, row_kinds[1L])), rep_len, n)
  has <- function(code) if (code %in% codes) grepl(code, parts$caution, fixed = TRUE) & !is.na(value) else FALSE
  rows$lower[has("less than")] <- 0
  rows$threshold_lower[has("less than")] <- value[has("less than")]
  rows$upper[has("greater than")] <- Inf
  rows$threshold_upper[has("greater than")] <- value[has("greater than")]
  rows$kind[has("historic")] <- "historical"
  left <- has("dam failure") | has("opportunistic") | has("regulated")
  rows$threshold_lower[left] <- Inf
  if (any(has("regulated")) && sum(!left & !is.na(value)) < 3L) {
    abort("These peaks are coded as regulated or urbanised, and Bulletin 17C leaves such peaks out. To use them all ",
          "the same, give regulated = TRUE.")
  }
  said <- function(text, chosen) {
    if (any(chosen)) paste0(text, cautions_text(parts$caution[chosen], rows$year[chosen]), ".")
  }
  list(rows = list2DF(rows), assumed = c(
    said("Left out for their codes: ", left),
    said("Taken as bounds: ", (has("less than") | has("greater than")) & !left),
    if (anyNA(rows$lower) && any_known(rows$year)) {
      paste0("Without a discharge, and so not used: ", year_runs(rows$year[is.na(rows$lower)]), ".")
    }
  ))
}

check_thresholds <- function(thresholds, parts) {
  if (is.null(thresholds)) return(NULL)
  if (!is.list(thresholds) || !all(c("first", "last", "lower") %in% names(thresholds))) {
    abort("'thresholds' must be a data frame with the columns first, last, lower and upper.")
  }
  table <- data.frame(lapply(thresholds[c("first", "last", "lower")], check_numbers, "thresholds"),
                      upper = check_numbers(or_else(thresholds[["upper"]], Inf), "thresholds"))
  station <- c(parts$station[1L], parts$about$station)[1L]
  if (!is.null(thresholds[["station"]]) && !is.null(station)) table <- table[thresholds[["station"]] == station, ]
  valid <- table$first <= table$last & table$first %% 1 + table$last %% 1 == 0 &
    table$lower >= 0 & table$lower <= table$upper
  if (!isTRUE(all(valid)) || sum(table$last - table$first + 1) > 1e6) {
    abort("Each of the 'thresholds' needs whole years from 'first' to 'last', a million at most, and ",
          "0 <= lower <= upper.")
  }
  table
}

# Gives each year the range of the last period that covers it, and adds a row for each such year without a peak.
with_thresholds <- function(rows, given, assumed, may_assume) {
  if (!is.null(given) && anyNA(rows$year)) {
    abort("With 'thresholds', every peak needs its year. Give a data frame with 'year' and 'value'.")
  }
  guessed <- if (may_assume) historic_periods(rows, given)
  periods <- rbind(guessed, given)
  # Under a threshold that was only assumed, a flood without a discharge is no year without a flood.
  unsized <- rows$year[is.na(rows$lower)]
  rows <- some_rows(rows, !is.na(rows$lower))
  if (NROW(periods) > 0L) {
    index <- rev(rep(seq_len(nrow(periods)), periods$last - periods$first + 1))
    years <- rev(sequence(periods$last - periods$first + 1, periods$first))
    own <- index[match(rows$year, years)]
    rows$threshold_lower <- pmax(rows$threshold_lower, periods$lower[own], na.rm = TRUE)
    rows$threshold_upper <- pmin(rows$threshold_upper, periods$upper[own], na.rm = TRUE)
    empty <- !duplicated(years) & !years %in% rows$year & !(years %in% unsized & index <= NROW(guessed))
    limit <- periods$lower[index[empty]]
    rows <- rbind(rows, data.frame(
      year = years[empty], lower = 0 * years[empty], upper = limit, threshold_lower = limit,
      threshold_upper = periods$upper[index[empty]], kind = rep("unobserved", sum(empty))
    ))
  }
  known <- c(rows$year[rows$kind != "unobserved"], unsized)
  informs <- rows$threshold_lower < Inf & !(rows$kind == "unobserved" & rows$upper == 0) &
    !(rows$lower <= 0 & rows$upper == Inf)
  rows <- some_rows(rows, intersect(order(rows$year), which(informs)))
  span <- if (any_known(rows$year)) min(rows$year, na.rm = TRUE):max(rows$year, na.rm = TRUE)
  gaps <- setdiff(span, c(rows$year, known))
  list(rows = rows, assumed = c(
    assumed,
    paste0("For ", guessed$first, " to ", guessed$last, ", every flood of ", number_text(guessed$lower, 7L),
           " or more (the least historic peak there) is taken to be on record. If you know better, give 'thresholds'.",
           recycle0 = TRUE),
    if (length(gaps) > 0L) paste0("Nothing is known of these gaps, so they do not count: ", year_runs(gaps), ".")
  ))
}

# A period for each run of ungauged years that has historic peaks without a threshold. Before and after the gauged
# record it reaches only as far as they do.
historic_periods <- function(rows, given) {
  if (!"historical" %in% rows$kind) return(NULL)
  gauged <- sort(unique(rows$year[rows$kind == row_kinds[1L] & !is.na(rows$lower)]))
  covered <- vapply(rows$year, function(year) any(year >= given$first & year <= given$last), NA)
  old <- rows[which(rows$kind == "historical" & rows$threshold_lower < Inf & !covered & !is.na(rows$year)), ]
  runs <- split(old, findInterval(old$year, gauged))
  do.call(rbind, Map(function(run, before) {
    data.frame(first = min(run$year, gauged[before] + 1), last = max(run$year, gauged[before + 1L] - 1, na.rm = TRUE),
               lower = min(ifelse(run$lower > 0, run$lower, run$upper)), upper = Inf)
  }, runs, as.integer(names(runs))))
}

# Such as "1903, 1905-1906".
year_runs <- function(years) {
  years <- sort(unique(years))
  first <- years[c(TRUE, diff(years) > 1)]
  last <- years[c(diff(years) > 1, TRUE)]
  some(ifelse(first == last, first, paste0(first, "-", last)), 12L)
}

# The options with which ln5.api rebuilds the rows from the exact gauged values. Where nothing is negative, a lower
# bound of 0 is no bound.
row_options <- function(rows) {
  open <- function(x) if (min(rows$lower, rows$upper) >= 0) replace(x, x == 0, -Inf) else x
  rows$threshold_lower[rows$threshold_lower == 0] <- -Inf
  is_value <- is_exact_gauged(rows)
  ranges <- rbind(rows$threshold_lower, rows$threshold_upper)
  others <- rbind(ifelse(rows$lower < rows$upper, open(rows$lower), rows$lower), rows$upper, ranges, 1,
                  rows$kind == row_kinds[1L])[, !is_value, drop = FALSE]
  keys <- row_keys(lapply(seq_len(nrow(others)), function(i) others[i, ]))
  others[5L, ] <- tabulate(keys)[keys]
  Filter(length, list(perception = if (any(is.finite(ranges[, is_value]))) c(ranges[, is_value]),
                      rows = c(others[, !duplicated(keys)])))
}

# Such as "140 years: 80 gauged, 12 historic, 48 under a threshold".
rows_text <- function(rows) {
  counts <- c(gauged = sum(is_exact_gauged(rows)),
              `gauged as intervals` = sum(rows$kind == row_kinds[1L] & rows$lower < rows$upper),
              historic = sum(rows$kind == "historical"), `under a threshold` = sum(rows$kind == "unobserved"))
  paste0(nrow(rows), ": ", toString(paste(counts, names(counts))[counts > 0L]))
}
