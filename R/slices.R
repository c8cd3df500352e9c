# Long work returns to R every few tenths of a second, so that Ctrl-C and the progress bar work.

slice_seconds <- 0.3

new_seed <- function() {
  sample.int(.Machine$integer.max, 1L)
}

# Calls work(first, count) until 'total' items are done, and returns the list of its results.
# 'first' counts from 0, and most(first) may bound the count.
in_slices <- function(total, work, size = thread_count(), most = function(first) total) {
  progress <- new_progress(total)
  on.exit(progress(NULL))
  results <- list()
  done <- 0L
  while (done < total) {
    count <- as.integer(min(size, total - done, most(done)))
    started <- elapsed()
    results[[length(results) + 1L]] <- work(done, count)
    done <- done + count
    progress(done)
    size <- max(thread_count(), floor(count * min(32, slice_seconds / (elapsed() - started))))
  }
  results
}

# The matrix of replicates from a Java method that ends in (seed, first, count, threads).
replicate_rows <- function(total, seed, call) {
  rows <- in_slices(total, function(first, count) call(as_long(seed), first, count, thread_count()))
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
