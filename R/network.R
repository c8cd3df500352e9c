# Many stations: the parts of their records, sorted by station, with the 'stations' and where each one 'ends'.

as_network <- function(data, station = NULL, value = NULL) {
  network <- network_of(series_parts(data, value, station = if (is.data.frame(data)) station))
  if (is.data.frame(data) && nrow(data) == 0L) refuse_no_station()
  network
}

refuse_no_station <- function() {
  abort("The data are empty: there is no station.")
}

network_of <- function(network) {
  keys <- network[["station"]]
  if (is.null(network$stations) && is.null(keys)) {
    network[c("stations", "sizes")] <- list(or_else(network$about$station, 1L), length(network$value))
  } else if (is.null(network$stations)) {
    stations <- unique(keys)
    if (is.factor(keys)) stations <- c(stations, factor(setdiff(levels(keys), stations), levels(keys)))
    index <- match(unclass(keys), unclass(stations))
    if (is.unsorted(index)) network <- part_rows(network, order(index, method = "radix"))
    network[c("stations", "sizes")] <- list(stations, tabulate(index, length(stations)))
  }
  if (length(network$stations) == 0L) refuse_no_station()
  network[["station"]] <- NULL
  network$ends <- cumsum(network$sizes)
  network
}

# The rows of the stations from 'first' to 'last'.
station_rows <- function(network, first, last = first) {
  before <- if (first > 1L) network$ends[first - 1L] else 0L
  if (network$ends[last] > before) (before + 1L):network$ends[last] else integer()
}

count_by_station <- function(network, rows) {
  tabulate(findInterval(rows, network$ends, left.open = TRUE) + 1L, length(network$ends))
}

station_parts <- function(network, i) {
  parts <- part_rows(network, station_rows(network, i))
  if (length(network$stations) > 1L || !identical(network$stations, 1L)) {
    parts$about$station <- paste(network$stations[i])
  }
  parts
}

sub_network <- function(network, first, last) {
  if (first == 1L && last == length(network$ends)) return(network)
  rows <- station_rows(network, first, last)
  part <- part_rows(network, rows)
  for (name in c("seeds", "per.year", "lower.tail", "alone", "stations")) part[[name]] <- network[[name]][first:last]
  part$ends <- network$ends[first:last] - (network$ends[last] - length(rows))
  part
}

# One warning for what some stations had to say.
warn_of_stations <- function(stations, messages) {
  told <- which(nzchar(messages))
  if (length(told) == 0L) return(invisible())
  if (length(stations) == 1L) return(warn(messages))
  others <- paste(stations[told[-1L]])
  warn("Station ", quoted(paste(stations[told[1L]])), ": ", messages[told[1L]],
       if (length(others) > 0L) paste0(" There are also warnings for ", some(quoted(others)), "."))
}
