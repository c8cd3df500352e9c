package ln5.estimate;

import java.util.SplittableRandom;
import ln5.distribution.Distribution;
import ln5.sample.Rows;

/** Simulated records, and problems made of them. */
public final class Problems {
  private Problems() {}

  /** Returns seeded draws, rounded to a step. */
  public static double[] simulated(Distribution d, int n, long seed, double step) {
    return new SplittableRandom(seed)
        .doubles(n)
        .map(p -> step * Math.rint(d.quantile(p) / step))
        .toArray();
  }

  /** Returns the problem of a request on exact values. */
  public static Problem problem(Request.Builder builder, double[] x) {
    Request request = builder.build();
    return Problem.of(request, Evidence.of(Rows.of(x), request, null).sample());
  }
}
