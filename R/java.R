# The only file that talks to rJava.

jvm <- new.env(parent = emptyenv())
jvm$pid <- 0L

least_java <- 17L

# Vector code is slow until the JVM has compiled it, so short arrays take the scalar kernels.
vector_length <- 50000L

ensure_jvm <- function() {
  if (jvm$pid != Sys.getpid()) start_jvm()
}

start_jvm <- function() {
  if (jvm$pid != 0L || jvm_is_inherited()) {
    abort("This is a forked copy of an R process whose JVM had started, and a JVM does not ",
          "survive a fork. Use separate processes instead of mclapply() or plan(multicore): ",
          "parallel::makeCluster() or future::plan(\"multisession\").")
  }
  jar <- system.file("java", "ln5.jar", package = "ln5")
  if (!nzchar(jar)) abort("The Java core, ln5.jar, is missing. Reinstall the package.")
  tryCatch(rJava::.jinit(), error = function(e) {
    abort("Java did not start (", trimws(conditionMessage(e)), "). Install Java ", least_java,
          " or later, run 'R CMD javareconf', and check options(java.parameters).")
  })
  check_java_version(java_property("java.specification.version"))
  rJava::.jaddClassPath(jar)
  jvm$pid <- Sys.getpid()
}

# True in a fork of a process in which another package had started the JVM.
jvm_is_inherited <- function() {
  started <- isNamespaceLoaded("rJava") && isTRUE(get0(".jniInitialized", asNamespace("rJava")))
  if (!started) return(FALSE)
  threads <- Sys.glob("/proc/self/task/*/comm")
  if (length(threads) == 0L) return(jvm$load_pid != Sys.getpid())
  thread_name <- function(path) tryCatch(readLines(path), condition = function(e) "")
  !any(startsWith(unlist(lapply(threads, thread_name)), "VM "))
}

check_java_version <- function(version) {
  if (!isTRUE(as.numeric(sub("^1[.]", "", version)) >= least_java)) {
    abort("R is using Java ", version, ", but ln5 needs Java ", least_java, " or later. ",
          "Install it, run 'R CMD javareconf', and restart R.")
  }
}

java_property <- function(name) {
  rJava::.jcall("java/lang/System", "S", "getProperty", name)
}

java_runtime <- function() {
  ensure_jvm()
  runtime <- rJava::.jcall("java/lang/Runtime", "Ljava/lang/Runtime;", "getRuntime")
  list(version = java_property("java.version"), home = java_property("java.home"),
       heap = rJava::.jcall(runtime, "J", "maxMemory"),
       cores = rJava::.jcall(runtime, "I", "availableProcessors"))
}

# Why the vector kernels cannot run; "" if they can. The JVM flag that adds the module prints a
# warning and works only for whoever starts the JVM, so this asks the JDK's own module loader.
# That interface is internal: if it fails, the scalar kernels serve.
vector_obstacle <- function() {
  ensure_jvm()
  if (is.null(jvm$vector_obstacle)) {
    tryCatch(
      rJava::.jcall("jdk/internal/module/Modules", "Ljava/lang/Module;", "loadModule",
                    "jdk.incubator.vector"),
      error = function(e) rJava::.jcheck(silent = TRUE)
    )
    jvm$vector_obstacle <- java_call("Distributions", "S", "vectorObstacle")
  }
  jvm$vector_obstacle
}

use_vectors <- function(n) {
  n >= vector_length && !isFALSE(getOption("ln5.vector")) && !nzchar(vector_obstacle())
}

# rJava passes a vector of length 1 as a scalar.
as_array <- function(x) {
  if (length(x) == 1L) rJava::.jarray(x) else x
}

as_long <- function(x) {
  rJava::.jlong(x)
}

# Calls a static method of a class in ln5.api.
java_call <- function(class, returns, method, ...) {
  ensure_jvm()
  tryCatch(rJava::.jcall(paste0("ln5/api/", class), returns, method, ...), error = java_failure)
}

# Calls a static method that returns a result object, and reads that into a plain list.
java_result <- function(class, result, method, getters, ...) {
  object <- java_call(class, paste0("Lln5/api/", result, ";"), method, ...)
  tryCatch(Map(function(getter, returns) rJava::.jcall(object, returns, getter),
               names(getters), getters),
           error = java_failure)
}

# The path of integrate() and uniroot(). Java cannot fail here, so nothing is checked.
java_scalar <- function(family, what, x, curve) {
  if (jvm$pid != Sys.getpid()) start_jvm()
  rJava::.jcall("ln5/api/Distributions", "D", "evaluate", family, what, x, curve, check = FALSE)
}

java_failure <- function(e) {
  if (inherits(e, "ln5_error")) stop(e)
  text <- conditionMessage(e)
  pending <- rJava::.jgetEx(clear = TRUE)
  if (inherits(e, "Refusal")) abort(sub("^[^ ]*Refusal: ", "", text))
  if (inherits(e, "OutOfMemoryError") || grepl("OutOfMemory|[Uu]nable to (create|allocate)", text) ||
        (!is.null(pending) && grepl("OutOfMemory", pending@jclass))) {
    abort("Java ran out of memory. Restart R and set options(java.parameters = \"-Xmx4g\") ",
          "before the first call, or work on fewer values at a time.")
  }
  abort("Internal error (", text, "). Please report it, with the data and the call.")
}
