#' The L-moment ratio diagram
#'
#' Draws the L-kurtosis \eqn{\tau_4} against the L-skewness \eqn{\tau_3} of records, among the curves
#' of the three-parameter families and the region of beta-P. The letters mark the exponential, Gumbel,
#' logistic, normal and uniform distributions.
#'
#' @param x One [record][as_series] or several; those with fewer than four distinct values are left out with a warning.
#'   Also a table of L-moments, or a result of [region_tests()] or [fit_region()], whose regional average is marked.
#' @param main The title.
#' @param plot `FALSE` only returns the ratios.
#' @param ... The arguments of [plots].
#' @return Invisibly, a data frame with `station`, `t_3` and `t_4`, which `plot()` and `autoplot()` can draw.
#' @inherit dbetap references
#' @examples
#' lmoment_diagram(list(Nile = Nile, rivers = rivers, clouds = seeded_clouds))
#' @export
lmoment_diagram <- function(x, main = NULL, plot = TRUE, ...) {
  look <- only_look(..., main = main)
  if (inherits(x, "ln5_region")) x <- as_result(x)$tests
  sites <- if (inherits(x, "ln5_region_tests")) x$sites else if (is_lmoment_table(x)) tabled_sites(x, NULL)$sites
  table <- if (is.null(sites)) sample_ratios(x) else data.frame(station = sites$station, t_3 = sites$t3, t_4 = sites$t4)
  if (!is.null(sites)) attr(table, "average") <- colSums(table[-1L] * sites$n) / sum(sites$n)
  class(table) <- c("ln5_lmoments", class(table))
  if (check_flag(plot, "plot")) show_figure(table, lmoment_figure(table), look) else invisible(table)
}

#' @export
plot.ln5_lmoments <- function(x, main = NULL, ...) {
  show_figure(x, lmoment_figure(x), only_look(..., main = main))
}

sample_ratios <- function(x) {
  network <- with_timing(as_network(x), FALSE)
  refuse_faults(network)
  if (identical(network$stations, 1L)) network$stations <- "sample"
  if (length(network$value) == 0L) abort("The record is empty. Check the data.")
  records <- lapply(seq_along(network$ends), function(i) network$value[station_rows(network, i)])
  records <- lapply(records, function(values) values[is.finite(values)])
  usable <- lengths(lapply(records, unique)) >= 4L
  if (!any(usable)) abort("The record is too short: the diagram needs four distinct values.")
  if (!all(usable)) warn("Too short for the diagram: ", some(quoted(paste(network$stations[!usable]))), ".")
  ratios <- vapply(records[usable], sample_lmoments, numeric(4L))
  data.frame(station = network$stations[usable], t_3 = ratios[3L, ], t_4 = ratios[4L, ], row.names = NULL)
}

lmoment_figure <- function(table) {
  x <- new_axis("L-skewness", c(-0.1, 0.7, table$t_3))
  y <- new_axis("L-kurtosis", c(-0.02, 0.6, table$t_4))
  shapes <- list(glo = c(-0.95, 0.95), gev = c(-0.95, 5), gno = c(-3, 3), pe3 = c(-10, 10),
                 gpa = c(-0.95, 12))
  curves <- Map(function(family, ends, style) {
    shape <- sinh(seq(asinh(ends[1L]), asinh(ends[2L]), length.out = 80L))
    ratios <- ratios_of(family, data.frame(location = 0, scale = 1, shape))
    new_layer("line", family, ratios[1L, ], ratios[2L, ], style)
  }, names(shapes), shapes, seq_along(shapes))
  marks <- new_layer("text", "", c(1 / 3, 0.1699, 0, 0, 0), c(1 / 6, 0.1504, 1 / 6, 0.1226, 0),
                     label = c("E", "G", "L", "N", "U"))
  names <- if (nrow(table) %in% 2:12) {
    new_layer("text", "", table$t_3, table$t_4 + 0.035 * diff(y$limits), label = paste(table$station))
  }
  points <- new_layer("points", "observed", table$t_3, table$t_4, 0L)
  # A cloud of stations goes faintly under the curves, and a few boldly above them.
  points[c("symbol", "colour")] <- if (nrow(table) > 12L) list(20L, "#66666666") else list(17L, "black")
  layers <- if (nrow(table) > 12L) c(list(points), curves) else c(curves, list(points))
  middle <- attr(table, "average")
  average <- if (!is.null(middle)) c(new_layer("points", "average", middle[1L], middle[2L], 0L), symbol = 8L)
  layers <- c(list(betap_region()), unname(layers), list(marks, names, average))
  list(x = x, subject = "points", panels = list(new_panel(y, layers)))
}

ratios_of <- function(family, members) {
  apply(members, 1L, function(parameters) family_lmoments(family, parameters)[3:4])
}

# The envelope of the curves along which alpha is constant, and of the limit of large theta.
betap_region <- function() {
  t3 <- seq(-0.165, 0.9, by = 0.005)
  t4 <- vapply(c(0.05, 0.2, 0.35, 0.5, 0.7, 1, 1.4, 2, 3, 5, 10, 30, 1e4), function(alpha) {
    theta <- max(1 / alpha, 0.2) * exp(c(seq(0.02, 3, length.out = 30L), 4, 5, 7))
    ratios <- ratios_of("betap", data.frame(alpha, beta = 1, theta))
    stats::approx(ratios[1L, ], ratios[2L, ], t3, ties = mean)$y
  }, t3)
  alpha <- exp(seq(-3, 9, by = 0.2))
  sharp <- ratios_of("betap", data.frame(alpha, beta = 1, theta = 1e4))
  t4 <- cbind(t4, stats::approx(sharp[1L, ], sharp[2L, ], t3, ties = mean)$y)
  ends <- apply(t4, 1L, range, na.rm = TRUE)
  new_layer("band", "beta-P", t3, ends[1L, ], y2 = ends[2L, ])
}
