package ln5.math;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, with log tails that reach any distance. */
public final class Normal {
  public static final double LOG_ROOT_2PI = 0.5 * Math.log(2 * Math.PI);
  static final double ROOT2 = Math.sqrt(2);

  private Normal() {}

  public static double logDensity(double z) {
    return -0.5 * z * z - LOG_ROOT_2PI;
  }

  public static double cdf(double z) {
    return 0.5 * Erfc.value(-z / ROOT2);
  }

  public static double logCdf(double z) {
    if (z > 0) {
      return Elementary.log1p(-cdf(-z));
    }
    return z > -30 ? Math.log(cdf(z)) : logDensity(z) + Math.log(mills(-z));
  }

  /** Returns Mills's ratio: the upper tail over the density. */
  public static double mills(double z) {
    return Math.sqrt(Math.PI / 2) * Erfcx.value(z / ROOT2);
  }

  /** Returns the quantile; NaN outside [0, 1]. */
  public static double quantile(double p) {
    if (p > 0 && p < 1e-300) {
      return farQuantile(Math.log(p));
    }
    return p >= 0 && p <= 1 ? -ROOT2 * InverseErfc.value(2 * p) : Double.NaN;
  }

  /** Returns the quantile, from the smaller tail. */
  public static double quantile(Probability p) {
    if (p.lower() > p.upper()) {
      return -quantile(p.flip());
    }
    return p.lower() < 1e-300 ? farQuantile(p.logLower()) : quantile(p.lower());
  }

  /** Newton's method on the log tail, for probabilities that a double cannot hold. */
  private static double farQuantile(double logP) {
    double z = -ROOT2 * Math.sqrt(-logP);
    for (int i = 0; i < 5 && z > -1e150; i++) {
      z -= (logCdf(z) - logP) * mills(-z);
    }
    return z;
  }
}
