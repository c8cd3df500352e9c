# Times ln5 beside its peers: Rscript bench/run.R RECORDS [PART ...]
#
# RECORDS is the folder with the daily flows q_*.csv, the Labe among them, and am_multi_feh1000.csv. The parts are
# rivers, bulletin, short, fits, methods, kernels, stations, jmh, growth and network; by default all.

library(ln5)
source("bench/timing.R")
source("bench/baseline.R")

arguments <- commandArgs(TRUE)
if (length(arguments) == 0L) stop("Give the folder of records.", call. = FALSE)
labe_file <- file.path(arguments[1L], "q_grdc_labe_decin.csv")
labe <- read_series(labe_file)
flow <- labe$value
baseline <- function() suppressWarnings(baseline_fit(flow))
installed <- function(package) suppressMessages(requireNamespace(package, quietly = TRUE))

parts <- list()

parts$rivers <- function() {
  rivers <- lapply(Sys.glob(file.path(arguments[1L], "q_*.csv")), function(path) stats::na.omit(read_series(path)))
  t <- suppressWarnings(over_records(rivers, function(river) {
    list(baseline = function() baseline_fit(river$value), mln5 = function() fitmln5(river),
         ln5 = function() fitln5(river), curve = function() duration_curve(river))
  }))
  report_spread("`duration_curve`, rivers", "baseline", t["curve", ], t["baseline", ], c(50, NA))
  report_spread("`fitmln5`, rivers", "baseline", t["mln5", ], t["baseline", ], c(40, 5))
  report_spread("`fitln5`, rivers", "baseline", t["ln5", ], t["baseline", ])

  t <- suppressWarnings(over_records(rivers, rounds = 1L, function(river) {
    curve <- duration_curve(river)
    list(baseline = function() baseline_fit(river$value),
         boot = function() exceedance(curve, 0.01, ci = TRUE, n.boot = 1000L))
  }))
  report_spread("1,000 replicates of `duration_curve`", "one baseline fit", t["boot", ], t["baseline", ], c(1 / 3, NA))

  feh <- utils::read.csv(file.path(arguments[1L], "am_multi_feh1000.csv"))
  stations <- Filter(function(x) length(x) %in% 30:60, split(feh$value, feh$station))
  t <- suppressWarnings(over_records(stations, function(x) {
    list(baseline = function() try(baseline_fit(x), silent = TRUE), mln5 = function() fitmln5(x))
  }))
  report_spread("`fitmln5`, stations of 30 to 60 years", "baseline", t["mln5", ], t["baseline", ], c(5, NA))
}

parts$bulletin <- function() {
  cases <- utils::read.csv("tests/testthat/reference/bulletin-17c/inputs.csv")
  cases <- split(cases, cases$case)
  t <- suppressWarnings(over_records(cases, function(rows) {
    list(official = function() return_level(bulletin17c(rows), ci = TRUE))
  }))
  labe <- side_by_side(list(baseline = baseline), warm_up = 1)
  report_spread("`bulletin17c` with six levels and their limits", "baseline, Labe", t, labe + 0 * t, c(50, 50))
}

parts$short <- function() {
  records <- lapply(Sys.glob(file.path(arguments[1L], "am_*.csv")), utils::read.csv)
  records <- Filter(function(x) is.null(x$station) && nrow(x) >= 30L, records)
  set.seed(1)
  effective <- vapply(records, function(x) min(suppressWarnings(fit_bayes(x$value, "gev"))$ess), 0)
  t <- suppressWarnings(over_records(records, function(x) list(ours = function() fit_bayes(x$value, "gev"))))
  labe <- side_by_side(list(baseline = baseline), warm_up = 1)
  report_spread("10,000 effective draws of a GEV", "baseline, Labe", t * 1e4 / effective, labe + 0 * t, c(3, 3))

  label <- "`region_tests`, 104 Appalachian sites"
  if (!installed("lmomRFA")) return(skipped(label, "lmomRFA is not installed"))
  sites <- utils::read.csv(file.path(arguments[1L], "lmom_appalachia.csv"))[1:7]
  t <- side_by_side(warm_up = 1.5, list(ours = function() region_tests(sites),
                                        theirs = function() lmomRFA::regtst(sites, 500L)))
  report(label, "`lmomRFA::regtst`", t[["ours"]], t[["theirs"]], 3)
}

