# R's generics for a region.

#' @export
coef.ln5_region <- function(object, ...) {
  as_result(object)$parameters
}

#' @export
confint.ln5_region <- function(object, ...) {
  abort("A growth curve has limits for its levels only. Use return_level() with ci = TRUE.")
}

#' @export
print.ln5_region <- function(x, digits = 5L, ...) {
  cat(as_result(x)$distribution, " growth curve (\"", x$family, "\"", if (x$state$chosen) ", chosen by Z",
      "), fitted by regional L-moments\n\n", sep = "")
  cat_fields(c(Data = x$data.name, region_fields(x$tests),
               `For limits` = paste0("correlation ",
                                     if (is.na(x$correlation)) "not known" else round(x$correlation, 2L),
                                     ", L-CV range ", signif(x$lcv.range, 2L))))
  cat("\n")
  print_numbers(x$parameters, digits)
  cat_remark(x)
  cat_bullets(x$notes, "Notes")
  invisible(x)
}

#' @export
summary.ln5_region <- function(object, ...) {
  structure(list(fit = object, sites = object$sites, growth = return_level(object)), class = "summary.ln5_region")
}

#' @export
print.summary.ln5_region <- function(x, digits = 4L, ...) {
  print(x$fit)
  for (name in c("growth", "sites")) {
    cat("\n", c(growth = "Growth curve", sites = "Stations")[[name]], ":\n", sep = "")
    print(x[[name]], digits = digits, row.names = FALSE)
  }
  invisible(x)
}

#' @exportS3Method generics::tidy
tidy.ln5_region <- function(x, ...) { # nolint: object_name_linter. A method.
  data.frame(term = names(coef(x)), estimate = unname(coef(x)))
}
