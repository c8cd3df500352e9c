# Finds the columns of a table that give its time.

# The positions of 'date', or of 'year' with 'month' and 'day' or 'ordinal'; of 'clock', or 'hour' and 'minute'; and of
# any 'other' columns that repeat the date. Only 'free' columns count.
time_columns <- function(table, roles, free) {
  sample <- lapply(table$cells, utils::head, 2000L)
  # A name is not enough: "mm" may head a column of rain.
  holds <- function(i, allowed) {
    isTRUE(i >= 1L && free[i]) && mean(by_value(sample[[i]], date_part) %in% allowed) > 0.9 && any(nzchar(sample[[i]]))
  }
  named <- function(role, allowed) Find(function(i) holds(i, allowed), which(roles %in% role))
  found <- list(year = named("year", 100:9999), month = named("month", 0:12), day = named("day", 0:366),
                ordinal = named("ordinal", 1:366))
  if (!is.null(found$year) && table$kinds[found$year] == "number" && !holds(found$year, 1000:2500)) found$year <- NULL
  date <- date_column(table, roles, free, sample, found$year)
  # The last column of numbers holds the values, whatever its name.
  numeric <- which(table$kinds %in% c("year", "number"))
  if (all(free) && all(numeric %in% unlist(c(found, date)))) free[max(0L, numeric)] <- FALSE
  found <- Filter(function(i) isTRUE(free[i]), found)
  found <- if (is.null(date)) calendar_columns(table, roles, sample, found, holds) else list(date = date, other = found)
  if (is.null(c(date, found$year))) return(list(other = found))
  is_clock <- vapply(sample, function(cells) mean(looks_like_time(utils::head(cells[nzchar(cells)], 50L))) > 0.5, NA)
  found$clock <- first_of(is_clock %in% TRUE & free & seq_along(free) > min(unlist(found)))
  found$hour <- named("hour", 0:24)
  if (!is.null(found$hour) && is_named(table$header[found$hour + 1L], "^m(i|in|inute|n|m)$") &&
        holds(found$hour + 1L, 0:59)) {
    found$minute <- found$hour + 1L
  }
  found
}

date_column <- function(table, roles, free, sample, year) {
  is_date <- table$kinds == "date" & free
  is_compact <- vapply(sample, function(cells) all(grepl(compact_date, cells, perl = TRUE)), NA) & free &
    (roles %in% "date" | (is.na(roles) & sum(table$kinds %in% c("year", "number")) > 1L))
  is_serial <- vapply(sample, function(cells) all(grepl("^[0-9]{5,}([.][0-9]+)?$", cells)), NA)
  is_rest <- free & roles %in% "date" & is.null(year) &
    sum(table$kinds %in% c("year", "number") | roles %in% "date") > 1L
  # Numbers under the name of a date come before another date, which may be that of the last edit.
  tries <- list(is_date & roles %in% "date", is_rest & is_serial, is_date, is_compact, is_rest)
  first_of(or_else(Find(any, tries), FALSE))
}

# Completes the named parts of a date from their places: a month and a day follow the year.
calendar_columns <- function(table, roles, sample, found, holds) {
  last <- max(0L, which(table$kinds %in% c("year", "number")))
  year <- found$year <- or_else(found$year, unnamed_year(table, roles, sample, last, holds))
  if (is.null(year)) return(found)
  # Under a name that is not known, small numbers are months only in a table with several rows a year.
  repeats <- isTRUE(mean(sample[[year]][-1L] == sample[[year]][-length(sample[[year]])]) > 0.5)
  unnamed <- function(i, most) {
    i < last && holds(i, seq_len(most)) && is.na(roles[i]) && (repeats || !nzchar(table$header[i]))
  }
  if (is.null(found$month) && unnamed(year + 1L, 12L)) found$month <- year + 1L
  if (is.null(found$month) && unnamed(year - 1L, 31L) && unnamed(year - 2L, 31L)) {
    abort("The day and the month stand in columns without known names, so their order is ambiguous. Give the file ",
          "a header row with day, month and year.")
  }
  if (is.null(found$day) && !is.null(found$month) && unnamed(found$month + 1L, 31L)) found$day <- found$month + 1L
  found
}

# Under a name that is not known, years must be recent and in order.
unnamed_year <- function(table, roles, sample, last, holds) {
  Find(function(i) {
    years <- by_value(sample[[i]], date_part)
    is_evident <- holds(i, 1500:2200) && length(years) > 4L && mean(diff(years) %in% 0:1) > 0.8
    i < last && holds(i, 1000:2200) && (!nzchar(table$header[i]) || is_evident)
  }, which(table$kinds == "year" & is.na(roles)))
}

# The parts of a listing that give its time.
time_cells <- function(table, found) {
  cells <- lapply(found[names(found) != "other"], function(i) table$cells[[i]])
  if (!is.null(cells$month)) cells$ordinal <- NULL
  if (!is.null(cells$hour)) cells$clock <- paste0(cells$hour, ":", sub("^(.)$", "0\\1", or_else(cells$minute, "00")))
  cells[c("hour", "minute")] <- NULL
  is_water_year <- !is.null(cells$year) &&
    (is_named(table$header[found$year], "^(water|hydro|wy)") || is_year_label(cells$year[1L]))
  if (is_water_year && !is.null(cells$month)) {
    year <- by_value(cells$year, date_part)
    month <- by_value(cells$month, date_part)
    # The year starts in the month in which its number changes, if the rows run through months.
    turns <- month[-1L][which(diff(year) == 1L & diff(month) %% 12L == 1L)]
    cells$year <- calendar_year(year, month, if (length(turns) > 0L) which.max(tabulate(turns)) else 10L)
  }
  cells
}

calendar_year <- function(water.year, month, start) {
  earlier <- start > 1L & month >= start
  if (any(earlier, na.rm = TRUE)) {
    warn("The years were read as water years that start in ", month.name[start], " and are named after the year in ",
         "which they end. If they are not, give the file calendar years.")
  }
  water.year - earlier
}

# A day without a month counts from the start of the year.
with_ordinal <- function(listing) {
  if (is.null(listing[["day"]]) || !is.null(c(listing[["month"]][1L], listing[["date"]][1L]))) return(listing)
  if (all(by_value(listing[["day"]], date_part) <= 31L, na.rm = TRUE)) {
    warn("The file has days but no months, so they were read as days of January. Name its column of months \"month\".")
  }
  listing[c("ordinal", "day")] <- list(listing[["day"]], NULL)
  listing
}

warn_of_unread_dates <- function(table, roles, free) {
  is_timelike <- vapply(table$cells, function(cells) {
    mean(grepl("^(?!.*[a-z]{10}).*((19|20)[0-9]{2}\\D|\\D(19|20)[0-9]{2})|^(19|20)[0-9]{2}[01][0-9]",
               utils::head(cells, 200L), perl = TRUE)) > 0.9
  }, NA)
  unread <- first_of(free & ((is_timelike & !roles %in% "station") | table$kinds == "year" |
                               roles %in% c("year", "month", "day")))
  if (!is.null(unread)) {
    warn("Column ", unread, " (", quoted(table$cells[[unread]][1L]), ") may hold the time, but gives no date that ",
         "is understood, so the record has none. Give 'date.format', or name the columns year, month and day.")
  }
}
