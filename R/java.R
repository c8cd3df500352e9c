# The only file that talks to rJava.

jvm <- new.env(parent = emptyenv())
jvm$pid <- 0L
jvm$held <- 0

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
          "parallel::makeCluster() or future::plan(\"multisession\").", kind = "system")
  }
  jar <- system.file("java", "ln5.jar", package = "ln5")
  if (!nzchar(jar)) abort("The Java core, ln5.jar, is missing. Reinstall the package.", kind = "system")
  tryCatch(rJava::.jinit(), error = function(e) {
    abort("Java did not start (", trimws(conditionMessage(e)), "). Install Java ", least_java,
          " or later, run 'R CMD javareconf', and check options(java.parameters).", kind = "system")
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
          "Install it, run 'R CMD javareconf', and restart R.", kind = "system")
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

# Calls a method of a class in ln5.api, given by name, or of an object. A call that may take long gives
# its 'patience', as ln5.api.Interruptible defines it, and can then be interrupted.
java_call <- function(target, returns, method, ..., patience = NULL) {
  ensure_jvm()
  if (is.character(target)) target <- paste0("ln5/api/", target)
  release_java_memory(sum(lengths(list(...))), is_object = startsWith(returns, "L"))
  attempt <- function() {
    if (is.null(patience)) {
      tryCatch(rJava::.jcall(target, returns, method, ...), error = java_exception)
    } else {
      interruptibly(rJava::.jcall(target, returns, method, ...), patience)
    }
  }
  result <- attempt()
  if (inherits(result, "OutOfMemoryError")) {
    gc(FALSE)
    result <- attempt()
  }
  if (inherits(result, "condition")) stop(java_error(result))
  result
}

# Java cannot free what it has returned until R has collected its reference, and R, which does not see that
# memory, may not collect for a long time. So R collects whenever an eighth of the default heap may be at stake.
# An object outlives the calls that read it, so R may by then count it as old, and only a full collection frees it.
# That costs as much as several fits of a usual record, so it is kept for long ones.
release_java_memory <- function(values, is_object) {
  if (jvm$held > 64e6) {
    gc(FALSE, full = is_object && values > 1e5)
    jvm$held <- 0
  }
  jvm$held <- jvm$held + if (is_object) 2000 + 40 * values else 8 * values
}

# Returns the result of a call or its exception. If R leaves in between, Java stops too.
interruptibly <- function(call, patience) {
  ask <- function(returns, method, ...) rJava::.jcall("ln5/api/Interruptible", returns, method, ...)
  ask("V", "next", patience, check = FALSE)
  on.exit({
    # The interrupt may have come between an exception and rJava's look at it.
    rJava::.jcheck(silent = TRUE)
    ask("V", "cancel")
  })
  result <- tryCatch(call, error = java_exception)
  if (inherits(result, "Pending")) {
    while (!ask("Z", "await")) Sys.sleep(0.001)
    result <- tryCatch({
      object <- ask("Ljava/lang/Object;", "result")
      if (rJava::.jinstanceof(object, "[D")) rJava::.jevalArray(rJava::.jcast(object, "[D")) else object
    }, error = java_exception)
  }
  if (!inherits(result, "condition")) on.exit()
  result
}

# One fit of a short record nearly always ends within a second, so it is spared the cost of a thread.
patience_for <- function(size) {
  if (size < 50000L) 1 else 0
}

# Reads a result object into a plain list, given its methods and what they return.
java_fields <- function(object, getters) {
  force(object)
  fields <- as.list(getters)
  tryCatch(for (name in names(getters)) fields[[name]] <- rJava::.jcall(object, getters[[name]], name),
           error = function(e) stop(java_error(java_exception(e))))
  fields
}

# The path of integrate() and uniroot(), without the cost of a handler. If Java fails the answer is NA,
# and the caller takes the usual path, which reports why.
java_scalar <- function(family, what, x, curve) {
  if (jvm$pid != Sys.getpid()) start_jvm()
  value <- rJava::.jcall("ln5/api/Distributions", "D", "evaluate", family, what, x, curve, check = FALSE)
  if (rJava::.jcheck(silent = TRUE)) NA else value
}

# Where an array goes in or comes out, rJava may raise an error of its own and leave Java's pending.
java_exception <- function(e) {
  tryCatch({
    rJava::.jcheck()
    e
  }, error = identity)
}

java_error <- function(e) {
  if (inherits(e, "Refusal")) {
    kind <- if (inherits(e, "BadInput")) "input" else "estimate"
    return(new_error(rJava::.jcall(e$jobj, "S", "getMessage"), kind))
  }
  if (inherits(e, "OutOfMemoryError")) {
    return(new_error(paste("Java ran out of memory. Restart R and set options(java.parameters = \"-Xmx4g\")",
                           "before the first call, or work on fewer values at a time."), "system"))
  }
  new_error(paste0("Internal error (", conditionMessage(e), "). Please report it, with the data and the call."),
            "internal")
}
