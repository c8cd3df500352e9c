package ln5.inference;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import ln5.distribution.Distribution;
import ln5.estimate.Fit;
import ln5.math.Kernels;
import ln5.math.Parallel;
import ln5.math.Probability;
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
  public static double[] run(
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

  /**
   * The same for replicates of a fit. A row is 1 for a boundary or else 0, parameters, quantiles.
   */
  static double[] ofFits(
      Fit parent,
      List<Probability> probabilities,
      long seed,
      int first,
      int count,
      int threads,
      Function<SplittableRandom, Fit> one) {
    int k = parent.estimate().parameters().length;
    int width = 1 + k + probabilities.size();
    return run(
        seed,
        first,
        count,
        threads,
        width,
        random -> {
          Fit fit = one.apply(random);
          double[] row = new double[width];
          row[0] = fit.estimate().isRegular() ? 0 : 1;
          System.arraycopy(fit.estimate().parameters(), 0, row, 1, k);
          Distribution curve = fit.curve();
          for (int i = 0; i < probabilities.size(); i++) {
            row[1 + k + i] = curve.quantile(probabilities.get(i));
          }
          return row;
        });
  }

  /** Returns the random stream of one replicate. */
  public static SplittableRandom stream(long seed, int replicate) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + replicate).split();
  }

  /** Returns n independent draws from between 0 and 1. */
  static double[] uniforms(int n, SplittableRandom random) {
    double[] p = new double[n];
    for (int i = 0; i < n; i++) {
      p[i] = (double) (random.nextLong() >>> 11 | 1) * 0x1p-53;
    }
    return p;
  }

  /** Returns n independent draws. */
  static double[] draw(Distribution d, int n, SplittableRandom random) {
    double[] p = uniforms(n, random);
    double[] values = new double[n];
    d.quantiles(p, values, n, true, false, Kernels.SCALAR);
    return values;
  }
}
