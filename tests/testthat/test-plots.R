river <- compare_fits(iceland$jokulsa, c("mln5", "ln3"))
cases <- list(
  river = river, rain = fit_family(iceland$rain, "gam", "mle"), clouds = fitbetap(seeded_clouds, "mle"),
  temperature = fit_family(iceland$temperature, "nor", "mle", transform = "temperature")
)

test_that("every plot draws without a warning, in base graphics and in ggplot2", {
  skip_if_quick()
  for (case in cases) {
    for (type in c("exceedance", "return.level", "density", "survival", "qq", "pp")) {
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

test_that("the survival plot, the censored values and the forms of the catalogue are drawn as what they are", {
  fit <- fit_family(r_datasets$Nile, "nor", "mle", censor.below = 700)
  drawn <- drawn_layers(plot(fit, "survival"))
  expect_equal(drawn$line$y, stats::pnorm(drawn$line$x, coef(fit)[[1L]], coef(fit)[[2L]], lower.tail = FALSE))
  expect_identical(drawn[[2L]]$x, sort(r_datasets$Nile[r_datasets$Nile < 700]))
  expect_true("censored" %in% drawn_text(plot(fit, "return.level")))
  forms <- compare_fits(Nile, c("cumfreq.1c", "cumfreq.5b"), "regression")
  expect_true("Gumbel of a power (5b)" %in% drawn_text(plot(forms)))
  expect_output(print(forms), "cumfreq.5b +Gumbel of a power")
})

set.seed(1)
floods <- fit_family(r_datasets$Nile[1:40], "gev", "mle")
study <- simulation_study("gum", c(location = 100, scale = 30), c(20, 50), c("lmom", "mle"), trials = 20)

test_that("a study's plots draw its own numbers", {
  own <- study[study$method == "lmom", ]
  expect_equal(drawn_layers(plot(study))$line, data.frame(x = c(20, 50), y = own$rrmse[own$p == 0.9]))
  expect_equal(drawn_layers(plot(study, "asae"))$line$y, unique(own$asae))
  expect_equal(drawn_layers(plot(own[own$n == 20, ], "rbias"))$line,
               data.frame(x = stats::qnorm(c(0.9, 0.99, 0.999)), y = own$rbias[1:3]))
})

test_that("every plot takes limits, titles and colours in the units of its data", {
  skip_if_quick()
  set.seed(1)
  region <- quietly(fit_region(simulated_region(), "gev", n.sim = 20))
  posterior <- quietly(fit_bayes(Nile, "gum", draws = 400))
  trend <- fit_trend(Nile, "gum", ~ year)
  rain <- data.frame(date = iceland$date, value = iceland$rain)
  plots <- c(
    lapply(c("exceedance", "return.level", "density", "survival", "qq", "pp"), function(type) list(plot, floods, type)),
    list(list(plot, river), list(plot, trend), list(plot, trend, "qq"), list(plot, region, n.boot = 20),
         list(plot, region$tests), list(plot, posterior), list(plot, posterior, "trace"), list(plot, study),
         list(threshold_plot, rain), list(lmoment_diagram, Nile))
  )
  look <- list(xlim = c(2, 90), ylim = c(10, 2000), xlab = "X", ylab = "Y", main = "M", col = "purple")
  for (case in plots) {
    text <- drawn_text({
      result <- expect_silent(do.call(case[[1L]], c(case[-1L], look)))
      ends <- if (graphics::par("ylog")) log10(look$ylim) else look$ylim
      expect_equal(graphics::par("usr")[3:4], ends + c(-0.03, 0.03) * diff(ends))
    })
    expect_true(all(c("X", "Y", "M") %in% text))
    if (requireNamespace("ggplot2", quietly = TRUE)) {
      built <- do.call(ggplot2::autoplot, c(list(result), case[-(1:2)], look))
      expect_true(all(c("X", "Y", "M") %in% drawn_text(print(built))))
      expect_true("#A020F0FF" %in% unlist(lapply(built$layers, function(layer) layer$aes_params$colour)))
    }
  }
  expect_refused(plot(floods, "return.level", xlim = c(0, 10)), "logarithmic")
  expect_refused(plot(floods, xlim = c(-1, 50)), "percentages")
  drawn_text({
    plot(floods, xlim = c(100, 0))
    expect_gt(graphics::par("usr")[1L], graphics::par("usr")[2L])
  })
  expect_refused(plot(floods, col = "no such"), "colours")
  expect_refused(plot(floods, lwd = 2), "lwd")
})

test_that("what a user adds lands on the curve, in the place that mfrow gave the plot", {
  level <- return_level(floods, 1000)$value
  drawn_text({
    graphics::par(mfrow = c(1L, 2L))
    plot(floods, "return.level", xlim = c(2, 1000), ylim = c(500, level), log = FALSE)
    expect_true(graphics::par("xlog"))
    expect_equal(graphics::par("usr"), c(log10(c(2, 1000)) + c(-0.03, 0.03) * log10(500),
                                         c(500, level) + c(-0.03, 0.03) * (level - 500)))
    expect_lt(graphics::grconvertX(1000, to = "ndc"), 0.5)
    plot(floods, xlim = c(0.1, 99), ylim = c(500, level), log = FALSE)
    expect_identical(graphics::par("mfg"), c(1L, 2L, 1L, 2L))
    # The top panel of two is the one to draw on.
    expect_gt(graphics::grconvertY(500, to = "ndc"), 0.35)
    expect_equal(mean(graphics::par("usr")[1:2]), mean(stats::qnorm(c(0.001, 0.99))))
  })
  expect_gte(10^max(drawn_layers(plot(floods, "return.level"))$line$x), 200)
  drawn <- drawn_layers(plot(floods, "return.level", xlim = c(2, 1000), log = FALSE))
  expect_gt(min(max(drawn$line$y), max(drawn$band$y2)), level)
})
