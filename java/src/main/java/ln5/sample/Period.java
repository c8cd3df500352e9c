package ln5.sample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import ln5.math.BadInput;
import ln5.math.Text;

/**
 * Rows that were observed in the same way: the gauged record, or a span of history. A row is a
 * value if its bounds are equal, and otherwise an interval.
 *
 * @param steps for each row the step to which its value was rounded, or 0; empty if none was
 * @param from with {@code to}, for each row the range in which a value would have been perceived;
 *     empty if any would
 */
public record Period(double[] lower, double[] upper, double[] steps, double[] from, double[] to) {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final int MOST_YEARS = 1_000_000;

  /** Returns gauged rows with these bounds. One array may serve as both. */
  public static Period gauged(double[] lower, double[] upper) {
    return new Period(lower, upper, new double[0], new double[0], new double[0]);
  }

  /** Returns a row for each of some years, in which exactly these floods reached a threshold. */
  public static Period historical(double[] floods, double threshold, double years) {
    if (!(years >= Math.max(floods.length, 1) && years <= MOST_YEARS && years % 1 == 0)) {
      throw new BadInput(
          "A historical period has "
              + floods.length
              + " floods in "
              + Text.of(years)
              + " years. Give a whole number of years, no fewer than its floods, up to a million.");
    }
    for (double flood : floods) {
      if (!(flood >= threshold && Double.isFinite(flood))) {
        throw new BadInput(
            "The historical flood "
                + Text.of(flood)
                + " is under its perception threshold "
                + Text.of(threshold)
                + ". Lower the threshold or leave the flood out.");
      }
    }
    if (years > floods.length && !(threshold > -OPEN)) {
      throw new BadInput(
          "A historical period with years without a flood needs a finite threshold.");
    }
    double[] lower = Arrays.copyOf(floods, (int) years);
    double[] upper = lower.clone();
    Arrays.fill(lower, floods.length, lower.length, -OPEN);
    Arrays.fill(upper, floods.length, upper.length, threshold);
    double[] from = new double[lower.length];
    double[] to = new double[lower.length];
    Arrays.fill(from, threshold);
    Arrays.fill(to, OPEN);
    return gauged(lower, upper).perceiving(from, to);
  }

  /** Returns these rows with a range of perception for each. */
  public Period perceiving(double[] least, double[] most) {
    return new Period(lower, upper, steps, least, most);
  }

  public double from(int row) {
    return from.length == 0 ? -OPEN : from[row];
  }

  public double to(int row) {
    return to.length == 0 ? OPEN : to[row];
  }

  public Period withSteps(double[] each) {
    return new Period(lower, upper, each, from, to);
  }

  public int size() {
    return lower.length;
  }

  public boolean isValue(int row) {
    return lower[row] == upper[row];
  }

  public double step(int row) {
    return steps.length == 0 ? 0 : steps[row];
  }

  /** Returns the rows that are values. The result must not be changed. */
  public double[] values() {
    return lower == upper ? lower : pick(lower, rows(this::isValue));
  }

  /** Returns the rows that are intervals. */
  public Period intervals() {
    return select(lower == upper ? new int[0] : rows(row -> !isValue(row)));
  }

  /** Returns the rows that meet a condition on their index. */
  public Period where(IntPredicate wanted) {
    return select(rows(wanted));
  }

  /** Returns these rows with 0 for every bound up to some size. */
  public Period withZerosUpTo(double size) {
    DoubleUnaryOperator clean = x -> Math.abs(x) <= size ? 0 : x;
    double[] low = Arrays.stream(lower).map(clean).toArray();
    return new Period(
        low, lower == upper ? low : Arrays.stream(upper).map(clean).toArray(), steps, from, to);
  }

  /** Returns the rows with these indices, which may repeat. */
  public Period select(int[] rows) {
    double[] low = pick(lower, rows);
    return new Period(
        low,
        lower == upper ? low : pick(upper, rows),
        pick(steps, rows),
        pick(from, rows),
        pick(to, rows));
  }

  /** Returns what would have been recorded, had these been the true values of the rows. */
  public Period recording(double[] truth) {
    double[] low = new double[size()];
    double[] high = new double[size()];
    for (int i = 0; i < low.length; i++) {
      double x = truth[i];
      double rounded = step(i) > 0 ? lower[i] + step(i) * Math.rint((x - lower[i]) / step(i)) : x;
      low[i] = x < from(i) ? -OPEN : x > to(i) ? to(i) : rounded;
      high[i] = x < from(i) ? from(i) : x > to(i) ? OPEN : rounded;
    }
    return new Period(low, Arrays.equals(low, high) ? low : high, steps, from, to);
  }

  private int[] rows(IntPredicate wanted) {
    return IntStream.range(0, size()).filter(wanted).toArray();
  }

  private static double[] pick(double[] column, int[] rows) {
    double[] picked = new double[column.length == 0 ? 0 : rows.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = column[rows[i]];
    }
    return picked;
  }
}
