# Side-by-side timing, shared by the benchmarks.

seconds <- function(job, times = 1L) {
  started <- Sys.time()
  for (i in seq_len(times)) job()
  as.numeric(Sys.time() - started, units = "secs") / times
}

# Warms every job up, then times them in turn, so that a change in the load of the machine meets
# all alike. Returns the median seconds of each.
side_by_side <- function(jobs, rounds = 7L, warm_up = 3) {
  times <- vapply(jobs, function(job) {
    until <- Sys.time() + warm_up
    while (Sys.time() < until) job()
    max(1, round(0.15 / seconds(job, 2L)))
  }, 0)
  taken <- replicate(rounds, unlist(Map(seconds, jobs, times)))
  apply(matrix(taken, length(jobs), dimnames = list(names(jobs))), 1L, stats::median)
}

milliseconds <- function(seconds) {
  paste(signif(1000 * seconds, 3L), "ms")
}

# One line of the table. 'goal' is the least speed-up that is wanted, or NA.
report <- function(job, peer, ours, theirs, goal = NA) {
  ratio <- theirs / ours
  verdict <- if (is.na(goal)) "" else paste(signif(goal, 2L), if (ratio >= goal) "met" else "MISSED")
  cat("|", job, "|", peer, "|", milliseconds(ours), "|", milliseconds(theirs), "|", signif(ratio, 3L),
      "|", verdict, "|\n")
}

skipped <- function(job, reason) {
  cat("|", job, "| skipped:", reason, "| | | | |\n")
}

in_new_process <- function(code) {
  output <- system2(file.path(R.home("bin"), "Rscript"), c("-e", shQuote(code)), stdout = TRUE)
  stopifnot(is.null(attr(output, "status")))
  output
}
