records <- c(r_datasets, list(`=1+1` = seeded_clouds, flat = rep(2, 9L), gaps = c(NA, 1), none = numeric()))
long <- data.frame(station = rep(names(records), lengths(records)), value = unlist(records, use.names = FALSE))

test_that("every station gets the row that a single fit gives, or its reason", {
  table <- fit_stations(c(records, text = list(letters)), "gev", "mle", p = 0.9, period = 100)
  expect_named(table, c("station", "n", "status", "message", "location", "scale", "shape", "loglik",
                        "q0.9", "level100"))
  expect_identical(table$station, c(names(records), "text"))
  expect_identical(table$status, rep(c("ok", "failed"), 5:4))
  for (i in 1:5) {
    fit <- fit_family(records[[i]], "gev", "mle")
    expect_identical(unlist(table[i, 5:9], use.names = FALSE), unname(c(coef(fit), fit$loglik, qfamily(0.9, fit))))
  }
  expect_true(all(mapply(grepl, c("constant", "too short", "empty", "numeric"), table$message[6:9])))
})

test_that("a long table in any order, a list and a matrix give the same rows", {
  set.seed(1)
  shuffled <- fit_stations(long[sample(nrow(long)), ], "betap", "mle")
  listed <- fit_stations(records[-8L], "betap", "mle")
  expect_equal(shuffled[match(listed$station, shuffled$station), ], listed, ignore_attr = TRUE)
  columns <- cbind(a = r_datasets$Nile, b = 2 * r_datasets$Nile)
  expect_identical(fit_stations(columns, "gum"), fit_stations(as.list(as.data.frame(columns)), "gum"))
  long$station <- factor(long$station, names(records))
  expect_identical(as.character(fit_stations(long, "gum")$station), names(records))
  expect_refused(fit_stations(long, "gum", by = "gauge"), "no column")
  expect_refused(fit_stations(long, "gum", trim = 0.1), "no meaning")
})

test_that("intervals are those of the single fit", {
  table <- fit_stations(records, "gum", "mle", period = 50, ci = TRUE)
  single <- return_level(fit_family(records$rivers, "gum", "mle"), 50, ci = TRUE)
  expect_equal(c(table$level50.lower[2L], table$level50.upper[2L]), c(single$lower, single$upper))
  both <- fit_stations(records[2L], "gum", "mle", period = c(50, 5), ci = TRUE)
  expect_equal(c(both$level50.lower, both$level50.upper), c(single$lower, single$upper))
  expect_identical(table$level50.upper[6L], NA_real_)
})

test_that("the result does not depend on the plan, and a dead worker loses no station", {
  skip_if_quick()
  skip_if_not_installed("future")
  skip_on_os("windows")
  run <- function() {
    set.seed(1)
    fit_stations(records, "gev", p = 0.99, ci = TRUE, n.boot = 30)
  }
  alone <- run()
  cluster <- parallel::makePSOCKcluster(2L, master = "localhost")
  parallel::clusterCall(cluster, eval, call(".libPaths", .libPaths()))
  saved <- future::plan(future::cluster, workers = cluster)
  withr::defer({
    future::plan(saved)
    for (i in 1:2) try(parallel::stopCluster(cluster[i]), silent = TRUE)
  })
  expect_identical(run(), alone)

  tools::pskill(parallel::clusterCall(cluster[1L], Sys.getpid)[[1L]], tools::SIGKILL)
  damaged <- expect_told(run(), "marked as failed")
  expect_identical(damaged[1:2], alone[1:2])
  lost <- grepl("worker", damaged$message)
  expect_true(any(lost) && all(damaged$status[lost] == "failed"))
  expect_identical(damaged[!lost, ], alone[!lost, ])
})
