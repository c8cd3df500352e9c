# Reads the dates of every station as a single fit would. Adds to a network 'faults' for the records that are
# refused, 'remarks' for their warnings and, if periods are wanted, each one's 'per.year' and 'lower.tail'.

with_timing <- function(network, periods, per.year, lower.tail) {
  total <- length(network$ends)
  network$faults <- or_else(network$faults, rep(NA_character_, total))
  network$remarks <- character(total)
  plain <- plain_stations(network, periods && is.null(per.year), periods)
  if (periods) {
    scale <- period_scale(undated, NULL, per.year, lower.tail)
    network$per.year <- rep(scale$per.year, total)
    network$lower.tail <- rep(scale$lower.tail, total)
  }
  for (i in which(!plain & network$sizes > 0L)) {
    parts <- station_parts(network, i)
    found <- with_messages(record_timing(parts))
    if (!is.null(found$refusal)) {
      network$faults[i] <- found$messages[length(found$messages)]
      rows <- station_rows(network, i)
      for (name in intersect(c("value", "lower", "upper"), names(network))) network[[name]][rows] <- NA
      next
    }
    if (periods) {
      scale <- with_messages(period_scale(found$value, parts$value[is.finite(parts$value)], per.year, lower.tail))
      # A series among annual records is a mistake in the call, which a row of NA would hide.
      if (!is.null(scale$refusal)) stop(scale$refusal)
      found$messages <- c(found$messages, scale$messages)
      network$per.year[i] <- scale$value$per.year
      network$lower.tail[i] <- scale$value$lower.tail
    }
    network$remarks[i] <- paste(found$messages, collapse = " ")
  }
  network
}

# The stations that need no closer look, found for all at once, since that look costs more than most fits.
# Their dates do not repeat; and if periods are wanted, they are annual maxima, or few undated values.
plain_stations <- function(network, own_rate, periods) {
  total <- length(network$ends)
  count <- function(rows) count_by_station(network, rows)
  plain <- rep(TRUE, total)
  for (name in intersect(c("date", "year"), names(network))) {
    steps <- c(network[[name]][-1L], NA) - network[[name]]
    steps[network$ends[network$ends < length(network$value)]] <- NA
    back <- which(steps <= 0)
    ties <- count(back[steps[back] == 0])
    plain <- plain & count(back) == ties & ties <= if (name == "year") pmax(2, 0.25 * network$sizes) else 0
  }
  if (!periods) return(plain)
  if (isTRUE(network$about$low) || (!own_rate && !is.null(network$year))) return(logical(total))
  plain & count(which(!is.na(network$date))) + count(which(network$kind != "maxima")) == 0L &
    network$sizes < fewest_daily & (own_rate | is.null(network$kind))
}

# Adds to the 'remarks' of each station what its source holds against its values.
with_cautions <- function(network) {
  for (i in which(count_by_station(network, which(has_caution(network))) > 0L)) {
    network$remarks[i] <- trimws(paste(network$remarks[i], cautions_warning(station_parts(network, i))))
  }
  network
}
