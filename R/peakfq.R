#' Read a PeakFQ specification
#'
#' Reads a `.psf` file and the file of peaks that it names (WATSTORE or RDB), which must be in the same folder or at the
#' path given in it.
#'
#' A file without `WeightOpt` gets `"HWN"`, as in PeakFQ 7.5.1. If it was written for 7.4 or earlier, set `weighting` to
#' `"INV"` to repeat its results; a warning says so where it matters. Options of the older Bulletin 17B are ignored,
#' with a warning.
#'
#' @param path The `.psf` file.
#' @return A list with an element for each station, named by its number: the arguments of [bulletin17c()], for
#'   [do.call()]. Its attribute `"conf.level"` is the level that the file asks for.
#' @examples
#' folder <- tempdir() # an invented station
#' peaks <- sprintf("300000123       %d0401%7d", 1961:2000, Nile[1:40])
#' writeLines(c("Z00000123                       USGS", peaks), file.path(folder, "peaks.txt"))
#' job <- c("I ASCI peaks.txt", "Station 00000123", "PCPT_Thresh 1961 2000 0 1E+20",
#'          "SkewOpt Station")
#' writeLines(job, file.path(folder, "job.psf"))
#' do.call(bulletin17c, read_peakfq(file.path(folder, "job.psf"))[[1]])
#' @export
read_peakfq <- function(path) {
  lines <- trimws(all_lines(open_file(check_string(path, "path"), NULL, NULL, list(skip = 0L, offset = 0L))))
  words <- strsplit(lines, "\\s+")
  keys <- vapply(words, function(x) lower_case(paste(x[seq_len(1L + x[1L] %in% c("O", "o"))], collapse = " ")), "")
  script <- data.frame(line = seq_along(lines), key = keys, text = lines, block = cumsum(keys == "station"))
  script <- script[nzchar(lines) & !startsWith(lines, "'"), ]
  if (!any(script$key == "i") || !any(script$key == "station")) {
    abort("This is no PeakFQ specification: it needs a line \"I ASCI file\" and a line \"Station id\".")
  }
  peaks <- read_series(peak_file(path, sub("^\\S+\\s+\\S+\\s+", "", script$text[script$key == "i"][1L])))
  general <- script[script$block == 0L, ]
  blocks <- split(script[script$block > 0L, ], script$block[script$block > 0L])
  names(blocks) <- vapply(blocks, function(block) c(strsplit(block$text[1L], "\\s+")[[1L]], "")[2L], "")
  stations <- warn_once(Map(function(block, id) peakfq_station(rbind(general, block), peaks, id), blocks,
                            names(blocks)))
  structure(stations, conf.level = c(rev(psf_numbers(general, "o confinterval", 3L)), 0.9)[1L])
}

# PeakFQ runs on Windows, where letter case does not count.
peak_file <- function(path, name) {
  name <- chartr("\\", "/", gsub("\"", "", name))
  near <- list.files(dirname(path), full.names = TRUE)
  tries <- c(file.path(dirname(path), name), near[lower_case(basename(near)) == lower_case(basename(name))], name)
  found <- Find(file.exists, tries)
  if (is.null(found)) abort("The file of peaks, ", quoted(name), ", is missing. Put it beside the .psf file.")
  found
}

# A row for each line with a keyword, of the words at some positions.
psf_words <- function(script, key, positions) {
  words <- strsplit(script$text[script$key == key], "\\s+")
  matrix(as.character(unlist(lapply(words, `[`, positions))), ncol = length(positions), byrow = TRUE)
}

psf_numbers <- function(script, key, positions) {
  words <- psf_words(script, key, positions)
  numbers <- array(suppressWarnings(as.numeric(words)), dim(words))
  bad <- script[script$key == key, ][first_of(is.na(rowSums(numbers))), ]
  if (nrow(bad) > 0L) abort("Line ", bad$line, " of the .psf file lacks a number: ", quoted(bad$text), ". Mend it.")
  replace(numbers, numbers >= 1e19, Inf)
}

