package ln5.family;

import java.util.Set;
import ln5.distribution.Distribution;
import ln5.distribution.LogScaleDistribution;
import ln5.distribution.StandardLink;
import ln5.math.NoEstimate;
import ln5.math.Probability;

/** The Weibull distribution with a lower end. */
final class Weibull extends Family {
  Weibull() {
    super(
        "wei",
        "Weibull",
        "x > location",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.ONE_MAXIMUM),
        Parameter.of("location", Role.LOWER_END)
            .limits("", "the limit is the Gumbel distribution of minima ('cumfreq.5c')"),
        Parameter.of("scale", Role.LOG_LOCATION),
        Parameter.of("shape", Role.RATE));
  }

  @Override
  protected Distribution create(double[] p) {
    return new LogScaleDistribution(1, p[0], Math.log(p[1]), 1 / p[2]);
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    double[] mirror = GeneralizedExtremeValue.solve(-l[0], l[1], -l[2]).parameters();
    if (!(mirror[2] > 1e-8)) {
      throw new NoEstimate("it needs an L-skewness above -0.1699");
    }
    double scale = mirror[1] / mirror[2];
    return Estimate.of(-mirror[0] - scale, scale, 1 / mirror[2]);
  }

  @Override
  protected double linearize(int index, double x, double[] p) {
    return Math.log(x - p[0]);
  }

  @Override
  protected double standard(Probability q, double[] p) {
    return StandardLink.LOG_EXPONENTIAL.quantile(q);
  }
}
