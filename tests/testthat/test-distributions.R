test_that("every row of the mpmath table holds on the scalar and the vector path", {
  table <- reference("dpq.csv")
  for (rows in split(table, do.call(paste, table[1:6]))) {
    parameters <- as.list(stats::na.omit(unlist(rows[1L, 2:6], use.names = FALSE)))
    for (vector in c(FALSE, TRUE)) {
      withr::local_options(ln5.vector = vector)
      # Only a long array takes the vector path.
      call <- function(kind, x, ...) {
        long <- if (vector) rep_len(x, 50000L) else x
        do.call(paste0(kind, rows$family[1L]), c(list(long), parameters, ...))[seq_along(x)]
      }
      expect_close(call("d", rows$x, log = TRUE), rows$log_density, 1e-11, floor = 1)
      for (lower in c(TRUE, FALSE)) {
        tails <- if (lower) rows$log_lower else rows$log_upper
        smaller <- tails < log(0.5)
        x <- rows$x[smaller]
        expect_close(call("p", x, lower.tail = lower, log.p = TRUE), tails[smaller], 1e-11)
        expect_close(call("q", tails[smaller], lower.tail = lower, log.p = TRUE), x, 1e-11)
        plain <- smaller & tails > -700
        expect_close(log(call("p", rows$x[plain], lower.tail = lower)), tails[plain], 1e-11)
        expect_close(call("q", exp(tails[plain]), lower.tail = lower), rows$x[plain], 1e-11)
      }
    }
  }
})

test_that("arguments behave as those of stats::dlnorm and its siblings", {
  inputs <- list(numeric(), c(a = 0.2, b = NA, c = NaN), matrix(1:6 / 7, 2L), c(0, 1), 1L, TRUE, NA)
  for (kind in c("d", "p", "q")) {
    for (x in inputs) {
      ours <- match.fun(paste0(kind, "ln3"))
      theirs <- match.fun(paste0(kind, "lnorm"))
      expect_equal(ours(x, 0.3, 2), theirs(x, 0.3, 2), tolerance = 1e-13)
      expect_equal(ours(x, c(0.3, 1, NA)), theirs(x, c(0.3, 1, NA)), tolerance = 1e-13)
      expect_identical(is.nan(ours(x)), is.nan(theirs(x)))
    }
  }
  expect_identical(dln5(1, a = numeric()), numeric())
  expect_named(pmln5(2, b = c(u = 0.5, v = 2)), c("u", "v"))
})

test_that("the ends of the support are exact, also among long arrays", {
  for (n in c(2L, 60000L)) {
    ends <- function(f, x) f(rep_len(x, n), a = 2, b = 0.7, y0 = 3)[1:2]
    for (family in c("ln5", "mln5")) {
      expect_identical(ends(match.fun(paste0("q", family)), 0:1), c(3, Inf))
      expect_identical(ends(match.fun(paste0("p", family)), c(3, Inf)), c(0, 1))
      expect_identical(ends(match.fun(paste0("d", family)), c(-Inf, 3)), c(0, 0))
      expect_identical(ends(match.fun(paste0("p", family)), c(5, NA)), c(0.5, NA))
    }
  }
  expect_identical(c(dln5(1, b = 2), dln5(1, b = 0.5)), c(Inf, 0))
  expect_equal(dmln5(1, b = 2), stats::dnorm(0))
})

test_that("a bad parameter or probability gives NaN and one warning", {
  expect_identical(expect_told(dln5(1:2, sigma = -1), "NaNs"), c(NaN, NaN))
  expect_identical(expect_told(qmln5(c(0.5, 2, -1)), "NaNs"), c(1, NaN, NaN))
  expect_identical(expect_told(pmln5(1, b = 8.4), "NaNs"), NaN)
  expect_refused(dln5("1"), "numeric")
  expect_refused(pln5(1, lower.tail = NA), "TRUE or FALSE")
  expect_refused(dfamily(1, "gev", c(location = 0, scale = 1)), "shape")
  expect_refused(dfamily(1, "gauss", c(location = 0)), "no family")
})

test_that("a vector longer than one slice is whole, and the input is untouched", {
  x <- seq(0.1, 9, length.out = 2000003L)
  expect_close(pln3(x), stats::plnorm(x), 1e-13)
  expect_identical(x[1L], 0.1)
})

test_that("draws follow set.seed() and the distribution", {
  set.seed(1)
  draws <- rln3(100, 1, 0.5, 2)
  set.seed(1)
  expect_equal(draws, stats::rlnorm(100, 1, 0.5) + 2)
  expect_gt(stats::ks.test(rmln5(5000, b = 1.6, mu = 0.4), "pmln5", b = 1.6, mu = 0.4)$p.value, 0.01)
  expect_length(rbetap(c(7, 7, 7), 1:5, 1, 1), 3L)
  expect_identical(rln5(0), numeric())
})

test_that("the Babice parameters give 35.8 % wet days and 13.27 mm (Budík 2018)", {
  babice <- c(a = 8.899e-5, b = 0.18708, mu = -81874.33072, sigma = 277769.0352, y0 = 0)
  expect_equal(round(pfamily(0.05, "ln5", babice, lower.tail = FALSE), 3L), 0.358)
  expect_equal(round(qfamily(0.99, "ln5", babice), 2L), 13.27)
  prime <- as.list(to_alternative(babice))
  u <- stats::qnorm(0.99) + prime$mu.prime
  expect_equal(prime$a * exp(prime$sigma.prime * u^prime$b), qfamily(0.99, "ln5", babice))
  expect_equal(from_alternative(to_alternative(babice)), babice)
})

test_that("the norming constants are those of the appendix of Murshed et al. (2018)", {
  constants <- betap_norming(50, 2, 3, 4)
  expect_equal(unlist(constants[-1L]),
               c(a = 0, b = 3 * (50^(1 / 2) - 1)^(1 / 4), c = 0, d = 3 * (0.98^(-1 / 2) - 1)^(1 / 4)))
})
