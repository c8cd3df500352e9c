package ln5.family;

import java.util.Set;
import ln5.distribution.Distribution;
import ln5.distribution.LogScaleDistribution;
import ln5.math.Probability;

/** The generalized gamma distribution in Prentice's form (Cox et al. 2007). */
final class GeneralizedGamma extends Family {
  GeneralizedGamma() {
    super(
        "gengamma",
        "Generalized gamma",
        "x > 0",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.POSITIVE),
        Parameter.of("mu", Role.LOCATION),
        Parameter.of("sigma", Role.SCALE),
        Parameter.shape("Q", -12, 12, 0, 1, -0.6)
            .limits(
                "the limit is a Pareto distribution",
                "the limit is a power law with an upper end"));
  }

  @Override
  protected Distribution create(double[] p) {
    return new LogScaleDistribution(p[2], 0, p[0], p[1]);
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
    // A smooth blend of the normal score at Q = 0 and the exponential limits at either side.
    double edge = p[2] * (p[2] > 0 ? q.logLower() : q.logUpper());
    double share = p[2] * p[2] / (2 + p[2] * p[2]);
    return (1 - share) * super.standard(q, p) + share * edge;
  }
}
