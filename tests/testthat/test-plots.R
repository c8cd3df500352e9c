river <- compare_fits(iceland$jokulsa, c("mln5", "ln3"))
cases <- list(
  river = river, rain = fit_family(iceland$rain, "gam", "mle"), clouds = fitbetap(seeded_clouds, "mle"),
  temperature = fit_family(iceland$temperature, "nor", "mle", transform = "temperature")
)

test_that("every plot draws without a warning, in base graphics and in ggplot2", {
  for (case in cases) {
    for (type in c("exceedance", "return.level", "density", "qq", "pp")) {
      arguments <- list(case, type = type, per.year = 365, main = "Title", ci = identical(case, cases$clouds))
      expect_true("Title" %in% expect_silent(drawn_text(do.call(plot, arguments))))
      if (requireNamespace("ggplot2", quietly = TRUE)) {
        expect_true("Title" %in% expect_silent(drawn_text(print(do.call(ggplot2::autoplot, arguments)))))
      }
    }
  }
})

test_that("labels stay text, zeros are declared, and the graphical parameters come back", {
  text <- drawn_text({
    before <- graphics::par(c("mar", "mfrow", "las"))
    plot(cases$rain, label = "stop(1)^2", unit = "mm %d")
    expect_identical(graphics::par(names(before)), before)
  })
  expect_true(all(c("stop(1)^2 (mm %d)", "gam (mle)", "Difference (%)") %in% text))
  expect_match(text, "28.3 % of the values are 0", all = FALSE)
  expect_refused(plot(cases$rain, cases$clouds), "different records")
})

test_that("the L-moment diagram returns the ratios that it draws", {
  text <- drawn_text(ratios <- expect_told(lmoment_diagram(c(r_datasets, list(short = 1:2))), "short"))
  expect_true(all(c("beta-P", "Nile") %in% text))
  expect_close(ratios$t_3[1L], 0.100677881599084, 1e-12) # lmom 3.2
})

test_that("each plot draws what base R gives for the normal distribution", {
  x <- r_datasets$precip
  fit <- fit_family(x, "nor", "mle")
  mean <- coef(fit)[[1L]]
  sd <- coef(fit)[[2L]]
  positions <- 1:70 / 71

  drawn <- drawn_layers(plot(fit, log = FALSE))
  expect_equal(drawn$line$y, mean - sd * drawn$line$x)
  expect_equal(drawn$points, data.frame(x = stats::qnorm(1 - positions), y = sort(x)))

  drawn <- drawn_layers(plot(fit, type = "return.level", log = FALSE))
  level <- function(at) stats::qnorm(1 - 10^-at, mean, sd)
  expect_equal(drawn$line$y, level(drawn$line$x))
  expect_equal(drawn$points, data.frame(x = -log10(1 - positions), y = sort(x))[-1L, ], ignore_attr = TRUE)
  expect_true(all(drawn$band$y < level(drawn$band$x) & level(drawn$band$x) < drawn$band$y2))

  expect_equal(drawn_layers(plot(fit, type = "qq", log = FALSE))$points$y, stats::qnorm(positions, mean, sd))
  expect_equal(drawn_layers(plot(fit, type = "pp"))$points$y, stats::pnorm(unique(sort(x)), mean, sd))

  # On a log axis, the density is that of the decimal logarithm.
  drawn <- drawn_layers(plot(fitln3(x, fixed = c(meanlog = 3, sdlog = 0.5, threshold = 0)), "density", log = TRUE))
  expect_equal(drawn$line$y, stats::dnorm(drawn$line$x, 3 / log(10), 0.5 / log(10)))
  expect_equal(sum((drawn$bars$x2 - drawn$bars$x) * drawn$bars$y), 1)
})
