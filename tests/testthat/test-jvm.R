skip_on_cran()
skip_on_os("windows")

test_that("the JVM starts on first use, and nothing is printed", {
  output <- in_new_r(
    "library(ln5)", "stopifnot(!isNamespaceLoaded('rJava'))",
    "x <- dln5(seq_len(60000)); fit <- fitmln5(iceland$jokulsa)",
    "stopifnot(identical(getOption('java.parameters'), '-Xmx512m'))", "cat('done')"
  )
  expect_identical(output, "done")
})

test_that("a fit is the same cold and warm, and on either path", {
  code <- "cat(sprintf('%.17g', ln5::qfamily(0.99, ln5::fitmln5(ln5::iceland$jokulsa))))"
  warm <- qfamily(0.99, fitmln5(iceland$jokulsa))
  expect_close(as.numeric(c(in_new_r(code), in_new_r("options(ln5.vector = FALSE)", code))), rep(warm, 2L), 1e-12)
})

test_that("a JVM that another package started is used as it is", {
  output <- in_new_r(
    "options(java.parameters = '-Xmx200m'); rJava::.jinit()", "x <- capture.output(s <- ln5::ln5_sitrep())",
    "cat(s$heap < 250e6, s$vector == (R.version$arch == 'x86_64'), ln5::pln5(rep(1, 60000))[1])"
  )
  expect_identical(output, "TRUE TRUE 0.5")
})

test_that("a fork of a running JVM gets an error, whoever started it", {
  fork <- c("work <- function(i) tryCatch(ln5::pln5(1), ln5_error = function(e) 'refused')",
            "cat(unlist(parallel::mclapply(1:2, work, mc.cores = 2)))")
  expect_identical(in_new_r("invisible(ln5::pln5(1))", fork), "refused refused")
  expect_identical(in_new_r("library(ln5); rJava::.jinit()", fork), "refused refused")
  expect_identical(in_new_r("library(ln5)", fork), "0.5 0.5")
})

test_that("running out of memory gives the cure, and the package still works", {
  for (n in c(1.5e6, 6e6)) {
    output <- in_new_r(
      "options(java.parameters = '-Xmx32m'); library(ln5)",
      sprintf("cat(tryCatch(fitmln5(rlnorm(%g)), ln5_error = conditionMessage), '\\n')", n),
      "cat(fit_family(Nile, 'gev')$status)"
    )
    expect_match(output[1L], "out of memory.*-Xmx")
    expect_identical(output[-1L], "ok")
  }
})

test_that("a Java that is too old is named, with the cure", {
  # The running JVM stands in for an old one by reporting its version.
  output <- in_new_r(
    "rJava::.jinit()",
    "x <- rJava::.jcall('java/lang/System', 'S', 'setProperty', 'java.specification.version', '1.8')",
    "cat(tryCatch(ln5::pln5(1), ln5_error = conditionMessage))"
  )
  expect_match(output, "Java 1.8, but ln5 needs Java 17.*javareconf")
})

test_that("a missing Java is named, with the cure", {
  skip_on_os("mac")
  nowhere <- paste0(c("JAVA_HOME", "LD_LIBRARY_PATH", "R_JAVA_LD_LIBRARY_PATH"), "=/nonexistent")
  output <- in_new_r("ln5::ln5_sitrep()", env = nowhere)
  skip_if(any(grepl("No problems", output)), "rJava finds Java here without a library path")
  expect_match(paste(output, collapse = " "), "Java did not start.*javareconf")
})

test_that("an interrupt stops a long bootstrap, and R goes on", {
  output <- in_new_r(
    "library(ln5); fit <- fitmln5(iceland$jokulsa, 'pom')",
    "system(sprintf('(sleep 2; kill -INT %d) >/dev/null 2>&1', Sys.getpid()), wait = FALSE)",
    "cat(tryCatch(suppressWarnings(confint(fit, n.boot = 1e5)), interrupt = function(e) 'stopped'), pln5(1))"
  )
  expect_identical(output[nzchar(output)], "stopped 0.5")
})
