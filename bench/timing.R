# Side-by-side timing, shared by the benchmarks.

seconds <- function(job, times = 1L) {
  started <- Sys.time()
  for (i in seq_len(times)) job()
  as.numeric(Sys.time() - started, units = "secs") / times
}

# Warms every job up, then times them in turn, so that a change in the load of the machine meets
# all alike. A round of a job lasts at least 'least' seconds. Returns the median seconds of each.
side_by_side <- function(jobs, rounds = 7L, warm_up = 3, least = 0.15) {
  times <- vapply(jobs, function(job) {
    until <- Sys.time() + warm_up
    while (Sys.time() < until) job()
    max(1, round(least / seconds(job)))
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

# Times some jobs on each of many records. 'jobs_for' makes the named jobs of one record; the result
# has a row of seconds for each job and a column for each record.
over_records <- function(records, jobs_for, rounds = 3L) {
  all <- lapply(records, jobs_for)
  until <- Sys.time() + 10
  while (Sys.time() < until) for (jobs in all) for (job in jobs[names(jobs) != "baseline"]) job()
  sapply(all, side_by_side, rounds = rounds, warm_up = 0, least = 0.03)
}

# Two lines of the table: the record with the median speed-up, and that with the least.
report_spread <- function(job, peer, ours, theirs, goals = c(NA, NA)) {
  ranked <- order(theirs / ours)
  middle <- ranked[(length(ranked) + 1L) %/% 2L]
  report(paste0(job, ", median of ", length(ours)), peer, ours[[middle]], theirs[[middle]], goals[1L])
  report("the same, worst", peer, ours[[ranked[1L]]], theirs[[ranked[1L]]], goals[2L])
}
