test_that("no function of the package reads the text of a message or a note", {
  matchers <- c("grepl", "grep", "regexpr", "gregexpr", "regexec", "startsWith", "endsWith", "sub", "gsub", "==",
                "%in%", "identical", "match", "strsplit")
  texts <- c("conditionMessage", "notes", "message", "messages", "obstacle")
  offences <- function(code) {
    if (!is.call(code)) return(NULL)
    own <- deparse(code[[1L]])[1L] %in% matchers && any(all.names(code) %in% texts)
    c(if (own) deparse(code)[1L], unlist(lapply(as.list(code), offences)))
  }
  expect_length(offences(quote(if (a) x[grepl("tail", fit$notes)])), 1L)
  functions <- Filter(is.function, as.list(asNamespace("ln5")))
  expect_null(unlist(lapply(lapply(functions, body), offences)))
})
