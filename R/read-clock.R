# From cells to times of day.

clock <- "[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)? ?([AaPp][Mm])? ?(Z|[A-Z]{3,4}|[-+][0-9:]{2,5})?"

looks_like_time <- function(cells) {
  grepl(paste0("^", clock, "$"), cells, perl = TRUE, useBytes = TRUE)
}

without_clock <- function(text) {
  sub("(?<=^[0-9]{8})[/T ]?(([0-9]{2}){1,3}|[0-9]{2}:.*)$|(T|,? +)[0-9]{1,2}:.*$", "", text, perl = TRUE)
}

# The clock time in some text: 0 where there is none, and NA where it is impossible. Summer time is taken back to
# the standard time of the same record, so that no hour comes twice.
seconds_of_day <- function(text) {
  pieces <- captured(paste0("([0-9]{1,2})(?::?([0-9]{2}))?(?::?([0-9]{2}))?[.,0-9]* ?([AaPp][Mm]\\b)? ?",
                            "(?:([-+][0-9]{2})|([A-Z]{1,2}DT|[CEW]EST|BST|MESZ))?"), text)
  number <- function(i) replace(as.double(pieces[[i]]), pieces[[i]] %in% c(NA, ""), 0)
  hour <- number(1L)
  half <- which(pieces[[4L]] != "")
  hour[half] <- hour[half] %% 12 + 12 * grepl("^[Pp]", pieces[[4L]][half])
  seconds <- replace(3600 * hour + 60 * number(2L) + number(3L), hour > 24 | number(2L) > 59, NA)
  ahead <- number(5L) + !pieces[[6L]] %in% c(NA, "")
  timed <- !is.na(pieces[[1L]])
  seconds - timed * 3600 * (ahead - min(ahead[timed], 24))
}
