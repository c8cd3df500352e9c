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
    for (int i = 0; i < lower.length; i++) {
      groups.merge(new double[] {lower[i], upper[i]}, 1, Integer::sum);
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
    return new Cells(
        Arrays.stream(lower).map(f).toArray(), Arrays.stream(upper).map(f).toArray(), counts);
  }

  /** Returns these cells and a count of values known only to be under a limit. */
  public Cells andBelow(double limit, double count) {
    if (count == 0) {
      return this;
    }
    int n = size();
    Cells result =
        new Cells(
            Arrays.copyOf(lower, n + 1), Arrays.copyOf(upper, n + 1), Arrays.copyOf(counts, n + 1));
    result.lower[n] = Double.NEGATIVE_INFINITY;
    result.upper[n] = limit;
    result.counts[n] = count;
    return result;
  }
}