parts$fits <- function() {
  fit <- fitmln5(labe)
  t <- side_by_side(list(
    baseline = baseline, mln5 = function() fitmln5(flow), ln5 = function() fitln5(flow),
    boot = function() exceedance(fit, 0.01, ci = TRUE, n.boot = 1000L)
  ))
  report("`fitmln5`, Labe, warm", "baseline", t[["mln5"]], t[["baseline"]], 100)
  report("`fitln5`, Labe, warm", "baseline", t[["ln5"]], t[["baseline"]], 30)
  report("1,000 block-bootstrap refits", "one baseline fit", t[["boot"]], t[["baseline"]], 1 / 3)

  set.seed(1)
  floods <- rfamily(50, "gev", c(location = 100, scale = 30, shape = -0.1))
  fits <- list(gev = fit_family(floods, "gev"), lp3 = fit_family(floods, "lp3", "mmue"))
  t <- side_by_side(warm_up = 1.5, c(lapply(fits, function(fit) function() return_level(fit, 100, ci = TRUE)),
                                     baseline = baseline))
  for (name in names(fits)) {
    report(sprintf("the interval of a `%s` flood from 50 years", name), "baseline, Labe", t[[name]], t[["baseline"]],
           20)
  }

  read <- sprintf("y <- utils::read.csv(%s)$value; ", deparse(labe_file))
  t <- side_by_side(rounds = 15L, warm_up = 0.1, list(
    ours = function() in_new_process(paste0(read, "fit <- ln5::fitmln5(y)")),
    theirs = function() in_new_process(paste0(read, "source('bench/baseline.R'); x <- baseline_fit(y)"))
  ))
  report("`fitmln5` in a new R process", "baseline in a new process", t[["ours"]], t[["theirs"]], 1)

  if (!installed("EnvStats")) return(skipped("`fitln3`, Labe", "EnvStats is not installed"))
  t <- side_by_side(list(ours = function() fitln3(flow), theirs = function() suppressWarnings(EnvStats::elnorm3(flow))))
  report("`fitln3`, Labe", "`EnvStats::elnorm3`", t[["ours"]], t[["theirs"]], 5)
}

parts$methods <- function() {
  methods <- c("pom", "lsm", "rlsm", "tm", "tm1", "tm2", "mps")
  for (family in c("mln5", "ln5")) {
    jobs <- lapply(stats::setNames(nm = methods), function(m) function() suppressWarnings(fit_family(flow, family, m)))
    t <- side_by_side(c(jobs, baseline = baseline), rounds = 5L, warm_up = 1.5)
    for (m in methods) report(sprintf("`%s` by `%s`, Labe", family, m), "baseline", t[[m]], t[["baseline"]], 10)
  }
}

parts$kernels <- function() {
  set.seed(1)
  x <- rln5(1e6, b = 0.8)
  p <- stats::runif(1e6)
  copy <- function() rJava::.jcall("java/util/Arrays", "[D", "copyOf", x, length(x))
  scalar <- function(job) {
    function() {
      saved <- options(ln5.vector = FALSE)
      on.exit(options(saved))
      job()
    }
  }
  for (kind in c("d", "p", "q")) {
    input <- if (kind == "q") p else x
    job <- function(name, ...) function() match.fun(paste0(kind, name))(input, ...)
    t <- side_by_side(warm_up = 1, list(
      lnorm = job("lnorm"), copy = copy, ln5 = job("ln5", b = 0.8), mln5 = job("mln5", b = 0.8),
      ln5_scalar = scalar(job("ln5", b = 0.8)), mln5_scalar = scalar(job("mln5", b = 0.8))
    ))
    peer <- sprintf("`%slnorm`", kind)
    for (name in c("ln5", "mln5")) {
      label <- sprintf("`%s%s`, a million values", kind, name)
      report(label, peer, t[[name]], t[["lnorm"]], if (name == "ln5") 1.5 else 1)
      report("the same", "passing the array there and back", t[[name]], t[["copy"]])
      report("the same, scalar path", peer, t[[paste0(name, "_scalar")]], t[["lnorm"]])
    }
  }
  t <- side_by_side(warm_up = 1, list(
    ours = function() for (i in 1:1000) pln5(2, b = 0.8),
    bare = function() for (i in 1:1000) call_java("java/lang/Math", "D", "abs", 2)
  ))
  report("`pln5` on one value", "a bare `.jcall`", t[["ours"]] / 1000, t[["bare"]] / 1000, 1 / 2.5)
}
call_java <- rJava::.jcall

