# What earlier releases promise. The fixtures come from tools/record-release.R; never rewrite one.

test_that("every estimator gives what the releases gave", {
  skip_on_cran()
  skip_if_quick()
  skip_if_not(R.version$arch == "x86_64", "other processors round exp and log differently")
  released <- utils::read.csv(test_path("fixtures", "results-0.1.0.csv"))
  latest <- utils::read.csv(test_path("fixtures", "results-0.2.0.csv"))
  records <- recorded_records()
  key <- function(table) paste(table$family, table$method)
  for (name in names(records)) {
    rows <- latest[latest$record == name, ]
    results <- estimator_results(records[[name]], rows[c("family", "method")])
    expect_identical(key(rows)[result_differences(results, rows) > 1e-9], character(), label = name)

    rows <- released[released$record == name, ]
    results <- results[match(key(rows), key(results)), ]
    differences <- result_differences(results, rows)
    # The likelihood of mLN5 has a new search, which may find a higher maximum. Distance fits start from it.
    searched <- rows$family == "mln5" & rows$method == "lmle"
    expect_gte(results$loglik[searched], rows$loglik[searched] - 0.1, label = name)
    differences[searched | (rows$family == "mln5" & rows$method %in% distance_methods & differences < 1e-5)] <- 0
    # These depended on the unit, and now run on a rounded copy of the record.
    with_mass <- paste0("cumfreq.", c("1e", "1f", "1g", "2c", "3b", "4a2", "4b", "5b", "5d"))
    cured <- (rows$family %in% with_mass & rows$method %in% c("rlsm", "tm1")) |
      (rows$family == "wak" & rows$method %in% distance_methods & name == "rain")
    expect_identical(paste(name, rows$family, rows$method)[differences > ifelse(cured, 0.02, 1e-9)], character())
  }
})

# An answer is as it was, but for the corrections in NEWS.md.
expect_released_answer <- function(actual, expected, case) {
  # Held parameters are in vcov().
  if (case %in% paste("held", c("vcov", "information"))) actual$value <- actual$value[1:2, 1:2]
  # A contradicting 'per.year' warns, as do levels that the record contradicts.
  warned <- c("daily level", "daily period", "trimmed quantile", "trimmed exceedance", "boundary period")
  if (case %in% warned) expected$warned <- TRUE
  # A resample of a normalised record keeps its mean, and the default interval of a moment fit is another.
  changed <- c(paste("normalized", c("vcov", "confint", "bootstrap", "block", "test")), "moments confint", "lh confint")
  # Resamples of mLN5 are refitted by a new search, which can end on other parameters for nearly the same curve.
  if (case %in% c(changed, "daily vcov", "daily confint")) return(invisible())
  refitted <- case %in% c("daily bootstrap", "daily block")
  testthat::expect_equal(actual, expected, tolerance = if (refitted) 1e-3 else 1e-9, label = case)
}

test_that("a fit saved by release 0.1.0 answers every method as it did", {
  skip_if_quick()
  skip_on_cran()
  saved <- readRDS(test_path("fixtures", "answers-0.1.0.rds"))
  for (name in names(saved)) {
    answers <- fit_answers(saved[[name]]$fit)
    for (question in names(answers)) {
      expect_released_answer(answers[[question]], saved[[name]]$answers[[question]], paste(name, question))
    }
    opened <- ln5:::as_fit(saved[[name]]$fit)
    kept <- setdiff(names(saved[[name]]$fit), c("format.version", "state"))
    expect_identical(opened[kept], saved[[name]]$fit[kept])
  }
})

test_that("whatever release 0.2.0 saved opens whole, and answers as it did", {
  skip_on_cran()
  skip_if_quick()
  for (saved in readRDS(test_path("fixtures", "answers-0.2.0.rds"))) {
    expect_equal(fit_answers(saved$fit), saved$answers, tolerance = 1e-9)
  }
  others <- readRDS(test_path("fixtures", "others-0.2.0.rds"))
  today <- results_to_save()
  for (name in names(others)) {
    expect_equal(quietly(do.call(result_answers, others[[name]]$case)), others[[name]]$answers, tolerance = 1e-9,
                 label = name)
    expect_identical(setdiff(names(others[[name]]$case[[1L]]), names(today[[name]][[1L]])), character(), label = name)
  }
  for (name in c("trend", "region", "posterior")) {
    expect_refused(return_level(replace(today[[name]][[1L]], "format.version", 99L)), "newer ln5")
  }
})

