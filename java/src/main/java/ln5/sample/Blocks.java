package ln5.sample;

import java.util.Arrays;

/**
 * Cuts a sorted record into blocks for a coarse search: wide in the middle, narrow in the tails.
 */
public final class Blocks {
  private Blocks() {}

  /** Returns where each of at most about {@code size} blocks ends. The extremes stand alone. */
  public static int[] ends(double[] counts, int size) {
    int m = counts.length;
    double total = 0;
    for (double count : counts) {
      total += count;
    }
    int[] ends = new int[Math.min(m, size + 4)];
    int blocks = 0;
    double seen = 0;
    double next = 0;
    for (int i = 0; i < m; i++) {
      seen += counts[i];
      if (m <= size || i == 0 || i >= m - 2 || seen >= next) {
        ends[blocks++] = i + 1;
        // Cube roots of the tail shares are spaced evenly, which is close to a normal scale.
        double share = seen / total;
        double place = share < 0.5 ? Math.cbrt(2 * share) : 2 - Math.cbrt(2 - 2 * share);
        place += 2.0 / size;
        next = total * (place < 1 ? Math.pow(place, 3) / 2 : 1 - Math.pow(2 - place, 3) / 2);
      }
    }
    return Arrays.copyOf(ends, blocks);
  }

  /** Returns the sum of the weights in each block. */
  public static double[] sums(double[] weights, int[] ends) {
    double[] sums = new double[ends.length];
    int i = 0;
    for (int block = 0; block < ends.length; block++) {
      for (; i < ends[block]; i++) {
        sums[block] += weights[i];
      }
    }
    return sums;
  }

  /** Returns the weighted mean of each block. */
  public static double[] means(double[] values, double[] weights, int[] ends) {
    double[] means = new double[ends.length];
    int i = 0;
    for (int block = 0; block < ends.length; block++) {
      double first = values[i];
      double sum = 0;
      double weight = 0;
      for (; i < ends[block]; i++) {
        sum += weights[i] * (values[i] - first);
        weight += weights[i];
      }
      means[block] = weight > 0 ? first + sum / weight : first;
    }
    return means;
  }
}
