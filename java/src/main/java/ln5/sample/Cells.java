package ln5.sample;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Counts of values known only to lie between two bounds. Equal bounds mean an exact value. */
public record Cells(double[] lower, double[] upper, double[] counts) {
  public static final Cells NONE = new Cells(new double[0], new double[0], new double[0]);

  /** Groups the equal ones among the intervals of single observations. */
  public static Cells group(double[] lower, double[] upper) {
    Map<double[], Integer> groups = new TreeMap<>(Arrays::compare);
    int run = 0;
    for (int i = 0; i < lower.length; i++) {
      run++;
      if (i + 1 == lower.length || lower[i + 1] != lower[i] || upper[i + 1] != upper[i]) {
        groups.merge(new double[] {lower[i], upper[i]}, run, Integer::sum);
        run = 0;
      }
    }
    return new Cells(
        groups.keySet().stream().mapToDouble(key -> key[0]).toArray(),
        groups.keySet().stream().mapToDouble(key -> key[1]).toArray(),
        groups.values().stream().mapToDouble(Integer::doubleValue).toArray());
  }

  /** Returns the cells between neighbouring edges; there is one more edge than counts. */
  public static Cells between(double[] edges, double[] counts) {
    return new Cells(
        Arrays.copyOf(edges, counts.length), Arrays.copyOfRange(edges, 1, edges.length), counts);
  }

  public int size() {
    return counts.length;
  }

  /** Returns the cells of a rising function of the values. */
  public Cells map(DoubleUnaryOperator f) {
    return size() == 0
        ? this
        : new Cells(
            Arrays.stream(lower).map(f).toArray(), Arrays.stream(upper).map(f).toArray(), counts);
  }

  /** Returns a count of values known only to be under a limit. */
  public static Cells below(double limit, double count) {
    return new Cells(
        new double[] {Double.NEGATIVE_INFINITY}, new double[] {limit}, new double[] {count});
  }

  /** Returns true if no cell has a lower bound. */
  public boolean areOpenBelow() {
    for (double bound : lower) {
      if (bound > Double.NEGATIVE_INFINITY) {
        return false;
      }
    }
    return true;
  }

  /** Returns these cells, and then some more. */
  public Cells and(Cells more) {
    return new Cells(join(lower, more.lower), join(upper, more.upper), join(counts, more.counts));
  }

  private static double[] join(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
