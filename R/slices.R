# Long work returns to R every few tenths of a second, so that Ctrl-C and the progress bar work.

slice_seconds <- 0.3

# The matrix of replicates from a Java method that ends in (seed, first, count, threads). The first slice has the
# 'least'.
replicate_rows <- function(total, seed, call, least = 1L) {
  progress <- new_progress(total)
  on.exit(progress(NULL))
  threads <- thread_count()
  rows <- list()
  done <- 0L
  count <- max(threads, floor(least))
  while (done < total) {
    count <- as.integer(min(count, total - done))
    started <- elapsed()
    rows[[length(rows) + 1L]] <- call(as_long(seed), done, count, threads)
    done <- done + count
    progress(done)
    count <- max(threads, floor(count * min(16, slice_seconds / max(elapsed() - started, 1e-3))))
  }
  matrix(unlist(rows), nrow = total, byrow = TRUE)
}

elapsed <- function() {
  proc.time()[[3L]]
}

# Returns a function that takes the number of items done, or NULL to close the bar. Unless the
# option asks for it outright, the bar appears only once the work has taken a second.
new_progress <- function(total) {
  wanted <- getOption("ln5.progress")
  from <- elapsed() + if (isTRUE(wanted)) 0 else if (is.null(wanted) && interactive()) 1 else Inf
  bar <- NULL
  function(done) {
    if (is.null(done)) return(if (!is.null(bar)) close(bar))
    if (is.null(bar) && elapsed() >= from) {
      bar <<- utils::txtProgressBar(0, total, style = 3L, file = stderr())
    }
    if (!is.null(bar)) utils::setTxtProgressBar(bar, done)
  }
}
