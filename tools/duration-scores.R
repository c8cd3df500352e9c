# Scores the ways to fit a duration curve on all daily flows, and rewrites their table in docs/methods.md:
#   Rscript tools/duration-scores.R RECORDS

library(ln5)
source("tools/doc-tables.R")
source("bench/duration-score.R")
rivers <- read_rivers(commandArgs(TRUE)[1L])

by_method <- function(family, method, ...) {
  function(series, p) exceedance(fit_family(series, family, method, ...), p)$value
}
curves <- list(
  "`duration_curve()`" = function(series, p) exceedance(duration_curve(series), p)$value,
  "mLN5, `lmle`" = by_method("mln5", "lmle"),
  "mLN5, `pom`" = by_method("mln5", "pom"),
  "mLN5, `tm2`" = by_method("mln5", "tm2"),
  "mLN5, `rlsm`" = by_method("mln5", "rlsm"),
  "mLN5, `lsm`" = by_method("mln5", "lsm"),
  "LN3, `duration`" = by_method("ln3", "duration", zeros = "conditional"),
  "the observed curve" = observed_curve
)
write_table("methods.md", "duration", stack_rows(Map(function(name, curve) {
  scores <- duration_score(rivers, curve)
  row_of(curve = name, as.list(vapply(scores, function(x) format(x, digits = if (x < 10) 4L else 2L), "")))
}, names(curves), curves)))
