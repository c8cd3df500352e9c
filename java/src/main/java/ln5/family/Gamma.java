package ln5.family;

import java.util.Set;
import ln5.distribution.Distribution;
import ln5.distribution.LogScaleDistribution;
import ln5.math.NoEstimate;
import ln5.math.Probability;
import ln5.math.Univariate;
import ln5.sample.Moments;
import org.apache.commons.numbers.gamma.GammaRatio;

/** The two-parameter gamma distribution. */
final class Gamma extends Family {
  Gamma() {
    super(
        "gam",
        "Gamma",
        "x > 0",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.POSITIVE, Trait.ONE_MAXIMUM),
        Parameter.positive("shape", 1e-4, 1e14, 2, 0.3)
            .limits("", "the limit is the normal distribution ('nor')"),
        Parameter.of("scale", Role.LOG_LOCATION));
  }

  @Override
  protected Distribution create(double[] p) {
    double skew = 1 / Math.sqrt(p[0]);
    return new LogScaleDistribution(skew, 0, Math.log(p[0] * p[1]), skew);
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    double target = l[1] / l[0] * Math.sqrt(Math.PI);
    double shape =
        Math.exp(Univariate.root(s -> GammaRatio.delta(Math.exp(s) + 0.5, 0.5) - target, -25, 70));
    if (Double.isNaN(shape)) {
      throw new NoEstimate("it needs l2 between 0 and the mean");
    }
    return Estimate.of(shape, l[0] / shape);
  }

  @Override
  public Estimate fromMoments(Moments m) {
    double ratio = m.mean() / m.sd();
    return Estimate.of(ratio * ratio, m.sd() / ratio);
  }

  @Override
  protected double linearize(int index, double x, double[] p) {
    return Math.log(x);
  }

  @Override
  protected double standard(Probability q, double[] p) {
    return Math.log(p[0]);
  }
}
