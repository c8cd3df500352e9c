# The sweep over every family and method. tools/sweep.R runs it in full, and test-sweep.R in part.

all_estimators <- function() {
  table <- families()
  methods <- lapply(strsplit(table$methods, ", "), function(m) if ("lmle" %in% m) m[m != "mle"] else m)
  data.frame(family = rep(table$family, lengths(methods)), method = unlist(methods))
}

sample_shapes <- list(
  skewed = function(n) 2 + stats::rlnorm(n, 1, 0.8),
  ties = function(n) round(2 + stats::rlnorm(n, 0.5, 0.6)),
  outlier = function(n) c(stats::rnorm(n - 1L, 20, 3), 1e5),
  left = function(n) 200 - stats::rgamma(n, 1.5, 0.1),
  zeros = function(n) round(pmax(0, stats::rnorm(n, 0.3))^2, 2L),
  heavy = function(n) exp(stats::rnorm(n, 0, 3)),
  signed = function(n) stats::rt(n, 4)
)

# Simulated samples of every shape and size, with the scales in rotation.
generated_samples <- function(sizes, shapes = names(sample_shapes), seed = 1L) {
  set.seed(seed)
  cases <- expand.grid(shape = shapes, n = sizes, stringsAsFactors = FALSE)
  cases$scale <- rep_len(c(1, 1e-12, 1e12, 1e-3, 1e6), nrow(cases))
  samples <- Map(function(shape, n, scale) scale * sample_shapes[[shape]](n), cases$shape, cases$n, cases$scale)
  stats::setNames(samples, paste(cases$shape, cases$n, cases$scale))
}

# "ok", "boundary" or "refused"; anything else describes a fault.
sweep_outcome <- function(x, family, method) {
  tryCatch({
    fit <- suppressWarnings(fit_family(x, family, method), "ln5_warning")
    q <- qfamily(c(0.1, 0.5, 0.9, 0.99), fit)
    warned <- "upper.tail" %in% fit$note.codes
    if (!all(is.finite(coef(fit))) || is.nan(fit$loglik) || fit$loglik == Inf) return("not a number")
    if (anyNA(q) || is.unsorted(q)) return("bad quantiles")
    if (fit$loglik == -Inf && length(fit$notes) == 0L) return("silent zero likelihood")
    if (q[4L] > 1000 * max(abs(x)) && !warned) return("silent wild tail")
    if (fit$status == "boundary" && length(fit$notes) == 0L) return("unnamed boundary")
    fit$status
  }, ln5_estimate_error = function(e) "refused", error = conditionMessage)
}

sweep_samples <- function(samples, estimators = all_estimators()) {
  do.call(rbind, Map(function(x, name) {
    rows <- Map(function(family, method) {
      seconds <- system.time(outcome <- sweep_outcome(x, family, method), gcFirst = FALSE)[[3L]]
      data.frame(sample = name, family, method, outcome, seconds)
    }, estimators$family, estimators$method)
    do.call(rbind, unname(rows))
  }, unname(samples), names(samples)))
}

sound_outcomes <- c("ok", "boundary", "refused")

# The analyses beyond one fit. Each takes values as annual ones or as days, and returns levels that must rise.
as_years <- function(x) {
  x <- utils::head(x, 300L)
  data.frame(year = 1700L + seq_along(x), value = x)
}

as_days <- function(x) {
  data.frame(date = as.Date("1950-04-01") + seq_along(x) - 1L, value = x)
}

with_limits_rising <- function(table) {
  stopifnot(!anyNA(table$value), all(table$lower <= table$upper, na.rm = TRUE))
  table$value
}

swept_levels <- function(result, ...) {
  drawn_text(plot(result, ci = FALSE))
  with_limits_rising(return_level(result, c(2, 100), ci = TRUE, ...))
}

sweep_analyses <- c(
  list(
    bulletin17c = function(x) swept_levels(bulletin17c(as_years(x))),
    trend_test = function(x) c(0, sort(trend_test(as_years(x))$p.value, na.last = TRUE), 1),
    design_life_level = function(x) {
      design_life_level(fit_trend(as_years(x), "gev", ~ year), 1700:1750, c(0.5, 0.1))$value
    },
    peaks_over = function(x) swept_levels(fit_family(peaks_over(as_days(x), per.year = 20, run = 2), "gpa", "mle")),
    threshold_plot = function(x) {
      drawn_text(table <- threshold_plot(as_days(x)))
      table$threshold
    },
    low_flow = function(x) with_limits_rising(low_flow(as_days(x), period = c(10, 2), ci = TRUE, n.boot = 50)),
    duration_curve = function(x) with_limits_rising(exceedance(duration_curve(x), c(0.9, 0.01))),
    fit_region = function(x) {
      swept_levels(fit_region(cbind(as_years(x), station = seq_len(min(length(x), 300L)) %% 3L), n.sim = 50),
                   n.boot = 50)
    },
    report.of.years = function(x) file.size(frequency_report(as_years(x), tempfile())),
    report.of.days = function(x) file.size(frequency_report(as_days(utils::head(x, 4000L)), tempfile()))
  ),
  lapply(c(trend.gev = "gev", trend.lp3 = "lp3", trend.glo = "glo"), function(family) {
    function(x) swept_levels(fit_trend(as_years(x), family, ~ year), newdata = data.frame(year = 1703))
  }),
  lapply(c(bayes.gev = "gev", bayes.lp3 = "lp3", bayes.ln3 = "ln3"), function(family) {
    function(x) swept_levels(fit_bayes(as_years(x), family, draws = 400))
  })
)

# "ok" or "refused"; anything else describes a fault, such as a warning that is not the package's own.
analysis_outcome <- function(x, analysis) {
  tryCatch({
    levels <- suppressWarnings(analysis(x), "ln5_warning")
    if (length(levels) == 0L || anyNA(levels) || is.unsorted(levels)) "bad levels" else "ok"
  }, ln5_estimate_error = function(e) "refused", ln5_input_error = function(e) "refused",
  error = conditionMessage, warning = conditionMessage)
}

sweep_further <- function(samples) {
  cases <- expand.grid(sample = names(samples), analysis = names(sweep_analyses), stringsAsFactors = FALSE)
  cbind(cases, outcome = unlist(Map(analysis_outcome, samples[cases$sample], sweep_analyses[cases$analysis]),
                                use.names = FALSE))
}
