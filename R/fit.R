#' Fit a distribution to a record
#'
#' The one entry point for every family and method. No method needs starting values.
#'
#' @section Methods:
#' With the sorted values \eqn{y_i}, \eqn{p_i = i / (n + 1)}, \eqn{q_i = F^{-1}(p_i)},
#' \eqn{v_i = \Phi^{-1}(p_i)} and \eqn{u_i = \Phi^{-1}(F(y_i))}:
#'
#' | method | criterion |
#' |---|---|
#' | `mle`, `lmle` | the best interior maximum of the likelihood |
#' | `mps` | the product of spacings; ties share theirs, and censored or trimmed ranks their tail's |
#' | `pom` | \eqn{\sum abs(p_i - F(y_i))^{power}} |
#' | `lsm` | \eqn{\sum abs(y_i - q_i)^{power}} |
#' | `rlsm` | \eqn{\sum abs((y_i - q_i) / q_i)^{power}} |
#' | `tm` | \eqn{\sum ((u_i - v_i) / v_i)^2} without a middle rank, plus `pom` |
#' | `tm1` | `rlsm` plus `pom` |
#' | `tm2` | \eqn{\sum (u_i - v_i)^2} plus `pom` |
#' | `duration` | see [duration_curve()] |
#' | `lmom` | the first L-moments, one for each free parameter; but see [fitbetap()] |
#' | `lhmom` | the LH-moments of order `eta` |
#' | `mme` | the first moments, with divisor \eqn{n} |
#' | `mmue` | the same with divisor \eqn{n - 1} and the adjusted skewness, as in Bulletin 17 |
#' | `bulletin17c` | see [bulletin17c()] |
#' | `regression` | see [cumfreq()] |
#'
#' For `lp3` and `ln2` the moments and L-moments are those of the logarithms. [fitln3()] has further methods,
#' and [families()] lists those of each family.
#'
#' @section Boundaries:
#' A fit whose parameter ran to a limit has the status `"boundary"`, and warns with the cause or the
#' limiting family. If the likelihood only grows as an end of the support nears the data, that end
#' is held half a gap between values away. Where no estimate exists, the error has the class
#' `ln5_estimate_error`.
#'
#' @section Further arguments:
#' * `fixed`, `start`: named values to hold, or to add to the starting points. They refer to the
#'   scale after `transform` and `normalize`.
#' * `zeros`: `"censored"` counts each 0 as a value under half the smallest positive one, and fitted
#'   quantiles under that limit are 0; moment methods use zeros as they stand. `"conditional"` serves
#'   every method: 0 has its observed share, and the family is fitted to the positive values. The
#'   default is `"censored"`, except where 0 is just the lowest of values that could go under it: the unit
#'   is a temperature; or the unit is not known, 0 is no commoner than the next value, and the skewness is
#'   under 0.7. Beside zeros, values a thousand times under the rest count as zeros too, with a note.
#' * `censor.below`: a limit under which values count as censored, or `FALSE` for no censoring at all.
#' * `resolution`: the recording step, one number or one for each value. The likelihood is then
#'   that of the intervals.
#' * `historical`: floods from outside the gauged record, as
#'   `list(values = , threshold = , years = )` or a list of such periods. Each adds the log densities
#'   of its floods, and \eqn{\ln F(threshold)} for each other year.
#' * `thresholds`: periods of years in which floods over a level would have been recorded, as for [bulletin17c()].
#' * `trim`: the fractions of the lower and the upper tail that a distance criterion leaves out. The
#'   rest keep their probabilities.
#' * `power`: the exponent of `"pom"`, `"lsm"` and `"rlsm"`, from 0.1 to 4; 2 by default. At 1 and under, the
#'   criterion has a corner at every rank and many close local minima.
#' * `eta`: the order of `"lhmom"`; 2 by default.
#' * `normalize`: `TRUE` fits `x / mean(x)`, so that stations can be compared.
#' * `transform`: `"temperature"` fits \eqn{(T + 273.15)^4 / 10^8} for degrees Celsius, and
#'   `"humidity"` fits \eqn{(100 - H) / H} for per cent, with 100 censored.
#' * `location`: `TRUE` frees the location of `betap` and `betak`.
#' * `ci.method`, `ci.type`, `conf.level`, `n.boot` and the other arguments of [intervals].
#'
#' Quantiles, curves and the likelihood always come back in the unit of the data.
#'
#' @param x A record: a vector, a time series or a data frame, as [as_series()] describes. `NA`, `NaN` and
#'   `Inf` are dropped with a warning. The likelihood also takes [rows of intervals][bulletin17c], and applies the codes
#'   of a USGS peak file.
#' @param family A name from [families()].
#' @param method The estimator; by default the first that [families()] lists.
#' @param ... The further arguments below.
#' @param ci Whether to add an interval for one parameter, in the field `interval`.
#' @param ci.parameter The name of that parameter, or `"median"`. By default the threshold of LN3,
#'   the median of LN5 and mLN5, and otherwise the first that is estimated.
#' @return A plain list of class `c("ln5_fit", "estimate")`, which `saveRDS()` can keep. It has
#'   EnvStats's fields `distribution`, `sample.size`, `parameters`, `n.param.est`, `method`,
#'   `data.name` and `bad.obs`, and also:
#'   * `family`, `loglik`, and `status` (`"ok"` or `"boundary"`);
#'   * `notes`: what you must know before using the fit, such as a boundary, data outside the
#'     support, negative fitted flows, an infinite mean, or a tail twice the observed one. `summary()` shows all, and
#'     `print()` those on the side that such a record is fitted for;
#'   * `note.codes`: for programs, the kind of each note: `"boundary"`, `"no.maximum"`, `"chance.shape"`,
#'     `"threshold.on.minimum"`, `"bound.on.maximum"`, `"outside.support"`, `"no.likelihood"`, `"missed.bulk"`,
#'     `"negative.values"`, `"upper.tail"`, `"infinite.mean"`, `"mass.at.zero"`, `"impossible.zeros"`,
#'     `"noise.as.zero"`, `"short.record"` or `"unstable.limits"`. The wording of a note may change; its code does not;
#'   * `record`: its `kind`, its values `per.year` and its length in `years`, each `NA` if not known;
#'   * `censor.below` and `n.censored`; `zero.share`, for conditional zeros; `unit` and `station`; `values`,
#'     the exact gauged values;
#'   * `rows` and `assumptions`, for a record with intervals, thresholds or peak codes;
#'   * `format.version`, and `state`, which is private.
#' @references Budíková et al. (2025), *Időjárás* 129, 133-160. Budík (2018), *Proceedings of
#'   APLIMAT 2018*, 165-172. Cheng and Amin (1983), *Journal of the Royal Statistical Society B* 45,
#'   394-403. Hosking (1990), the same journal, 52, 105-124. Wang (1997), *Water Resources Research*
#'   33, 2841-2848.
#' @seealso [ln5_fit] for its methods, [exceedance()], [return_level()], [compare_fits()]
#' @examples
#' fit_family(Nile, "gev", "mle")
#' fit_family(iceland$rain, "mln5", "pom")
#' fit_family(iceland$temperature, "powernormal", transform = "temperature")
#' fit_family(Nile, "gum", "mle", historical = list(values = 1600, threshold = 1500, years = 80))
#' @export
fit_family <- function(x, family, method = NULL, ..., ci = FALSE, ci.parameter = NULL) {
  if (missing(family)) abort("Name a 'family'; families() lists them.")
  fit_record(x, data_name(substitute(x)), family, method, ..., ci = ci, ci.parameter = ci.parameter)
}

