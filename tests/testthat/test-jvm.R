skip_on_cran()
skip_on_os("windows")

test_that("the JVM starts on first use, and nothing is printed", {
  output <- in_new_r(
    "library(ln5)", "stopifnot(!isNamespaceLoaded('rJava'))",
    "invisible(loadNamespace('rJava')); before <- getOption('java.parameters')",
    "x <- dln5(seq_len(60000)); fit <- fitmln5(iceland$jokulsa)",
    "stopifnot(identical(getOption('java.parameters'), before))", "cat('done')"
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
  skip_if_quick()
  fork <- c("work <- function(i) tryCatch(ln5::pln5(1), ln5_system_error = function(e) 'refused')",
            "cat(unlist(parallel::mclapply(1:2, work, mc.cores = 2)))")
  expect_identical(in_new_r("invisible(ln5::pln5(1))", fork), "refused refused")
  expect_identical(in_new_r("library(ln5); rJava::.jinit()", fork), "refused refused")
  expect_identical(in_new_r("library(ln5)", fork), "0.5 0.5")
})

test_that("running out of memory gives the cure, and the package still works", {
  skip_if_quick()
  for (n in c(1.5e6, 6e6)) {
    output <- in_new_r(
      "options(java.parameters = '-Xmx32m'); library(ln5)",
      sprintf("cat(tryCatch(fitmln5(rlnorm(%g)), ln5_system_error = conditionMessage), '\\n')", n),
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
    "cat(tryCatch(ln5::pln5(1), ln5_system_error = conditionMessage))"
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
  skip_if_quick()
  output <- in_new_r(
    "library(ln5); fit <- fitmln5(iceland$jokulsa, 'pom')",
    "system(sprintf('(sleep 2; kill -INT %d) >/dev/null 2>&1', Sys.getpid()), wait = FALSE)",
    "cat(tryCatch(suppressWarnings(confint(fit, n.boot = 1e5)), interrupt = function(e) 'stopped'), pln5(1))"
  )
  expect_identical(output[nzchar(output)], "stopped 0.5")
})

test_that("an interrupt stops a posterior and a region's simulation", {
  skip_if_quick()
  output <- in_new_r(
    "library(ln5); sites <- lapply(1:300, function(i) rlnorm(100)); invisible(pln5(1))",
    "for (job in expression(fit_bayes(rivers, 'mln5', draws = 1e6), region_tests(sites, 1e5))) {",
    "  system(sprintf('(sleep 2; kill -INT %d) >/dev/null 2>&1', Sys.getpid()), wait = FALSE)",
    "  cat(tryCatch(class(suppressWarnings(eval(job))), interrupt = function(e) 'stopped'), '')",
    "}"
  )
  expect_identical(scan(text = output, what = "", quiet = TRUE), c("stopped", "stopped"))
})

test_that("an interrupt stops a single fit, short or long, and the search with it", {
  output <- in_new_r(
    # R warns if an interrupt happens to arrive while it loads one of its own functions.
    "options(warn = -1); library(ln5); set.seed(1); x <- 200 - rgamma(1e5, 1.5, 0.1)",
    "running <- function() rJava::.jcall('java/lang/Thread', 'I', 'activeCount')",
    "for (n in c(49000, 1e5)) {",
    "  invisible(pln5(1)); idle <- running()",
    "  system(sprintf('(sleep 0.3; kill -INT %d) >/dev/null 2>&1', Sys.getpid()), wait = FALSE)",
    "  outcome <- tryCatch(fit_family(x[1:n], 'wak', 'mle')$status, interrupt = function(e) 'stopped')",
    "  for (i in 1:100) if (running() > idle) Sys.sleep(0.1)",
    "  cat(outcome, running() - idle, fit_family(Nile, 'gev')$status, '')",
    "}"
  )
  expect_identical(scan(text = output, what = "", quiet = TRUE), rep(c("stopped", "0", "ok"), 2L))
})

test_that("work that goes on in the background gives its result or its error", {
  skip_if_quick()
  set.seed(1)
  x <- stats::rlnorm(2e6)
  expect_equal(unname(coef(fit_family(x, "nor", "mle"))), c(mean(x), sqrt(mean((x - mean(x))^2))), tolerance = 1e-6)
  expect_refused(fitln3(-x[1:3e5], "zero.skew"), "no root", "estimate")
  fit <- fit_family(x, "nor", "mme")
  # The K-S statistic of stats::ks.test().
  expect_equal(summary(fit)$statistics[["ks"]], unname(stats::ks.test(x, "pfamily", fit)$statistic))
})

test_that("repeated calls do not fill the Java heap while R has no need to collect", {
  skip_if_quick()
  output <- in_new_r(
    "options(java.parameters = '-Xmx200m'); library(ln5); x <- runif(1e6)",
    "for (i in 1:40) p <- pln5(x)", "for (i in 1:20) fit <- fit_family(x, 'nor')",
    "cat(length(rJava::.jcall('java/util/Arrays', '[D', 'copyOf', c(1, 2), 5000000L)))",
    env = c("R_VSIZE=2G", "R_NSIZE=10M")
  )
  expect_identical(output, "5000000")
})

test_that("a Java exception on the one-value path is an error, and leaves nothing behind", {
  fit <- fit_family(Nile, "gev")
  expect_refused(qfamily(0.99, replace(fit, "family", "unheard.of")), "no family")
  expect_identical(pln5(1), 0.5)
  expect_refused(qfamily(0.99, replace(fit, "parameters", list(c(850, 160)))), "takes")
  expect_refused(pln5(2, a = factor("5")), "numeric")
})

test_that("a bug is neither bad input nor a row that fails in silence", {
  bug <- function(...) ln5:::java_call("Distributions", "[D", "evaluate", "ln3", 0L, rJava::.jnull("[D"), 0:2 + 0, 1L)
  expect_refused(bug(), "report it", "internal")
  local_replacement("new_fit", bug)
  expect_refused(compare_fits(Nile, c("gev", "gum")), "report it", "internal")
  expect_warning(fit_stations(list(Nile), "gum", p = 0.5, ci = TRUE), "report it", class = "ln5_internal_warning")
})

test_that("one seed gives the same draws in a cold and a warm JVM, and for any length", {
  output <- in_new_r(
    "draws <- function(n) { set.seed(1); ln5::rmln5(n, 2, 0.8) }", "first <- draws(1e5)",
    "cat(all(replicate(25, identical(draws(1e5), first))), identical(draws(1000), first[1:1000]))"
  )
  expect_identical(output, "TRUE TRUE")
})
