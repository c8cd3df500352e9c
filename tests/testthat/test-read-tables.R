dates <- as.Date("2001-01-09") + 0:7
values <- c(1.5, 0.25, 1234.5, NA, 0, 17, -3.75, 8.125)

rows <- function(sep = ",", dec = ".", format = "%Y-%m-%d", missing = "") {
  text <- ifelse(is.na(values), missing, chartr(".", dec, as.character(values)))
  paste(withr::with_locale(c(LC_TIME = "C"), format(dates, format)), text, sep = sep)
}

expect_series <- function(path, ...) {
  series <- testthat::expect_silent(read_series(path, ...))
  testthat::expect_identical(series[c("date", "value")], data.frame(date = dates, value = values))
}

test_that("separators, decimal marks, encodings and line ends make no difference", {
  for (marks in list(c(",", "."), c(";", "."), c(";", ","), c("\t", "."), c("\t", ","), c("|", ","), c(" ", ","))) {
    lines <- c(paste("datum", "pr\u016ftok", sep = marks[1L]), rows(marks[1L], marks[2L], missing = "NA"))
    expect_series(text_file(lines[-1L]))
    expect_series(text_file(lines, ending = "\r"))
    expect_series(text_file(lines, "windows-1250", "\r\n"), column = "Pr\u016ftok")
    expect_series(text_file(lines, "UTF-16LE", "\r\n", as.raw(c(0xff, 0xfe))))
    expect_series(text_file(lines, "UTF-16BE"))
    expect_series(text_file(lines, mark = as.raw(c(0xef, 0xbb, 0xbf))))
  }
  expect_series(text_file(c("date,q", gsub("([^;]+)", "\"\\1\"", rows(";", ",")) |> chartr(old = ";", new = ","))))
})

test_that("the usual spellings of dates are read", {
  formats <- c("%d.%m.%Y", "%e. %m. %Y", "%d/%m/%Y", "%m/%d/%Y", "%Y/%m/%d", "%Y%m%d", "%d-%b-%Y", "%B %d, %Y",
               "%Y-%m-%d 07:00:00", "%Y-%m-%dT00:00Z", "%m/%d/%Y 12:00 AM")
  for (format in formats) expect_series(text_file(c("date;q", rows(";", format = format))))
  expect_series(text_file(c("year,month,day,q", rows(format = "%Y,%m,%d"))))
  expect_series(text_file(c("Day,Month,Year,q", rows(format = "%d,%b,%Y"))))
  expect_series(text_file(rows(format = "%Y,%m,%d")))
  expect_series(text_file(c("date,q", rows(format = "%d/%m/%y"))), date.format = "%d/%m/%y")
})

test_that("titles, units, footers, empty rows and row numbers are passed over", {
  lines <- c("River Test, gauge 12", "Exported 2020;", "", "Date;Flow", ";m3/s", rows(";")[1:4], ";", "",
             rows(";")[5:8], "", "Total;1257.6", "Source: nobody")
  expect_series(text_file(lines))
  expect_identical(attr(read_series(text_file(lines)), "unit"), "m3/s")
  path <- tempfile()
  for (write in list(utils::write.csv, utils::write.csv2, utils::write.table)) {
    write(data.frame(day = dates, q = values), path)
    expect_series(path)
  }
})

test_that("codes for missing values never become data", {
  for (code in c("-999", "-9999", "-999.0", "Ice", "Eqp", "n/a", "-")) expect_series(text_file(rows(missing = code)))
  expect_series(text_file(rows(missing = "-1")), na.strings = -1)
  expect_identical(expect_told(read_series(text_file(rows(missing = "-99.9"))), "code")$value, values)
  expect_identical(expect_told(read_series(text_file(rows(missing = "#DIV/0!"))), "missing")$value, values)
  expect_refused(read_series(text_file(rows(missing = "<0.1"))), "Line 4.*na.strings")
})

test_that("one bare column and a table of years are read", {
  expect_identical(read_series(text_file(c("3", "4.5", "NA", "1e3")))$value, c(3, 4.5, NA, 1000))
  expect_identical(read_series(text_file(c("flow", "3,5", "4,25", "12,0")))$value, c(3.5, 4.25, 12))
  expect_identical(read_series(text_file(c("1963,3160", "1964,1930", "1965,1300")))$value, c(3160, 1930, 1300))
  expect_identical(read_series(text_file(c("1913,3160", "1950,1930", "1965,1300")))$value, c(3160, 1930, 1300))
  expect_identical(read_series(text_file(c("when,q", "Jan 2001,5", "Feb 2001,6")))$value, c(5, 6))
  for (time in list(c("year", 2001:2003), c("date", format(dates[1:3])))) {
    expect_identical(read_series(text_file(paste0(time, ",", c("mm", 3, 12, 7))))$value, c(3, 12, 7))
  }
  expect_identical(read_series(text_file(c("year;q", "1963;3 160,5", "1964;930")))$value, c(3160.5, 930))
})