parts$stations <- function() {
  feh <- utils::read.csv(file.path(arguments[1L], "am_multi_feh1000.csv"))
  feh <- feh[stats::ave(feh$value, feh$station, FUN = length) >= 10, ]
  records <- split(feh$value, feh$station)
  beside <- function(method, package, name, one, goal) {
    label <- sprintf("`fit_stations`, GEV by `%s`, %d stations", method, length(records))
    if (!installed(package)) return(skipped(label, paste(package, "is not installed")))
    t <- side_by_side(list(ours = function() fit_stations(feh, "gev", method),
                           theirs = function() lapply(records, one)))
    report(label, name, t[["ours"]], t[["theirs"]], goal)
  }
  beside("mle", "evd", "a loop over `evd::fgev`", goal = 50, function(x) {
    suppressWarnings(try(evd::fgev(x, std.err = FALSE), silent = TRUE))
  })
  long <- feh[stats::ave(feh$value, feh$station, FUN = length) >= 20, ]
  stations <- split(long, long$station)
  label <- sprintf("`fit_stations`, GEV with a trend, %d stations", length(stations))
  if (installed("evd")) {
    one <- function(x) {
      suppressWarnings(try(evd::fgev(x$value, nsloc = data.frame(scale(x$year)), std.err = FALSE), silent = TRUE))
    }
    t <- side_by_side(rounds = 3L, list(ours = function() fit_stations(long, "gev", location = ~ year),
                                        theirs = function() lapply(stations, one)))
    report(label, "a loop over `evd::fgev(nsloc =)`", t[["ours"]], t[["theirs"]], 30)
  }
  beside("lmom", "lmom", "a loop over `pelgev(samlmu(x))`", goal = 4, function(x) {
    lmom::pelgev(lmom::samlmu(x))
  })
}

parts$jmh <- function() {
  results <- tempfile(fileext = ".csv")
  stopifnot(
    system("./configure && mvn -B -q -f bench/jmh/pom.xml compile", ignore.stdout = TRUE) == 0L,
    system(paste("java -cp 'bench/jmh/target/classes:bench/jmh/target/dependency/*:inst/java/ln5.jar'",
                 "org.openjdk.jmh.Main -v SILENT -rf csv -rff", results, ">/dev/null 2>&1")) == 0L
  )
  table <- utils::read.csv(results)
  times <- tapply(table$Score, list(paste0(table$Param..function, table$Param..family), table$Param..path), signif, 2L)
  cat("\n| JMH, ns a value | scalar | vector |\n|---|---|---|\n")
  cat(sprintf("| `%s` | %s | %s |\n", rownames(times), times[, "scalar"], times[, "vector"]), sep = "")
}

# Runs code in a new process with the default heap; returns its seconds and its peak memory in MB.
measured <- function(setup, code) {
  as.numeric(in_new_process(paste0(
    "library(ln5); set.seed(1); ", setup, "\ninvisible(gc()); ",
    "seconds <- system.time(result <- ", code, ")[[3]]; status <- readLines('/proc/self/status'); ",
    "cat(seconds, as.numeric(gsub('[^0-9]', '', grep('VmHWM', status, value = TRUE))) / 1024, sep = '\\n')"
  )))
}

size_table <- function(title, cases) {
  cat("\n|", title, "| seconds | peak memory of the process, MB |\n|---|---|---|\n")
  for (name in names(cases)) {
    figures <- measured(cases[[name]][1L], cases[[name]][2L])
    cat("|", name, "|", signif(figures[1L], 2L), "|", round(figures[2L]), "|\n")
  }
}

parts$growth <- function() {
  sizes <- c("40,000" = 4e4, "400,000" = 4e5, "4,000,000" = 4e6)
  size_table("`fitmln5`, simulated unrounded values", lapply(sizes, function(n) {
    c(sprintf("for (i in 1:30) fitmln5(rmln5(4e4, b = 0.8, mu = 1)); x <- rmln5(%g, b = 0.8, mu = 1)", n),
      "fitmln5(x)")
  }))
  rows <- c("100,000" = 1e5, "1,000,000" = 1e6, "10,000,000" = 1e7)
  size_table("`read_series`, rows of station, date and value", lapply(rows, function(n) {
    path <- tempfile(fileext = ".csv")
    dates <- format(as.Date("1990-01-01") + 0:9999)
    writeLines(c("station,date,value", paste(rep(seq_len(n / 1e4), each = 1e4), dates,
                                             signif(stats::rlnorm(n), 4L), sep = ",")), path)
    c("", sprintf("read_series(%s)", deparse(path)))
  }))
}

parts$network <- function() {
  annual <- "x <- matrix(rfamily(50 * %g, 'gev', c(location = 100, scale = 30, shape = -0.1)), 50)"
  daily <- "x <- matrix(signif(rmln5(14610 * %g, b = 0.85, mu = 1), 3), 14610)"
  size_table("`fit_stations` by likelihood, simulated stations", list(
    "GEV, 10,000 of 50 years" = c(sprintf(annual, 1e4), "fit_stations(x, 'gev', 'mle')"),
    "GEV, 100,000 of 50 years" = c(sprintf(annual, 1e5), "fit_stations(x, 'gev', 'mle')"),
    "mLN5, 100 of 40 daily years" = c(sprintf(daily, 100), "fit_stations(x, 'mln5')"),
    "mLN5, 1,000 of 40 daily years" = c(sprintf(daily, 1000), "fit_stations(x, 'mln5')")
  ))
}

cat("| job | beside | ours | theirs | speed-up | goal |\n|---|---|---|---|---|---|\n")
for (part in if (length(arguments) > 1L) arguments[-1L] else names(parts)) parts[[part]]()
