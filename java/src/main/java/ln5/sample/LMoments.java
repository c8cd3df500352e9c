package ln5.sample;

import java.util.Arrays;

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
      addPlain(tally, centre, usable, result);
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

  /**
   * Returns the weight of the quantile at p = 1 - q in the population L-moment of an order from 1,
   * without the factor p^lowerTrim q^upperTrim, which the caller keeps as a logarithm.
   */
  public static double weight(int order, int lowerTrim, int upperTrim, double p, double q) {
    int size = order + lowerTrim + upperTrim;
    double sum = 0;
    for (int k = 0; k < order; k++) {
      int under = order + lowerTrim - k - 1;
      double density = size * choose(size - 1, under) * power(p, order - k - 1) * power(q, k);
      sum += (k % 2 == 0 ? 1 : -1) * choose(order - 1, k) * density;
    }
    return sum / order;
  }

  /** The weights are discrete Legendre polynomials in the rank, by their stable recurrence. */
  private static void addPlain(Tally tally, double centre, int orders, double[] result) {
    double n = tally.total();
    double[] rise = new double[orders];
    double[] fall = new double[orders];
    for (int r = 1; r < orders; r++) {
      rise[r] = (2 * r - 1) / (r * (n - r));
      fall[r] = (r - 1) * (n + r - 1) / (r * (n - r));
    }
    double place = 1 - n;
    for (int i = 0; i < tally.size() && orders > 0; i++) {
      double value = (tally.values()[i] - centre) / n;
      for (int tie = 0; tie < tally.counts()[i]; tie++) {
        double before = 0;
        double weight = 1;
        result[0] += value;
        for (int r = 1; r < orders; r++) {
          double next = rise[r] * place * weight - fall[r] * before;
          before = weight;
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
      double subsets = r * choose(n, r + lowerTrim + upperTrim);
      for (int i = 0; i < n; i++) {
        double weight = 0;
        for (int k = 0; k < r; k++) {
          double ways = choose(i, r + lowerTrim - k - 1) * choose(n - i - 1, upperTrim + k);
          weight += (k % 2 == 0 ? 1 : -1) * choose(r - 1, k) * ways;
        }
        result[r - 1] += weight / subsets * (x[i] - centre);
      }
    }
  }

  /** In doubles, since the counts pass the range of a long on daily records. */
  private static double choose(int n, int k) {
    double result = 1;
    for (int i = 0; i < k; i++) {
      result = result * (n - i) / (i + 1);
    }
    return result;
  }

  private static double power(double base, int exponent) {
    double result = 1;
    for (int i = 0; i < exponent; i++) {
      result *= base;
    }
    return result;
  }
}
