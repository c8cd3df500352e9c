# From a file to UTF-8.

read_bytes <- function(path) {
  size <- file.size(path)
  if (is.na(size)) abort("There is no file ", quoted(path), ". Check the path.")
  if (dir.exists(path)) abort("The path ", quoted(path), " is a folder. Name one of the files in it.")
  limit <- check_count(getOption("ln5.max.file.size", 1e9), "options(ln5.max.file.size)", 1L, 2e9)
  if (size > limit) {
    abort("The file is too large: ", format(size, big.mark = ","), " bytes, over the limit of ",
          format(limit, big.mark = ","), ". Split it, or raise options(ln5.max.file.size).")
  }
  if (size == 0) abort("The file is empty. Download or save it again.")
  if (file.access(path, 4L) != 0L) abort("The file cannot be read. Check its permissions.")
  connection <- file(normalizePath(path), "rb", raw = TRUE)
  on.exit(close(connection))
  readBin(connection, "raw", size)
}

starts_with_bytes <- function(bytes, ...) {
  identical(bytes[seq_len(...length())], as.raw(c(...))) && length(bytes) >= ...length()
}

is_workbook <- function(bytes) {
  starts_with_bytes(bytes, 0x50, 0x4b, 3, 4) || starts_with_bytes(bytes, 0xd0, 0xcf, 0x11, 0xe0)
}

# The encoding that a byte-order mark, or the pattern of zero bytes, gives away; or NULL.
wide_encoding <- function(bytes) {
  if (starts_with_bytes(bytes, 0xff, 0xfe, 0, 0)) return("UTF-32LE")
  if (starts_with_bytes(bytes, 0, 0, 0xfe, 0xff)) return("UTF-32BE")
  zero <- utils::head(bytes, 2000L) == 0
  odd <- mean(zero[c(TRUE, FALSE)])
  even <- mean(zero[c(FALSE, TRUE)])
  if (starts_with_bytes(bytes, 0xff, 0xfe) || isTRUE(even > 0.7 && odd < 0.1)) return("UTF-16LE")
  if (starts_with_bytes(bytes, 0xfe, 0xff) || isTRUE(odd > 0.7 && even < 0.1)) "UTF-16BE"
}

# Returns the text as UTF-8 bytes, and whether its code page had to be guessed.
decode <- function(bytes, encoding) {
  encoding <- if (is.null(encoding)) wide_encoding(bytes) else check_string(encoding, "encoding")
  if (!is.null(encoding)) bytes <- convert(bytes, encoding)
  if (bytes[length(bytes)] == 0x1a) bytes <- bytes[-length(bytes)]
  controls <- as.raw(c(0:8, 14:25, 28:31))
  if (length(grepRaw(as.raw(0L), bytes, fixed = TRUE)) > 0L ||
        any(utils::head(bytes, 4096L) %in% controls)) {
    abort("The file is binary or damaged, not text or a workbook. Unpack it if it is compressed, or save it as CSV.")
  }
  guessed <- !validUTF8(rawToChar(bytes))
  if (guessed) bytes <- convert(bytes, code_page(bytes))
  while (starts_with_bytes(bytes, 0xef, 0xbb, 0xbf)) bytes <- bytes[-(1:3)]
  list(bytes = bytes, guessed = guessed)
}

convert <- function(bytes, encoding) {
  converted <- tryCatch(iconv(list(bytes), encoding, "UTF-8", sub = "?", toRaw = TRUE)[[1L]],
                        error = function(e) NULL)
  if (length(converted) == 0L || !validUTF8(rawToChar(converted[converted != 0]))) {
    abort("The file cannot be read as ", quoted(encoding), ". Give 'encoding' as iconvlist() has it.")
  }
  converted
}

# Digits are the same in every code page, so only names depend on this guess. The bytes are those of
# letters that are common in Czech and Polish and rare in western languages.
code_page <- function(bytes) {
  central <- as.raw(c(0x9a, 0x9e, 0x9d, 0xec, 0xf9, 0xf8, 0xd8, 0xb9, 0x9c))
  if (any(utils::head(bytes, 1e5) %in% central)) "windows-1250" else "windows-1252"
}
