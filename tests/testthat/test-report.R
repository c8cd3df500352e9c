skip_if_not_installed("htmltools")
skip_if_not_installed("base64enc")

report_of <- function(x, ...) {
  page <- tempfile(fileext = ".html")
  frequency_report(x, page, ...)
  structure(paste(readLines(page, encoding = "UTF-8"), collapse = "\n"), path = page)
}

inside <- function(page, element) {
  found <- regmatches(page, gregexpr(sprintf("(?s)<%s(?: [^>]*)?>\\K.*?(?=</%1$s>)", element), page, perl = TRUE))[[1L]]
  gsub("&amp;", "&", gsub("&gt;", ">", gsub("&lt;", "<", trimws(found))))
}

# The numbers of one table of a page, with a row for each of its rows.
table_numbers <- function(page, which) {
  rows <- inside(inside(page, "tbody")[which], "tr")
  unname(do.call(rbind, lapply(rows, function(row) as.double(inside(row, "td")))))
}

set.seed(1)
days <- seq(as.Date("1990-01-01"), as.Date("2004-06-30"), by = "day")
flow <- signif(exp(2 + stats::arima.sim(list(ar = 0.95), length(days), sd = 0.2)), 3L) # simulated
river <- text_file(c("date,flow (m3/s)", paste0(days, ",", replace(flow, 10:40, "NA"))))

test_that("the report of a river has its three analyses, and its code gives its numbers", {
  skip_if_quick()
  set.seed(5)
  stream <- .Random.seed
  page <- report_of(river, period = c(10, 100), start.month = 10)
  expect_identical(.Random.seed, stream)
  expect_identical(inside(page, "h2")[2:4], c("Duration curve", "Floods", "Low flows"))
  expect_match(page, "incomplete years were left out: 1990, 2004")
  expect_no_match(page, "(src|href)=\"(?!data:|#)", perl = TRUE)

  user <- new.env(parent = globalenv())
  drawn_text(results <- quietly(lapply(parse(text = inside(page, "pre")), eval, user)))
  tables <- Filter(function(result) is.data.frame(result) && "upper" %in% names(result) && is.null(result$test),
                   results)
  expect_length(tables, 3L)
  for (i in 1:3) expect_close(c(table_numbers(page, c(1, 3, 6)[i])),
                              unlist(tables[[i]][names(tables[[i]]) != "days"], use.names = FALSE), 5e-4)
  record <- read_series(river)
  floods <- fit_family(quietly(annual_maxima(record, 10)), "gev", "lmom")
  expect_close(table_numbers(page, 3L)[, 2L], return_level(floods, c(10, 100))$value, 5e-4)
  expect_close(table_numbers(page, 6L)[3L, 2L], quietly(low_flow(record))$value, 5e-4)
})

test_that("a USGS peak file gets the curve of Bulletin 17C, unless a family is named", {
  peaks <- round(r_datasets$Nile[1:40])
  file <- text_file(c("agency_cd\tsite_no\tpeak_dt\tpeak_va\tpeak_cd", "5s\t15s\t10d\t8s\t27s",
                      paste0("USGS\t00123\t", 1951:1990, "-03-01\t", peaks, "\t")))
  page <- report_of(file, period = 100, skew = "weighted", regional.skew = 0.2, regional.mse = 0.3)
  official <- bulletin17c(peaks, skew = "weighted", regional.skew = 0.2, regional.mse = 0.3)
  expect_close(c(table_numbers(page, 2L)), unlist(return_level(official, 100, TRUE), use.names = FALSE), 5e-4)
  expect_identical(inside(page, "h1"), "Station 00123")
  expect_match(page, "falling trend")
  expect_match(report_of(file, family = "gum", method = "mle"), "Gumbel, by mle")
})

test_that("a confidence level holds for every table of the page", {
  skip_if_quick()
  page <- report_of(river, period = 100, conf.level = 0.8)
  expect_length(grep("Confidence limits of 80 %", inside(page, "p")), 3L)
  floods <- fit_family(quietly(annual_maxima(read_series(river))), "gev")
  set.seed(1)
  expect_close(c(table_numbers(page, 3L)), unlist(return_level(floods, 100, TRUE, conf.level = 0.8), use.names = FALSE),
               5e-4)
})

