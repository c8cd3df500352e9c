package ln5.family;

import java.util.Set;
import ln5.distribution.Distribution;
import ln5.distribution.StandardLink;
import ln5.math.Elementary;
import ln5.math.Probability;

/** The power transform of the normal distribution of Budík (2018), made continuous. */
final class PowerNormal extends Family {
  PowerNormal() {
    super(
        "powernormal",
        "Power normal",
        "all x",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.ROUGH),
        Parameter.of("location", Role.LOCATION),
        Parameter.of("scale", Role.SCALE),
        Parameter.positive("b", 0.01, 20, 1, 0.4, 2),
        Parameter.shape("m", -0.999, 0.999, 0, -0.5, 0.5));
  }

  @Override
  public boolean admits(int index, double value) {
    return super.admits(index, value) && (index != 3 || Math.abs(value) < 1);
  }

  @Override
  protected Distribution create(double[] p) {
    double location = p[0];
    double scale = p[1];
    double b = p[2];
    double[] offset = {1 - p[3], 1 + p[3]};
    double[] unit = {scale * Math.pow(offset[0], b), scale * Math.pow(offset[1], b)};
    return new Distribution(StandardLink.NORMAL) {
      @Override
      public double score(double x) {
        int side = x < location ? 0 : 1;
        double log = Elementary.log1p(Math.abs(x - location) / unit[side]);
        return (2 * side - 1) * offset[side] * Elementary.expm1Over(1, log / b);
      }

      @Override
      public double logSlope(double x, double z) {
        return -Math.log(scale * b) - (b - 1) * Math.log(Math.abs(z) + offset[z < 0 ? 0 : 1]);
      }

      @Override
      public double value(double z) {
        int side = z < 0 ? 0 : 1;
        double log = Elementary.log1p(Math.abs(z) / offset[side]);
        return location + (2 * side - 1) * unit[side] * Elementary.expm1Over(1, b * log);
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

  @Override
  protected double standard(Probability q, double[] p) {
    return create(new double[] {0, 1, p[2], p[3]}).quantile(q);
  }
}
