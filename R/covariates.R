# From formulas and what a user holds to the designs of a trend.

# The variables that a record has without a column for them.
time_variables <- c("year", "date", "month", "doy", "row")

# The 'parts' of the data, each with its 'index'; and a 'frame' with the variables of the formulas at each index.
covariate_parts <- function(data, formulas, value, station = NULL) {
  for (name in names(formulas)) {
    if (!inherits(formulas[[name]], "formula")) abort("'", name, "' must be a formula, such as ~ year.")
  }
  if (length(formulas$location) == 3L) value <- or_else(value, deparse(formulas$location[[2L]]))
  variables <- unique(unlist(lapply(formulas, function(formula) all.vars(formula[[length(formula)]]))))
  # A covariate is never the column of values, nor that of the station.
  others <- setdiff(variables[!header_role(variables) %in% c("year", "month", "day", "date")],
                    c(value, station, "threshold"))
  without <- function(x) if (is.data.frame(x)) keep_attributes(x[!names(x) %in% others], x) else x
  is_list <- is.list(data) && !is.data.frame(data)
  parts <- series_parts(if (is_list) lapply(data, without) else without(data), value, station = station)
  if (!is.null(parts$lower)) abort("A trend needs exact values, not rows of intervals. Give 'year' and 'value'.")
  n <- length(parts$value)
  parts$index <- seq_len(n)
  column <- function(name) {
    tables <- if (is_list) Filter(is.list, data) else if (is.list(data)) list(data)
    each <- unname(lapply(tables, `[[`, name))
    own <- if (length(each) == 1L) each[[1L]] else do.call(c, each)
    if (NROW(own) == n) own else time_variable(parts, name)
  }
  frame <- Filter(Negate(is.null), lapply(stats::setNames(nm = variables), column))
  for (name in setdiff(variables, names(frame))) {
    outside <- Find(function(x) is.atomic(x) && length(x) > 0L,
                    lapply(formulas, function(f) get0(name, environment(f))))
    if (is.null(outside) || (name %in% time_variables && NROW(outside) != n)) {
      abort("The formula names ", quoted(name), ", but the data have no such column",
            if (name %in% time_variables) " and no dates to take it from", ". Add it to the data frame.")
    }
    if (NROW(outside) == n) frame[[name]] <- outside
  }
  list(parts = parts, frame = structure(frame, class = "data.frame", row.names = c(NA, -n)))
}

time_variable <- function(parts, name) {
  if (name == "row") return(parts$index)
  if (!name %in% time_variables || !any_known(parts$date)) return(if (name == "year") parts$year)
  start <- or_else(parts$about$start.month, 1L)
  year <- years_of(parts$date, start) + (start > 1L)
  # In a list of stations, some may have only years.
  switch(name, year = if (is.null(parts$year)) year else ifelse(is.na(year), parts$year, year),
         date = .Date(parts$date), month = months_of(parts$date) %% 12L + 1L,
         doy = parts$date - unclass(date_from_parts(years_of(parts$date), 1L, 1L)) + 1)
}

# Marks as missing the values that lack a covariate, and says how many they are.
without_incomplete <- function(parts, frame) {
  known <- Reduce(`&`, lapply(frame, function(x) stats::complete.cases(if (is.numeric(x)) 0 * x else x)), TRUE)
  lost <- which(!known & is.finite(parts$value))
  if (length(lost) > 0L) {
    warn(length(lost), " values lack a covariate, and were dropped.")
    parts$value[lost] <- NA
  }
  parts
}

formula_error <- function(e) {
  abort("A formula cannot be worked out on these data (", conditionMessage(e), "). Check its terms.")
}

# The design of a formula: its 'matrix', and what is needed to make that for other covariates.
new_design <- function(formula, frame) {
  tryCatch({
    model <- stats::model.frame(stats::delete.response(stats::terms(formula)), frame, na.action = stats::na.pass,
                                drop.unused.levels = TRUE)
    terms <- attr(model, "terms")
    if (!is.null(attr(terms, "offset"))) stop("offsets are not supported")
    matrix <- stats::model.matrix(terms, model)
    design <- list(terms = terms, levels = stats::.getXlevels(terms, model), contrasts = attr(matrix, "contrasts"))
    environment(design$terms) <- formula_needs(formula, names(frame))
    rownames(matrix) <- NULL
    c(design, list(matrix = matrix[, , drop = FALSE]))
  }, error = formula_error, warning = formula_error)
}

