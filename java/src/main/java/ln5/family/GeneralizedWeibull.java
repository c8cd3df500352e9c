package ln5.family;

import java.util.Set;
import ln5.distribution.BurrDistribution;
import ln5.distribution.Distribution;
import ln5.distribution.StandardLink;
import ln5.math.Elementary;
import ln5.math.Probability;

/** F = 1 - (1 - lambda (x / sigma)^(1 / alpha))^(1 / lambda) (Mudholkar et al. 1996). */
final class GeneralizedWeibull extends Family {
  GeneralizedWeibull() {
    super(
        "genweibull",
        "Generalized Weibull",
        "x > 0, and x < sigma / lambda^alpha if lambda > 0",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.POSITIVE),
        Parameter.of("sigma", Role.LOG_LOCATION),
        Parameter.of("alpha", Role.SCALE),
        Parameter.shape("lambda", -50, 20, 0, -1, 0.3)
            .limits("the limit is a Pareto distribution", ""));
  }

  @Override
  protected Distribution create(double[] p) {
    return new BurrDistribution(0, p[0], 1 / p[1], -p[2], 0, false);
  }

  @Override
  public String defaultMethod() {
    return "mle";
  }

  @Override
  protected double linearize(int index, double x, double[] p) {
    return Math.log(x);
  }

  @Override
  protected double standard(Probability q, double[] p) {
    return Elementary.logExpm1Over(-p[2], StandardLink.LOG_EXPONENTIAL.quantile(q));
  }
}
