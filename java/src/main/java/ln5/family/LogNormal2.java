package ln5.family;

import java.util.Set;
import ln5.distribution.Distribution;
import ln5.distribution.LogScaleDistribution;

/** The two-parameter log-normal distribution: ln(x) is normal. */
final class LogNormal2 extends Family {
  LogNormal2() {
    super(
        "ln2",
        "Two-parameter log-normal",
        "x > 0",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.POSITIVE, Trait.ONE_MAXIMUM),
        Parameter.of("meanlog", Role.LOCATION),
        Parameter.of("sdlog", Role.SCALE));
  }

  @Override
  protected Distribution create(double[] p) {
    return new LogScaleDistribution(0, 0, p[0], p[1]);
  }

  @Override
  public String defaultMethod() {
    return "mle";
  }

  @Override
  public Family ofLogarithms() {
    return new Gaussian();
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    return ofLogarithms().fromLMoments(l);
  }

  @Override
  public double logarithm(double x) {
    return Math.log(x);
  }

  @Override
  protected double linearize(int index, double x, double[] p) {
    return Math.log(x);
  }
}