# Only the start of the text is made, since do.call() passes the data themselves.
data_name <- function(expression) {
  if (is.language(expression)) deparse(expression, 80L, nlines = 1L) else "x"
}

fit_record <- function(x, name, family, method, ..., ci = FALSE, ci.parameter = NULL) {
  arguments <- split_interval_arguments(...)
  info <- family_info(family_of(family))
  method <- method_of(family, method, info)
  given <- arguments$rest
  record <- as_record(x, record_use(method, given), given[["thresholds"]])
  given$fixed <- with_threshold(given[["fixed"]], info, record)
  options <- do.call(fit_options, c(list(info, record), given))
  result <- java_call("Fits", "Lln5/api/FitResult;", "fit", info$name, method, options, as_array(record$values),
                      patience = patience_for(length(record$values)))
  fit <- new_fit(info, method, options, record, name, fit_fields(result))
  if (!is.null(record$rows)) fit[c("rows", "assumptions")] <- record[c("rows", "assumptions")]
  if (is_bulletin(fit)) fit <- with_bulletin(fit, result, given)
  if (fit$status == "boundary") warn("This is a boundary fit. ", fit$notes[1L])
  if (check_flag(ci, "ci")) fit$interval <- parameter_interval(fit, ci.parameter, arguments$interval)
  fit
}
