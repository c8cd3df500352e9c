package ln5.sample;

import java.util.function.DoubleUnaryOperator;

/**
 * The rows of a record, compressed and on the scale on which the family is fitted.
 *
 * @param exact the values that are not censored
 * @param censored how many values lie under the limit; they take the lowest ranks
 * @param limit the censoring limit, which matters only if some are censored
 * @param intervals the rows known only by their bounds: first the censored values, then such as
 *     historical years without a flood
 * @param rounded the exact values again, each as the interval that rounds to it; empty if none was
 *     rounded
 */
public record Sample(Tally exact, double censored, double limit, Cells intervals, Cells rounded) {
  /** Returns a sample with nothing censored. */
  public static Sample of(Tally values) {
    return new Sample(values, 0, Double.NaN, Cells.NONE, Cells.NONE);
  }

  /** Returns a sample in which the values under a limit are censored; NaN censors none. */
  public static Sample censoredBelow(Tally values, double limit) {
    int first = 0;
    double censored = 0;
    while (first < values.size() && values.values()[first] < limit) {
      censored += values.counts()[first++];
    }
    if (first == 0) {
      return of(values);
    }
    Tally exact = values.slice(first, values.size());
    return new Sample(exact, censored, limit, Cells.below(limit, censored), Cells.NONE);
  }

  /** Returns the sample of a rising function of the values. */
  public Sample map(DoubleUnaryOperator f) {
    return new Sample(
        exact.map(f), censored, f.applyAsDouble(limit), intervals.map(f), rounded.map(f));
  }

  /** Returns the number of ranked values, censored ones included. */
  public double size() {
    return censored + exact.total();
  }

  public double min() {
    return exact.values()[0];
  }

  public double max() {
    return exact.values()[exact.size() - 1];
  }

  /** Returns the value that the lower end of the support has to stay under. */
  public double lowest() {
    double lowest = min();
    for (double bound : intervals.upper()) {
      lowest = Math.min(lowest, bound);
    }
    return lowest;
  }

  /** Returns the value that the upper end of the support has to stay above. */
  public double highest() {
    double highest = max();
    for (double bound : intervals.lower()) {
      highest = Math.max(highest, bound);
    }
    return highest;
  }

  public boolean isRounded() {
    return rounded.size() > 0;
  }

  /** Returns true if every row is an exact value. */
  public boolean isComplete() {
    return intervals.size() == 0 && !isRounded();
  }

  /** Returns half the gap between the two smallest distinct values. */
  public double lowerMargin() {
    return (exact.values()[1] - min()) / 2;
  }

  /** Returns half the gap between the two largest distinct values. */
  public double upperMargin() {
    return (max() - exact.values()[exact.size() - 2]) / 2;
  }

  /** Returns the ranks that remain without the censored values and a fraction of each tail. */
  public Ranks ranks(double lowerTrim, double upperTrim) {
    double n = size();
    // The nudge keeps 0.1 * 30 from rounding down to 2.
    double before = Math.max(censored, Math.floor(lowerTrim * n + 1e-9));
    double last = n - Math.floor(upperTrim * n + 1e-9);
    double[] counts = new double[exact.size()];
    int from = 0;
    int to = 0;
    double seen = censored;
    for (int i = 0; i < counts.length; i++) {
      double end = seen + exact.counts()[i];
      counts[i] = Math.min(end, last) - Math.max(seen, before);
      from = end <= before ? i + 1 : from;
      to = seen < last ? i + 1 : to;
      seen = end;
    }
    return new Ranks(new Tally(exact.values(), counts).slice(from, Math.max(from, to)), before, n);
  }
}
