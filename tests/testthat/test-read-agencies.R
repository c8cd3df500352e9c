expect_agency <- function(name, path, variant = "") {
  truth <- agency_truth[name, ]
  series <- tryCatch(read_agency(name, path), condition = conditionMessage)
  if (is.character(series)) return(testthat::fail(paste(name, variant, series)))
  known <- series[!is.na(series$value), ]
  testthat::expect_identical(
    list(known$value, known$date, attr(series, "unit"), c(series$station, NA_character_)[1L],
         truth$flag %in% series$flag,
         max(series$caution, "")),
    list(agency_values(name), as.Date("1999-12-30") + 0:2, truth$unit, truth$station, TRUE, truth$caution),
    label = paste(name, variant)
  )
}

test_that("each agency's layout gives its dates, values, unit, station, flags and cautions", {
  skip_if_not_installed("jsonlite")
  for (name in names(agency_files)) {
    encoding <- if (name %in% c("chmi_climate", "chmi_workbook")) "windows-1250" else "latin1"
    expect_agency(name, text_file(agency_files[[name]], if (name == "canada") "UTF-8" else encoding, "\r\n"))
  }
  known <- vapply(ln5:::file_formats(), `[[`, "", "name")
  met <- vapply(names(agency_files), function(name) {
    attr(read_agency(name, text_file(agency_files[[name]])), "source")$format
  }, "")
  expect_identical(setdiff(known, met), "NVE Sildre")
})

test_that("byte-order marks, encodings, title rows, quotes and separators make no difference to any layout", {
  skip_if_quick()
  skip_if_not_installed("jsonlite")
  for (name in names(agency_files)) {
    lines <- sub("^\ufeff+", "", agency_files[[name]])
    expect_agency(name, text_file(lines, mark = as.raw(c(0xef, 0xbb, 0xbf))), "marked")
    expect_agency(name, text_file(lines, "UTF-16LE", "\r\n", as.raw(c(0xff, 0xfe))), "UTF-16")
    expect_agency(name, text_file(c("Downloaded for the bridge study", "", lines, "")), "titled")
    if (grepl("json|dly|watstore|zrxp|nve|camels", name)) next
    own <- c("\t", ";", ",")[vapply(c("\t", ";", ","), grepl, NA, lines[length(lines) - 1L])][1L]
    rows <- lapply(strsplit(paste0(lines, own), paste0("\"[^\"]*\"(*SKIP)(*F)|", own), perl = TRUE), gsub,
                   pattern = "\"", replacement = "")
    for (sep in c("\t", ";", ",", "|")) {
      saved <- vapply(rows, function(cells) {
        paste(ifelse(grepl(sep, cells, fixed = TRUE), paste0("\"", cells, "\""), cells), collapse = sep)
      }, "")
      expect_agency(name, text_file(saved), sep)
    }
    expect_agency(name, text_file(vapply(rows, function(cells) paste0("\"", cells, "\"", collapse = ","), "")),
                  "quoted")
  }
})

test_that("a damaged file gives its right values, a warning or a refusal", {
  skip_if_quick()
  skip_if_not_installed("jsonlite")
  set.seed(1)
  path <- tempfile()
  faults <- character()
  for (i in seq_len(as.integer(Sys.getenv("LN5_MUTATIONS", "400")))) {
    name <- names(agency_files)[i %% length(agency_files) + 1L]
    lines <- agency_files[[name]]
    bytes <- readBin(text_file(lines), "raw", 1e4)
    at <- sample(length(bytes), sample(4L, 1L))
    # Nothing can tell that a line which declares a code or a rejected period is gone.
    row <- sample(grep("RINVAL|Rejected|^01 Jan 2001", lines, invert = TRUE), 1L)
    as_bytes <- function(lines) readBin(text_file(lines), "raw", 1e4)
    # The first five leave every value that remains as it was; the others may turn one into another.
    kind <- sample(9L, 1L)
    writeBin(switch(
      kind, bytes[seq_len(at[1L])], as_bytes(lines[-row]), as_bytes(append(lines, lines[row], row)),
      as_bytes(append(lines, "see note 4", row)), as_bytes(append(lines, "", row)), bytes[-at],
      bytes[-(min(at):max(at))],
      replace(bytes, at, as.raw(sample(255L, length(at)))),
      replace(bytes, at, sample(charToRaw("\n\",;\t.-#0 "), length(at)))
    ), path)
    outcome <- tryCatch({
      series <- ln5:::with_messages(read_agency(name, path))
      known <- series$value[!is.na(series$value$value), ]
      right <- paste(known$date, known$value) %in% paste(as.Date("1999-12-30") + 0:2, agency_values(name))
      # What is left of the first lines alone may be a plain table.
      if (kind == 1L && identical(attr(series$value, "source")$format, "table")) right <- right | is.na(known$date)
      if (kind <= 5L && length(series$messages) == 0L && !all(right)) paste("wrong:", toString(known$value))
    }, condition = function(e) paste(conditionMessage(e), deparse(conditionCall(e))[1L]))
    if (!is.null(outcome)) faults <- c(faults, paste(i, name, kind, row, outcome))
  }
  expect_identical(faults, character())
})

