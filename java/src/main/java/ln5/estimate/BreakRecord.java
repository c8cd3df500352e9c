package ln5.estimate;

import ln5.distribution.LogNormal5;
import ln5.sample.Cells;
import ln5.sample.Frame;
import ln5.sample.Sample;
import ln5.sample.SummaryTree;
import ln5.sample.Tally;

/**
 * A record as the LN5 likelihood search sees it: shifted to start at 0 and divided by its spread.
 *
 * @param origin the value that became 0: a held y0, or else the lowest value or limit
 * @param unit the spread
 * @param lowest the standardised value that y0 stays under
 * @param fixed the held parameters, standardised; NaN for the free ones
 */
record BreakRecord(
    Tally tally,
    SummaryTree tree,
    Cells below,
    double origin,
    double unit,
    double lowest,
    boolean modified,
    double[] fixed) {

  /**
   * The search turns on many close comparisons. Rounding to ten digits makes its input the same,
   * bit for bit, in any unit, and so its path too.
   */
  private static final int DROPPED_BITS = 19;

  static BreakRecord of(Problem problem) {
    Sample sample = problem.sample();
    double[] fixed = problem.request().fixed();
    double origin = Double.isNaN(fixed[LogNormal5.Y0]) ? sample.lowest() : fixed[LogNormal5.Y0];
    double unit = Frame.loose(sample.ranks(0, 0)).spread();
    fixed[LogNormal5.A] /= unit;
    fixed[LogNormal5.Y0] -= origin;
    Tally tally =
        new Tally(shifted(sample.exact().values(), origin, unit), sample.exact().counts());
    Cells below = sample.below();
    return new BreakRecord(
        tally,
        new SummaryTree(tally),
        new Cells(below.lower(), shifted(below.upper(), origin, unit), below.counts()),
        origin,
        unit,
        shifted(new double[] {sample.lowest()}, origin, unit)[0],
        ((LogNormal5) problem.family()).isModified(),
        fixed);
  }

  private static double[] shifted(double[] values, double origin, double unit) {
    double[] result = new double[values.length];
    for (int i = 0; i < result.length; i++) {
      long bits = Double.doubleToRawLongBits((values[i] - origin) / unit);
      result[i] =
          Double.longBitsToDouble(
              (bits + (1L << (DROPPED_BITS - 1))) >> DROPPED_BITS << DROPPED_BITS);
    }
    return result;
  }

  double[] values() {
    return tally.values();
  }

  double mu() {
    return fixed[LogNormal5.MU];
  }

  double sigma() {
    return fixed[LogNormal5.SIGMA];
  }

  boolean holds(int parameter) {
    return !Double.isNaN(fixed[parameter]);
  }

  /** Returns true if the likelihood is unbounded as y0 nears the lowest value. */
  boolean hasSpikeAtThreshold() {
    return lowest == values()[0] && !holds(LogNormal5.Y0);
  }

  double lowerMargin() {
    return Math.max((values()[1] - values()[0]) / 2, 1e-20);
  }
}
