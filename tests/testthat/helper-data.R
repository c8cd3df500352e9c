reference <- function(name) {
  utils::read.csv(testthat::test_path("reference", name))
}

r_datasets <- list(
  Nile = as.numeric(datasets::Nile), rivers = datasets::rivers, precip = unname(datasets::precip),
  ozone = as.numeric(stats::na.omit(datasets::airquality$Ozone))
)

# The real records are not part of the project; LN5_DATA names a folder with series/ and raw/.
real_path <- function(...) {
  testthat::skip_if_not(dir.exists(Sys.getenv("LN5_DATA")), "LN5_DATA is not set")
  file.path(Sys.getenv("LN5_DATA"), ...)
}

real_values <- function(name) {
  values <- utils::read.csv(real_path("series", paste0(name, ".csv")))$value
  values[!is.na(values)]
}

quietly <- function(code) {
  suppressWarnings(code, "ln5_warning")
}

# Unlike expect_equal(), this bounds every element, not their mean.
expect_close <- function(actual, expected, relative, floor = 0, label = NULL) {
  testthat::expect_length(actual, length(expected))
  error <- ifelse(actual == expected, 0, abs(actual - expected) / pmax(abs(expected), floor))
  testthat::expect_lte(max(error), relative, label = label)
}

# Bad input unless another kind is named. A bug is never a refusal.
expect_refused <- function(code, pattern, kind = "input") {
  testthat::expect_error(code, pattern, class = paste0("ln5_", kind, "_error"))
}

# tools/test --quick leaves out the sweeps and the long simulations.
skip_if_quick <- function() {
  testthat::skip_if(nzchar(Sys.getenv("LN5_QUICK")), "a slow test")
}

expect_told <- function(code, pattern) {
  testthat::expect_warning(result <- code, pattern, class = "ln5_warning")
  invisible(result)
}

# Simulated daily flows: a latent AR(1) series with log-normal margins.
simulated_days <- function(years, correlation = 0.95) {
  date <- seq(as.Date("1981-01-01"), as.Date(paste0(1980 + years, "-12-31")), by = "day")
  latent <- stats::arima.sim(list(ar = correlation), length(date), sd = sqrt(1 - correlation^2))
  data.frame(date, value = round(1 + exp(1 + 0.8 * as.numeric(latent)), 2L))
}

# Runs lines of R in a new process, and returns all that it prints.
in_new_r <- function(..., env = character()) {
  script <- tempfile(fileext = ".R")
  on.exit(unlink(script))
  writeLines(c(deparse(call(".libPaths", .libPaths())), ...), script)
  suppressWarnings(system2(file.path(R.home("bin"), "Rscript"), script, stdout = TRUE, stderr = TRUE,
                           env = c("R_TESTS=", env), timeout = 120))
}

text_file <- function(lines, encoding = "UTF-8", ending = "\n", mark = raw()) {
  path <- tempfile(fileext = ".txt")
  text <- enc2utf8(paste0(lines, ending, collapse = ""))
  writeBin(c(mark, iconv(text, "UTF-8", encoding, toRaw = TRUE)[[1L]]), path)
  path
}

# Puts another function in the place of one of the package's own, until the calling test ends.
local_replacement <- function(name, replacement, frame = parent.frame()) {
  original <- utils::getFromNamespace(name, "ln5")
  utils::assignInNamespace(name, replacement, "ln5")
  withr::defer(utils::assignInNamespace(name, original, "ln5"), frame)
}

real_table <- function(name) {
  utils::read.csv(real_path("series", name))
}

known_values <- function(rows) {
  stats::setNames(rows$value, rows$quantity)
}

# Simulated gauges of different sizes with one growth curve, whose normal scores have some correlation.
simulated_region <- function(sites = 12L, years = 40L, correlation = 0) {
  shared <- sqrt(correlation) * stats::rnorm(years)
  p <- stats::pnorm(shared + sqrt(1 - correlation) * stats::rnorm(years * sites))
  data.frame(station = rep(sprintf("%03d", seq_len(sites)), each = years), year = 1970L + seq_len(years),
             value = rep(10 * seq_len(sites), each = years) * qfamily(p, "gev", simulated_growth))
}

simulated_growth <- c(location = 0.8, scale = 0.3, shape = -0.1)