test_that("stations stay text, and words for missing values become flags", {
  series <- read_series(text_file(agency_files$usgs_daily))
  expect_identical(series$station[1L], "00123")
  expect_identical(series$flag[1L], "P Ice")
  level <- read_series(text_file(agency_files$canada), "level")
  expect_identical(list(level$value, attr(level, "unit")), list(5.5, "m"))
})

test_that("a peak with a partial date is kept", {
  series <- read_series(text_file(c(
    "agency_cd\tsite_no\tpeak_dt\tpeak_tm\tpeak_va\tpeak_cd\tgage_ht", "5s\t15s\t10d\t6s\t8s\t27s\t8s",
    "USGS\t01\t1881-00-00\t\t9000\t7\t20.1", "USGS\t01\t1890-07\t\t\t7\t19.0", "USGS\t01\t1939\t\t380\t\t",
    "USGS\t01\t1940-10-10\t06:30\t752\t2,5\t8.2"
  )))
  expect_identical(series$value, c(9000, NA, 380, 752))
  expect_identical(format(series$date), c("1881-01-01", "1890-07-01", "1939-01-01", "1940-10-10"))
  expect_identical(series$precision, c("year", "month", "year", "day"))
  expect_identical(series$flag[4L], "2,5")
})

test_that("a file that ends before its header says is reported", {
  expect_told(read_series(text_file(utils::head(agency_files$grdc_new, -1L))), "truncated")
  expect_told(read_series(text_file(utils::head(agency_files$nrfa, -1L))), "truncated")
  expect_refused(read_series(text_file(agency_files$grdc_new[1:4])), "truncated")
})

peak_lines <- function(dates, values, codes = "", site = "01") {
  c("agency_cd\tsite_no\tpeak_dt\tpeak_va\tpeak_cd", "5s\t15s\t10d\t8s\t27s",
    paste("USGS", site, dates, values, codes, sep = "\t"))
}

test_that("peaks know their water year", {
  peaks <- read_series(text_file(peak_lines(c("1990-03-01", "1990-11-20", "1992-02-01", "1992-12-15"), 4:7)))
  expect_identical(peaks$year, 1990:1993)
  expect_identical(annual_maxima(subset(peaks, value > 4), min.complete = 0)$year, 1991:1993)
  expect_identical(quietly(annual_maxima(peaks, start.month = 1, min.complete = 0))$year, c(1990L, 1992L))
})

test_that("peak codes reach the user in a fit, of one station or of many", {
  lines <- peak_lines(paste0(c(1884, 1960:1979), "-04-01"), c(9000, Nile[1:20]),
                      c("7,Bd", "4", "8", "3", "O", "6", rep("2", 15L)))
  peaks <- expect_silent(read_series(text_file(lines)))
  expect_identical(peaks$caution[1:7],
                   c("historic", "less than", "greater than", "dam failure", "opportunistic", "regulated", ""))
  expect_told(fit_family(peaks, "gum", "lmom"), "1 historic \\(1884-04-01\\); 1 less than")
  expect_silent(fit_family(subset(peaks, caution == ""), "gum", "lmom"))
  table <- utils::read.delim(text = lines[-2L], colClasses = c(peak_va = "numeric"))
  expect_told(fit_family(table, "gum", "lmom"), "dam failure")
  network <- rbind(peaks, transform(peaks, station = "02", caution = ""))
  expect_identical(grepl("historic", expect_told(fit_stations(network, "gum", "lmom"), "historic")$message),
                   c(TRUE, FALSE))
})

test_that("a flagged value warns when it makes an annual extreme, and only then", {
  days <- as.Date("2001-01-01") + 0:729
  rain <- replace(seq_along(days) %% 7 + 1, c(100L, 500L, 600L), c(900, 3, 0))
  record <- as_series(data.frame(date = days, value = rain,
                                 caution = replace(character(730L), c(100L, 500L, 601L), "suspect")))
  expect_identical(expect_told(annual_maxima(record), "1 suspect \\(2001\\)")$caution, c("suspect", ""))
  expect_null(expect_silent(annual_minima(record))$caution)
  expect_identical(expect_told(annual_minima(record, days = 365), "2 suspect")$caution, c("suspect", "suspect"))
})

