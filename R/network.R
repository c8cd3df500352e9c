# Many stations as one vector: 'values' end to end, and 'ends' where each station's stop.

as_network <- function(data, by, value) {
  network <- if (is.data.frame(data)) {
    network_from_table(data, check_string(by, "by"), check_string(value, "value"))
  } else if (is.matrix(data) && is.numeric(data)) {
    list(station = or_else(colnames(data), seq_len(ncol(data))), values = as.double(data),
         ends = seq_len(ncol(data)) * nrow(data))
  } else if (is.list(data)) {
    network_from_list(data)
  } else {
    abort("'data' must be a long data frame, a list of numeric vectors, or a numeric matrix with a ",
          "column for each station.")
  }
  if (length(network$ends) == 0L) abort("The data are empty: there is no station to fit.")
  network
}

network_from_table <- function(data, by, value) {
  absent <- setdiff(c(by, value), names(data))
  if (length(absent) > 0L) {
    abort("The data have no column ", some(quoted(absent)), ", only ", some(quoted(names(data))),
          ". Name the columns in 'by' and 'value'.")
  }
  check_numeric(data[[value]])
  keys <- data[[by]]
  station <- unique(keys)
  if (is.factor(keys)) station <- c(station, factor(setdiff(levels(keys), station), levels(keys)))
  index <- match(unclass(keys), unclass(station))
  rows <- if (is.unsorted(index)) order(index, method = "radix")
  in_order <- function(x) if (is.null(rows)) x else x[rows]
  list(station = station, values = in_order(as.double(data[[value]])),
       dates = if (!is.null(data[["date"]])) in_order(as_dates(data[["date"]])),
       ends = cumsum(tabulate(index, length(station))))
}

# An element that is no record becomes an empty station with its own message.
network_from_list <- function(data) {
  faults <- rep(NA_character_, length(data))
  dates <- vector("list", length(data))
  for (i in which(!vapply(data, is.numeric, NA))) {
    data[[i]] <- on_refusal({
      x <- data[[i]]
      if (is.data.frame(x)) {
        if (!is.null(x[["date"]])) dates[[i]] <- as_dates(x[["date"]])
        x <- value_column(x)
      }
      check_numeric(x)
      as.double(x)
    }, function(e) {
      faults[i] <<- conditionMessage(e)
      numeric()
    })
  }
  sizes <- lengths(data, FALSE)
  dated <- lengths(dates) > 0L & sizes > 0L
  if (any(dated)) dates[!dated] <- lapply(sizes[!dated], rep, x = NA_real_)
  list(station = or_else(names(data), seq_along(data)), faults = faults, ends = cumsum(sizes),
       values = as.double(unlist(data, use.names = FALSE)),
       dates = if (any(dated)) .Date(unlist(dates)))
}

# The rows of the stations from 'first' to 'last'.
station_rows <- function(network, first, last = first) {
  before <- if (first > 1L) network$ends[first - 1L] else 0L
  if (network$ends[last] > before) (before + 1L):network$ends[last] else integer()
}

sub_network <- function(network, first, last) {
  if (first == 1L && last == length(network$ends)) return(network)
  rows <- station_rows(network, first, last)
  list(values = network$values[rows], dates = network$dates[rows], seeds = network$seeds[first:last],
       ends = network$ends[first:last] - (network$ends[last] - length(rows)))
}
