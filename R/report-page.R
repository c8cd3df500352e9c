# The HTML of a report. All text goes through htmltools, which escapes it.

report_style <- "
body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 44rem; margin: 0 auto;
       padding: 1rem; overflow-wrap: anywhere; }
h2 { border-top: 1px solid #bbb; padding-top: 1rem; margin-top: 2rem; }
h2, h3 { break-after: avoid; margin-bottom: .4rem; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: .15rem .5rem; border-bottom: 1px solid #ddd; text-align: right; vertical-align: bottom; }
th:first-child, td:first-child { text-align: left; padding-left: 0; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 1rem; margin: .4rem 0; }
dt, .aside { color: #555; }
dd { margin: 0; }
img { max-width: 100%; height: auto; }
pre { background: #f4f4f4; padding: .7rem; font-size: .85rem; white-space: pre-wrap; }
.table { overflow-x: auto; }
.aside { font-size: .9rem; }
.warning { border-left: 4px solid #D55E00; background: #fdf3ec; padding: .4rem .7rem; }
@media (max-width: 30rem) { table { font-size: .85rem; } th, td { padding: .15rem .3rem; } }
"

tag <- function(.element, ...) {
  htmltools::tag(.element, list(...), .noWS = if (.element == "pre") "inside")
}

report_page <- function(title, sections) {
  ids <- paste0("section-", seq_along(sections))
  contents <- Map(function(section, id) {
    count <- length(unique(unlist(lapply(section$steps, step_warnings))))
    state <- if (count > 0L) paste(count, ngettext(count, "warning", "warnings"))
    if (!is.null(section$refusal)) state <- "not possible"
    tag("li", tag("a", href = paste0("#", id), section$title), if (!is.null(state)) paste0("(", state, ")"))
  }, sections, ids)
  code <- lapply(sections, function(section) {
    lines <- unlist(lapply(section$steps, `[[`, "code"))
    if (length(lines) > 0L) c("", paste("#", section$title), lines)
  })
  head <- htmltools::tagList(tag("meta", charset = "utf-8"),
                             tag("meta", name = "viewport", content = "width=device-width, initial-scale=1"),
                             tag("title", title), tag("style", htmltools::HTML(report_style)))
  body <- tag("body", tag("h1", title),
              tag("p", class = "aside",
                  paste0("Frequency analysis by ln5 ", utils::packageVersion("ln5"), ", ", Sys.Date())),
              tag("nav", tag("ul", contents)), Map(section_html, sections, ids),
              tag("h2", "The R code that repeats it"),
              tag("pre", paste(c("library(ln5)", unlist(code)), collapse = "\n")))
  c("<html lang=\"en\">", "<head>", as.character(head), "</head>", as.character(body), "</html>")
}

# What a step warned of, and what its result holds against itself.
step_warnings <- function(step) {
  value <- step$value
  unique(c(step$messages, if (inherits(value, "ln5_fit")) pressing_notes(value),
           if ("p.value" %in% names(value)) change_notes(value, NA)))
}

section_html <- function(section, id) {
  said <- character()
  steps <- lapply(section$steps, function(step) {
    warnings <- setdiff(step_warnings(step), said)
    said <<- c(said, warnings)
    list(if (!is.null(step$heading)) list(tag("h3", step$heading), if (!is.null(step$value)) value_html(step)),
         lapply(warnings, function(text) tag("p", class = "warning", text)))
  })
  tag("section", id = id, tag("h2", section$title), fields_html(section$fields),
      if (length(section$text) > 0L) tag("p", paste(section$text, collapse = " ")), steps)
}

fields_html <- function(fields) {
  if (length(fields) == 0L) return(NULL)
  tag("dl", unname(Map(function(name, text) list(tag("dt", name), tag("dd", text)), names(fields), fields)))
}

value_html <- function(step) {
  value <- step$value
  aside <- function(text) lapply(text[nzchar(text)], function(one) tag("p", class = "aside", one))
  if (inherits(value, "picture")) {
    return(tag("img", src = unclass(value), width = 644L, height = 529L,
               alt = "A plot of the record and the fitted curve"))
  }
  if (inherits(value, "ln5_fit")) {
    fields <- estimate_fields(value, 4L)
    fields <- c(Family = paste0(value$distribution, ", by ", value$method), fields[names(fields) != "Data"],
                Parameters = toString(paste(names(value$parameters), format_each(value$parameters, 4L))))
    return(list(fields_html(fields), aside(c(value$state$remark, value[["assumptions"]],
                                             setdiff(value$notes, step_warnings(step))))))
  }
  about <- attr(value, "interval")
  list(table_html(value, step$columns), aside(c(
    if (!is.null(about)) paste0("Confidence limits of ", 100 * about$conf.level, " % (", about$method, ")."),
    if (inherits(value, "ln5_comparison")) paste0(value$family, ": ", value$message)[nzchar(value$message)],
    if (!is.null(value[["test"]])) "The estimates are the slope a year, and the last year before a step."
  )))
}

table_html <- function(table, columns) {
  cells <- lapply(names(columns), function(name) {
    x <- table[[name]]
    text <- switch(if (is.numeric(x)) name else "text",
                   text = x, aic = sprintf("%.1f", x), weight = sprintf("%.2f", x),
                   p = , period = plain_numbers(x), p.value = plain_numbers(signif(x, 2L)),
                   sub("[.]$", "", formatC(signif(x, 4L), digits = 4L, format = "fg", flag = "#")))
    replace(text, is.na(x), "")
  })
  row <- function(kind, texts) tag("tr", lapply(unname(texts), function(text) tag(kind, text)))
  rows <- lapply(seq_len(nrow(table)), function(i) row("td", lapply(cells, `[`, i)))
  tag("div", class = "table", tag("table", tag("thead", row("th", columns)), tag("tbody", rows)))
}

record_fields <- function(x, record, name) {
  c(Data = name, Station = record$station[!is.na(record$station)],
    Record = record_text(length(record$values), record$timing, record$unit),
    Range = paste(plain_numbers(signif(range(record$values), 6L)), collapse = " to "),
    `Without a value` = if (record$dropped > 0L) paste(record$dropped, "rows"), source_fields(x))
}
