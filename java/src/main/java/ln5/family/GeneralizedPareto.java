package ln5.family;

import java.util.Set;
import ln5.distribution.StandardLink;

/** The generalized Pareto distribution, with Hosking's sign of the shape. */
final class GeneralizedPareto extends ShapedFamily {
  GeneralizedPareto() {
    super(
        StandardLink.EXPONENTIAL,
        "gpa",
        "Generalized Pareto",
        "x >= location, and x <= location + scale / shape if shape > 0",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.CLOSED_BELOW),
        Parameter.of("location", Role.LOWER_END),
        Parameter.of("scale", Role.SCALE),
        Parameter.shape("shape", -8, 20, 0, 0.5));
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    double k = (1 - 3 * l[2]) / (1 + l[2]);
    return Estimate.of(l[0] - (2 + k) * l[1], (1 + k) * (2 + k) * l[1], k);
  }
}
