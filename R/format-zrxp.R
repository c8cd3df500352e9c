#' @name read_series
#' @section Formats:
#' **ZRXP (WISKI).** One or more series. If they are of several parameters, `column` names one.
NULL

format_of_zrxp <- list(name = "ZRXP", detect = "^\"?#.*\\|\\*\\||^\"?#.*;\\*;", read = function(file) {
  lines <- all_lines(file)
  is_header <- grepl("^\"?#", lines)
  starts <- which(is_header & !c(FALSE, is_header[-length(lines)]))
  parts <- Filter(function(part) any(grepl("^\"?[0-9]{8}", part$head)), file_parts(file, lines, starts))
  if (length(parts) == 0L) refuse_truncated(file)
  stated <- function(part, key) first_match(paste0("(?:#|\\*[|;])", key, "(.*?)(?:[|;]\\*|$)"), part$head)
  parameters <- vapply(parts, function(part) paste(c(stated(part, "CNAME"), stated(part, "CUNIT")), collapse = " "), "")
  by_name <- is.character(file$column) && !lower_case(file$column) %in% c("value", "status")
  parameter <- choose_label(unique(parameters), if (by_name) file$column, NULL, "CNAME")
  listing <- bind_listings(lapply(parts[parameters == parameter], function(part) {
    table <- file_table(part)
    layout <- strsplit(or_else(stated(part, "LAYOUT"), "timestamp,value,status"), "[^a-z_]+")[[1L]]
    table$header <- c(layout[nzchar(layout)], character(length(table$cells)))[seq_along(table$cells)]
    listing <- table_listing(table, if (!by_name) file$column, "^value$", function(name) c("status", "primary_status"))
    invalid <- suppressWarnings(as.numeric(or_else(stated(part, "RINVAL"), "-777")))
    amend(listing, dec = ".", missing = invalid, unit = plain_unit(stated(part, "CUNIT")),
          station = c(stated(part, "SANR"), stated(part, "SNAME"), stated(part, "REXCHANGE"))[1L])
  }))
  amend(listing, dropped = c(listing$dropped, `of other variables` = sum(vapply(
    parts[parameters != parameter], function(part) sum(grepl("^\"?[0-9]", all_lines(part))), 0L
  ))))
})