test_that("a workbook gives the same series", {
  skip_if_not_installed("readxl")
  skip_if_not_installed("openxlsx")
  path <- tempfile(fileext = ".xlsx")
  table <- data.frame(date = dates, q = values)
  openxlsx::write.xlsx(list(notes = data.frame(text = "About"), data = table), path, startRow = 3L)
  expect_series(path)
  openxlsx::write.xlsx(list(a = table, b = table), path)
  expect_refused(read_series(path), "'sheet'")
  expect_series(path, sheet = "b")
  writeBin(readBin(path, "raw", 900L), path)
  expect_refused(read_series(path), "truncated")
})

test_that("what is ambiguous names the argument that settles it", {
  unclear <- text_file(c("date,q", "01/02/2001,5", "02/02/2001,6", "03/02/2001,7"))
  expect_refused(read_series(unclear), "day and month.*date.format")
  expect_identical(read_series(unclear, date.format = "%m/%d/%Y")$date[2:3], as.Date(c("2001-02-02", "2001-03-02")))
  expect_refused(read_series(text_file(rows(format = "%d.%m.%y"))), "century.*date.format")
  two <- text_file(c("date,flow,level", paste0(rows(), ",1.5")))
  expect_refused(read_series(two), "\"flow\", \"level\".*'column'")
  expect_series(two, column = "Flow")
  expect_refused(read_series(two, column = "stage"), "no column")
  for (lines in list(c("year\tq", "2001\t1,250", "2002\t980"), c("year;q", "2001;1.250", "2002;2.980"))) {
    expect_refused(read_series(text_file(lines)), "ambiguous.*dec")
  }
  expect_identical(read_series(text_file(lines), dec = ",")$value, c(1250, 2980))
})

test_that("damage is reported, never read past", {
  expect_refused(read_series(text_file(c("date,q", rows(dec = ",")))), "more cells.*decimal commas")
  expect_refused(read_series(text_file(append(rows(), "see note 4", 3L))), "Line 4 is not a row")
  expect_refused(read_series(text_file(sub("01-12", "02-30", rows(missing = "4")))), "Line 4.*not a date")
  expect_refused(read_series(text_file(sub(",0", ",\"0", rows()))), "quote")
  expect_told(read_series(text_file(rows()[c(1:8, 2L)])), "duplicated date: 2001-01-10")
  expect_told(read_series(text_file(c(rows(), "200"))), "Line 9")
  expect_told(read_series(text_file(paste(rows(), collapse = "\n"), ending = "")), "truncated")
})

test_that("empty, binary, absent and oversized files are refused", {
  path <- tempfile()
  expect_refused(read_series(path), "no file")
  file.create(path)
  expect_refused(read_series(path), "empty")
  expect_refused(read_series(text_file("date,q")), "no numbers")
  saveRDS(values, path)
  expect_refused(read_series(path), "binary")
  withr::local_options(ln5.max.file.size = 50)
  expect_refused(read_series(text_file(rows())), "over the limit")
})

test_that("mutated and truncated files give a series or an explained error", {
  set.seed(1)
  sources <- lapply(c(agency_files, list(c("date;q", rows(";", ",", "%d/%m/%Y")), as.character(values))),
                    function(lines) readBin(text_file(lines), "raw", 1e4))
  path <- tempfile()
  faults <- character()
  for (i in seq_len(as.integer(Sys.getenv("LN5_MUTATIONS", "600")))) {
    bytes <- sources[[i %% length(sources) + 1L]]
    at <- sample(length(bytes), sample(4L, 1L))
    bytes <- switch(sample(5L, 1L), bytes[seq_len(at[1L])], bytes[-at], bytes[-(min(at):max(at))],
                    replace(bytes, at, as.raw(sample(255L, length(at)))),
                    replace(bytes, at, sample(charToRaw("\n\",;\t.-#0 "), length(at))))
    writeBin(bytes, path)
    outcome <- tryCatch(class(quietly(read_series(path)))[2L], ln5_input_error = function(e) "data.frame",
                        condition = function(e) paste(i, conditionMessage(e), deparse(conditionCall(e))[1L]))
    faults <- c(faults, setdiff(outcome, "data.frame"))
  }
  expect_identical(faults, character())
})
