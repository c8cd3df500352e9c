# A table in no known format. Whatever it leaves unused must not be a date or a station.

general_format <- list(name = "table", read = function(file) {
  if (grepl(paste0(json_start, "|^\\s*<[?!a-z]"), c(grep("\\S", file$head, value = TRUE), "")[1L])) {
    abort("The file is JSON, XML or a web page, in none of the formats that ?read_series lists. Download it as CSV.")
  }
  table <- file_table(file)
  listing <- table_listing(table, file$column)
  roles <- header_role(table$header)
  if (is.null(c(listing[["date"]][1L], listing[["year"]][1L]))) warn_of_unread_dates(table, roles, listing$unused)
  if (is.null(listing$station) && is.null(listing$spread)) listing <- with_unnamed_stations(listing, table, roles)
  amend(listing, missing = declared_codes(file$head[line_numbers(file, seq_along(file$head)) < table$line[1L]]))
})

# A column of labels under a name that is not known tells stations apart if the dates repeat for each label. It may do
# so if it leads the rows and changes in runs.
with_unnamed_stations <- function(listing, table, roles) {
  columns <- which(listing$unused & is.na(roles) & table$kinds %in% c("text", "number"))
  time <- unname(listing[intersect(time_fields, names(listing))])
  when <- if (length(columns) > 0L) row_keys(time)
  repeats <- length(when) > 0L && mean(duplicated(when)) > 0.05
  for (i in columns[repeats | (table$kinds[columns] == "text" & columns == 1L)]) {
    labels <- table$cells[[i]][listing$row]
    counts <- tabulate(match(labels, unique(labels)))
    if (length(counts) == 1L || min(counts) < 3L) next
    told <- paste0("The column ", quoted(table$header[i]), " (", some(quoted(unique(labels)), 3L), ") ")
    if (repeats && !anyDuplicated(row_keys(list(when, labels)))) {
      warn(told, "tells apart rows of the same date, and was read as the station. Keep one, or use fit_stations().")
      return(amend(listing, station = labels))
    }
    if (table$kinds[i] == "text" && length(rle(labels)$lengths) == length(counts)) {
      warn(told, "divides the rows, but all were read as one record. If these are stations, name it \"station\".")
    }
  }
  listing
}
