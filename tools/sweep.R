# Fits every family by every method, and runs every other analysis, on a folder of records and on simulated samples:
#   Rscript tools/sweep.R RECORDS [RESULTS.csv]
# Exits with an error unless each ends in an estimate, a named boundary or a refusal.

library(ln5)
source("tests/testthat/helper-sweep.R")
arguments <- commandArgs(TRUE)
if (length(arguments) == 0L) stop("Give the folder of records.", call. = FALSE)

# Of a file with many stations, the first stands for all.
files <- grep("/lmom_", list.files(arguments[1L], full.names = TRUE), invert = TRUE, value = TRUE)
records <- lapply(stats::setNames(files, basename(files)), function(path) {
  series <- suppressWarnings(read_series(path))
  if (!is.null(series$station)) series <- series[series$station == series$station[1L], ]
  series$value[!is.na(series$value)]
})
simulated <- c(generated_samples(c(5L, 12L, 40L, 1000L)),
               generated_samples(100000L, c("skewed", "ties", "left"), seed = 2L))
samples <- c(records, simulated)

cluster <- parallel::makeCluster(2L)
invisible(parallel::clusterEvalQ(cluster, {
  library(ln5)
  source("tests/testthat/helper-sweep.R")
  source("tests/testthat/helper-plots.R")
}))
jobs <- lapply(order(-lengths(samples)), function(i) samples[i])
results <- do.call(rbind, parallel::clusterApplyLB(cluster, jobs, "sweep_samples"))
further <- do.call(rbind, parallel::clusterApplyLB(cluster, jobs, "sweep_further"))
parallel::stopCluster(cluster)

if (length(arguments) > 1L) utils::write.csv(results, arguments[2L], row.names = FALSE)
cat(length(records), "records,", length(simulated), "simulated samples,", nrow(all_estimators()),
    "estimators\n")
print(table(ifelse(results$sample %in% names(records), "records", "simulated"), results$outcome))
cat("\nSeconds for one fit:\n")
print(stats::quantile(results$seconds, c(0.5, 0.99, 1)))
print(utils::head(results[order(-results$seconds), ], 5L), row.names = FALSE)
print(table(further$analysis, further$outcome))
faults <- rbind(with(results, data.frame(sample, analysis = paste(family, method), outcome)), further)
faults <- faults[!faults$outcome %in% sound_outcomes, ]
if (nrow(faults) > 0L) {
  print(faults, row.names = FALSE)
  stop(nrow(faults), " fits ended badly.", call. = FALSE)
}
