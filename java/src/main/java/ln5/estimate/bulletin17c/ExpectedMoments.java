package ln5.estimate.bulletin17c;

import java.util.Arrays;
import ln5.distribution.Distribution;
import ln5.math.Cancellation;
import ln5.math.NoEstimate;
import ln5.sample.Cells;

/** The expected moments algorithm of Cohn et al. (1997). */
final class ExpectedMoments {
  /** PeakFQ: the skew never goes under this, though it has no upper limit. */
  static final double LEAST_SKEW = -1.41;

  private static final int MOST_STEPS = 200_000;

  private final int years;
  private final Cells intervals;
  private final int count;
  private final double mean;
  private final double squares;
  private final double cubes;

  ExpectedMoments(Years record) {
    double[] exact = record.exact();
    if (Arrays.stream(exact).distinct().count() < 3) {
      throw new NoEstimate(
          "Bulletin 17C needs three or more different peaks that are exact and no low outliers. Use"
              + " more data, or a lower 'low.threshold'.");
    }
    years = record.size();
    intervals = record.intervals();
    count = exact.length;
    mean = Arrays.stream(exact).sum() / count;
    squares = Arrays.stream(exact).map(x -> Math.pow(x - mean, 2)).sum();
    cubes = Arrays.stream(exact).map(x -> Math.pow(x - mean, 3)).sum();
  }

  /** Iterates until nothing changes. The regional skew counts for so many years, maybe infinite. */
  Theta fit(double regionalSkew, double regionalYears) {
    double share = regionalYears < Double.POSITIVE_INFINITY ? years / (years + regionalYears) : 0;
    Theta theta = new Theta(0, 1, 0);
    for (int step = 0;
        step < MOST_STEPS && Math.abs(theta.skew()) < 1e3 && theta.variance() < 1e3;
        step++) {
      Cancellation.check();
      Theta own = next(theta);
      Theta next =
          own.withSkew(Math.max(LEAST_SKEW, share * own.skew() + (1 - share) * regionalSkew));
      double change =
          Math.abs(next.mean() - theta.mean())
              + Math.abs(next.sd() - theta.sd())
              + Math.abs(next.skew() - theta.skew());
      if (change < 1e-10) {
        return next;
      }
      theta = next;
    }
    throw new NoEstimate(
        "The expected moments do not settle: too few of these years are exact peaks. Lower the"
            + " thresholds, or use skew = \"regional\".");
  }

  private Theta next(Theta theta) {
    Distribution standard = theta.standard();
    double sd = theta.sd();
    Truncated[] within = new Truncated[intervals.size()];
    double sum = count * mean;
    for (int i = 0; i < within.length; i++) {
      within[i] =
          Truncated.of(
              standard,
              theta.skew(),
              (intervals.lower()[i] - theta.mean()) / sd,
              (intervals.upper()[i] - theta.mean()) / sd,
              3);
      sum += intervals.counts()[i] * (theta.mean() + sd * within[i].moments()[1]);
    }
    double centre = sum / years;
    double shift = mean - centre;
    // PeakFQ: the corrections for bias go by the exact peaks, and apply to them alone.
    double second = (squares + count * shift * shift) * count / (count - 1);
    double third =
        (cubes + shift * (3 * squares + count * shift * shift))
            * count
            * count
            / (count - 1)
            / (count - 2);
    for (int i = 0; i < within.length; i++) {
      double[] expected = within[i].about(theta.mean() - centre, sd);
      second += intervals.counts()[i] * expected[1];
      third += intervals.counts()[i] * expected[2];
    }
    return new Theta(centre, second / years, third / years / Math.pow(second / years, 1.5));
  }
}
