#' @name read_series
#' @section Formats:
#' **USGS.** Daily values, instantaneous values and peaks of one or more sites: as RDB, as dataRetrieval's tables, as
#' JSON, and from the Water Data API. Peaks also as WATSTORE cards. `column` may be a parameter code, such as `"00060"`.
#' Variables that are stacked in rows give the discharge by default.
NULL

usgs_units <- c(peak_va = "ft3/s", `00060` = "ft3/s", `00065` = "ft", gage_ht = "ft", `00010` = "deg C",
                `00045` = "in")
usgs_discharge <- c("^00060 00003$", "^00060")
usgs_peaks <- list(kind = "maxima", start.month = 10L)
rdb_header <- "^[\\W0-9]*agency_cd\\W+site_no"

format_of_usgs_rdb <- list(name = "USGS RDB", detect = rdb_header, read = function(file) {
  tables <- rdb_tables(file)
  column <- file$column
  is_code <- is.character(column) && length(matching_names(unlist(lapply(tables, `[[`, "header")), column)) == 0L
  if (!is_code && (length(tables) == 1L || !is.null(column))) return(bind_listings(lapply(tables, rdb_listing, column)))
  variables <- lapply(tables, function(table) rdb_variables(table$header))
  shared <- setdiff(Reduce(intersect, variables), NA)
  chosen <- choose_label(if (!is_code && length(shared) == 1L) shared else setdiff(unlist(variables), NA), column, NULL,
                         "header")
  has_it <- vapply(variables, `%in%`, NA, x = chosen)
  listing <- bind_listings(Map(function(table, names) rdb_listing(table, NULL, table$header[names %in% chosen]),
                               tables[has_it], variables[has_it]))
  others <- length(unlist(lapply(tables[!has_it], `[[`, "line")))
  amend(listing, dropped = c(listing$dropped, `of sites without this variable` = others))
})

# Each site has a header of its own, and may have other columns.
rdb_tables <- function(file) {
  lines <- if (length(grepRaw("site_no", file$bytes, fixed = TRUE, all = TRUE)) > 1L) all_lines(file)
  starts <- which(grepl(rdb_header, lines, perl = TRUE))
  parts <- if (length(starts) > 1L) file_parts(file, lines, starts) else list(file)
  has_rows <- vapply(parts, function(part) any(grepl("^[^#].*[0-9]{4}", part$head[-1L])), NA)
  lapply(parts[has_rows | !any(has_rows)], file_table, header = rdb_header, ignore = "^[0-9]+s$|^#")
}

# The variable in each column, without the site's own number for the series; NA in other columns.
rdb_variables <- function(header) {
  captured("^(?|(peak_va|Flow|Flow_Inst)|(?:X|[0-9]+)_(?:.*?[._])??([0-9]{5}(?:_[0-9]{5})?))$", header)[[1L]]
}

rdb_listing <- function(table, column, names = table$header[!is.na(rdb_variables(table$header))]) {
  values <- if (length(names) > 0L) paste0("^(\\Q", paste(names, collapse = "\\E|\\Q"), "\\E)$")
  listing <- table_listing(table, column, values, function(name) paste0(sub("_va$", "", name), "_cd"))
  variable <- sub("^Flow.*", "00060", sub("_[0-9]{5}$", "", rdb_variables(listing$column)))
  zone <- cells_named(table, "^tz_cd$")
  is_peaks <- "peak_dt" %in% table$header
  # A spreadsheet shortens the years when it saves the file.
  amend(listing, unit = unname(usgs_units[if (is.na(variable)) listing$column else variable]), past = TRUE,
        date = if (!is.null(zone) && is.null(listing$clock)) by_zone(listing$date, zone),
        words = "^[A-Z][a-z]{1,2}$", about = if (is_peaks) usgs_peaks,
        caution = if (identical(variable, "peak_va") && !is.null(listing$flag)) peak_cautions(listing$flag))
}

by_zone <- function(dates, zone) {
  ifelse(grepl(":[0-9]{2}$", dates, perl = TRUE) & nzchar(zone), paste(dates, zone), dates)
}

# Column 1 gives the type of a card, and type 3 is a peak. Its codes run together.
watstore_card <- "^\"?[Z3][0-9]{8}[0-9. ]{7}( {14,16}USGS|(1[6-9]|20)[0-9]{2}[01][0-9][0-3][0-9])"

format_of_watstore <- list(name = "USGS WATSTORE", detect = watstore_card, read = function(file) {
  cards <- fixed_lines(file, "^3.{15}[0-9]{4}", other = "^[ZHNYI24*]")
  field <- function(first, last) trimws(substr(cards$text, first, last))
  codes <- function(text) gsub("(?<=.)(?=[^dm])", ",", gsub("[ ,]", "", text), perl = TRUE)
  if (!has_line_end(file) && nchar(cards$text[length(cards$text)]) < 44L) warn_truncated("The last card is short")
  if (any(grepl("^.{24} *[0-9.]+ {0,6}$", substr(cards$text, 1L, 31L)) & !grepl("^.{30}\\S", cards$text))) {
    warn_truncated("A discharge does not end in column 31")
  }
  table <- new_table(list(site_no = field(2L, 16L), peak_va = field(25L, 31L), peak_cd = codes(field(32L, 43L)),
                          gage_ht = field(44L, 51L), gage_ht_cd = codes(field(52L, 55L))), cards$line)
  amend(rdb_listing(table, file$column), year = field(17L, 20L), month = field(21L, 22L), day = field(23L, 24L),
        about = usgs_peaks)
})

api_header <- "^(?=.*\\bmonitoring_location_id\\b)(?=.*\\bparameter_code\\b)(?!.*\\{)"

format_of_usgs_api <- list(name = "USGS Water Data API", detect = api_header, read = function(file) {
  api_listing(file_table(file, header = api_header), file$column)
})

format_of_usgs_geojson <- list(name = "USGS Water Data API", detect = "\"monitoring_location_id\" *:",
                               read = function(file) {
  api_listing(from_json(file, function(json) new_table(lapply(json$features$properties, json_cells))), file$column)
})

format_of_usgs_json <- list(name = "USGS JSON", detect = "waterml[.]TimeSeriesResponseType", read = function(file) {
  tables <- from_json(file, function(json) {
    series <- json$value$timeSeries
    unlist(recursive = FALSE, lapply(seq_len(nrow(series)), function(i) {
      name <- strsplit(series$name[i], ":", fixed = TRUE)[[1L]]
      methods <- Filter(NROW, series$values[[i]]$value)
      lapply(seq_along(methods), function(k) {
        data.frame(monitoring_location_id = name[2L], parameter_code = name[3L],
                   statistic_id = trimws(paste(name[4L], if (length(methods) > 1L) paste("method", k) else "")),
                   time = json_cells(methods[[k]]$dateTime), value = json_cells(methods[[k]]$value),
                   unit_of_measure = series$variable$unit$unitCode[i], qualifier = json_cells(methods[[k]]$qualifiers))
      })
    }))
  })
  api_listing(new_table(as.list(or_else(do.call(rbind, tables), list(value = NULL)))), file$column)
})

api_listing <- function(table, column) {
  listing <- table_listing(table, column, "^value$", function(name) "qualifier", usgs_discharge)
  amend(listing, unit = plain_unit(listing$unit), station = cells_named(table, "^monitoring_location_id$")[listing$row],
        dec = ".", about = if ("water_year" %in% table$header) usgs_peaks)
}
