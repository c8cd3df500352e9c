#' @name read_series
#' @section Formats:
#' **HidroWeb (Brazil).** Daily rain, discharge or stage, with a row for each month. Of a month that comes twice, the
#' checked row is taken, and then the daily mean.
NULL

hidroweb_header <- "^\\W*EstacaoCodigo\\W+NivelConsistencia\\W+Data"

format_of_hidroweb <- list(name = "HidroWeb", detect = hidroweb_header, read = function(file) {
  table <- file_table(file, header = hidroweb_header)
  if (length(table$cells) < 4L) refuse_truncated(file)
  table$header[c(1L, 3L)] <- c("station", "date")
  month <- paste(table$cells[[1L]], table$cells[[3L]])
  rank <- paste(table$cells[[2L]], cells_named(table, "^MediaDiaria$"))
  best <- order(rank, decreasing = TRUE, method = "radix")
  kept <- best[match(month, month[best])]
  days <- do.call(paste, c(list(""), table$cells[grepl("^[A-Za-z]+[0-9]{2}$", table$header)]))
  clash <- unique(table$cells[[3L]][rank == rank[kept] & days != days[kept]])
  if (length(clash) > 0L) warn("These months come twice with other values, and the first was taken: ", some(clash), ".")
  table <- drop_rows(table, kept == seq_along(kept), "of a repeated month")
  listing <- table_listing(table, file$column, flag = function(name) paste0(name, "Status"))
  variable <- first_match("^(Chuva|Vazao|Cota)01$", table$header)
  codes <- c(suspect = "^3$", `total of several days` = if (identical(variable, "Chuva")) "^4$")
  amend(listing, dec = ",", clock = character(length(listing$value)),
        unit = if (isTRUE(listing$spread)) unname(c(Chuva = "mm", Vazao = "m3/s", Cota = "cm")[or_else(variable, "")]),
        date.format = if (grepl("^0?1/[0-9]+/[0-9]{4}", table$cells[[3L]][1L])) "%d/%m/%Y",
        caution = cautions_of(or_else(listing$flag, ""), codes))
})
