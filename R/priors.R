# Priors. Each is a list of its 'numbers', as ln5.api reads them, and its 'text'.

# What a formula may call.
prior_kinds <- list(
  normal = function(mean, sd) c(2, mean, sd), lognormal = function(meanlog, sdlog) c(3, meanlog, sdlog),
  gamma = function(shape, rate) c(4, shape, rate),
  beta = function(shape1, shape2, min = 0, max = 1) c(5, shape1, shape2, min, max),
  uniform = function(min, max) c(5, 1, 1, min, max)
)

# Martins and Stedinger (2000) for the GEV and the generalized Pareto. The others hold nearly all the shapes of real
# floods.
shape_priors <- list(gev = ~ beta(6, 9, -0.5, 0.5), gpa = ~ beta(6, 9, -0.5, 0.5), glo = ~ normal(0, 0.3),
                     gno = ~ normal(0, 0.7), pe3 = ~ normal(0, 1.5), lp3 = ~ normal(0, 0.7))

# A named list with the prior of each free parameter that has one of its own.
fit_priors <- function(prior, info, free) {
  priors <- list()
  if (has_flat_priors(info)) {
    priors[info$parameters[1:2]] <- list(list(numbers = 0, text = "flat"),
                                         list(numbers = 1, text = "flat in its logarithm"))
    priors$shape <- if (!is.null(shape_priors[[info$name]])) formula_prior(shape_priors[[info$name]])
  }
  given <- if (inherits(prior, c("formula", "ln5_region"))) list(prior) else prior
  if (!is.null(given) && !is.list(given)) formula_prior(given)
  for (i in seq_along(given)) {
    if (inherits(given[[i]], "ln5_region")) {
      own <- regional_prior(as_result(given[[i]]), info)
      name <- own$parameter
    } else {
      own <- formula_prior(given[[i]])
      name <- if (length(given[[i]]) == 3L) deparse(given[[i]][[2L]]) else or_else(names(given)[i], "")
    }
    if (!name %in% free) {
      abort("A prior is for ", quoted(name), ", but the parameters to estimate are ", toString(free),
            ". Name one, as in ", free[length(free)], " ~ normal(0, 0.3).")
    }
    priors[[name]] <- own[c("numbers", "text")]
  }
  priors[intersect(free, names(priors))]
}

# Flat priors on a location and a scale leave the posterior proper, unless the location is a threshold that can recede.
has_flat_priors <- function(info) {
  "trend" %in% info$traits && info$name != "wei"
}

formula_prior <- function(formula) {
  call <- if (inherits(formula, "formula")) formula[[length(formula)]]
  numbers <- if (is.call(call) && deparse(call[[1L]])[1L] %in% names(prior_kinds)) {
    tryCatch(eval(call, prior_kinds, environment(formula)), error = function(e) NULL)
  }
  if (!is.numeric(numbers) || anyNA(numbers)) {
    abort("A prior is a formula such as shape ~ normal(0, 0.3), a list of them, or the result of fit_region(). It may ",
          "use normal(mean, sd), lognormal(meanlog, sdlog), gamma(shape, rate), uniform(min, max) or ",
          "beta(shape1, shape2, min, max).")
  }
  call[-1L] <- lapply(call[-1L], function(argument) signif(eval(argument, environment(formula)), 4L))
  list(numbers = numbers, text = deparse1(call))
}

# The least spread of the L-skewness between sites: a small region can seem to have none by chance.
least_skewness_spread <- 0.03

# A normal prior on the shape, with the spread of the L-skewness between the sites and the error of its regional mean.
regional_prior <- function(region, info) {
  name <- intersect(c("shape", "sdlog"), info$parameters)
  if (length(info$parameters) != 3L || length(name) != 1L) {
    abort("A region lends its shape to a family of three parameters, such as \"gev\", \"glo\", \"lp3\" or ",
          "\"ln3\". Use one of them.")
  }
  tests <- region$tests
  # Sample skewnesses are correlated by about the square of the correlation between sites.
  error <- tests$simulated[2L, "t3"]^2 * (1 + (nrow(tests$sites) - 1) * max(region$correlation, 0, na.rm = TRUE)^2)
  spread <- sqrt(max(between_sites(tests, "V.t3"), least_skewness_spread)^2 + error)
  shape_at <- function(step) matched_parameters(info$name, tests$average + c(0, step, 0, 0))[[name]]
  shapes <- c(shape_at(0), shape_at(0.01))
  numbers <- c(shapes[1L], abs(diff(shapes)) / 0.01 * spread)
  list(parameter = name, numbers = c(2, numbers),
       text = paste0("normal(", toString(signif(numbers, 3L)), "), from the region"))
}
