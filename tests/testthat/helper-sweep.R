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
