package ln5.family;

import java.util.Set;
import ln5.distribution.Distribution;
import ln5.distribution.LogGammaLink;
import ln5.distribution.ShapedDistribution;
import ln5.math.NoEstimate;
import ln5.math.Univariate;
import ln5.sample.Moments;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Pearson's type III: location, scale and shape are the mean, standard deviation and skewness. */
class Pearson3 extends Family {
  Pearson3() {
    this(
        "pe3",
        "Pearson type III",
        "x > location - 2 scale / shape if shape > 0; under that if shape < 0",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.ONE_MAXIMUM));
  }

  Pearson3(String name, String title, String support, Set<Trait> traits) {
    super(
        name,
        title,
        support,
        traits,
        Parameter.of("location", Role.LOCATION),
        Parameter.of("scale", Role.SCALE),
        Parameter.shape("shape", -40, 40, 0, 1.2, -1));
  }

  @Override
  protected Distribution create(double[] p) {
    return new ShapedDistribution(LogGammaLink.of(p[2] / 2), p[0], p[1], -p[2] / 2);
  }

  @Override
  public String remark() {
    return "Location, scale and shape are the mean, standard deviation and skewness.";
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    double size = Math.abs(l[2]);
    // Near 0 the L-skewness is linear in the skewness, to a relative error under 1e-7.
    double skewness =
        size < 3e-4
            ? size * 2 * Math.sqrt(3 * Math.PI)
            : Univariate.root(g -> lSkewness(g) - size, 5 * size, 1e4, 1e-13);
    if (Double.isNaN(skewness)) {
      throw new NoEstimate("the L-skewness is too close to 1 in size");
    }
    double a = 4 / (skewness * skewness);
    double ratio = a > 1e8 ? 1 + 1 / (8 * a) : Math.sqrt(a) * GammaRatio.delta(a, 0.5);
    return Estimate.of(l[0], l[1] * Math.sqrt(Math.PI) * ratio, Math.copySign(skewness, l[2]));
  }

  @Override
  public Estimate fromMoments(Moments m) {
    return Estimate.of(m.mean(), m.sd(), m.skewness());
  }

  private static double lSkewness(double skewness) {
    double a = 4 / (skewness * skewness);
    return 6 * RegularizedBeta.value(1.0 / 3, a, 2 * a) - 3;
  }
}
