package ln5.family;

import java.util.Set;
import ln5.distribution.Distribution;
import ln5.distribution.ShapedDistribution;
import ln5.distribution.StandardLink;
import ln5.math.Elementary;
import ln5.math.Probability;

/** Hosking's (1994) kappa distribution; shape is his k and shape2 his h. */
final class Kappa extends Family {
  Kappa() {
    super(
        "kap",
        "Kappa",
        "bounded above if shape > 0; below if shape2 > 0 or shape < 0",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS),
        Parameter.of("location", Role.LOCATION),
        Parameter.of("scale", Role.SCALE),
        Parameter.shape("shape", -5, 25, 0, -0.3, 0.4),
        // Under -1 a second member shares the L-moments of one above it.
        Parameter.shape("shape2", -1, 25, 0, 0.8, -0.8)
            .limits("the limit is the generalized logistic distribution ('glo')", ""));
  }

  @Override
  protected Distribution create(double[] p) {
    Distribution outer = new ShapedDistribution(StandardLink.GUMBEL, p[0], p[1], p[2]);
    double k = p[2];
    double h = p[3];
    return new Distribution(StandardLink.GUMBEL) {
      @Override
      public double score(double x) {
        return -Elementary.logLog1pOver(-h, -outer.score(x));
      }

      @Override
      public double logSlope(double x, double z) {
        double y = outer.score(x);
        return outer.logSlope(x, y) + z - y + h * Math.exp(-z);
      }

      @Override
      public double value(double z) {
        return outer.value(-Elementary.logExpm1Over(-h, -z));
      }

      @Override
      public double upperTailIndex() {
        return outer.upperTailIndex();
      }

      @Override
      public double lowerTailIndex() {
        return indexOfRate(k > 0 ? -h * k : 0);
      }
    };
  }

  /** The region ends at the line of the generalized logistic distribution. */
  @Override
  public boolean mayHave(double[] l) {
    return l[3] < (1 + 5 * l[2] * l[2]) / 6;
  }

  @Override
  public String remark() {
    return HOSKING_SIGN;
  }

  @Override
  protected double standard(Probability q, double[] p) {
    return create(new double[] {0, 1, p[2], p[3]}).quantile(q);
  }
}
