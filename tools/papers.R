# Reproduces the papers and rewrites the tables of docs/papers.md: Rscript tools/papers.R RECORDS

library(ln5)
source("tools/doc-tables.R")
options(warn = -1L)
rivers <- czech_rivers(commandArgs(TRUE)[1L])
show <- function(name, rows) write_table("papers.md", name, stack_rows(rows))
beside <- function(ours, theirs) paste0(ours, " (", theirs, ")")
six <- c("gengamma", "genweibull", "twopiece.cauchy", "ln3", "ln5", "mln5")

# Budíková et al. (2025), Tables 1 and 2.
published <- utils::read.table(header = TRUE, text = "
  river  family n     a       b      mu      variance y0      loglik
  Morava ln3    36160 NA      NA     3.4550  0.8581   2.3797  -173479.0
  Morava ln5    36160 98.4527 0.9610 -1.1396 0.8878   2.0099  -173454.5
  Morava mln5   36160 91.2712 0.9360 -1.0630 0.8983   1.7339  -173439.9
  Dyje   ln3    29190 NA      NA     1.6497  0.8599   0.0928  -87366.5
  Dyje   ln5    29190 2.5375  1.1975 0.7245  0.6311   -0.0874 -86671.71
  Dyje   mln5   29190 2.3037  1.2605 0.7673  0.6108   0.0199  -86655.36")
published_aic <- list(Morava = c(346985.0, 348146.1, 350879.4, 346964.0, 346919.0, 346889.8),
                      Dyje = c(173738.3, 173588.5, 175270.2, 174739.1, 173353.4, 173320.7))
set.seed(1)
published <- split(published, seq_len(nrow(published)))
samples <- lapply(published, function(row) {
  draw <- if (row$family == "mln5") rmln5 else rln5
  shape <- if (row$family == "ln3") c(1, 1) else c(row$a, row$b)
  round(draw(row$n, shape[1L], shape[2L], row$mu, sqrt(row$variance), row$y0), 2L)
})
show("ln5-fits", Map(function(row, x) {
  fit <- fit_family(x, row$family)
  ours <- unname(c(if (row$family == "ln3") c(NA, NA), coef(fit)))
  ours[4L] <- ours[4L]^2
  cells <- ifelse(is.na(ours), NA, beside(signif(ours, 4L), unlist(row[4:8])))
  names(cells) <- c("a", "b", "mu", "sigma²", "y0")
  row_of(river = row$river, family = row$family, as.list(cells), `ln L` = beside(round(fit$loglik), round(row$loglik)))
}, published, samples))

aic_behind <- function(x) {
  table <- compare_fits(x, six)
  stats::setNames(round(table$aic - min(table$aic))[match(six, table$family)], six)
}
show("ln5-aic", Map(function(river, x) {
  theirs <- round(published_aic[[river]] - min(published_aic[[river]]))
  row_of(river, as.list(stats::setNames(beside(aic_behind(x), theirs), six)))
}, names(published_aic), samples[c(3L, 6L)]))
show("czech-aic", Map(function(river, x) {
  row_of(river, days = length(x), as.list(aic_behind(x)))
}, names(rivers), rivers))

# Appendix F: the means of its seven samples.
truth <- c(a = 0.294528, b = 0.8, mu = 1, sigma = 1, y0 = 0)
appendix <- list(rlsm = c(0.242, 0.784, 1.255, 1.050), pom = c(0.214, 0.772, 1.426, 1.104),
                 tm1 = c(0.272, 0.785, 1.108, 1.020), tm2 = c(0.276, 0.791, 1.088, 1.029))
set.seed(2)
draws <- matrix(rfamily(10000 * 70, "ln5", truth), 10000L)
show("appendix-f", lapply(c(names(appendix), "tm", "lmle"), function(method) {
  estimates <- as.matrix(fit_stations(draws, "ln5", method, fixed = c(y0 = 0))[names(truth)[1:4]])
  means <- round(colMeans(estimates), 3L)
  if (!is.null(appendix[[method, exact = TRUE]])) means[] <- beside(means, appendix[[method]])
  row_of(method, as.list(means), `RMSE of b` = round(sqrt(mean((estimates[, "b"] - 0.8)^2)), 4L))
}))

# Budík (2018), Table 1.
budik <- list(pom = c(0.254, 0.149), rlsm = c(0.296, 0.173))
extremes <- c(1.214e-7, 1 - 1.214e-7)
set.seed(3)
draws <- matrix(rfamily(824 * 300, "ln5", truth), 824L)
show("budik", lapply(c("pom", "rlsm", "lsm", "tm", "tm1", "tm2", "mps", "lmle"), function(method) {
  fits <- fit_stations(draws, "ln5", method, fixed = c(y0 = 0), p = extremes)
  errors <- abs(as.matrix(fits[ncol(fits) - 1:0]) / rep(qfamily(extremes, "ln5", truth), each = 300L) - 1)
  means <- round(colMeans(errors), 3L)
  if (!is.null(budik[[method, exact = TRUE]])) means <- beside(means, budik[[method]])
  row_of(method, `low flow` = means[[1L]], `high flow` = means[[2L]],
         `median, high flow` = round(stats::median(errors[, 2L]), 3L))
}))

# Murshed et al. (2018), the rainfall columns of Tables 1 to 3, in our order of the parameters.
murshed <- utils::read.table(header = TRUE, colClasses = "character", text = "
  family method parameters            ks    ks.p  ad    ad.p  loglik  aic    bic
  gev    mle    '113.8, 145.8, 0.91'   0.111 0.905 0.319 0.923 -183.35 372.70 370.95
  gum    mle    '211.5, 309.6'         0.221 0.159 2.042 0.088 -194.48 392.96 391.79
  betap  mle    '3.10, 973.2, 0.88'    0.081 0.996 0.213 0.986 -181.58 369.16 367.41
  betak  mle    '0.53, 382.19, 1.51'   0.089 0.985 0.233 0.979 -181.69 369.38 373.15
  gev    lmom   '135.7, 184.9, -0.53'  0.087 0.989 0.326 0.917 NA      NA     NA
  gum    lmom   '200.6, 418.2'         0.247 0.083 2.167 0.075 NA      NA     NA
  betap  lmom   '3.80, 1290.6, 0.82'   0.116 0.870 0.276 0.953 NA      NA     NA
  betak  lmom   '0.23, 767.66, 2.02'   0.147 0.631 0.669 0.583 NA      NA     NA")
murshed <- split(murshed, seq_len(nrow(murshed)))
fits <- lapply(murshed, function(row) fit_family(seeded_clouds, row$family, row$method))
show("clouds-fits", Map(function(row, fit) {
  scores <- sprintf("%.2f", c(fit$loglik, stats::AIC(fit), stats::BIC(fit)))
  scores <- if (is.na(row$aic)) rep(NA, 3L) else beside(scores, row[c("loglik", "aic", "bic")])
  row_of(row[1:2], parameters = beside(toString(signif(coef(fit), 4L)), row$parameters),
         `ln L` = scores[1L], AIC = scores[2L], BIC = scores[3L])
}, murshed, fits))
set.seed(4)
show("clouds-tests", Map(function(row, fit) {
  known <- round(goodness_of_fit(fit, 9999L, refit = FALSE)[2:3], 3L)
  refitted <- round(goodness_of_fit(fit, 1999L)$p.value, 3L)
  row_of(row[1:2], `K-S` = beside(known[1L, 1L], row$ks), `p, known` = beside(known[1L, 2L], row$ks.p),
         `p, refitted` = refitted[1L], `A-D` = beside(known[2L, 1L], row$ad),
         `p, known` = beside(known[2L, 2L], row$ad.p), `p, refitted` = refitted[2L])
}, murshed, fits))

# Their Monte Carlo study.
set.seed(5)
show("monte-carlo", lapply(c(3.5, 7.5), function(theta) {
  study <- simulation_study("betap", c(alpha = 0.5, beta = 1, theta = theta), c(20, 30, 50, 100, 200),
                            c("lmom", "mle", if (theta > 6) "mme"), c(0.99, 0.999), 2000L)
  at <- function(p) round(study[study$p == p, c("rbias", "rrmse", "asae")], 3L)
  rows <- row_of(theta, study[study$p == 0.99, c("n", "method", "failures")],
                 `Rbias 0.99` = at(0.99)$rbias, `RRMSE 0.99` = at(0.99)$rrmse,
                 `Rbias 0.999` = at(0.999)$rbias, `RRMSE 0.999` = at(0.999)$rrmse, ASAE = at(0.99)$asae)
  rows[order(rows$n), ]
}))
