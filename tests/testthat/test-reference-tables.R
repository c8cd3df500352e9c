test_that("every row of lmom 3.2's output holds", {
  table <- reference("lmom-3.2.csv")
  for (rows in split(table, paste(table$data, table$call))) {
    x <- r_datasets[[rows$data[1L]]]
    call <- rows$call[1L]
    if (startsWith(call, "samlmu")) {
      expect_close(sample_lmoments(x, nrow(rows), trim = as.integer(call != "samlmu")), rows$value, 1e-12)
      next
    }
    fit <- quietly(fit_family(x, substring(call, 4L), "lmom"))
    ours <- if (startsWith(call, "qua")) qfamily(as.numeric(rows$name), fit) else coef(fit)
    if (call == "pelln3") ours <- ours[c(3L, 1L, 2L)]
    # lmom's rational approximations are good to 5e-5 of a shape, and as much of the data's spread.
    expect_close(ours, rows$value, 5e-5, floor = if (startsWith(call, "qua")) stats::sd(x) else 0,
                 label = paste(rows$data[1L], call))
  }
})

test_that("every row of EnvStats 3.1.0's output holds", {
  table <- reference("envstats-3.1.0.csv")
  for (rows in split(table, paste(table$data, table$call))) {
    x <- r_datasets[[rows$data[1L]]]
    words <- strsplit(rows$call[1L], " ")[[1L]]
    ours <- if (words[2L] == "threshold") {
      eln3(x, ci = TRUE, ci.method = words[4L])$interval$limits
    } else {
      coef(fit_family(x, if (words[1L] == "egevd") "gev" else "ln3", sub("pwme", "lmom", words[2L])))
    }
    closed <- words[2L] %in% c("mme", "mmue", "royston.skew")
    expect_close(ours, rows$value, if (closed) 1e-10 else 1e-4, label = paste(rows$data[1L], rows$call[1L]))
  }
})

test_that("the seeded clouds give the recomputed tables of Murshed et al. (2018)", {
  expected <- list(
    list("betap", "mle", c(3.1252, 978.17, 0.88052), -181.587, c(0.0894, 0.2330)),
    list("betap", "lmom", c(3.7585, 1288.03, 0.81974), NULL, c(0.1162, 0.2760)),
    list("betak", "mle", c(0.53442, 382.08, 1.51446), -181.687, c(0.0806, 0.2130)),
    list("betak", "lmom", c(0.22829, 767.29, 2.01662), NULL, NULL),
    list("gev", "mle", c(113.84, 145.80, -0.9078), -183.347, NULL),
    list("gev", "lmom", c(135.659, 184.853, -0.52739), NULL, c(0.0871, 0.3263)),
    list("gum", "mle", c(211.4, 309.5), -194.481, NULL),
    list("gum", "lmom", c(200.596, 418.194), NULL, c(0.2473, 2.1679))
  )
  for (row in expected) {
    fit <- fit_family(seeded_clouds, row[[1L]], row[[2L]])
    expect_close(coef(fit), row[[3L]], 2e-4)
    if (!is.null(row[[4L]])) expect_equal(round(fit$loglik, 3L), row[[4L]])
    if (!is.null(row[[5L]])) expect_equal(round(unname(summary(fit)$statistics[1:2]), 4L), row[[5L]])
  }
})
