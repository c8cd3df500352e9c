package ln5.estimate.bulletin17c;

import java.util.Arrays;
import ln5.distribution.Distribution;
import ln5.model.Likelihood;

/**
 * The standardised Pearson III within an interval.
 *
 * @param moments the conditional moments about 0, from the 0th up
 */
record Truncated(double probability, double[] moments) {
  private static final double LOG_OF_NOTHING = -700;

  /**
   * Integration by parts gives each moment from the two before it. An interval of no probability
   * counts as its end that is nearer to the mean.
   */
  static Truncated of(Distribution standard, double skew, double from, double to, int order) {
    double low = standard.score(from);
    double high = standard.score(to);
    double log =
        low < high ? Likelihood.logProbability(standard, from, to, low, high) : LOG_OF_NOTHING;
    double[] moments = new double[order + 1];
    if (!(log > LOG_OF_NOTHING)) {
      double nearer = Math.abs(from) < Math.abs(to) ? from : to;
      Arrays.setAll(moments, k -> Math.pow(nearer, k));
      return new Truncated(0, moments);
    }
    // The density of the score is (1 + skew z / 2) times that of z.
    double atFrom = Double.isFinite(low) ? Math.exp(standard.link().logDensity(low) - log) : 0;
    double atTo = Double.isFinite(high) ? Math.exp(standard.link().logDensity(high) - log) : 0;
    moments[0] = 1;
    for (int k = 0; k < order; k++) {
      moments[k + 1] = atFrom - atTo + (k == 0 ? 0 : k * (moments[k - 1] + skew * moments[k] / 2));
      atFrom = atFrom == 0 ? 0 : atFrom * from;
      atTo = atTo == 0 ? 0 : atTo * to;
    }
    return new Truncated(Math.exp(log), moments);
  }

  /** Returns the first three moments of shift + sd z about 0. */
  double[] about(double shift, double sd) {
    double first = sd * moments[1];
    double second = sd * sd * moments[2];
    return new double[] {
      shift + first,
      shift * (shift + 2 * first) + second,
      shift * (shift * (shift + 3 * first) + 3 * second) + sd * sd * sd * moments[3]
    };
  }
}
