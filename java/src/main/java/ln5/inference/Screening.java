package ln5.inference;

import java.util.Arrays;
import ln5.math.BadInput;
import ln5.math.NoEstimate;
import ln5.math.Normal;
import ln5.sample.Tally;

/** Tests by ranks for a trend and for a step. */
public final class Screening {
  /** Sen's slope keeps a number for each pair of values. */
  private static final int MOST_VALUES = 5000;

  private Screening() {}

  /**
   * Returns Mann and Kendall's S, its variance, its p-value and tau-b; Sen's slope and its two
   * limits; and Pettitt's K, its p-value and the number of values before the step.
   *
   * @param time rising, with a value for each
   * @param score the normal score of the limits
   */
  public static double[] of(double[] time, double[] x, double score) {
    int n = x.length;
    if (n > MOST_VALUES || time.length != n) {
      throw new BadInput(
          "A trend test takes up to 5,000 values, each with its time. Test annual values.");
    }
    Tally tally = Tally.of(x);
    if (n < 4 || tally.size() < 2) {
      throw new NoEstimate(
          "A trend test needs four or more values that are not all equal. Use more data.");
    }
    double pairs = n * (n - 1.0) / 2;
    double variance = pairs * (2 * n + 5) / 9;
    double tied = 0;
    double[] ranks = new double[tally.size()];
    double seen = 0;
    for (int i = 0; i < ranks.length; i++) {
      double count = tally.counts()[i];
      variance -= count * (count - 1) * (2 * count + 5) / 18;
      tied += count * (count - 1) / 2;
      ranks[i] = seen + (count + 1) / 2;
      seen += count;
    }
    double s = 0;
    double[] slopes = new double[(int) pairs];
    int count = 0;
    double drift = 0;
    double k = -1;
    int before = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        if (time[i] > time[j]) {
          s += Math.signum(x[i] - x[j]);
          slopes[count++] = (x[i] - x[j]) / (time[i] - time[j]);
        }
      }
      drift += 2 * ranks[Arrays.binarySearch(tally.values(), x[i] + 0.0)] - (n + 1);
      before = Math.abs(drift) > k ? i + 1 : before;
      k = Math.max(k, Math.abs(drift));
    }
    if (count == 0) {
      throw new BadInput("All these values have the same time. Give each its year.");
    }
    Arrays.sort(slopes, 0, count);
    double reach = score * Math.sqrt(variance);
    return new double[] {
      s,
      variance,
      2 * Normal.cdf(-Math.abs(s - Math.signum(s)) / Math.sqrt(variance)),
      s / Math.sqrt(pairs * (pairs - tied)),
      atRank(slopes, count, (count + 1) / 2.0),
      atRank(slopes, count, (count - reach) / 2),
      atRank(slopes, count, (count + reach) / 2 + 1),
      k,
      Math.min(1, 2 * Math.exp(-6 * k * k / ((n + 1.0) * n * n))),
      before
    };
  }

  /** Interpolates; beyond the ranks there is no limit. */
  private static double atRank(double[] sorted, int count, double rank) {
    if (rank < 1 || rank > count) {
      return rank < 1 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    int under = (int) rank - 1;
    return sorted[under] + rank % 1 * (sorted[Math.min(under + 1, count - 1)] - sorted[under]);
  }
}
