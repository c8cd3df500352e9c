package ln5.estimate.bulletin17c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import ln5.math.Elementary;
import ln5.math.NoEstimate;
import ln5.math.Probability;

/**
 * The limits of Cohn et al. (2001), which allow for the correlation of a quantile and its error.
 */
final class ConfidenceLimits {
  /** The probabilities of being exceeded that PeakFQ tabulates. */
  private static final double[] TABULATED = {
    0.9995, 0.999, 0.998, 0.995, 0.99, 0.98, 0.975, 0.96, 0.95, 0.9, 0.8, 0.7, 0.6667, 0.6, 0.5704,
    0.5, 0.4292, 0.4, 0.3, 0.2, 0.1, 0.05, 0.04, 0.025, 0.02, 0.01, 0.005, 0.002, 0.001, 0.0001
  };

  private final SkewError error;
  private final Regional regional;
  private final List<Nest> nests = new ArrayList<>();
  private final double[] shares;
  private boolean settled = true;

  ConfidenceLimits(Theta theta, SkewError error, Regional regional) {
    this.error = error;
    this.regional = regional;
    double small = Censoring.SMALL_SKEW;
    if (Math.abs(theta.skew()) > small) {
      nests.add(nest(theta));
      shares = new double[] {1};
    } else {
      // PeakFQ: near a skew of 0 the limits are interpolated between two others.
      nests.add(nest(theta.withSkew(small)));
      nests.add(nest(theta.withSkew(-small)));
      shares =
          new double[] {(small + theta.skew()) / (2 * small), (small - theta.skew()) / (2 * small)};
    }
  }

  /** Returns false if some covariance behind the limits was not found. */
  boolean settled() {
    return settled;
  }

  /** Returns that of the mean, variance and skew. */
  double[][] covariance() {
    return nests.get(0).covariance;
  }

  /** Returns the variance of a quantile's logarithm at each tabulated probability. */
  double[] variances() {
    return Arrays.stream(TABULATED)
        .map(p -> nests.get(0).at(Probability.of(p).flip()).variance)
        .toArray();
  }

  /** PeakFQ: on the way out from the median along its table, a limit never turns back. */
  double limit(Probability p, double score) {
    double limit = plain(p, score);
    for (double passed : TABULATED) {
      if (passed <= 0.5 && passed > p.upper()) {
        limit = Math.max(limit, plain(Probability.of(passed).flip(), score));
      } else if (passed >= 0.5 && passed < p.upper()) {
        limit = Math.min(limit, plain(Probability.of(passed).flip(), score));
      }
    }
    return limit;
  }

  private double plain(Probability p, double score) {
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      sum += shares[i] * nests.get(i).at(p).limit(score);
    }
    return sum;
  }

  private Nest nest(Theta theta) {
    double[][] covariance = weightedCovariance(theta);
    Grid outer = grid(theta, covariance);
    List<Grid> inner = new ArrayList<>();
    for (Theta point : outer.points()) {
      inner.add(grid(point, weightedCovariance(point)));
    }
    return new Nest(theta, covariance, outer, inner, new ConcurrentHashMap<>());
  }

  private static Grid grid(Theta theta, double[][] covariance) {
    Grid grid = Grid.of(theta, covariance);
    if (grid == null) {
      throw new NoEstimate(
          "The confidence limits of this record cannot be worked out. Use ci.method ="
              + " \"bootstrap\".");
    }
    return grid;
  }

  /** PeakFQ: the skew is held within 1.5 here, and the weighting is always by inverse errors. */
  private double[][] weightedCovariance(Theta theta) {
    Theta held = theta.withSkew(Elementary.clamp(theta.skew(), -1.5, 1.5));
    Spread spread = Spread.of(error.ranges(), held);
    settled &= spread.settled();
    double[][] matrix = spread.matrix();
    if (regional.counts()) {
      double share = regional.stationShare(regional.alone() ? 0 : error.mse(held));
      for (int i = 0; i < 3; i++) {
        matrix[i][2] *= share;
        matrix[2][i] *= share;
      }
      matrix[2][2] += (1 - share) * (1 - share) * Math.max(regional.mse(), 1e-20);
    }
    return matrix;
  }

  /** A grid of estimates, with a grid around each of them that gives its standard error. */
  private record Nest(
      Theta theta,
      double[][] covariance,
      Grid outer,
      List<Grid> inner,
      Map<Probability, Level> known) {
    Level at(Probability p) {
      return known.computeIfAbsent(p, this::level);
    }

    private Level level(Probability p) {
      double[] quantiles = outer.map(point -> point.quantile(p));
      double[] errors = new double[quantiles.length];
      for (int i = 0; i < errors.length; i++) {
        double[] around = inner.get(i).map(point -> point.quantile(p));
        errors[i] = Math.sqrt(inner.get(i).covariance(around, around));
      }
      double variance = outer.covariance(quantiles, quantiles);
      double slope = outer.covariance(quantiles, errors) / variance;
      double rest = outer.covariance(errors, errors) - slope * slope * variance;
      return new Level(
          theta.quantile(p), variance, slope, Math.max(5, variance / (2 * Math.max(rest, 1e-300))));
    }
  }

  /**
   * A quantile, its variance, the slope of its standard error on it, and the degrees of freedom.
   */
  private record Level(double quantile, double variance, double slope, double df) {
    double limit(double score) {
      double t = StudentT.atScore(score, df);
      // PeakFQ: the correction may at most double the distance.
      return Double.isFinite(quantile) && variance > 0
          ? quantile + Math.sqrt(variance) * t / Math.max(0.5, 1 - slope * t)
          : quantile;
    }
  }
}
