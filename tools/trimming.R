# Measures the distance methods on the Czech rivers, and rewrites the tables of docs/methods.md:
#   Rscript tools/trimming.R RECORDS

library(ln5)
source("tools/doc-tables.R")
rivers <- czech_rivers(commandArgs(TRUE)[1L])
rare <- 2.7397e-5

write_table("methods.md", "trimming", stack_rows(lapply(
  c("pom", "mps", "tm", "tm2", "tm1", "rlsm", "lsm"),
  function(method) {
    flows <- vapply(c(0, 0.1, 0.2), function(trim) {
      fits <- fit_stations(rivers, "ln5", method, trim = trim, p = 1 - rare)
      fits[[ncol(fits)]]
    }, numeric(length(rivers)))
    ratios <- flows[, 2:3] / flows[, 1L]
    shown <- matrix(vapply(signif(ratios, 2L), format, ""), ncol = 2L)
    row_of(method, as.list(stats::setNames(paste(shown[, 1L], "/", shown[, 2L]), names(rivers))),
           `median factor` = round(exp(stats::median(abs(log(ratios)))), 2L))
  }
)))

write_table("methods.md", "median-tie", stack_rows(Map(function(river, x) {
  x <- sort(x)
  v <- stats::qnorm(seq_along(x) / (length(x) + 1))
  weights <- tapply(ifelse(v == 0, 0, 1 / v^2), x, sum)
  row_of(river, `days at the median value` = sum(x == as.numeric(names(which.max(weights)))),
         `their share of the weight, %` = round(100 * max(weights) / sum(weights), 1L))
}, names(rivers), rivers)))
