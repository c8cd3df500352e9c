package ln5.api;

import java.util.Arrays;
import ln5.distribution.Distribution;
import ln5.family.Families;
import ln5.family.Family;
import ln5.math.BadInput;
import ln5.math.Kernels;
import ln5.math.Parallel;
import ln5.math.Probability;
import ln5.math.VectorPath;

/**
 * Densities, tail probabilities and quantiles. An invalid parameter or probability gives NaN, as in
 * R. What to compute is a sum of the flags below.
 */
public final class Distributions {
  /** The density. */
  public static final int DENSITY = 0;

  /** The probability of not exceeding a value. */
  public static final int PROBABILITY = 1;

  /** The value with a probability of not being exceeded. */
  public static final int QUANTILE = 2;

  /** Add this to work with the probability of exceeding instead. */
  public static final int UPPER_TAIL = 4;

  /** Add this to give or take the log of the density or probability. */
  public static final int LOG = 8;

  /** Add this to use the vector kernels if the JVM can run them. They pay only on long arrays. */
  public static final int VECTOR = 16;

  /** Add this to have the array of values overwritten and returned, which saves a copy. */
  public static final int IN_PLACE = 32;

  /** Work arrays of this length stay in the first-level cache. */
  private static final int CHUNK = 512;

  private static final int CHUNKS_PER_TASK = 64;

  private Distributions() {}

  /** Evaluates one value. */
  public static double evaluate(String family, int what, double x, double[] curve) {
    return one(Curves.read(family, curve), what, x);
  }

  /** Evaluates every value of an array, on up to this many threads. */
  public static double[] evaluate(
      String family, int what, double[] x, double[] curve, int threads) {
    Distribution d = Curves.read(family, curve);
    double[] result = (what & IN_PLACE) != 0 ? x : new double[x.length];
    if (d == null) {
      Arrays.fill(result, Double.NaN);
      return result;
    }
    Kernels kernels = (what & VECTOR) != 0 ? VectorPath.best() : Kernels.SCALAR;
    int span = CHUNK * CHUNKS_PER_TASK;
    if (x.length <= span) {
      range(d, what, kernels, x, result, 0, x.length);
    } else {
      Parallel.forEach(
          (x.length - 1) / span + 1,
          threads,
          task ->
              range(
                  d,
                  what,
                  kernels,
                  x,
                  result,
                  task * span,
                  Math.min(x.length, task * span + span)));
    }
    return result;
  }

  /** Evaluates each value with its own parameters, which lie end to end in one array. */
  public static double[] evaluateEach(String family, int what, double[] x, double[] parameters) {
    Family named = Families.named(family);
    int k = named.parameters().size();
    if (parameters.length != (long) k * x.length) {
      throw new BadInput("Give " + k + " parameters for each value.");
    }
    double[] result = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      result[i] = one(named.member(Arrays.copyOfRange(parameters, i * k, i * k + k)), what, x[i]);
    }
    return result;
  }

  /** Returns why the vector kernels cannot run here, or an empty string if they can. */
  public static String vectorObstacle() {
    return VectorPath.obstacle();
  }

  /** Returns true if the vector kernels lack nothing but the module jdk.incubator.vector. */
  public static boolean lacksVectorModule() {
    return VectorPath.lacksModule();
  }

  private static double one(Distribution d, int what, double x) {
    if (d == null || Double.isNaN(x)) {
      return Double.NaN;
    }
    boolean lower = (what & UPPER_TAIL) == 0;
    boolean log = (what & LOG) != 0;
    return switch (what & 3) {
      case DENSITY -> log ? d.logDensity(x) : Math.exp(d.logDensity(x));
      case PROBABILITY -> d.probability(x, lower, log);
      default -> d.quantile(Probability.of(x, lower, log));
    };
  }

  private static void range(
      Distribution d, int what, Kernels kernels, double[] x, double[] result, int from, int to) {
    boolean lower = (what & UPPER_TAIL) == 0;
    boolean log = (what & LOG) != 0;
    double[] in = Kernels.buffer(Math.min(CHUNK, to - from));
    double[] out = Kernels.buffer(in.length);
    for (int at = from; at < to; at += CHUNK) {
      int n = Math.min(CHUNK, to - at);
      System.arraycopy(x, at, in, 0, n);
      switch (what & 3) {
        case DENSITY -> d.densities(in, out, n, log, kernels);
        case PROBABILITY -> d.probabilities(in, out, n, lower, log, kernels);
        default -> d.quantiles(in, out, n, lower, log, kernels);
      }
      System.arraycopy(out, 0, result, at, n);
    }
  }
}
