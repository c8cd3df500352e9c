package ln5.estimate;

import ln5.distribution.Transform;
import ln5.sample.Moments;
import ln5.sample.Tally;

/** What a fit makes of values of 0. */
public enum Zeros {
  /** Censored, unless 0 is just the lowest of values that could as well go under it. */
  USUAL,
  /** Censored at half the smallest positive value. */
  CENSORED,
  /** A mass at 0, with the family fitted to the positive values. */
  CONDITIONAL;

  /** What cancellation leaves of a zero, as a share of the largest value. */
  private static final double RESIDUE = 1e-12;

  /** Values this many times under the next are not of the record's own precision. */
  private static final double GAP = 1000;

  /** The same where the next two values show that the record has a step. */
  private static final double GAP_UNDER_STEP = 20;

  /** Amounts that reach 0, such as rain and flow, are nearly always more skewed than this. */
  private static final double SKEWED = 0.7;

  /** Returns the size up to which values are zeros spoiled by rounding; 0 if there are none. */
  static double noise(Tally tally) {
    double[] v = tally.values();
    double residue = RESIDUE * v[v.length - 1];
    double noise = 0;
    for (int i = 0; i + 1 < v.length && Math.abs(v[0]) <= residue; i++) {
      double size = Math.max(Math.abs(v[i]), Math.abs(v[0]));
      if (2 * (i + 1) > v.length && size > residue) {
        break;
      }
      boolean step = i + 2 < v.length && Math.abs(v[i + 2] / v[i + 1] - 2) < 1e-6;
      noise = v[i + 1] > (step ? GAP_UNDER_STEP : GAP) * size ? size : noise;
    }
    return noise;
  }

  /** Returns the limit under which values are censored; NaN for none. */
  static double limit(Tally values, Request request) {
    double given = request.censorBelow();
    if (!Double.isNaN(given)) {
      return Double.isFinite(given) ? request.transform().apply(given) : Double.NaN;
    }
    boolean dry = values.values()[0] == 0 && values.size() > 1 && !isOrdinary(values, request);
    return dry ? values.values()[1] / 2 : Double.NaN;
  }

  /** If only zeros are censored, all under the limit is dry; otherwise only what is under 0. */
  static double floor(Tally tally, double limit, Request request) {
    if (request.zeros() == CONDITIONAL) {
      return 0;
    }
    double[] values = tally.values();
    if (!request.estimator().censors() || !(values[0] >= 0 && values[0] < limit)) {
      return Double.NaN;
    }
    return values[0] == 0 && values.length > 1 && values[1] >= limit ? limit : 0;
  }

  /** Temperatures whose lowest is 0 do not pile up there, and are not skewed away from it. */
  private static boolean isOrdinary(Tally values, Request request) {
    return request.zeros() == USUAL
        && request.transform() == Transform.NONE
        && request.domainStart() < 0
        && values.counts()[0] <= values.counts()[1]
        && Moments.of(values).skewness() < SKEWED;
  }
}
