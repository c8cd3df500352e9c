# Numbers that stand for a missing value.

# No record of water or weather holds these.
missing_codes <- c(-999, -9999, -99999, -999999, -999.9, -999.99, -999.999, -9999.9, -9999.99)

# Which of some distinct values, each met 'counts' times, are codes: those declared, and with a warning those guessed.
is_missing_code <- function(values, counts, listing, file) {
  declared <- suppressWarnings(as.numeric(c(listing$missing, chartr(",", ".", file$na.strings))))
  coded <- !is.na(values) & values %in% c(missing_codes, declared)
  far <- is_far_code(replace(values, coded, NA))
  if (any(far)) {
    warn("These values stand far from all others, and were read as codes for missing: ", some(unique(values[far])), ".")
  }
  coded | far | is_negative_code(replace(values, coded | far, NA), counts, listing, length(declared) == 0L)
}

# Runs of one digit, and the ends of a computer's range, could be real values unless they stand far from the rest.
is_far_code <- function(values) {
  large <- which(values <= -99 | values >= 999.9)
  text <- number_text(values[large], 10L)
  suspects <- large[grepl("^-99([.]9+)?$|^-([1-9])\\2{2,}([.]\\2+)?$|^9{3,}([.]9+)?$|^-?3276[78]$", text) |
                      abs(values[large]) >= 1e19]
  far <- logical(length(values))
  others <- if (length(suspects) > 0L) stats::na.omit(values[-suspects])
  if (length(others) > 0L) {
    far[suspects] <- ifelse(values[suspects] < 0, min(others) > pmin(-60, values[suspects] / 5),
                            max(abs(others)) < values[suspects] / 5)
  }
  far
}

# A few negative values that repeat among flows or rain, or well apart from any other record. They are taken for codes
# if they look like ones and none was declared.
is_negative_code <- function(values, counts, listing, may_guess) {
  negative <- !is.na(values) & values < 0
  found <- unique(values[negative])
  if (!length(found) %in% 1:3 || sum(counts[negative]) == length(found) || is_temperature(listing$unit)) return(FALSE)
  lowest <- utils::head(sort(unique(values[!negative])), 6L)
  apart <- length(lowest) > 2L && lowest[1L] - max(found) > 4 * stats::median(diff(lowest))
  if (!is_amount(listing) && !apart) return(FALSE)
  taken <- may_guess && all(grepl("^-[0-9]+$|^-[09]+[.]9+$", number_text(found, 10L)))
  warn("The only negative values are ", some(found), ", in ", sum(counts[negative]), " rows. ", if (taken) {
    "They were read as codes for missing. If they are real, give na.strings = NA."
  } else {
    "If they are codes for missing, list them in 'na.strings'."
  })
  negative & taken
}

# The codes that the lines above a table declare, as in "missing values: -777".
declared_codes <- function(lines) {
  first_match("(?i)(?:missing|no.?data|fill.?value|fehlwert)[^0-9\n-]{0,30}(-[0-9]+(?:[.][0-9]+)?|9{3,}(?:[.]9+)?)\\b",
              lines)
}

is_amount <- function(listing) {
  is_named(or_else(listing$column, ""), paste0(flow_names, "|rain|prec|prcp|runoff")) ||
    grepl("^(m3|m\u00b3|ft3|l)/s$|^(cfs|cms|mm|ml)(/d(ay)?)?$", lower_case(or_else(listing$unit, "")))
}

is_level <- function(listing) {
  is_named(or_else(listing$column, ""), "stage|level|height|gage_ht|00065")
}
