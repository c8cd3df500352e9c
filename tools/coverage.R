# Measures intervals and tests on simulated records, and rewrites the tables of docs/intervals.md:
#   Rscript tools/coverage.R

library(ln5)
source("tools/doc-tables.R")
options(warn = -1L)

# One row for each case, a list of the fitting method and the arguments of the interval.
coverage <- function(records, family, p, true, cases) {
  stack_rows(lapply(cases, function(case) {
    table <- do.call(fit_stations, c(list(records, family, p = p, ci = TRUE), case))
    lower <- table[[ncol(table) - 1L]]
    upper <- table[[ncol(table)]]
    percent <- function(happened) round(100 * sum(happened, na.rm = TRUE) / nrow(table), 1L)
    row_of(fit = case$method, interval = paste(c(case$ci.method, case$boot.type), collapse = ", "),
           `covers, %` = percent(lower <= true & true <= upper), `too low, %` = percent(upper < true),
           `too high, %` = percent(lower > true), `no interval` = sum(is.na(lower)),
           `median width / true value` = round(stats::median(upper - lower, na.rm = TRUE) / true, 2L))
  }))
}

gev <- c(location = 100, scale = 30, shape = -0.1)
set.seed(1)
write_table("intervals.md", "gev", coverage(
  matrix(rfamily(50 * 2000, "gev", gev), 50L), "gev", 0.99, qfamily(0.99, "gev", gev),
  list(list(method = "mle", ci.method = "likelihood.profile"),
       list(method = "mle", ci.method = "normal.approx"),
       list(method = "mle", ci.method = "bootstrap"),
       list(method = "mle", ci.method = "bootstrap", boot.type = "standard.error"),
       list(method = "lmom", ci.method = "bootstrap"),
       list(method = "lmom", ci.method = "bootstrap", boot.type = "standard.error"))
))

river <- c(a = 30, b = 0.85, mu = -0.5, sigma = 0.9, y0 = 1)
date <- seq(as.Date("1981-01-01"), as.Date("2020-12-31"), by = "day")
set.seed(2)
records <- lapply(1:400, function(i) {
  latent <- as.numeric(stats::arima.sim(list(ar = 0.95), length(date), sd = sqrt(1 - 0.95^2)))
  data.frame(date, value = signif(qfamily(stats::pnorm(latent), "mln5", river), 3L))
})
write_table("intervals.md", "daily", coverage(
  records, "mln5", 0.99, qfamily(0.99, "mln5", river),
  list(list(method = "lmle", ci.method = "block.bootstrap", n.boot = 199L),
       list(method = "lmle", ci.method = "bootstrap", n.boot = 199L),
       list(method = "lmle", ci.method = "normal.approx"))
))

set.seed(3)
models <- list(list("gev", "lmom", gev), list("gev", "mle", gev), list("gum", "mle", gev[1:2]),
               list("ln3", "lmle", c(meanlog = 4, sdlog = 0.6, threshold = 20)))
write_table("intervals.md", "size", stack_rows(lapply(models, function(model) {
  p <- replicate(2000L, {
    goodness_of_fit(fit_family(rfamily(50, model[[1L]], model[[3L]]), model[[1L]], model[[2L]]), 199L)$p.value
  })
  rates <- stats::setNames(round(100 * rowMeans(p <= 0.05), 1L), c("ks", "ad", "cvm", "asae"))
  row_of(family = model[[1L]], method = model[[2L]], as.list(rates))
})))
