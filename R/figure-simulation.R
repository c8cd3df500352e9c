#' @rdname simulation_study
#' @param x The result of `simulation_study()`.
#' @param type `"rrmse"`, `"rbias"` or `"asae"`.
#' @export
plot.ln5_simulation <- function(x, type = "rrmse", ...) {
  # A choice of columns is plotted as any data frame is.
  if (!all(c("method", "n", "p") %in% names(x))) return(NextMethod())
  titles <- c(rrmse = "Relative RMSE", rbias = "Relative bias", asae = "ASAE")
  type <- check_choice(type, "type", intersect(names(titles), names(x)))
  by_size <- type == "asae" || length(unique(x$n)) > 1L
  along <- if (by_size) new_axis("Sample size", x$n) else new_axis("Quantile (%)", x$p, "probit")
  # The ASAE is that of the whole curve.
  groups <- if (type == "asae") list(x[!duplicated(x[c("method", "n")]), ]) else split(x, if (by_size) x$p else 0)
  panels <- lapply(unname(groups), function(group) {
    curves <- lapply(split(group, factor(group$method, unique(x$method))), function(own) {
      own <- own[order(own$n, own$p), ]
      list(x = if (by_size) own$n else own$p, y = own[[type]])
    })
    marks <- lapply(fit_layers(curves, identity, "points"), replace, c("name", "symbol"), list("", 16L))
    title <- if (length(groups) > 1L) paste("p =", group$p[1L]) else titles[[type]]
    new_panel(new_axis(title, c(0, group[[type]])),
              c(list(new_layer("guide", "", along$limits, 0)), fit_layers(curves, identity), marks))
  })
  caption <- if (!by_size) paste0("Samples of ", x$n[1L], ".") else if (type != "asae") {
    paste0(titles[[type]], " of the quantile at p = ", toString(unique(x$p)), ".")
  }
  show_figure(x, list(x = along, panels = panels, caption = caption), only_look(...))
}
