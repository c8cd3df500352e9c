# What a version of the package answers, in a form that another version can be held to. These call only what
# release 0.1.0 exports, so that tools/record-release.R can run them on it.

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
