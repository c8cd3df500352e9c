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
  expect_refused(read_series(tempdir()), "is a folder")
  file.create(path)
  expect_refused(read_series(path), "empty")
  expect_refused(read_series(text_file("date,q")), "no numbers")
  saveRDS(values, path)
  expect_refused(read_series(path), "binary")
  withr::local_options(ln5.max.file.size = 50)
  expect_refused(read_series(text_file(rows())), "over the limit")
})

test_that("a value column is never chosen by elimination", {
  marked <- text_file(c("year,peak,stage", "1990,503e,2.46", "1991,2304e,2.96", "1992,1492,2.44"))
  expect_refused(read_series(marked), "\"peak\", \"stage\"")
  expect_identical(read_series(marked, "peak")[2:3], data.frame(value = c(503, 2304, 1492), flag = c("e", "e", "")))
  for (header in c("date,Water Year,Oct", "date,river,stage", "date,code,stage")) {
    expect_refused(read_series(text_file(c(header, paste0(dates, ",", 1:8 * 7.3, ",", 1.5)))), "ambiguous")
  }
  expect_refused(read_series(text_file(c("date,flow,stage", paste0(dates, ",,", 1.5)))), "ambiguous")
  stacked <- text_file(c("date,parameter,value", paste0(dates, rep(c(",flow,", ",level,"), each = 8L), 1:16 + 0.5)))
  expect_refused(read_series(stacked), "parameter has \"flow\", \"level\"")
  expect_identical(read_series(stacked, "level")$value, 9:16 + 0.5)
  expect_refused(read_series(text_file(c("{", "\"a\": [1, 2, 3]", "}"))), "JSON")
})

test_that("dates are read under any names, or their loss is told", {
  for (header in c("Jaar,Maand,Dag,q", "Ano,M\u00eas,Dia,q", "Year,Mnth,Day,q", "vuosi,kk,pv,q", "year,kk,day,q")) {
    expect_series(text_file(c(header, rows(format = "%Y,%m,%d"))))
  }
  expect_series(text_file(c("year,doy,q", rows(format = "%Y,%j"))))
  expect_refused(read_series(text_file(c("pv,kk,year,q", rows(format = "%d,%m,%Y")))), "order is ambiguous")
  odd <- text_file(c("when,q", rows(format = "%Y_%j")))
  expect_true(all(is.na(expect_told(read_series(odd), "may hold the time")$date)))
  expect_series(odd, date.format = "%Y_%j")
  expect_told(read_series(text_file(c("q", 1:8)), date.format = "%d/%m/%Y"), "not used")
  for (labels in list(c("1998/99", "1999/00", "2000/01"), c("1998-1999", "1999-2000", "2000-2001"))) {
    years <- read_series(text_file(c("Water year,AMAX", paste0(labels, ",", c(4.5, 3, 7)))))$date
    expect_identical(format(years, "%Y"), c("1999", "2000", "2001"))
  }
  water <- text_file(c("water_year,month,day,q", "2000,9,30,2.5", "2001,10,1,3.5", "2001,1,1,5.5"))
  expect_identical(format(expect_told(read_series(water), "start in October")$date),
                   c("2000-09-30", "2000-10-01", "2001-01-01"))
  long <- text_file(paste0(format(as.Date(paste0(1915:1999, "-06-01")), "%d/%m/%y"), ",5.5"))
  expect_identical(format(read_series(long, date.format = "%d/%m/%y")$date, "%Y"), paste(1915:1999))
})

test_that("the time of day is kept", {
  times <- as.POSIXct("2001-01-13 06:30", "UTC") + 6 * 3600 * 0:7
  for (format in c("%Y-%m-%d %H:%M", "%d.%m.%Y;%H:%M", "%Y%m%d/%H%M", "%Y%m%d%H%M%S", "%Y;%m;%d;%H;%M")) {
    header <- if (format == "%Y;%m;%d;%H;%M") "year;month;day;hour;min;q"
    expect_identical(expect_silent(read_series(text_file(c(header, paste0(format(times, format), ";2.5")))))$time,
                     times)
  }
  expect_identical(read_series(text_file(paste0(format(times, "%H%M_%j_%Y"), ";2.5")),
                               date.format = "%H%M_%j_%Y")$time, times)
})

