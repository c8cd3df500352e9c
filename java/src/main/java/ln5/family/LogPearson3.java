package ln5.family;

import java.util.Set;
import ln5.distribution.Distribution;

/** Log-Pearson type III: the base-10 logarithm is {@link Pearson3}, as in Bulletin 17. */
final class LogPearson3 extends Pearson3 {
  private static final double LN10 = Math.log(10);

  LogPearson3() {
    super(
        "lp3",
        "Log-Pearson type III",
        "x > 0, with log10(x) in the support of pe3",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.POSITIVE, Trait.ONE_MAXIMUM));
  }

  @Override
  protected Distribution create(double[] p) {
    Distribution logs = super.create(p);
    double rate = LN10 * p[1] * p[2] / 2;
    return new Distribution(logs.link()) {
      @Override
      public double score(double x) {
        return logs.score(logAbove(x) / LN10);
      }

      @Override
      public double logSlope(double x, double z) {
        double log = Math.log(x);
        return logs.logSlope(log / LN10, z) - log - Math.log(LN10);
      }

      @Override
      public double value(double z) {
        return Math.exp(LN10 * logs.value(z));
      }

      @Override
      public double upperTailIndex() {
        return indexOfRate(rate);
      }
    };
  }

  @Override
  public Family ofLogarithms() {
    return new Pearson3();
  }

  @Override
  public String remark() {
    return "Location, scale and shape are the mean, standard deviation and skewness of log10(x).";
  }

  @Override
  protected double linearize(int index, double x, double[] p) {
    return Math.log10(x);
  }
}
