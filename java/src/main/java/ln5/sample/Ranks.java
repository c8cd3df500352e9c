package ln5.sample;

import java.util.Arrays;

/**
 * The values that enter a distance criterion. They keep their ranks in the whole record.
 *
 * @param kept the values
 * @param before the number of ranks under the first kept one
 * @param n the size of the whole record
 */
public record Ranks(Tally kept, double before, double n) {
  /** Returns the plotting position i / (n + 1) of a rank in the whole record. */
  public double position(double rank) {
    return rank / (n + 1);
  }

  /** Returns the mean plotting position of each distinct value. */
  public double[] meanPositions() {
    double[] positions = new double[kept.size()];
    double seen = before;
    for (int i = 0; i < positions.length; i++) {
      positions[i] = position(seen + (kept.counts()[i] + 1) / 2);
      seen += kept.counts()[i];
    }
    return positions;
  }

  /** Returns the kept values one by one, ties repeated. */
  public double[] expanded() {
    double[] values = new double[(int) kept.total()];
    int at = 0;
    for (int i = 0; i < kept.size(); i++) {
      int end = at + (int) kept.counts()[i];
      Arrays.fill(values, at, end, kept.values()[i]);
      at = end;
    }
    return values;
  }
}
