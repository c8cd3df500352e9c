# The rank-normalised split R-hat and the bulk effective size (Vehtari et al. 2021), of a matrix with a column for each
# chain.

convergence <- function(chains) {
  half <- nrow(chains) %/% 2L
  halves <- matrix(chains[c(seq_len(half), nrow(chains) - half + seq_len(half)), ], half)
  scores <- function(x) matrix(stats::qnorm((rank(x) - 0.375) / (length(x) + 0.25)), half)
  bulk <- scores(halves)
  c(rhat = max(rhat_of(bulk), rhat_of(scores(abs(halves - stats::median(halves))))), ess = effective_size(bulk))
}

rhat_of <- function(chains) {
  n <- nrow(chains)
  sqrt((n - 1) / n + stats::var(colMeans(chains)) / mean(apply(chains, 2L, stats::var)))
}

# The autocorrelations are summed in pairs while those stay positive and fall (Geyer 1992).
effective_size <- function(chains) {
  n <- nrow(chains)
  padded <- rbind(sweep(chains, 2L, colMeans(chains)), matrix(0, stats::nextn(2L * n) - n, ncol(chains)))
  covariance <- rowMeans(Re(stats::mvfft(Mod(stats::mvfft(padded))^2, inverse = TRUE)))[seq_len(n)] / nrow(padded) / n
  correlation <- 1 - (covariance[1L] * n / (n - 1) - covariance) / (covariance[1L] + stats::var(colMeans(chains)))
  pairs <- colSums(matrix(c(1, correlation[2:(n - n %% 2L)]), 2L))
  time <- 2 * sum(cummin(pairs)[cummin(pairs) > 0]) - 1
  length(chains) / max(time, 1 / log10(length(chains)))
}