peakfq_station <- function(script, peaks, id) {
  word <- function(key, otherwise) lower_case(c(rev(psf_words(script, key, 2L)), otherwise)[1L])
  number <- function(key) utils::tail(c(psf_numbers(script, key, 2L)), 1L)
  choice <- function(key, otherwise, choices) {
    if (!word(key, otherwise) %in% names(choices)) {
      abort("Station ", quoted(id), " has an unknown ", key, ", ", quoted(word(key, "")), ". Use ",
            toString(names(choices)), ".")
    }
    choices[[word(key, otherwise)]]
  }
  if (word("analyze", "ema") != "ema") warn("The file asks for Bulletin 17B. The arguments are those of 17C.")
  skew <- choice("skewopt", "weighted", list(station = "station", weighted = "weighted", regional = "regional",
                                             generalized = "regional"))
  low <- choice("lotype", if (isTRUE(number("lothresh") > 0)) "fixed" else "mgbt",
                list(mgbt = NULL, fixed = number("lothresh"), none = FALSE))
  rows <- peakfq_rows(script, peaks, id, word("urb/reg", "no") == "yes")
  if (skew == "weighted" && !"weightopt" %in% script$key) {
    warn("The file does not name its weighting of the skew, so it is \"HWN\". For PeakFQ 7.4 or earlier, set \"INV\".")
  }
  plot <- script[grepl("(?i)^O\\s+Plot\\s+Position", script$text, perl = TRUE), ]
  Filter(length, list(
    peaks = rows, skew = skew, regional.skew = if (skew != "station") number("genskew"),
    regional.mse = if (skew != "station") number("skewse")^2,
    weighting = choice("weightopt", "hwn", list(hwn = "HWN", inv = "INV", erl = "ERL")), low.threshold = low,
    plotting.a = utils::tail(c(psf_numbers(plot, "o plot", 4L)), 1L)
  ))
}

# Lines for single years replace the peaks of the file, and an interval wins over a peak.
peakfq_rows <- function(script, peaks, id, regulated) {
  own <- peaks[peaks$station == id, ]
  edits <- psf_numbers(script, "peak", 2:3)
  intervals <- psf_numbers(script, "interval", 2:4)
  if (nrow(own) + nrow(edits) + nrow(intervals) == 0L) {
    abort("The file of peaks has no station ", quoted(id), ", only ", some(quoted(unique(peaks$station))), ".")
  }
  # In these lines the codes are letters.
  letters <- sub("^'.*", "", as_flags(psf_words(script, "peak", 4L)))
  table <- data.frame(
    year = c(own$year, edits[, 1L]), value = c(own$value, replace(edits[, 2L], edits[, 2L] == -8888, NA)),
    caution = c(or_else(own$caution, character(nrow(own))), peak_cautions(chartr("DLKHGX", "346783", letters)))
  )
  is_last_edit <- seq_len(nrow(table)) > nrow(own) & !duplicated(table$year, fromLast = TRUE)
  table <- table[!table$year %in% edits[, 1L] | is_last_edit, ]
  rows <- coded_rows(as.list(table), acted_codes[[if (regulated) "regulated" else "bulletin"]])$rows
  intervals <- intervals[!duplicated(intervals[, 1L], fromLast = TRUE), , drop = FALSE]
  n <- nrow(intervals)
  rows <- rbind(rows[!rows$year %in% intervals[, 1L], ], data.frame(
    year = intervals[, 1L], lower = intervals[, 2L], upper = intervals[, 3L], threshold_lower = numeric(n),
    threshold_upper = rep(Inf, n),
    kind = replace(rep("systematic", n), intervals[, 1L] %in% rows$year[rows$kind == "historical"], "historical")
  ))
  periods <- stats::setNames(as.data.frame(psf_numbers(script, "pcpt_thresh", 2:5)),
                             c("first", "last", "lower", "upper"))
  rows <- with_thresholds(rows, if (nrow(periods) > 0L) check_thresholds(periods, NULL), NULL, TRUE)$rows
  span <- c(max(psf_numbers(script, "begyear", 2L), -Inf), min(psf_numbers(script, "endyear", 2L), Inf))
  structure(rows[rows$year >= span[1L] & rows$year <= span[2L], ], unit = attr(peaks, "unit"), station = id)
}