# An environment with just the constants and functions that a formula takes from its own, so that a saved fit keeps
# them.
formula_needs <- function(formula, variables) {
  names <- setdiff(all.names(formula[[length(formula)]]), variables)
  found <- lapply(stats::setNames(nm = names), get0, environment(formula))
  is_r <- function(name, home) identical(found[[name]], get0(name, home, inherits = FALSE))
  own <- !vapply(names, is_r, NA, asNamespace("stats")) & !vapply(names, is_r, NA, baseenv())
  list2env(Filter(Negate(is.null), found[own]), parent = asNamespace("stats"))
}

design_at <- function(design, frame) {
  tryCatch({
    model <- stats::model.frame(design$terms, frame, na.action = stats::na.pass, xlev = design$levels)
    stats::.checkMFClasses(attr(design$terms, "dataClasses"), model)
    stats::model.matrix(design$terms, model, contrasts.arg = design$contrasts)
  }, error = formula_error)
}

# The designs of a trend, the names of its coefficients, and whether its scale is linear in the logarithm.
trend_designs <- function(formulas, frame, scale.link, info, fixed) {
  check_choice(scale.link, "scale.link", c("log", "identity"))
  designs <- lapply(formulas, new_design, frame)
  is_constant <- vapply(designs, function(design) identical(colnames(design$matrix), "(Intercept)"), NA)
  if (info$parameters[1L] %in% names(fixed)) {
    if (!is_constant[["location"]]) {
      abort("The location of this fit is held, as at a threshold, so it has no covariates. Give them to 'scale'.")
    }
    designs$location <- new_design(~ 0, frame)
  }
  for (part in names(designs)) check_design(designs[[part]]$matrix, part)
  log_scale <- scale.link == "log" && !is_constant[["scale"]]
  label <- function(part, matrix) paste0(part, ":", colnames(matrix), recycle0 = TRUE)
  c(designs, list(log.scale = log_scale, names = c(
    label("location", designs$location$matrix), label(if (log_scale) "log(scale)" else "scale", designs$scale$matrix),
    info$parameters[-(1:2)]
  )))
}

check_design <- function(matrix, part) {
  bad <- first_of(!is.finite(colSums(matrix)))
  if (!is.null(bad)) {
    abort("The term ", quoted(colnames(matrix)[bad]), " is not finite everywhere. Mend or drop those rows.")
  }
  rank <- qr(matrix, tol = 1e-9)
  if (rank$rank < ncol(matrix) && nrow(matrix) >= ncol(matrix)) {
    abort("In the formula of the ", part, ", the term ", quoted(colnames(matrix)[rank$pivot[rank$rank + 1L]]),
          " is constant, or collinear with the others. Leave it out.")
  }
}

# The covariates that levels are asked for: 'newdata', checked against those of the record.
new_covariates <- function(frame, newdata) {
  if (is.null(newdata)) {
    if (!all(names(frame) %in% c("year", "date", "row"))) {
      abort("The levels depend on ", toString(names(frame)), ". Give their values, as in newdata = data.frame(",
            paste0(names(frame), " = ", collapse = ", "), ").")
    }
    return(frame[nrow(frame), , drop = FALSE])
  }
  if (is.atomic(newdata) && length(frame) == 1L) newdata <- stats::setNames(list(newdata), names(frame))
  absent <- setdiff(names(frame), names(newdata))
  if (!is.list(newdata) || length(absent) > 0L) {
    abort("'newdata' must be a data frame", if (length(absent) > 0L) paste(" with", toString(quoted(absent))), ".")
  }
  newdata <- as.data.frame(newdata, optional = TRUE)
  if (nrow(newdata) == 0L || anyNA(newdata[names(frame)])) {
    abort("'newdata' is empty or has missing covariates. Fill them in.")
  }
  warn_if_far(frame, newdata)
  newdata[if (length(frame) > 0L) names(frame) else TRUE]
}

# A trend is known only where it was seen.
warn_if_far <- function(frame, newdata) {
  for (name in names(Filter(function(x) is.numeric(x) || inherits(x, "Date"), frame))) {
    if (!is.numeric(unclass(newdata[[name]]))) next
    seen <- range(frame[[name]])
    beyond <- pmax(as.double(seen[1L]) - as.double(newdata[[name]]), as.double(newdata[[name]]) - as.double(seen[2L]))
    if (max(beyond) > 0.25 * diff(as.double(seen))) {
      warn(name, " = ", format(newdata[[name]][which.max(beyond)]), " lies far outside the record (", format(seen[1L]),
           " to ", format(seen[2L]), "). The level there assumes that the fitted change goes on, and its limits do ",
           "not allow for that doubt.")
    }
  }
}
