package ln5.family;

import java.util.Set;
import ln5.distribution.StandardLink;
import ln5.sample.Moments;

/** The exponential distribution with a lower end. */
final class Exponential extends ShapedFamily {
  Exponential() {
    super(
        StandardLink.EXPONENTIAL,
        "exp",
        "Exponential",
        "x >= location",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.CLOSED_BELOW),
        Parameter.of("location", Role.LOWER_END),
        Parameter.of("scale", Role.SCALE));
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    return Estimate.of(l[0] - 2 * l[1], 2 * l[1]);
  }

  @Override
  public Estimate fromMoments(Moments m) {
    return Estimate.of(m.mean() - m.sd(), m.sd());
  }
}
