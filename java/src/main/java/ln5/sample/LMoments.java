package ln5.sample;

import java.util.Arrays;
import ln5.math.Elementary;

/**
 * Sample L-moments, plain or trimmed (Elamir and Seheult 2003). Wang's (1997) LH-moments of order
 * eta are the L-moments trimmed by (eta, 0).
 */
public final class LMoments {
  private LMoments() {}

  /** Returns the unbiased estimates of lambda 1 to lambda {@code orders}; NaN if n is too small. */
  public static double[] of(Tally tally, int orders, int lowerTrim, int upperTrim) {
    double n = tally.total();
    double centre = tally.atRank(Math.floor((n + 1) / 2));
    int usable = (int) Math.max(0, Math.min(orders, n - lowerTrim - upperTrim));
    double[] result = new double[orders];
    Arrays.fill(result, usable, orders, Double.NaN);
    if (lowerTrim == 0 && upperTrim == 0) {
      addPlain(tally, centre, n, 0, usable, result);
    } else {
      addTrimmed(new Ranks(tally, 0, n).expanded(), centre, usable, lowerTrim, upperTrim, result);
    }
    result[0] += centre;
    return result;
  }

  /** Returns the plain L-moments with those from the third on divided by the second. */
  public static double[] ratios(Tally tally, int orders) {
    return toRatios(of(tally, orders, 0, 0));
  }

  /** Returns the L-moments with those from the third on divided by the second. */
  public static double[] toRatios(double[] lambda) {
    double[] result = lambda.clone();
    for (int r = 2; r < result.length; r++) {
      result[r] /= lambda[1];
    }
    return result;
  }

  /** Returns for each order the weight of each of n sorted values. */
  public static double[][] weights(int n, int orders) {
    double[][] weights = new double[orders][n];
    for (int i = 0; i < n; i++) {
      double[] own = new double[orders];
      addPlain(new Tally(new double[] {1}, new double[] {1}), 0, n, i, own.length, own);
      for (int r = 0; r < orders; r++) {
        weights[r][i] = own[r];
      }
    }
    return weights;
  }

  /**
   * Adds a tally that follows some ranks of n. The weights are discrete Legendre polynomials in the
   * rank, by their stable recurrence.
   */
  private static void addPlain(
      Tally tally, double centre, double n, int before, int orders, double[] result) {
    double[] rise = new double[orders];
    double[] fall = new double[orders];
    for (int r = 1; r < orders; r++) {
      rise[r] = (2 * r - 1) / (r * (n - r));
      fall[r] = (r - 1) * (n + r - 1) / (r * (n - r));
    }
    double place = 1 - n + 2.0 * before;
    for (int i = 0; i < tally.size() && orders > 0; i++) {
      double value = (tally.values()[i] - centre) / n;
      for (int tie = 0; tie < tally.counts()[i]; tie++) {
        double last = 0;
        double weight = 1;
        result[0] += value;
        for (int r = 1; r < orders; r++) {
          double next = rise[r] * place * weight - fall[r] * last;
          last = weight;
          weight = next;
          result[r] += weight * value;
        }
        place += 2;
      }
    }
  }

  private static void addTrimmed(
      double[] x, double centre, int orders, int lowerTrim, int upperTrim, double[] result) {
    int n = x.length;
    for (int r = 1; r <= orders; r++) {
      double subsets = r * Elementary.choose(n, r + lowerTrim + upperTrim);
      for (int i = 0; i < n; i++) {
        double weight = 0;
        for (int k = 0; k < r; k++) {
          double ways =
              Elementary.choose(i, r + lowerTrim - k - 1)
                  * Elementary.choose(n - i - 1, upperTrim + k);
          weight += (k % 2 == 0 ? 1 : -1) * Elementary.choose(r - 1, k) * ways;
        }
        result[r - 1] += weight / subsets * (x[i] - centre);
      }
    }
  }
}
