package ln5.api;

import java.util.Arrays;
import ln5.distribution.Distribution;
import ln5.distribution.Population;
import ln5.math.BadInput;
import ln5.math.NoEstimate;
import ln5.sample.LMoments;
import ln5.sample.Tally;

/** Moments and L-moments of samples and of distributions. L-moments come as l1, l2, t3, t4, .... */
public final class MomentTables {
  private static final int MOST_ORDERS = 20;
  private static final Population POPULATION = new Population(Population.FINE);

  private MomentTables() {}

  /** Returns sample L-moments, trimmed by this many values of each tail of a conceptual sample. */
  public static double[] sampleLMoments(double[] x, int orders, int lowerTrim, int upperTrim) {
    check(orders, lowerTrim, upperTrim);
    int needed = orders + lowerTrim + upperTrim;
    if (x.length < needed || !Arrays.stream(x).allMatch(Double::isFinite)) {
      throw new NoEstimate(
          "The record is too short: these L-moments need at least "
              + needed
              + " finite values. Ask for fewer, or use more data.");
    }
    return LMoments.toRatios(LMoments.of(Tally.of(x), orders, lowerTrim, upperTrim));
  }

  /** Returns the L-moments of a distribution; NaN if they do not exist. */
  public static double[] lMoments(
      String family, double[] curve, int orders, int lowerTrim, int upperTrim) {
    check(orders, lowerTrim, upperTrim);
    Distribution d = Curves.require(family, curve);
    return LMoments.toRatios(POPULATION.lMoments(d, orders, lowerTrim, upperTrim));
  }

  /** Returns the mean, standard deviation, skewness and kurtosis; infinite or NaN if absent. */
  public static double[] moments(String family, double[] curve) {
    return POPULATION.moments(Curves.require(family, curve), 4);
  }

  private static void check(int orders, int lowerTrim, int upperTrim) {
    if (orders < 1
        || Math.min(lowerTrim, upperTrim) < 0
        || Math.max(orders, Math.max(lowerTrim, upperTrim)) > MOST_ORDERS) {
      throw new BadInput("Ask for 1 to 20 L-moments, and trim from 0 to 20 values of a tail.");
    }
  }
}
