# What a figure shows of the record.

# Ranks to draw: all of a short record, and otherwise a few hundred, evenly on a normal scale.
shown_ranks <- function(view) {
  n <- length(view$values)
  reach <- -stats::qnorm(1 / (n + 1))
  ranks <- if (n <= 300L) {
    seq_len(n)
  } else {
    unique(round((n + 1) * stats::pnorm(seq(-reach, reach, length.out = 300L))))
  }
  ranks[view$values[ranks] > 0 | !view$log]
}

# What to draw of a record: each point's 'value' and bounds, its probability 'p' of being exceeded, and its 'type'.
# The attribute 'thresholds' has a 'level' and a 'p' for each threshold of perception.
observed_points <- function(view) {
  fit <- view$fits[[1L]]
  rows <- fit_rows(fit)
  if (is.null(rows)) {
    ranks <- shown_ranks(view)
    value <- view$values[ranks]
    return(data.frame(value, lower = value, upper = value, p = 1 - ranks / (length(view$values) + 1),
                      type = ifelse(is_censored(fit, value), "censored", "observed")))
  }
  p <- plotting_positions(rows, or_else(fit$state$bulletin$a, 0))
  type <- ifelse(rows$lower < rows$upper, "interval", ifelse(rows$kind == "historical", "historic", "observed"))
  criterion <- max(-Inf, unlist(lapply(view$fits, function(fit) fit$state$bulletin$criterion)))
  type[rows$upper < criterion * (1 - 1e-12)] <- "low outlier"
  type[is_censored(fit, rows$upper)] <- "censored"
  points <- data.frame(value = row_values(rows), rows[c("lower", "upper")], p = as.vector(p), type)
  points <- points[!is.na(p) & (points$value > 0 | !view$log), ]
  # A threshold that no flood passed stands where one such flood would.
  thresholds <- attr(p, "thresholds")
  thresholds$p <- pmin(pmax(thresholds$p, 1 / (thresholds$years + 1)), max(points$p))
  structure(points[order(points$value), ], thresholds = thresholds)
}

is_censored <- function(fit, values) {
  values < max(-Inf, option_numbers(fit, "censor.below"))
}

point_looks <- list(
  observed = list(symbol = 1L), historic = list(symbol = 17L, colour = "#0072B2"),
  interval = list(symbol = 18L, colour = "#0072B2"), censored = list(symbol = 6L, colour = "grey50"),
  `low outlier` = list(symbol = 4L, colour = "grey50"), stations = list(symbol = 20L, colour = "#66666666")
)

point_layers <- function(points, x, y) {
  lapply(intersect(names(point_looks), points$type), function(type) {
    c(new_layer("points", type, x[points$type == type], y[points$type == type], 0L), point_looks[[type]])
  })
}

# 'place' takes a probability to the x axis. A threshold runs from its own place to the 'rare' end of the axis.
observed_layers <- function(points, place, rare) {
  spans <- points[points$lower < points$upper, ]
  limit <- attr(points, "thresholds")
  c(
    if (NROW(limit) > 0L) {
      list(c(new_layer("segments", "threshold", place(limit$p), limit$level, x2 = rare, y2 = limit$level),
             colour = "grey25", type = "13"))
    },
    if (nrow(spans) > 0L) {
      list(c(new_layer("segments", "", place(spans$p), spans$lower, x2 = place(spans$p), y2 = spans$upper),
             point_looks$interval["colour"], type = "solid"))
    },
    point_layers(points, place(points$p), points$value)
  )
}

observed_extent <- function(points) {
  bounds <- c(points$value, points$upper, attr(points, "thresholds")$level)
  bounds[is.finite(bounds)]
}
