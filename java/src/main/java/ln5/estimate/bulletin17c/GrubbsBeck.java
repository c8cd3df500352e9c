package ln5.estimate.bulletin17c;

import ln5.math.Cancellation;
import ln5.math.Normal;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.gamma.LogBeta;

/** The p-values of the multiple Grubbs-Beck test (Cohn et al. 2013). */
final class GrubbsBeck {
  private static final int HALF_NODES = 18;

  /** In standard deviations of the order statistic. */
  private static final double STEP = 0.4;

  private GrubbsBeck() {}

  /** Returns those of sorted values from an index on. */
  static double[] meanAndSd(double[] sorted, int first) {
    int m = sorted.length - first;
    double sum = 0;
    for (int i = first; i < sorted.length; i++) {
      sum += sorted[i];
    }
    double mean = sum / m;
    double squares = 0;
    for (int i = first; i < sorted.length; i++) {
      squares += (sorted[i] - mean) * (sorted[i] - mean);
    }
    return new double[] {mean, Math.sqrt(squares / (m - 1))};
  }

  /**
   * Returns the chance that the r-th smallest of normal values lies so far under the larger ones.
   * The integral over that order statistic is by the trapezoid rule, which suits its bell shape.
   */
  static double pValue(double[] sorted, int r) {
    Cancellation.check();
    int n = sorted.length;
    double[] rest = meanAndSd(sorted, r);
    if (sorted[r] == sorted[n - 1]) {
      return sorted[r - 1] < sorted[r] ? 0 : 1;
    }
    double omega = (sorted[r - 1] - rest[0]) / rest[1];
    double p = (r - 0.375) / (n + 0.25);
    double centre = Normal.quantile(p);
    double step = STEP * Math.sqrt(p * (1 - p) / (n + 2)) / Math.exp(Normal.logDensity(centre));
    // Where PeakFQ's t distribution turns into its approximation, the integrand has a small jump.
    boolean jumps = exactShare(centre, HALF_NODES * step, n - r) % 1 != 0;
    int parts = jumps ? 2 : 1 + (int) Math.sqrt(n / (100.0 * r));
    double logBeta = LogBeta.value(r, n + 1.0 - r);
    double sum = 0;
    double total = 0;
    for (int i = -HALF_NODES * parts; i <= HALF_NODES * parts; i++) {
      double z = centre + i * step / parts;
      double weight =
          Math.exp(
              (r - 1) * Normal.logCdf(z)
                  + (n - r) * Normal.logCdf(-z)
                  + Normal.logDensity(z)
                  - logBeta);
      total += weight;
      sum +=
          weight < 1e-8
              ? 0
              : weight * given(z, n - r, omega, exactShare(z, jumps ? step / 4 : 0, n - r));
    }
    return sum / total;
  }

  /**
   * Returns the share of the stretch within some reach of z on which the t distribution is exact.
   */
  private static double exactShare(double z, double reach, double m) {
    double one = 2 * shape(z - reach, 1 / Normal.mills(z - reach), m);
    double other = reach == 0 ? one : 2 * shape(z + reach, 1 / Normal.mills(z + reach), m);
    double room = StudentT.MOST_EXACT - Math.min(one, other);
    return room < 0 ? 0 : room >= Math.abs(one - other) ? 1 : room / Math.abs(one - other);
  }

  /** The gamma shape of the variance of m normal values above z, where the hazard is h. */
  private static double shape(double z, double h, double m) {
    double second = 1 + h * z;
    double square = Math.pow(second - h * h, 2);
    double fourth = 3 * second + h * z * z * z - h * h * (8 + 4 * z * z - 6 * second + 3 * h * h);
    return square / ((fourth - square) / m + 2 * square / (m * (m - 1)));
  }

  /** The chance given the order statistic z, with m values above it. */
  private static double given(double z, double m, double omega, double exact) {
    double h = 1 / Normal.mills(z);
    double second = 1 + h * z;
    double third = h * (2 + z * z);
    double variance = second - h * h;
    double shape = shape(z, h, m);
    double sd = Math.sqrt(variance / shape) / GammaRatio.delta(shape, 0.5);
    double covariance =
        (third - 3 * second * h + 2 * h * h * h) / (2 * sd * Math.sqrt(m * (m - 1)));
    double slope = covariance / (variance - sd * sd);
    double rest = variance / m - slope * covariance;
    double t = -(omega + slope) * Math.sqrt(variance / rest);
    double delta = (h - slope * sd - z) / Math.sqrt(rest);
    double chance =
        1
            - (1 - exact) * StudentT.approximate(t, 2 * shape, delta)
            - (exact > 0 ? exact * StudentT.exact(t, 2 * shape, delta) : 0);
    return Double.isNaN(chance) ? 1 : chance;
  }
}
