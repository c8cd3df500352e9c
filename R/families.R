registry <- new.env(parent = emptyenv())

# What the Java registry says of one family.
family_info <- function(name) {
  check_string(name, "family")
  key <- substr(name, 1L, 100L)
  if (is.null(registry[[key]])) {
    text <- on_refusal(java_call("Registry", "[S", "describe", name), function(unknown) NULL)
    if (is.null(text)) return(registry[[key]] <- family_info(family_name(name)))
    lists <- strsplit(text[2:4], " ", fixed = TRUE)
    registry[[key]] <- list(name = name, title = text[1L], parameters = lists[[1L]],
                            optional = lists[[2L]], methods = lists[[3L]], support = text[5L],
                            remark = text[6L], traits = java_call("Registry", "[S", "traits", name))
  }
  registry[[key]]
}

family_names <- function() {
  java_call("Registry", "[S", "families")
}

# A family's parameters as a list in the registry's order, from a named vector or list.
family_parameters <- function(info, parameters) {
  given <- as.list(parameters)
  missing <- setdiff(info$parameters, c(names(given), info$optional))
  unknown <- setdiff(names(given), info$parameters)
  if (length(missing) + length(unknown) + anyDuplicated(names(given)) > 0L ||
        !all(vapply(given, function(x) is.numeric(x) || is.logical(x), NA))) {
    abort("'parameters' of \"", info$name, "\" must be numbers named ", toString(info$parameters),
          if (length(unknown) > 0L) paste0("; it has no ", some(quoted(unknown))), ".")
  }
  lapply(info$parameters, function(name) or_else(given[[name]], 0))
}

# The family name and the flat curve of either a fit, or a name with parameters.
as_model <- function(family, parameters) {
  if (inherits(family, "ln5_fit")) {
    if (!is.null(parameters)) abort("A fit has its own parameters. Leave out 'parameters'.")
    fit <- as_fit(family)
    return(list(family = fit$family, curve = as.list(fit_curve(fit)), unit = fit$unit))
  }
  info <- family_info(family)
  list(family = info$name, curve = family_parameters(info, parameters))
}

#' The families
#'
#' Lists every family that [fit_family()] and [dfamily()] know.
#'
#' Below, \eqn{\Phi} is the normal CDF, \eqn{z = (x - location) / scale}, and
#' \eqn{y = -\ln(1 - shape \cdot z) / shape}{y = -ln(1 - shape z) / shape}, which is \eqn{z} at
#' shape 0. **A positive shape bounds the upper tail**, as in lmom and EnvStats; evd has the
#' opposite sign. Scales are positive.
#'
#' | name | definition |
#' |---|---|
#' | `ln5`, `mln5`, `ln3` | see [dln5()] and [dln3()] |
#' | `ln2` | the log-normal distribution of [stats::dlnorm()] |
#' | `betap`, `betak` | see [dbetap()] |
#' | `nor`, `gno` | \eqn{F = \Phi(y)} |
#' | `gum`, `gev` | \eqn{F = \exp(-e^{-y})} |
#' | `exp`, `gpa` | \eqn{F = 1 - e^{-y}} |
#' | `glo` | \eqn{F = 1 / (1 + e^{-y})} |
#' | `kap` | \eqn{F = (1 - h e^{-y})^{1/h}}, where `shape2` is \eqn{h} |
#' | `gam` | the gamma distribution of [stats::dgamma()] |
#' | `pe3` | a shifted gamma with mean `location`, standard deviation `scale`, skewness `shape` |
#' | `lp3` | \eqn{\log_{10} x}{log10(x)} is `pe3` |
#' | `wei` | \eqn{F = 1 - \exp(-z^{shape})} |
#' | `wak` | \eqn{x = location + \alpha (1 - S^\beta) / \beta - \gamma (1 - S^{-\delta}) / \delta} |
#' | `gengamma` | \eqn{\exp(Q (\ln x - \mu) / \sigma) / Q^2} is gamma with shape \eqn{1 / Q^2} |
#' | `genweibull` | \eqn{F = 1 - (1 - \lambda (x / \sigma)^{1/\alpha})^{1/\lambda}}; Weibull at \eqn{\lambda = 0} |
#' | `twopiece.cauchy` | a Cauchy density with `scale.left` under its mode and `scale.right` above |
#' | `powernormal` | \eqn{z = h(U + s + m) - h(s + m)} for standard normal \eqn{U} of sign \eqn{s} |
#' | `cumfreq.1a` to `cumfreq.16` | see [cumfreq()] |
#'
#' In `wak`, \eqn{S = 1 - F}. `gengamma` is the log-normal at \eqn{Q = 0}. In `powernormal`,
#' \eqn{h(v) = sgn(v) |v|^b} and \eqn{-1 < m < 1}; in Budík's symbols, \eqn{m = \mu / \sigma} and
#' \eqn{scale = a \sigma^b}.
#'
#' Names may be in any letter case, and the common ones work too: `"gumbel"`, `"weibull"`, `"pearson3"`,
#' `"log-pearson3"`, `"lognormal"`, `"gpd"`; and for methods `"pwm"`, `"moments"` and `"ml"`.
#'
#' @return A data frame with the columns `family`, `title`, `parameters`, `methods` (the default
#'   first) and `support`.
#' @references Hosking and Wallis (1997), *Regional Frequency Analysis*, Cambridge University
#'   Press. Cox et al. (2007), *Statistics in Medicine* 26, 4352-4374. Mudholkar et al. (1996),
#'   *Journal of the American Statistical Association* 91, 1575-1583. Budík (2018), *Proceedings
#'   of APLIMAT 2018*, 165-172.
#' @examples
#' families()[1:6, c("family", "parameters")]
#' @export
families <- function() {
  all <- lapply(family_names(), family_info)
  column <- function(field) vapply(all, function(info) toString(info[[field]]), "")
  data.frame(family = column("name"), title = column("title"), parameters = column("parameters"),
             methods = column("methods"), support = column("support"))
}
