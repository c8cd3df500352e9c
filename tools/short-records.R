# Rewrites the tables of docs/short-records.md: Rscript tools/short-records.R RECORDS [calibration] [prediction]

library(ln5)
source("tools/doc-tables.R")
source("tests/testthat/helper-posteriors.R")

arguments <- commandArgs(TRUE)
parts <- list()

parts$calibration <- function() {
  cases <- expand.grid(historical = c(FALSE, TRUE), family = names(calibration_priors), stringsAsFactors = FALSE)
  write_table("short-records.md", "calibration", stack_rows(Map(function(family, historical) {
    ranks <- calibration_ranks(family, historical, 1000L)
    row_of(family, `historical floods` = if (historical) "yes" else "no",
           `least p-value` = signif(calibration_p(ranks), 2L),
           `100-year level within its 95 % limits, %` = round(100 * mean(abs(ranks["level", ] - 0.5) < 0.475), 1L))
  }, cases$family, cases$historical)))
}

periods <- c(10, 50)

# The other stations of the hydrometric area, and of the areas with the nearest numbers until there are ten.
neighbours <- function(feh, station) {
  others <- feh[feh$station != station & feh$n >= 20L, ]
  distance <- abs(others$station %/% 1000 - station %/% 1000)
  others[distance <= sort(distance[!duplicated(others$station)])[10L], c("station", "year", "value")]
}

# A row for each way to predict, and a column for each period.
predictions <- function(x, region) {
  posterior <- function(prior) return_level(fit_bayes(x, "gev", prior, 4000L), periods, ci = TRUE)
  plain <- posterior(NULL)
  borrowed <- posterior(region)
  rbind(`at-site L-moments` = return_level(fit_family(x, "gev", "lmom"), periods)$value,
        `regional curve` = return_level(region, periods, index = mean(x))$value,
        `posterior median, regional prior` = borrowed$value, `predictive level, regional prior` = borrowed$predictive,
        `posterior median, default prior` = plain$value, `predictive level, default prior` = plain$predictive)
}

# The mean quantile score of some levels on later values; less is better.
quantile_score <- function(levels, values, period) {
  vapply(levels, function(level) mean((values - level) * ((values > level) - 1 / period)), 0)
}

parts$prediction <- function() {
  feh <- stats::aggregate(value ~ year + station, utils::read.csv(file.path(arguments[1L], "am_multi_feh1000.csv")),
                          max)
  feh$n <- stats::ave(feh$value, feh$station, FUN = length)
  long <- unique(feh$station[feh$n >= 40L])
  trials <- suppressWarnings(unlist(recursive = FALSE, lapply(long, function(station) {
    region <- fit_region(neighbours(feh, station), "gev")
    x <- feh$value[feh$station == station]
    lapply(list(1:15, length(x) - 0:14), function(used) {
      levels <- predictions(x[used], region)
      scores <- vapply(1:2, function(j) quantile_score(levels[, j], x[-used], periods[j]), levels[, 1L])
      cbind(sweep(scores, 2L, scores[1L, ], `/`), rowSums(outer(levels[, 2L], x[-used], `<`)), length(x) - 15L,
            scores[, 2L] / mean(x))
    })
  })))
  figures <- simplify2array(trials)
  over <- function(column, f) apply(figures[, column, ], 1L, f)
  cat(length(long), "stations\n")
  write_table("short-records.md", "prediction", row_of(
    prediction = rownames(figures), `10 years, median` = round(over(1L, stats::median), 2L),
    worst = round(over(1L, max), 1L), `50 years, median` = round(over(2L, stats::median), 2L),
    worst = round(over(2L, max), 1L), pooled = round(over(5L, mean) / over(5L, mean)[1L], 2L),
    `years over the 50-year level, %` = round(100 * over(3L, sum) / over(4L, sum), 1L)
  ))
}

for (part in if (length(arguments) > 1L) arguments[-1L] else names(parts)) {
  set.seed(1)
  parts[[part]]()
}
