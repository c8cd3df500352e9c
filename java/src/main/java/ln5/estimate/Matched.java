package ln5.estimate;

import java.util.Arrays;
import ln5.math.Elementary;
import ln5.sample.LMoments;
import ln5.sample.Moments;
import ln5.sample.Tally;

/**
 * The statistics that a moment method matches, one for each free parameter.
 *
 * @param products true for product moments, false for L-moments
 * @param eta the order of the LH-moments; 0 for plain ones
 * @param first the order, from 0, of the first that is matched
 */
public record Matched(boolean products, int eta, int first) {
  /** Product moments from the mean on. */
  public static final Matched MOMENTS = new Matched(true, 0, 0);

  /** Returns a sample's location, its spread and then ratios, enough for some parameters. */
  double[] of(Tally values, int parameters) {
    int orders = Math.max(2, first + parameters);
    return products
        ? Arrays.copyOf(Moments.of(values).toArray(), orders)
        : LMoments.toRatios(LMoments.of(values, orders, eta, 0));
  }

  /** Returns how far the statistic of one order is from its target, free of the unit. */
  static double miss(int order, double[] own, double[] target) {
    return switch (order) {
      case 0 -> Elementary.asinh((own[0] - target[0]) / target[1]);
      case 1 -> Math.log(own[1] / target[1]);
      default -> Elementary.asinh(own[order]) - Elementary.asinh(target[order]);
    };
  }
}
