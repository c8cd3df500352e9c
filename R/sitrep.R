#' What ln5 has found on this machine
#'
#' Reports the versions of R, Java and the package, the Java heap, the threads and the state of the
#' vector kernels, with the cure for each fault. It starts the JVM if that has not happened yet.
#'
#' @return Invisibly, a list with `package`, `r`, `java`, `java.home`, `heap` (in bytes), `cores`,
#'   `threads`, `vector` (logical) and `problems` (a character vector, empty if all is well).
#' @seealso [ln5-package] for the options and limits.
#' @examples
#' ln5_sitrep()
#' @export
ln5_sitrep <- function() {
  problems <- character()
  attempt <- function(code, otherwise) {
    tryCatch(code, ln5_error = function(e) {
      problems <<- union(problems, conditionMessage(e))
      otherwise
    })
  }
  java <- attempt(java_runtime(), list(version = NA, home = NA, heap = NA, cores = NA))
  threads <- attempt(thread_count(), NA)
  obstacle <- if (isFALSE(getOption("ln5.vector"))) {
    "options(ln5.vector) is FALSE"
  } else {
    attempt(vector_obstacle(), "Java is not available")
  }
  if (!isFALSE(getOption("ln5.vector")) && attempt(java_call("Distributions", "Z", "lacksVectorModule"), FALSE)) {
    problems <- c(problems, paste(
      "Long vectors take the slower scalar kernels. Use a full JDK, and set",
      "options(java.parameters = \"--add-modules=jdk.incubator.vector\") before Java starts."
    ))
  }
  report <- list(
    package = format(utils::packageVersion("ln5")), r = format(getRversion()),
    java = java$version, java.home = java$home, heap = java$heap, cores = java$cores,
    threads = threads, vector = !nzchar(obstacle), problems = problems
  )
  cat_fields(c(
    ln5 = report$package, R = report$r,
    Java = if (is.na(java$version)) "not available" else paste(java$version, "in", java$home),
    Heap = paste(round(java$heap / 2^20), "MB (set by -Xmx in options(java.parameters))"),
    Threads = paste(threads, "on", java$cores, "cores (set by options(ln5.threads))"),
    `Vector path` = if (report$vector) "on" else paste0("off: ", obstacle)
  ))
  cat_bullets(if (length(problems) > 0L) problems else "No problems found.")
  invisible(report)
}
