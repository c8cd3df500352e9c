# Spreads the batches of fit_stations() over the workers of the user's future plan.

has_workers <- function() {
  isNamespaceLoaded("future") && !inherits(future::plan(), "sequential")
}

fit_on_workers <- function(network, job) {
  if (inherits(future::plan(), "multicore") && future::supportsMulticore()) {
    abort("plan(multicore) forks R, and a JVM does not survive a fork. Use plan(multisession).", kind = "system")
  }
  total <- length(network$ends)
  count <- min(total, max(4 * min(future::nbrOfWorkers(), 50), network$ends[total] %/% batch_values))
  last <- as.integer(round(seq_len(count) * (total / count)))
  first <- c(1L, last[-count] + 1L)
  progress <- new_progress(2 * count)
  on.exit(progress(NULL))
  futures <- lapply(seq_len(count), function(i) {
    progress(i - 1L)
    tryCatch(launch_batch(sub_network(network, first[i], last[i]), job), error = identity)
  })
  parts <- lapply(seq_len(count), function(i) {
    result <- futures[[i]]
    if (!inherits(result, "error")) result <- tryCatch(future::value(result), error = identity)
    progress(count + i)
    if (inherits(result, "ln5_internal_error")) stop(result)
    if (inherits(result, "error")) {
      list(lost_batch(sub_network(network, first[i], last[i]), job, result))
    } else {
      result
    }
  })
  parts <- unlist(parts, recursive = FALSE)
  lost <- Filter(function(part) isTRUE(part$lost), parts)
  if (length(lost) > 0L) {
    warn(length(unlist(lapply(lost, `[[`, "messages"))), " of ", total, " stations are marked as ",
         "failed. ", lost[[1L]]$messages[1L])
  }
  parts
}

launch_batch <- function(batch, job) {
  batch <- batch[setdiff(names(batch), c("sizes", "faults", "remarks"))]
  threads <- getOption("ln5.threads", 1L)
  future::future(
    quote(work(batch, job, threads)), substitute = FALSE, packages = "ln5", seed = NULL,
    globals = list(work = fit_as_worker, batch = batch, job = job, threads = threads)
  )
}

fit_as_worker <- function(batch, job, threads) {
  saved <- options(ln5.threads = threads, ln5.progress = FALSE)
  on.exit(options(saved))
  fit_in_slices(batch, job)
}

lost_batch <- function(batch, job, error) {
  numbers <- matrix(NA_real_, 3L + length(job$columns), length(batch$ends))
  numbers[1L, ] <- 2
  numbers[2L, ] <- diff(c(0, c(0, cumsum(is.finite(batch$value)))[batch$ends + 1L]))
  message <- paste0("The worker failed or died (", substr(conditionMessage(error), 1L, 200L),
                    "). Call future::plan() again, and rerun these stations.")
  list(numbers = numbers, messages = rep(message, ncol(numbers)), lost = TRUE)
}
