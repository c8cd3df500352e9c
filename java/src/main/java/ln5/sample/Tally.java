package ln5.sample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Distinct values in rising order, each with the number of times it occurs. */
public record Tally(double[] values, double[] counts) {
  /** Tallies finite values. */
  public static Tally of(double[] x) {
    Tally hashed = null;
    for (int bits = 12; hashed == null && bits <= 18 && x.length > 1 << (bits - 2); bits += 3) {
      hashed = byHashing(x, bits);
    }
    return hashed != null ? hashed : bySorting(x);
  }

  public int size() {
    return values.length;
  }

  public double total() {
    double total = 0;
    for (double count : counts) {
      total += count;
    }
    return total;
  }

  /** Returns the tally of a rising function of the values. */
  public Tally map(DoubleUnaryOperator f) {
    double[] mapped = new double[values.length];
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = f.applyAsDouble(values[i]);
    }
    return new Tally(mapped, counts);
  }

  /** Returns the entries from one index up to, but not including, another. */
  public Tally slice(int from, int to) {
    return new Tally(Arrays.copyOfRange(values, from, to), Arrays.copyOfRange(counts, from, to));
  }

  /** Returns the value of a rank from 1 to the total, interpolating between whole ranks. */
  public double atRank(double rank) {
    return atRanks(rank)[0];
  }

  /** Returns the values at some rising ranks. */
  public double[] atRanks(double... ranks) {
    double[] found = new double[ranks.length];
    int last = values.length - 1;
    int i = 0;
    double seen = counts[0];
    for (int j = 0; j < ranks.length; j++) {
      while (i < last && !(ranks[j] < seen + 1)) {
        seen += counts[++i];
      }
      found[j] =
          i == last
              ? values[last]
              : values[i] + Math.max(0, ranks[j] - seen) * (values[i + 1] - values[i]);
    }
    return found;
  }

  private static Tally bySorting(double[] x) {
    double[] values = x.clone();
    Arrays.sort(values);
    double[] counts = new double[x.length];
    int size = 0;
    for (int i = 0; i < values.length; i++) {
      if (size == 0 || values[i] != values[size - 1]) {
        values[size++] = values[i] + 0.0;
      }
      counts[size - 1]++;
    }
    return new Tally(Arrays.copyOf(values, size), Arrays.copyOf(counts, size));
  }

  /** Rounded records repeat a few thousand values; returns null if they overfill the table. */
  private static Tally byHashing(double[] x, int bits) {
    long[] keys = new long[1 << bits];
    int[] seen = new int[keys.length];
    double[] values = new double[keys.length / 2];
    int size = 0;
    for (double value : x) {
      int slot = slot(keys, seen, value);
      if (seen[slot]++ == 0) {
        if (size == values.length) {
          return null;
        }
        values[size++] = value + 0.0;
      }
    }
    values = Arrays.copyOf(values, size);
    Arrays.sort(values);
    double[] counts = new double[size];
    for (int i = 0; i < size; i++) {
      counts[i] = seen[slot(keys, seen, values[i])];
    }
    return new Tally(values, counts);
  }

  private static int slot(long[] keys, int[] seen, double value) {
    // Adding zero turns -0.0 into 0.0.
    long key = Double.doubleToRawLongBits(value + 0.0);
    int slot =
        (int)
            (((key ^ (key >>> 32)) * 0x9E3779B97F4A7C15L)
                >>> Long.numberOfLeadingZeros(keys.length - 1L));
    while (keys[slot] != key && seen[slot] != 0) {
      slot = (slot + 1) & (keys.length - 1);
    }
    keys[slot] = key;
    return slot;
  }
}
