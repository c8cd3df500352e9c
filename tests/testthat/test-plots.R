river <- compare_fits(iceland$jokulsa, c("mln5", "ln3"))
cases <- list(
  river = river, rain = fit_family(iceland$rain, "gam", "mle"), clouds = fitbetap(seeded_clouds, "mle"),
  temperature = fit_family(iceland$temperature, "nor", "mle", transform = "temperature")
)

drawn_text <- function(code) {
  path <- tempfile(fileext = ".pdf")
  grDevices::pdf(path, compress = FALSE, useKerning = FALSE)
  tryCatch(code, finally = grDevices::dev.off())
  lines <- readLines(path, warn = FALSE)
  gsub("\\\\", "", sub("^.*Tm \\((.*)\\) Tj$", "\\1", lines[grepl("Tj$", lines, useBytes = TRUE)]))
}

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
