package ln5.estimate.bulletin17c;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import ln5.math.BadInput;
import ln5.math.NoEstimate;
import ln5.sample.Period;

/**
 * The outcome of the test for potentially influential low floods.
 *
 * @param criterion the logarithm under which a year is a low outlier
 * @param threshold the logarithm that such a year is then taken to be under
 * @param flow the threshold as a flow; 0 if there is none
 * @param multiple true if the multiple test, or its stand-in for few peaks, set the threshold
 * @param pValues those of the multiple test, from the smallest peak up; empty if it did not run
 */
record LowOutliers(
    double criterion, double threshold, double flow, boolean multiple, double[] pValues) {
  /** PeakFQ: in the test, a flow of 0 is this logarithm. */
  private static final double ZERO = -88;

  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** Tests the gauged peaks, unless a threshold is given: a flow, or 0 for none. */
  static LowOutliers of(Period gauged, double given) {
    double[] flows = sample(gauged);
    int zeros = (int) Arrays.stream(flows).filter(flow -> flow == 0).count();
    if (given < 0 || given == Double.POSITIVE_INFINITY || (given == 0 && zeros > 0)) {
      throw new BadInput(
          zeros > 0 && given == 0
              ? "A flow of 0 has no logarithm, so it must be a low outlier. Leave out"
                  + " 'low.threshold', or give a flow."
              : "'low.threshold' must be a positive flow, or FALSE for no test.");
    }
    if (!Double.isNaN(given)) {
      return at(given, false, new double[0]);
    }
    int n = flows.length;
    if (zeros == n) {
      throw new NoEstimate("Every gauged peak is 0, so there is no curve to fit. Check the data.");
    }
    if (n - zeros <= 5) {
      return at(flows[zeros], true, new double[0]);
    }
    double[] logs = Arrays.stream(flows).map(flow -> flow > 0 ? Math.log10(flow) : ZERO).toArray();
    if (zeros >= n / 2) {
      return single(flows, logs, zeros);
    }
    double[] p = new double[n / 2];
    if (n < 10) {
      // PeakFQ: so few peaks are not tested, and the criterion for zeros is half a logarithm. It
      // must not pass the threshold, as it would for flows under 1.
      Arrays.fill(p, 0.5);
      double t = logs[zeros];
      return zeros == 0
          ? at(0, true, p)
          : new LowOutliers(Math.min(t, t / 2), t, flows[zeros], true, p);
    }
    Arrays.setAll(p, i -> GrubbsBeck.pValue(logs, i + 1));
    int count = 0;
    while (count < p.length && p[count] < 0.1) {
      count++;
    }
    for (int i = count; i < p.length; i++) {
      count = p[i] < 0.005 ? i + 1 : count;
    }
    count = Math.max(count, zeros);
    return at(count > 0 ? flows[count] : 0, true, p);
  }

  private static LowOutliers at(double flow, boolean multiple, double[] pValues) {
    double log = flow > 0 ? Math.log10(flow) : NONE;
    return new LowOutliers(log, log, flow, multiple, pValues);
  }

  /** The exact peaks, and the upper end of each interval that lies under them all; sorted. */
  private static double[] sample(Period gauged) {
    double[] exact = gauged.values();
    double least = Arrays.stream(exact).min().orElse(0);
    return DoubleStream.concat(
            Arrays.stream(exact),
            Arrays.stream(gauged.intervals().upper()).filter(bound -> bound <= least))
        .sorted()
        .toArray();
  }

  /** PeakFQ: where half the peaks are 0, the single test of Bulletin 17B judges the others. */
  private static LowOutliers single(double[] flows, double[] logs, int zeros) {
    double size = Math.log10(logs.length - zeros);
    double[] rest = GrubbsBeck.meanAndSd(logs, zeros);
    double criterion = rest[0] - rest[1] * (-0.9043 + 3.345 * Math.sqrt(size) - 0.4046 * size);
    int first = zeros;
    while (first < logs.length - 1 && logs[first] < criterion) {
      first++;
    }
    return new LowOutliers(criterion, logs[first], flows[first], false, new double[0]);
  }
}
