# Checks that the tests can fail. Builds wrong versions of the package, one at a time, and runs the tests
# that should catch each: Rscript tools/mutants.R [NUMBER ...]

java <- function(path) file.path("java/src/main/java/ln5", path)
mutant <- function(fault, tests, file, right, wrong) as.list(environment())
mutants <- list(
  mutant("the bootstrap drops historical floods", "resampling", java("inference/Bootstrap.java"),
         "new Rows(periods)", "new Rows(periods.subList(0, 1))"),
  mutant("the goodness-of-fit simulation drops them", "resampling", java("inference/GoodnessOfFit.java"),
         "return rows;", "return new Rows(rows.periods().subList(0, 1));"),
  mutant("it drops rounding", "resampling", java("sample/Period.java"),
         "double rounded = step(i) > 0", "double rounded = step(i) < 0"),
  mutant("the exceedance plot draws the wrong tail", "plots", "R/figure-fits.R",
         "qfamily(grid, fit, lower.tail = FALSE)", "qfamily(grid, fit)"),
  mutant("the return-level plot does", "plots", "R/figure-fits.R",
         "(grid * per_year), fit, lower.tail = low)", "(grid * per_year), fit, lower.tail = !low)"),
  mutant("the one-sided upper 95 % limit is the 5 % one", "intervals", "R/intervals.R",
         "upper = c(0, level)", "upper = c(0, 1 - level)"),
  mutant("the bootstrap drops rounding", "resampling", java("sample/Period.java"),
         "pick(steps, rows)", "new double[0]"),
  mutant("a resample chooses its own censoring limit", "resampling", java("inference/Analysis.java"),
         "Evidence.of(resample, request, fit)", "Evidence.of(resample, request, null)"),
  mutant("limits for humidity are of the other tail", "fit-options", java("distribution/Presentation.java"),
         "? p.flip() : p", "? p : p"),
  mutant("humidity is trimmed on the other side", "fit-options", java("estimate/Request.java"),
         "? 1 - tail : tail", "? tail : tail"),
  mutant("return_period() ignores the tail", "intervals", "R/levels.R",
         "pfamily(value, fit, lower.tail = scale$lower.tail)", "pfamily(value, fit, lower.tail = FALSE)"),
  mutant("a low level gets the limits of the high one", "intervals", "R/levels.R",
         "quantile_limits(fit, p, lower.tail,", "quantile_limits(fit, p, FALSE,"),
  mutant("the Q-Q plot draws the wrong tail", "plots", "R/figure-fits.R",
         "+ 1), fit))", "+ 1), fit, lower.tail = FALSE))"),
  mutant("a density on a log axis lacks its factor", "plots", "R/figure-fits.R", "grid * log(10)", "grid"),
  mutant("the limits of several levels are mixed up in fit_stations()", "stations", "R/stations.R",
         "t(quantile_limits", "(quantile_limits"),
  mutant("a comparison ignores 'sort.by'", "comparison", "R/compare.R", "table[[sort.by]], table$cvm",
         "table$aic, table$cvm"),
  mutant("a simulation study has the bias the wrong way round", "comparison", "R/simulation.R",
         "/ true - 1", "/ -true + 1")
)

is_caught <- function(mutant) {
  work <- tempfile()
  on.exit(unlink(work, recursive = TRUE))
  dir.create(file.path(work, "library"), recursive = TRUE)
  parts <- c("DESCRIPTION", "NAMESPACE", "configure", "pom.xml", "R", "data", "inst", "java", "tests")
  file.copy(parts, work, recursive = TRUE)
  code <- readLines(mutant$file)
  line <- grep(mutant$right, code, fixed = TRUE)
  if (length(line) != 1L) stop(mutant$file, " should hold this once: ", mutant$right, call. = FALSE)
  code[line] <- sub(mutant$right, mutant$wrong, code[line], fixed = TRUE)
  writeLines(code, file.path(work, mutant$file))
  run <- function(command) {
    system(paste("cd", shQuote(work), "&& export R_LIBS=$PWD/library LN5_QUICK=true NOT_CRAN=true &&", command),
           ignore.stdout = TRUE, ignore.stderr = TRUE)
  }
  if (run("R CMD INSTALL --no-docs --no-byte-compile -l library .") != 0L) stop("Cannot build: ", mutant$fault)
  tests <- sprintf("testthat::test_dir('tests/testthat', '%s', package = 'ln5', load_package = 'installed')",
                   mutant$tests)
  run(paste("Rscript -e", shQuote(tests))) != 0L
}

chosen <- as.integer(commandArgs(TRUE))
caught <- vapply(if (length(chosen) > 0L) mutants[chosen] else mutants, function(mutant) {
  caught <- is_caught(mutant)
  cat(if (caught) "caught:" else "MISSED:", mutant$fault, "\n")
  caught
}, NA)
quit(status = as.integer(!all(caught)))