test_that("impossible values are told of, and real ones are kept", {
  flows <- function(text, name = "flow") text_file(c(paste0("date,", name), paste0(dates, ",", text)))
  for (code in c("-1", "-9.99", "-777", "-32768", "1e20", "99999.999")) {
    path <- flows(c(30.5, 30.1, code, code, 30.2, 29, 31, 29.9), "x")
    expect_identical(which(is.na(expect_told(read_series(path), "codes for missing")$value)), 3:4)
  }
  coded <- flows(c(3, 2, -1, -1, 0, 1, 2, 5))
  expect_identical(attr(expect_told(read_series(coded), "negative"), "source")$missing, "-1")
  expect_identical(expect_told(read_series(coded, na.strings = NA), "negative")$value[3L], -1)
  for (name in c("t", "t (C)")) expect_silent(read_series(flows(c(3, 2, -1, -1, 0, 1, 2, 5), name)))
  declared <- text_file(c("# Missing values are -5", "date,q", rows(missing = "-5")))
  expect_series(declared)
  expect_identical(read_series(flows(c("T", "Dry", "trace", 1:5), "rain"))$value, c(0, 0, 0, 1:5))
  expect_true(is.na(expect_told(read_series(flows(c("Dry", 1:7 + 0.5), "stage")), "words")$value[1L]))
  withr::local_options(OutDec = ",")
  expect_true(is.na(read_series(flows(c("-1.5", 1:7)), na.strings = -1.5)$value[1L]))
})

test_that("stations are neither dropped for their names nor pooled in silence", {
  table <- function(names, header = "station") {
    text_file(c(paste0(header, ",year,peak"), paste0(rep(names, each = 4L), ",", 1990:1993, ",2.5")))
  }
  for (names in list(c("Mill", "#2 Weir"), c("#2 Weir", "Mill"), c("H1", "390", "391", "392"), c("390", "391", "H1"))) {
    expect_identical(unique(expect_silent(read_series(table(names)))$station), names)
  }
  expect_identical(attr(read_series(table(c("Mill", "# Mill"))), "source")$dropped, c(`commented out` = 4))
  expect_identical(unique(expect_told(read_series(table(c("A", "B"), "Pegel")), "as the station")$station), c("A", "B"))
  expect_told(read_series(text_file(c("Pegel,date,q", paste0(rep(c("A", "B"), each = 4L), ",", rows())))), "one record")
  expect_null(read_series(text_file(c("id,date,q", paste0("a", 1:8, ",", rows()))))$station)
  expect_identical(nrow(read_series(text_file(c("station,peak", paste0(rep(c("H1", 390:392), each = 2L), ",2.5"))))),
                   8L)
})

test_that("tables with a column for each month or day become one series", {
  by_month <- function(months) {
    text_file(c(toString(c("Year", months, "Total")), toString(c(1990, 1:12, 78)), toString(c(1991, 13:24, 222))))
  }
  for (months in list(month.abb, month.name, 1:12, as.character(utils::as.roman(1:12)))) {
    expect_identical(read_series(by_month(months))[1:2],
                     data.frame(date = seq(as.Date("1990-01-01"), by = "month", length.out = 24L),
                                value = as.double(1:24)))
  }
  expect_identical(format(read_series(by_month(month.abb), "Jun")$date), c("1990-06-01", "1991-06-01"))
  expect_identical(read_series(by_month(month.abb), "Total")$value, c(78, 222))
  autumn <- expect_told(read_series(by_month(month.abb[c(10:12, 1:9)])), "water years")
  expect_identical(format(autumn$date[c(1L, 4L)]), c("1989-10-01", "1990-01-01"))
  days <- c(toString(c("year", "month", paste0("d", 1:31))), toString(c(2001, 1, 1:31)),
            toString(c(2001, 2, 32:59, NA, NA, NA)))
  expect_identical(read_series(text_file(days))[1:2],
                   data.frame(date = as.Date("2001-01-01") + 0:58, value = as.double(1:59)))
  expect_refused(read_series(text_file(c(toString(c("day", month.abb)), toString(1:13), toString(2:14)))),
                 "gives the year")
})

test_that("a workbook is read from A1, its numbers as they are, past its charts", {
  skip_if_not_installed("readxl")
  skip_if_not_installed("openxlsx")
  path <- tempfile(fileext = ".xlsx")
  book <- openxlsx::buildWorkbook(list(Q = data.frame(date = dates, stage = 1.5, q = values)), startCol = 2L,
                                  startRow = 4L)
  openxlsx::saveWorkbook(book, path)
  expect_series(path, column = 4)
  expect_series(path, column = "q", dec = ",", sheet = "q")
  expect_refused(read_series(path, sheet = "flows"), "no sheet \"flows\"; it has \"Q\"")
  openxlsx::writeData(book, 1L, "1,5", startCol = 4L, startRow = 5L)
  openxlsx::saveWorkbook(book, path, overwrite = TRUE)
  expect_refused(read_series(path, "q"), "Line 5 .*'dec'")
  expect_series(path, column = "q", dec = ",")
})
