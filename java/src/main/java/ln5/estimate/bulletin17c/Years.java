package ln5.estimate.bulletin17c;

import java.util.Arrays;
import java.util.stream.IntStream;
import ln5.math.NoEstimate;
import ln5.math.Text;
import ln5.sample.Cells;
import ln5.sample.Period;
import ln5.sample.Rows;

/** The years of a record in logarithms: each has an interval and a range of perception. */
record Years(double[] lower, double[] upper, double[] from, double[] to) {
  /** PeakFQ: a flow of 0 and an infinite flow are these logarithms. */
  static final double ZERO = -99;

  private static final double INFINITY = 20;
  private static final int MOST_PEAKS = 10_000;

  /** PeakFQ: a low outlier lies above this, so results depend a little on the unit of flow. */
  private static final double FLOOR = -6;

  static Years of(Rows rows) {
    if (rows.gauged().size() > MOST_PEAKS) {
      throw new NoEstimate(
          "Bulletin 17C is for annual peaks, but this record has over 10,000 values. Fit its annual"
              + " maxima.");
    }
    int n = rows.periods().stream().mapToInt(Period::size).sum();
    Years years = new Years(new double[n], new double[n], new double[n], new double[n]);
    int at = 0;
    for (Period period : rows.periods()) {
      for (int i = 0; i < period.size(); i++, at++) {
        double most = period.upper()[i];
        double size = most < Double.POSITIVE_INFINITY ? most : period.lower()[i];
        if (size < 0 || size >= 1e19 || (size > 0 && size < 1e-80)) {
          throw new NoEstimate(
              "Bulletin 17C is for peak flows, but the record holds "
                  + Text.of(size)
                  + ". Check the unit and the codes for missing values.");
        }
        years.lower[at] = log(period.lower()[i]);
        years.upper[at] = log(most);
        years.from[at] = log(period.from(i));
        years.to[at] = log(period.to(i));
      }
    }
    return years;
  }

  static double log(double flow) {
    return flow > 0 ? Math.min(Math.log10(flow), INFINITY) : ZERO;
  }

  int size() {
    return lower.length;
  }

  int countUnder(double criterion) {
    return (int) Arrays.stream(upper).filter(bound -> bound < criterion).count();
  }

  /** Every year that lies under the criterion becomes one that is under the threshold. */
  Years recoded(LowOutliers low) {
    Years years = new Years(lower.clone(), upper.clone(), from.clone(), to);
    for (int i = 0; i < size(); i++) {
      if (upper[i] < low.criterion()) {
        // In a unit so large that the floor would cut into the record, there is none.
        years.lower[i] = low.threshold() > FLOOR + 2 ? FLOOR : ZERO;
        years.upper[i] = low.threshold();
      }
      years.from[i] = Math.max(from[i], low.criterion());
    }
    return years;
  }

  double[] exact() {
    return IntStream.range(0, size())
        .filter(i -> lower[i] == upper[i])
        .mapToDouble(i -> lower[i])
        .toArray();
  }

  Cells intervals() {
    int[] rows = IntStream.range(0, size()).filter(i -> lower[i] < upper[i]).toArray();
    return Cells.group(
        Arrays.stream(rows).mapToDouble(i -> lower[i]).toArray(),
        Arrays.stream(rows).mapToDouble(i -> upper[i]).toArray());
  }

  Cells ranges() {
    return Cells.group(from, to);
  }
}