test_that("a fit of format 1 keeps its zeros as it had them, and knows a daily record", {
  saved <- readRDS(test_path("fixtures", "answers-0.1.0.rds"))
  expect_refused(return_level(saved$daily$fit), "per.year = 365")
  expect_identical(attr(quietly(confint(saved$daily$fit, n.boot = 10)), "interval")$method, "block.bootstrap")
  # Fits that today's defaults would censor otherwise, with what release 0.1.0 gave for them.
  for (saved in readRDS(test_path("fixtures", "zeros-0.1.0.rds"))) {
    expect_equal(summary(saved$fit)$statistics, saved$statistics, tolerance = 1e-9)
    expect_equal(withr::with_seed(1, c(confint(saved$fit, n.boot = 20, ci.method = "bootstrap"))), saved$limits,
                 tolerance = 1e-9)
  }
})

test_that("every function reads a fit through the migration", {
  fit <- fit_family(as.numeric(Nile), "gev", "mle")
  # A format in which no field is where it is now.
  old <- structure(list(format.version = 0L, inner = fit), class = class(fit))
  local_replacement("migrate", function(fit) fit$inner)
  expect_identical(fit_answers(old, fit$values), fit_answers(fit))
  comparison <- compare_fits(as.numeric(Nile), "gev")
  uses <- list(
    function(x) utils::capture.output(print(x), print(summary(x))),
    function(x) drawn_text(plot(x, x, type = "return.level")),
    function(x) return_level(structure(comparison, fits = list(x)), 50),
    function(x) simulation_study(x, n = 20, trials = 5),
    function(x) if (requireNamespace("generics")) list(generics::tidy(x, conf.int = TRUE), generics::glance(x))
  )
  for (use in uses) expect_identical(withr::with_seed(1, use(old)), withr::with_seed(1, use(fit)))
})

test_that("fits saved in format 1 open whole", {
  # Never rewrite this file. It holds fits, and what the release that saved them made of them.
  for (saved in readRDS(test_path("fixtures", "fits-format-1.rds"))) {
    fit <- saved$fit
    expect_identical(coef(fit), saved$parameters)
    expect_equal(qfamily(c(0.1, 0.5, 0.99), fit), saved$quantiles, tolerance = 1e-10)
    expect_equal(summary(fit)$statistics, saved$statistics, tolerance = 1e-8)
    expect_output(print(fit), fit$family, fixed = TRUE)
    expect_true(all(is.finite(unlist(quietly(exceedance(fit, 0.1, ci = TRUE, n.boot = 10))))))
  }
})

test_that("a fit holds no Java reference, and one from a later format is refused", {
  fit <- fitbetap(seeded_clouds)
  expect_true(all(rapply(unclass(fit), is.atomic)))
  expect_identical(unserialize(serialize(fit, NULL)), fit)
  fit$format.version <- 99L
  expect_refused(quantile(fit), "newer ln5")
})

test_that("every released function keeps its arguments", {
  signature <- function(name) {
    arguments <- formals(getExportedValue("ln5", name))
    defaults <- vapply(arguments, function(x) paste(deparse(x, 500L), collapse = ""), "")
    paste0(name, "(", toString(paste0(names(arguments), ifelse(nzchar(defaults), " = ", ""), defaults)), ")")
  }
  exports <- sort(getNamespaceExports("ln5"), method = "radix")
  expect_identical(vapply(exports, signature, "", USE.NAMES = FALSE),
                   readLines(test_path("fixtures", "exports.txt")))
})

test_that("no export masks one of base R or of a peer", {
  peers <- c("EnvStats", "lmom", "lmomRFA", "evd", "extRemes", "actuar", "fitdistrplus")
  for (package in c("base", "stats", "utils", "graphics", peers)) {
    if (suppressMessages(requireNamespace(package, quietly = TRUE))) {
      expect_length(intersect(getNamespaceExports("ln5"), getNamespaceExports(package)), 0L)
    }
  }
})
