package ln5.estimate.lognormal;

import ln5.estimate.Problem;
import ln5.family.LogNormal5;
import ln5.sample.Cells;
import ln5.sample.Frame;
import ln5.sample.Sample;
import ln5.sample.Standard;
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

  /** In a record with no more distinct values than this, every site is tried with care. */
  private static final int SMALL = 100;

  static BreakRecord of(Problem problem) {
    Sample sample = problem.sample();
    double[] fixed = problem.request().fixed();
    double origin = Double.isNaN(fixed[LogNormal5.Y0]) ? sample.lowest() : fixed[LogNormal5.Y0];
    double unit = Frame.loose(sample.ranks(0, 0)).spread();
    fixed[LogNormal5.A] /= unit;
    fixed[LogNormal5.Y0] -= origin;
    Sample standard = sample.map(new Standard(origin, unit, true));
    return new BreakRecord(
        standard.exact(),
        new SummaryTree(standard.exact()),
        standard.intervals(),
        origin,
        unit,
        standard.lowest(),
        ((LogNormal5) problem.family()).isModified(),
        fixed);
  }

  boolean isSmall() {
    return tally.size() <= SMALL;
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