test_that("sites with different columns give the variable that they share, or the one that is named", {
  lines <- c("agency_cd\tsite_no\tdatetime\t1_00060_00003\t1_00060_00003_cd", "5s\t15s\t20d\t14n\t10s",
             "USGS\t01\t2001-01-01\tDry\tA", "USGS\t01\t2001-01-02\t3\tA", "# The next site",
             "agency_cd\tsite_no\tdatetime\t2_00010_00003\t2_00010_00003_cd\t3_00060_00003\t3_00060_00003_cd",
             "5s\t15s\t20d\t14n\t10s\t14n\t10s", "USGS\t02\t2001-01-01\t20.5\tA\t7\tP")
  flows <- read_series(text_file(lines))
  expect_identical(list(flows$value, flows$station, flows$flag),
                   list(c(0, 3, 7), c("01", "01", "02"), c("A Dry", "A", "P")))
  warmth <- read_series(text_file(lines), "00010")
  expect_identical(list(warmth$value, attr(warmth, "unit")), list(20.5, "deg C"))
  expect_output(print(warmth), "2 rows of sites without this variable")
  expect_refused(read_series(text_file(lines[6:8])), "ambiguous")
  expect_identical(read_series(text_file(lines[6:8]), "00060")$value, 7)
})

test_that("instantaneous values keep their time, and no hour comes twice in autumn", {
  clocks <- c("00:30\tEDT", "01:30\tEDT", "01:30\tEST", "02:30\tEST")
  flows <- expect_silent(read_series(text_file(c(
    "agency_cd\tsite_no\tdatetime\ttz_cd\t5_00060\t5_00060_cd",
    paste0("USGS\t01\t2001-10-28 ", clocks, "\t", c(4, 9, 6, 5), "\tA")
  ))))
  expect_identical(flows$time, as.POSIXct("2001-10-28 02:30", "UTC") - 3600 * 3:0)
  expect_identical(quietly(annual_maxima(flows, min.complete = 0))$value, 9)
})

test_that("WINFAP gives the flow, drops what it rejects, and counts only the time observed", {
  maxima <- text_file(c("[AM Details]", "Year Type,Water Year,Oct", "[End]", "[AM Rejected]", "1971,1971", "[END]",
                        "[AM Values]", "01 Dec 1970, 40.6, 1.1", "03 Feb 1972, 28.2, .96", "02 Oct 1972, 30.5, 1.0",
                        "[END]"))
  expect_identical(read_series(maxima)$value, c(40.6, 30.5))
  expect_identical(read_series(maxima, "stage")$value, c(1.1, 1))
  expect_output(print(read_series(maxima)),
                "Format: +WINFAP\nColumn: +\"flow\"\nUnit: +m3/s\n.*1 row that the file rejects")
  days <- as.Date("1980-03-01") + 200 * 0:17
  peaks <- read_series(text_file(c("[POT Details]", "Record Period,01 Jan 1980,31 Dec 1989", "[End]", "[POT Gaps]",
                                   "01 Jan 1985,01 Apr 1985", "[End]", "[POT Values]",
                                   paste0(days, ",", Nile[1:18], ",1"), "[End]")))
  expect_equal(fit_family(peaks, "gum", "lmom")$record$years, (3653 - 90) / 365.25)
  expect_identical(fit_family(peaks[1:9, ], "gum", "lmom")$record$years, 5)
})

test_that("Canada's extremes, KNMI's traces and ZRXP's several series are told apart", {
  extremes <- text_file(c(" ID,PARAM,Year,MM--DD,MAX,SYM,MM--DD,MIN,SYM", "00XX001,1,1980,06--12,236.2,,02--01,1.5,B",
                          "00XX001,1,1981,05--30,150,,01--09,2.5,", "00XX001,2,1980,06--12,3.25,,02--02,0.5,"))
  lows <- read_series(extremes, "MIN")
  expect_identical(list(format(lows$date), lows$flag, attr(lows, "kind")),
                   list(c("1980-02-01", "1981-01-09"), c("B", ""), "minima"))
  expect_identical(read_series(extremes, "level MAX")$value, 3.25)
  expect_refused(read_series(extremes), "\"MAX\", \"MIN\"")
  expect_identical(read_series(text_file(sub("    4", "   -1", agency_files$knmi)))$value, c(NA, 1.25, 0, 13))
  expect_refused(read_series(text_file(agency_files$knmi[-1L])), "legend")
  two <- text_file(c(agency_files$zrxp, "#SANR123|*|CNAMEW|*|CUNITcm|*|", "20000101000000 55"))
  expect_refused(read_series(two), "several variables.*\"W cm\"")
  expect_identical(read_series(two, "W")$value, 55)
  sildre <- c("Tidspunkt;Vannstand (m);Korrigert;Kontrollert", "2001-01-01 11:00:00Z;1,5;0;1",
              "2001-01-02 11:00:00Z;2,5;1;1")
  expect_identical(read_series(text_file(sildre))$value, c(1.5, 2.5))
})
