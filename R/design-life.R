#' The level for a structure's life
#'
#' Gives the level that is passed at least once during some years with a given risk (Rootzén and Katz 2013). Under a
#' trend, this takes the place of a return period.
#'
#' For annual maxima it solves \eqn{\prod_t F_t(x) = 1 - risk}. Peaks are taken to come as a Poisson process at their
#' own rate. For minima it is the level that some year falls under.
#'
#' @param fit The result of [fit_trend()], or any other that [return_level()] takes.
#' @param years The years of the life, such as `2030:2079`; or a data frame with the covariates of each.
#' @param risk Probabilities that the level is passed during those years.
#' @inheritParams return_level
#' @return A data frame with `risk` and `value`, and with `lower` and `upper` if `ci` is `TRUE`.
#' @references Rootzén and Katz (2013), *Water Resources Research* 49, 5964-5972.
#' @examples
#' design_life_level(fit_trend(Nile, "gev", ~ year), years = 1971:1990, risk = 0.1, ci = TRUE)
#' design_life_level(fit_family(Nile, "gev", "mle"), years = 1971:1990, risk = 0.1)
#' @export
design_life_level <- function(fit, years, risk = 0.1, ci = FALSE, ..., per.year = NULL, lower.tail = NULL) {
  fit <- as_result(fit)
  if (missing(years) || NROW(years) == 0L || !(is.list(years) || is_run_of_years(years))) {
    abort("Give the 'years' of the life one by one, such as 2030:2079.")
  }
  risk <- check_probabilities(risk, "risk")
  if (any(risk %in% 0:1)) abort("'risk' must lie between 0 and 1, such as 0.1.")
  scale <- fit_period_scale(fit, per.year, lower.tail)
  rate <- if (scale$per.year == 1 && !identical(first_fit(fit)$record$kind, "peaks")) 0 else scale$per.year
  if (!inherits(fit, "ln5_trend")) {
    hazard <- -log1p(-risk) / NROW(years)
    table <- level_table("risk", risk, fit, if (rate > 0) pmin(hazard / rate, 1) else -expm1(-hazard), ci, ...,
                         lower.tail = scale$lower.tail)
    # A predictive level holds for one year, since all years share their parameters.
    table$predictive <- NULL
    return(table)
  }
  arguments <- interval_arguments(...)
  rows <- trend_at(fit, new_covariates(fit$covariates, if (is.list(years)) years else data.frame(year = years)))$rows
  plan <- if (check_flag(ci, "ci")) trend_plan(fit, arguments)
  found <- trend_limits(trend_result(fit), plan, risk, "level", function(risk) {
    list(as_array(c(t(rows))), risk, as.double(rate), scale$lower.tail)
  })
  table <- list2DF(list(value = found[seq_along(risk)]))
  if (ci) table <- with_limits(table, found[, -1L], plan)
  keep_attributes(list2DF(c(list(risk = risk), table)), table)
}

# Neither the length of a life, nor its first and last year.
is_run_of_years <- function(years) {
  is.numeric(years) && isTRUE(all(abs(diff(years)) <= 1) && (length(years) > 1L || years >= 1000))
}
