# The distance criteria, rank by rank, straight from Budíková et al. (2025) and Budík (2018).
criterion <- function(method, y, family, parameters, trim = 0, power = 2) {
  y <- sort(y)
  n <- length(y)
  i <- seq_len(n)
  kept <- i > floor(trim * n) & i <= n - floor(trim * n) & (y > 0 | y[1L] < 0)
  if (method == "mps") return(spacings_criterion(y, family, parameters))
  y <- y[kept]
  p <- i[kept] / (n + 1)
  v <- stats::qnorm(p)
  pom <- function() sum(abs(p - pfamily(y, family, parameters))^power)
  rlsm <- function() sum(abs(y / qfamily(p, family, parameters) - 1)^power)
  u <- function() stats::qnorm(pfamily(y, family, parameters, log.p = TRUE), log.p = TRUE)
  switch(method, pom = pom(), rlsm = rlsm(), tm1 = rlsm() + pom(),
         lsm = sum(abs(y - qfamily(p, family, parameters))^power),
         tm = sum(((u() - v) / v)[v != 0]^2) + pom(), tm2 = sum((u() - v)^2) + pom())
}

# Cheng and Amin (1983), with ties sharing their spacing.
spacings_criterion <- function(sorted, family, parameters) {
  runs <- rle(sorted)
  counts <- c(runs$lengths, 1)
  -sum(counts * log(diff(c(0, pfamily(runs$values, family, parameters), 1)) / counts))
}

# The least value that Nelder-Mead finds from some parameters.
polished <- function(f, parameters, steps = 300L) {
  finite <- function(shift) {
    value <- suppressWarnings(f(parameters + shift * pmax(abs(parameters), 0.05)))
    if (is.finite(value)) value else 1e300
  }
  stats::optim(0 * parameters, finite, control = list(maxit = steps, parscale = rep(0.2, length(parameters))))$value
}

distance_methods <- c("pom", "lsm", "rlsm", "tm", "tm1", "tm2", "mps")

# Each method's fit must withstand polishing, and every other method's estimate.
expect_minimal <- function(y, family) {
  estimates <- lapply(stats::setNames(nm = distance_methods), function(method) {
    coef(suppressWarnings(fit_family(y, family, method)))
  })
  for (method in distance_methods) {
    f <- function(parameters) criterion(method, y, family, parameters)
    own <- f(estimates[[method]])
    others <- vapply(estimates, f, 0)
    nearest <- names(sort(others))[2L]
    found <- min(others, polished(f, estimates[[method]]), polished(f, estimates[[nearest]]), na.rm = TRUE)
    testthat::expect_lte(own - found, if (method == "mps") 1e-3 else 1e-6 * own, label = paste(family, method))
  }
}
