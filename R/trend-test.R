#' Test a record for a trend and a step
#'
#' Mann and Kendall's test for a trend, with Sen's slope, and Pettitt's test for a step. Both go by ranks, and take the
#' values as independent. The `summary()` of a fit to dated extremes reports them when they are significant.
#'
#' Sen's slope is the median of the slopes between all pairs, over the years that elapsed, so gaps do no harm. A steady
#' trend also makes Pettitt's test significant, and a step Mann and Kendall's: look at the plot of [fit_trend()].
#'
#' @param x One [record][as_series] of annual values or peaks, with up to 5,000 values. Without dates, they count as one
#'   a year in their order.
#' @param conf.level The level of the limits of the slope.
#' @return A data frame with `test`, `statistic`, `p.value`, `estimate`, `lower` and `upper`. In the row `mann.kendall`,
#'   they are S and the slope a year, and `tau` and `variance` are tau-b and the variance of S. In the row `pettitt`,
#'   they are K and the last year before the step.
#' @references Mann (1945), *Econometrica* 13, 245-259. Sen (1968), *Journal of the American Statistical Association*
#'   63, 1379-1389. Pettitt (1979), *Applied Statistics* 28, 126-135.
#' @examples
#' trend_test(Nile)
#' @export
trend_test <- function(x, conf.level = 0.95) {
  record <- as_record(x, "rows")
  if (identical(record$timing$kind, "series")) {
    abort("These are ", record_text(length(record$values), record$timing, NA), ", which depend on each other, so the ",
          "tests would find trends everywhere. Test annual_maxima(), annual_minima() or annual means.")
  }
  time <- or_else(record$times, seq_along(record$values))
  table <- rank_tests(time, record$values, interval_settings(list(conf.level = conf.level))$tails[2L])
  # What a step leaves of dependence is no ground for doubt, and nor is what a trend leaves.
  rests <- list(record$values - table$estimate[1L] * time,
                record$values - stats::ave(record$values, floor(time) > table$estimate[2L], FUN = stats::median))
  memory <- min(vapply(rests, function(x) stats::acf(rank(x), 1L, plot = FALSE)$acf[2L], 0))
  if (isTRUE(memory > max(0.3, 2.5 / sqrt(length(time))))) {
    warn("Successive values are correlated (", round(memory, 2L), " at lag 1), so these p-values are too small. Do ",
         "not rest a finding on them alone.")
  }
  table
}

rank_tests <- function(time, values, tail = 0.975) {
  found <- java_call("Trends", "[D", "test", as_array(as.double(time)), as_array(values), stats::qnorm(tail))
  data.frame(test = c("mann.kendall", "pettitt"), statistic = found[c(1L, 8L)], p.value = found[c(3L, 9L)],
             estimate = c(found[5L], floor(time[found[10L]])), lower = c(found[6L], NA), upper = c(found[7L], NA),
             tau = c(found[4L], NA), variance = c(found[2L], NA), row.names = c("mann.kendall", "pettitt"))
}

# The tests of a fit's own record, if it is dated and long enough.
fit_trend_tests <- function(fit) {
  if (length(fit$state$times) >= 10L) on_refusal(rank_tests(fit$state$times, fit$values), function(e) NULL)
}

change_notes <- function(tests, unit) {
  if (!isTRUE(any(tests$p.value < 0.05))) return(NULL)
  found <- c(
    paste0("a ", if (tests$statistic[1L] > 0) "rising" else "falling", " trend of ",
           signif(abs(tests$estimate[1L]), 3L),
           if (!is.na(unit)) paste0(" ", unit), " a year (Mann-Kendall, p = ", signif(tests$p.value[1L], 2L), ")"),
    paste0("a step after ", tests$estimate[2L], " (Pettitt, p = ", signif(tests$p.value[2L], 2L), ")")
  )
  paste0("The record shows ", paste(found[tests$p.value < 0.05], collapse = ", or "),
         ", but this fit takes it as stationary. See fit_trend().")
}
