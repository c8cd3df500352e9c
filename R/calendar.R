# Arithmetic on dates.

# Dates from numbers, by calendar arithmetic; NA where there is no such day.
date_from_parts <- function(year, month, day) {
  day_number <- function(year, month) {
    year <- year - (month < 3L)
    365 * year + year %/% 4L - year %/% 100L + year %/% 400L +
      (153L * ((month + 9L) %% 12L) + 2L) %/% 5L - 719468
  }
  first <- day_number(year, month)
  days <- first + day - 1
  days[!(month %in% 1:12 & day >= 1L & days < day_number(year, month + 1L))] <- NA
  .Date(days)
}

iso_dates <- function(text) {
  distinct <- unique(text)
  dates <- as.Date(distinct, format = "%Y-%m-%d")
  dates[!grepl("^[0-9]{4}-", distinct)] <- NA
  dates[match(text, distinct)]
}

# The year of each of some days since 1970, for years that begin in a given month and are named by their start.
years_of <- function(days, start.month = 1L) {
  years <- (floor(min(days, na.rm = TRUE) / 365.2425) + 1968L):(floor(max(days, na.rm = TRUE) / 365.2425) + 1971L)
  years[findInterval(days, unclass(date_from_parts(years, start.month, 1L)))]
}

# The months since the start of the year 0.
months_of <- function(days) {
  span <- years_of(range(days, na.rm = TRUE))
  months <- (12L * span[1L]):(12L * span[2L] + 11L)
  months[findInterval(days, first_day_of(months))]
}

first_day_of <- function(months) {
  unclass(date_from_parts(months %/% 12L, months %% 12L + 1L, 1L))
}
