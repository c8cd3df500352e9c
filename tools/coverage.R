# Measures intervals and tests on simulated records, and rewrites the tables of docs/intervals.md:
#   Rscript tools/coverage.R [PART ...]
# The parts are moments, gev, daily, size and trend; by default all.

library(ln5)
source("tools/doc-tables.R")
options(warn = -1L)

# A row for each probability. 'case' is a list of the fitting method and the arguments of the interval.
coverage <- function(records, family, parameters, p, case) {
  table <- do.call(fit_stations, c(list(records, family, p = p, ci = TRUE), case))
  stack_rows(lapply(seq_along(p), function(i) {
    true <- qfamily(p[i], family, parameters)
    lower <- table[[paste0("q", p[i], ".lower")]]
    upper <- table[[paste0("q", p[i], ".upper")]]
    percent <- function(happened) round(100 * sum(happened, na.rm = TRUE) / nrow(table), 1L)
    row_of(`covers, %` = percent(lower <= true & true <= upper), `too low, %` = percent(upper < true),
           `too high, %` = percent(lower > true), `no interval` = sum(is.na(lower)),
           `median width / true value` = round(stats::median(upper - lower, na.rm = TRUE) / true, 2L))
  }))
}

labelled <- function(case) {
  named <- paste(c(case$ci.method, case$boot.type), collapse = ", ")
  row_of(fit = case$method, interval = if (nzchar(named)) named else "default")
}

gev <- c(location = 100, scale = 30, shape = -0.1)
parts <- list()

parts$moments <- function() {
  shapes <- list(gev = c(-0.25, 0.1), glo = c(-0.3, -0.1), gno = c(-0.7, -0.2), pe3 = c(0.5, 2), gpa = c(-0.15, 0.3),
                 lp3 = c(-0.5, 0.5))
  cases <- expand.grid(n = c(25L, 50L), shape = 1:2, family = names(shapes), stringsAsFactors = FALSE)
  set.seed(1)
  write_table("intervals.md", "moments", stack_rows(Map(function(family, shape, n) {
    logs <- family == "lp3"
    truth <- c(location = if (logs) 2 else 100, scale = if (logs) 0.25 else 30, shape = shapes[[family]][shape])
    case <- list(method = if (logs) "mmue" else "lmom")
    row_of(family, shape = truth[["shape"]], n,
           coverage(matrix(rfamily(1000 * n, family, truth), n), family, truth, 0.99, case))
  }, cases$family, cases$shape, cases$n)))
}

parts$gev <- function() {
  set.seed(1)
  records <- matrix(rfamily(50 * 2000, "gev", gev), 50L)
  cases <- list(list(method = "mle", ci.method = "likelihood.profile"),
                list(method = "mle", ci.method = "normal.approx"),
                list(method = "mle", ci.method = "bootstrap"),
                list(method = "mle", ci.method = "bootstrap", boot.type = "standard.error"),
                list(method = "lmom", ci.method = "bootstrap"),
                list(method = "lmom", ci.method = "bootstrap", boot.type = "standard.error"))
  write_table("intervals.md", "gev", stack_rows(lapply(cases, function(case) {
    row_of(labelled(case), coverage(records, "gev", gev, 0.99, case))
  })))
}

parts$daily <- function() {
  river <- c(a = 30, b = 0.85, mu = -0.5, sigma = 0.9, y0 = 1)
  date <- seq(as.Date("1981-01-01"), as.Date("2020-12-31"), by = "day")
  set.seed(2)
  records <- lapply(1:400, function(i) {
    latent <- as.numeric(stats::arima.sim(list(ar = 0.95), length(date), sd = sqrt(1 - 0.95^2)))
    data.frame(date, value = signif(qfamily(stats::pnorm(latent), "mln5", river), 3L))
  })
  curve <- list(method = "duration", zeros = "conditional", n.boot = 199L)
  cases <- list(curve, list(method = "lmle", n.boot = 199L), c(curve, ci.method = "block.bootstrap"),
                c(curve, ci.method = "bootstrap"))
  write_table("intervals.md", "daily", stack_rows(lapply(cases, function(case) {
    above <- if (is.null(case$ci.method)) c(0.001, 0.01, 0.5, 0.99) else 0.01
    row_of(labelled(case), `exceeded, %` = 100 * above, coverage(records, "mln5", river, 1 - above, case))
  })))
}

parts$size <- function() {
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
}

parts$trend <- function() {
  set.seed(4)
  truths <- list(gev = gev, gum = gev[1:2], glo = gev, ln2 = c(meanlog = 4, sdlog = 0.5),
                 lp3 = c(location = 2, scale = 0.25, shape = -0.2))
  cases <- expand.grid(n = c(30L, 50L, 100L), family = names(truths), stringsAsFactors = FALSE)
  write_table("intervals.md", "trend", stack_rows(Map(function(family, n) {
    truth <- as.list(truths[[family]])
    years <- data.frame(station = rep(1:2000, each = n), year = 2020L - n + seq_len(n))
    rising <- replace(truth, 1L, list(truth[[1L]] + truth[[2L]] * (years$year - 2020) / n))
    still <- fit_stations(cbind(years, value = rfamily(nrow(years), family, truth)), family, location = ~ year)
    fits <- fit_stations(cbind(years, value = rfamily(nrow(years), family, rising)), family, location = ~ year,
                         period = 100, ci = TRUE)
    true <- qfamily(0.99, family, truth)
    percent <- function(happened) round(100 * mean(happened, na.rm = TRUE), 1L)
    row_of(family, n, `covers, %` = percent(fits$level100.lower <= true & true <= fits$level100.upper),
           `too low, %` = percent(fits$level100.upper < true), `boundary, %` = percent(fits$status != "ok"),
           `size, %` = percent(still$p.value < 0.05))
  }, cases$family, cases$n)))
}

arguments <- commandArgs(TRUE)
for (part in if (length(arguments) > 0L) arguments else names(parts)) parts[[part]]()
