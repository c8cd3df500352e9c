package ln5.sample;

/**
 * A binary tree over the distinct values. Each node stands for its values by the two weighted
 * points that share their first four moments (a Gauss rule), so a sum over the record takes a
 * number of terms that grows only with the log of its size.
 */
public final class SummaryTree {
  /** Decides whether the function being summed is smooth enough across a range. */
  public interface Smoothness {
    /** Returns true if two points may stand for all values from low to high. */
    boolean across(double low, double high);
  }

  /** Receives the points of a summary, in rising order. */
  public interface Sink {
    /** Takes one point. */
    void add(double value, double weight);
  }

  private final double[] values;
  private final double[] counts;

  /** For the node that splits at index i: two points and their weights, from 4 i on. */
  private final double[] rules;

  public SummaryTree(Tally tally) {
    values = tally.values();
    counts = tally.counts();
    rules = new double[4 * values.length];
    build(0, values.length);
  }

  /** Sends the coarsest summary that the smoothness allows. */
  public void summarize(Smoothness smoothness, Sink sink) {
    visit(0, values.length, smoothness, sink);
  }

  private void visit(int from, int to, Smoothness smoothness, Sink sink) {
    int middle = (from + to) >>> 1;
    if (to - from <= 2 || smoothness.across(values[from], values[to - 1])) {
      if (to - from == 1) {
        sink.add(values[from], counts[from]);
      } else {
        sink.add(rules[4 * middle], rules[4 * middle + 1]);
        sink.add(rules[4 * middle + 2], rules[4 * middle + 3]);
      }
    } else {
      visit(from, middle, smoothness, sink);
      visit(middle, to, smoothness, sink);
    }
  }

  /** Returns the rule of a range as {point, weight, point, weight}. */
  private double[] build(int from, int to) {
    if (to - from == 1) {
      return new double[] {values[from], counts[from], values[from], 0};
    }
    int middle = (from + to) >>> 1;
    double[] rule =
        to - from == 2
            ? new double[] {values[from], counts[from], values[middle], counts[middle]}
            : merge(build(from, middle), build(middle, to), values[from], values[to - 1]);
    System.arraycopy(rule, 0, rules, 4 * middle, 4);
    return rule;
  }

  private static double[] merge(double[] left, double[] right, double low, double high) {
    double total = left[1] + left[3] + right[1] + right[3];
    double mean =
        (left[0] * left[1] + left[2] * left[3] + right[0] * right[1] + right[2] * right[3]) / total;
    double second = 0;
    double third = 0;
    for (int i = 0; i < 8; i += 2) {
      double[] rule = i < 4 ? left : right;
      double d = rule[i % 4] - mean;
      second += rule[i % 4 + 1] * d * d;
      third += rule[i % 4 + 1] * d * d * d;
    }
    if (!(second > 0)) {
      return new double[] {low, total / 2, high, total / 2};
    }
    double tilt = third / (2 * second);
    double half = Math.sqrt(second / total + tilt * tilt);
    return new double[] {
      Math.max(low, mean + tilt - half),
      total * (half + tilt) / (2 * half),
      Math.min(high, mean + tilt + half),
      total * (half - tilt) / (2 * half)
    };
  }
}
