package ln5.inference;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import ln5.distribution.Distribution;
import ln5.math.Kernels;
import ln5.math.Parallel;
import ln5.math.Refusal;

/**
 * Runs numbered replicates on threads. Each has its own random stream, so threads do not matter.
 */
public final class Replicates {
  private Replicates() {}

  /**
   * Returns the rows of replicates {@code first} to {@code first + count - 1}, end to end. A
   * replicate that is refused gives a row of NaN.
   */
  static double[] run(
      long seed,
      int first,
      int count,
      int threads,
      int width,
      Function<SplittableRandom, double[]> one) {
    double[] rows = new double[Math.multiplyExact(count, width)];
    Parallel.forEach(
        count,
        threads,
        i -> {
          try {
            System.arraycopy(one.apply(stream(seed, first + i)), 0, rows, i * width, width);
          } catch (Refusal noEstimate) {
            Arrays.fill(rows, i * width, (i + 1) * width, Double.NaN);
          }
        });
    return rows;
  }

  static SplittableRandom stream(long seed, int replicate) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + replicate).split();
  }

  /** Returns n independent draws. */
  static double[] draw(Distribution d, int n, SplittableRandom random) {
    double[] p = new double[n];
    for (int i = 0; i < n; i++) {
      p[i] = (double) (random.nextLong() >>> 11 | 1) * 0x1p-53;
    }
    double[] values = new double[n];
    d.quantiles(p, values, n, true, false, Kernels.SCALAR);
    return values;
  }
}
