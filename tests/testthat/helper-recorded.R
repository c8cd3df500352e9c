# What a version of the package answers, in a form that another version can be held to.

recorded_records <- function() {
  set.seed(1)
  list(clouds = ln5::seeded_clouds, nile = as.numeric(datasets::Nile), rain = ln5::iceland$rain[1:400],
       signed = round(stats::rt(45, 5), 2L))
}

# A row for each pair of family and method: the status, the log-likelihood and three quantiles.
estimator_results <- function(x, estimators = all_estimators()) {
  rows <- Map(function(family, method) {
    tryCatch({
      fit <- suppressWarnings(fit_family(x, family, method), "ln5_warning")
      c(list(status = fit$status, loglik = fit$loglik), as.list(qfamily(c(q10 = 0.1, q60 = 0.6, q99 = 0.99), fit)))
    }, ln5_error = function(e) {
      if (inherits(e, "ln5_internal_error")) stop(e)
      list(status = "refused", loglik = NA, q10 = NA, q60 = NA, q99 = NA)
    })
  }, estimators$family, estimators$method)
  cbind(estimators, do.call(rbind.data.frame, unname(rows)))
}

# For each row, the largest relative difference between two such tables; infinite if the status differs.
result_differences <- function(actual, expected) {
  columns <- c("loglik", "q10", "q60", "q99")
  ours <- as.matrix(actual[columns])
  theirs <- as.matrix(expected[columns])
  error <- ifelse(ours == theirs | (is.na(ours) & is.na(theirs)), 0, abs(ours / theirs - 1))
  error[is.na(error) | actual$status != expected$status] <- Inf
  apply(error, 1L, max)
}

# Fits that between them use every option and every field.
fits_to_save <- function() {
  nile <- as.numeric(datasets::Nile)
  days <- data.frame(date = ln5::iceland$date, value = ln5::iceland$jokulsa)
  history <- list(list(values = c(1500, 1620), threshold = 1450, years = 120), list(threshold = 1700, years = 60))
  set.seed(1)
  humidity <- round(pmin(100, 100 / (0.9 + stats::rlnorm(300, -1, 0.7))))
  suppressWarnings(list(
    moments = fit_family(nile, "gev"),
    history = fit_family(nile, "gev", "mle", historical = history),
    rounded = fit_family(round(nile, -2), "gum", "mle", resolution = rep(c(100, 50), 50L), historical = history),
    held = fit_family(nile, "lp3", "mle", fixed = c(shape = 0.2), start = c(scale = 0.1)),
    trimmed = fit_family(nile, "wei", "pom", trim = c(0.1, 0), power = 3),
    lh = fit_family(nile, "gev", "lhmom", eta = 1),
    envstats = eqln3(datasets::rivers, 0.9, ci = TRUE),
    hidden = fitbetap(ln5::seeded_clouds, "mle"),
    doubted = fit_family(ln5::seeded_clouds, "cumfreq.3b"),
    boundary = fitln3(2000 - ln5::seeded_clouds^0.9),
    daily = fitmln5(days),
    dry = fit_family(ln5::iceland$rain[1:400], "gam", "mle"),
    censored = fit_family(nile, "nor", "mle", censor.below = 700),
    normalized = fitln5(days$value, normalize = TRUE),
    temperature = fit_family(ln5::iceland$temperature[1:400], "pe3", "mle", transform = "temperature"),
    humidity = fitln3(humidity, transform = "humidity")
  ), "ln5_warning")
}

# What every method says of a fit, and whether it warns. A refusal counts as an answer.
fit_answers <- function(fit, values = fit$values) {
  limits <- function(method, ...) exceedance(fit, c(0.02, 0.5), ci = TRUE, ci.method = method, ...)
  questions <- alist(
    coef = coef(fit), loglik = logLik(fit), nobs = nobs(fit), bic = BIC(fit), frame = as.data.frame(fit),
    quantile = quantile(fit), exceedance = exceedance(fit), density = dfamily(values[1:5], fit),
    level = return_level(fit, c(10, 100), per.year = 1), period = return_period(fit, max(values), per.year = 1),
    summary = summary(fit)[c("aic", "bic", "statistics", "exceedance")], lmoments = family_lmoments(fit),
    simulate = as.matrix(simulate(fit, 2))[1:5, ], vcov = vcov(fit, n.boot = 20), confint = confint(fit, n.boot = 20),
    information = vcov(fit, ci.method = "normal.approx"),
    parameter.profile = confint(fit, 2, ci.method = "likelihood.profile"),
    bootstrap = limits("bootstrap", n.boot = 20), block = limits("block.bootstrap", n.boot = 20, block.length = 10),
    normal = limits("normal.approx", ci.type = "upper"), profile = limits("likelihood.profile"),
    test = goodness_of_fit(fit, 19), known = goodness_of_fit(fit, 19, refit = FALSE)
  )
  frame <- environment()
  lapply(questions, function(question) {
    set.seed(1)
    warned <- FALSE
    value <- tryCatch(withCallingHandlers(eval(question, frame), ln5_warning = function(w) {
      warned <<- TRUE
      invokeRestart("muffleWarning")
    }), ln5_error = function(e) if (inherits(e, "ln5_internal_error")) stop(e) else "refused")
    list(value = value, warned = warned)
  })
}

# One of each further kind of thing that a user may save, with the arguments that its levels need.
results_to_save <- function() {
  set.seed(1)
  days <- data.frame(date = ln5::iceland$date, value = ln5::iceland$rain)
  peaks <- data.frame(year = 1871:1970, value = as.numeric(datasets::Nile))
  rows <- data.frame(year = 1921:1970, lower = peaks$value[51:100], upper = peaks$value[51:100] + c(200, numeric(49L)))
  region <- suppressWarnings(fit_region(simulated_region(6L, 20L), "glo", n.sim = 50))
  suppressWarnings(list(
    bulletin = list(bulletin17c(rows, skew = "weighted", regional.skew = 0.1, regional.mse = 0.3)),
    intervals = list(fit_family(rows, "gev", "mle")),
    over = list(fit_family(peaks_over(days, 8, run = 2), "gpa", "mle")),
    minima = list(fit_family(as_series(replace(peaks[1:30, ], cbind(1:2, 2L), 0), kind = "minima"), "lp3", "mmue",
                             zeros = "conditional"), n.boot = 50),
    duration = list(duration_curve(days), per.year = 365.25, n.boot = 20),
    comparison = list(compare_fits(peaks, c("gev", "gum"), period = 100)),
    trend = list(fit_trend(peaks, "gev", stats::as.formula("~ poly(year, 2)", globalenv())),
                 newdata = data.frame(year = 1900)),
    region = list(region, station = "002", n.boot = 50),
    posterior = list(fit_bayes(peaks[1:20, ], "glo", region, draws = 200)),
    tests = list(region$tests), thresholds = list(threshold_plot(days, c(8, 10, 12), plot = FALSE)),
    study = list(simulation_study("gum", c(location = 9, scale = 1), 20, trials = 10))
  ), "ln5_warning")
}

# The levels of a saved result, if it has any. It must also print and plot.
result_answers <- function(result, ...) {
  stopifnot(length(utils::capture.output(print(result))) > 1L, length(drawn_text(plot(result))) > 3L)
  set.seed(1)
  if (inherits(result, c("ln5_fit", "ln5_result", "ln5_comparison"))) return_level(result, c(10, 100), ci = TRUE, ...)
}