test_that("a stream that runs dry every year has the low flow 0, though no curve fits its minima", {
  skip_if_quick()
  page <- report_of(data.frame(date = days, flow = pmax(0, c(flow) - 9)))
  lows <- sub("(?s).*<h2>Low flows", "", page, perl = TRUE)
  expect_identical(table_numbers(lows, 1L)[, 2L], numeric(4L))
  expect_no_match(lows, "<img")
})

test_that("what a record cannot bear is said, and bad input writes nothing", {
  page <- report_of(data.frame(date = iceland$date, rain = iceland$rain))
  expect_match(page, "(?s)High values.{0,20}\\(not possible\\).*3 annual maxima, but return levels need 10",
               perl = TRUE)
  expect_no_match(page, "Low flows")
  path <- tempfile(fileext = ".html")
  expect_refused(frequency_report(Nile[1:5], path), "need 10", "estimate")
  expect_refused(frequency_report(data.frame(date = days[1:99], flow = flow[1:99]), path), "less than a year",
                 "estimate")
  expect_refused(frequency_report(Nile, path, famly = "gum"), "famly")
  expect_refused(frequency_report(Nile, path, period = 0.5), "period")
  expect_refused(frequency_report(simulated_region(), path), "Choose a 'station'")
  expect_refused(frequency_report(Nile, file.path(path, "page.html")), "cannot be written")
  expect_refused(frequency_report(fit_family(Nile, "gum"), path), "a record is needed")
  expect_false(file.exists(path))
  before <- readLines(river)
  expect_refused(frequency_report(river, river), "is no report")
  expect_identical(readLines(river), before)
  for (title in c("first", "second")) frequency_report(Nile, path, title = title, method = "mle")
  expect_match(readLines(path), "<h1>second</h1>", all = FALSE)
})

# What Chromium makes of a page in a frame of a phone's width.
in_browser <- function(path, probe) {
  frame <- tempfile(fileext = ".html")
  writeLines(c(sprintf("<iframe src='%s' width=375 height=700 onload='", basename(path)),
               "const d = this.contentDocument;",
               sprintf("document.body.textContent = [%s].join(\"|\")'></iframe>", probe)), frame)
  flags <- c("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
             "--disable-component-update", "--disable-sync", "--allow-file-access-from-files",
             paste0("--user-data-dir=", tempfile()), if (Sys.info()[["effective_user"]] == "root") "--no-sandbox")
  own <- withr::local_tempdir()
  dom <- system2("chromium", shQuote(c(flags, "--dump-dom", paste0("file://", frame))), stdout = TRUE, stderr = FALSE,
                 env = paste0(c("HOME=", "TMPDIR="), shQuote(own)), timeout = 120)
  strsplit(inside(paste(dom, collapse = "\n"), "body"), "|", fixed = TRUE)[[1L]]
}

test_that("in a browser the page shows its plot, fits a phone, and keeps a station's name as text", {
  skip_if_quick()
  skip_if_not(nzchar(Sys.which("chromium")), "Chromium is not installed")
  name <- "</title></pre><b>D\u011b\u010d\u00edn & \"Labe\"</b>"
  gauges <- within(simulated_region(2L), station[station == "001"] <- name)
  page <- report_of(gauges, station = name)
  seen <- in_browser(attr(page, "path"), paste(
    "d.querySelector(\"h1\").textContent, d.querySelectorAll(\"b, script\").length, d.body.firstElementChild.tagName,",
    "d.body.innerText.startsWith(\"Station\"), d.images[0].naturalWidth, d.documentElement.scrollWidth <= 375"
  ))
  expect_identical(`Encoding<-`(seen, "UTF-8"), c(paste("Station", name), "0", "H1", "true", "1120", "true"))
})

test_that("every real file gets a report or a refusal", {
  skip_if_quick()
  files <- list.files(real_path("raw"), recursive = TRUE, full.names = TRUE)
  for (file in files[!grepl("ecad|tmax", files)]) {
    outcome <- tryCatch(inside(report_of(file), "h3"), ln5_input_error = function(e) "refused",
                        ln5_estimate_error = function(e) "refused")
    expect_true(any(c("Levels", "refused") %in% outcome), label = basename(file))
  }
})
