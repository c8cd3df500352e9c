package ln5.family;

import java.util.function.DoubleUnaryOperator;
import ln5.distribution.StandardLink;
import ln5.math.Elementary;
import ln5.math.Univariate;
import org.apache.commons.numbers.gamma.LogGamma;

/** The GEV distribution, with Hosking's sign of the shape. */
public final class GeneralizedExtremeValue extends ShapedFamily {
  private static final double LN3 = Math.log(3);

  private final String defaultMethod;

  /** The catalogue has this family too, under its own name and default method. */
  public GeneralizedExtremeValue(String name, String defaultMethod) {
    super(
        StandardLink.GUMBEL,
        name,
        "Generalized extreme value",
        Parameter.shape("shape", -8, 8, 0, -0.5, 0.4));
    this.defaultMethod = defaultMethod;
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    return solve(l[0], l[1], l[2]);
  }

  /** Solves the equations of Hosking, Wallis and Wood (1985) by root finding. */
  static Estimate solve(double l1, double l2, double t3) {
    DoubleUnaryOperator miss =
        k -> 2 * Elementary.expm1Over(k, -LN3) / Elementary.expm1Over(k, -Elementary.LN2) - 3 - t3;
    double c = 2 / (3 + t3) - Elementary.LN2 / LN3;
    double guess = 7.859 * c + 2.9554 * c * c;
    double k = Univariate.root(miss, guess - 0.01, guess + 0.01);
    k = Double.isNaN(k) ? Univariate.root(miss, -1, 60) : k;
    double gamma = Math.exp(LogGamma.value(1 + k));
    double scale = -l2 / (Elementary.expm1Over(k, -Elementary.LN2) * gamma);
    // The series of (1 - Gamma(1 + k)) / k, which cancels near 0.
    double mean =
        Math.abs(k) < 1e-4
            ? EULER - k * (0.9890559953279725 - k * 0.9074790760808863)
            : (1 - gamma) / k;
    return Estimate.of(l1 - scale * mean, scale, k);
  }

  @Override
  public String defaultMethod() {
    return defaultMethod;
  }

  @Override
  public Regression regression() {
    return SearchOnly.INSTANCE;
  }
}
