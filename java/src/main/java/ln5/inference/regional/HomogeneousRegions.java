package ln5.inference.regional;

import java.util.Arrays;
import java.util.SplittableRandom;
import ln5.distribution.Distribution;
import ln5.inference.Replicates;

/** Simulated regions whose independent sites all have one distribution. */
public final class HomogeneousRegions {
  /** Quantiles come from a table, to about five digits, except in its outer cells. */
  private static final int CELLS = 2048;

  private static final int OUTER = 16;

  private final Distribution parent;
  private final int[] sizes;
  private final Weights weights;
  private final double[] table = new double[CELLS + 1];

  public HomogeneousRegions(Distribution parent, int[] sizes) {
    this.parent = parent;
    this.sizes = sizes;
    weights = new Weights(sizes, 4);
    Arrays.setAll(table, i -> parent.quantile((double) i / CELLS));
  }

  /** Returns for each region its first seven {@link Region#statistics}. */
  public double[] run(long seed, int first, int count, int threads) {
    return Replicates.run(seed, first, count, threads, 7, this::one);
  }

  private double[] one(SplittableRandom random) {
    double[][] ratios = new double[sizes.length][];
    double[] sorted = new double[Arrays.stream(sizes).max().orElse(0)];
    for (int site = 0; site < sizes.length; site++) {
      // Running sums of exponential spacings are sorted uniforms, which spares the sorting.
      double sum = 0;
      for (int i = 0; i < sizes[site]; i++) {
        sum += random.nextExponential();
        sorted[i] = sum;
      }
      double toCells = CELLS / (sum + random.nextExponential());
      for (int i = 0; i < sizes[site]; i++) {
        double place = sorted[i] * toCells;
        int cell = (int) place;
        sorted[i] =
            cell < OUTER || cell >= CELLS - OUTER
                ? parent.quantile(place / CELLS)
                : table[cell] + (place - cell) * (table[cell + 1] - table[cell]);
      }
      ratios[site] = weights.ratios(site, sorted);
    }
    return new Region(sizes, ratios).statistics();
  }
}
