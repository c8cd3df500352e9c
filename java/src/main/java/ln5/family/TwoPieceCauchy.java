package ln5.family;

import java.util.Set;
import ln5.distribution.Distribution;
import ln5.distribution.Link;
import ln5.distribution.StandardLink;
import ln5.math.Elementary;
import ln5.math.Probability;

/** A Cauchy distribution with one scale on each side of its mode, and a continuous density. */
final class TwoPieceCauchy extends Family {
  TwoPieceCauchy() {
    super(
        "twopiece.cauchy",
        "Two-piece Cauchy",
        "all x",
        Set.of(Trait.ROUGH),
        Parameter.of("location", Role.PLACE).trying(0, -0.5),
        halfScale("scale.left"),
        halfScale("scale.right"));
  }

  private static Parameter halfScale(String name) {
    String half = "the limit is a half-Cauchy distribution";
    return new Parameter(name, Role.SCALE, -10, 25, half, "", new double[] {-0.5}, false);
  }

  @Override
  protected Distribution create(double[] p) {
    double mode = p[0];
    double total = p[1] + p[2];
    return new Distribution(new Halves(p[1] / total, p[2] / total)) {
      @Override
      public double score(double x) {
        return (x - mode) / total;
      }

      @Override
      public double logSlope(double x, double z) {
        return -Math.log(total);
      }

      @Override
      public double value(double z) {
        return mode + total * z;
      }

      @Override
      public double upperTailIndex() {
        return 1;
      }

      @Override
      public double lowerTailIndex() {
        return 1;
      }

      @Override
      public double[] kinks() {
        return new double[] {0};
      }
    };
  }

  @Override
  public String defaultMethod() {
    return "mle";
  }

  /** Two half-Cauchy distributions whose scales, which sum to 1, are also their masses. */
  private record Halves(double left, double right) implements Link {
    @Override
    public double logDensity(double z) {
      return Elementary.LN2 + StandardLink.CAUCHY.logDensity(z / (z < 0 ? left : right));
    }

    @Override
    public double logCdf(double z) {
      return logTail(z, left, right);
    }

    private static double logTail(double z, double own, double other) {
      return z < 0
          ? Math.log(2 * own) + StandardLink.CAUCHY.logCdf(z / own)
          : Elementary.log1p(-2 * other * StandardLink.CAUCHY.survival(z / other));
    }

    @Override
    public double logSurvival(double z) {
      return logTail(-z, right, left);
    }

    @Override
    public double quantile(Probability p) {
      return p.lower() < left
          ? left * StandardLink.CAUCHY.quantile(Probability.of(p.lower() / (2 * left)))
          : -right * StandardLink.CAUCHY.quantile(Probability.of(p.upper() / (2 * right)));
    }
  }
}
