package ln5.family;

import java.util.List;
import java.util.Set;
import ln5.distribution.Distribution;
import ln5.distribution.LogNormal5Distribution;
import ln5.math.Elementary;
import ln5.math.NoEstimate;
import ln5.math.SignedPower;
import ln5.sample.Moments;

/** LN3: ln(x - threshold) is normal with mean meanlog and standard deviation sdlog. */
public final class LogNormal3 extends Family {
  private static final SignedPower IDENTITY = new SignedPower(1, false);

  LogNormal3() {
    super(
        "ln3",
        "Three-parameter log-normal",
        "x > threshold",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.ONE_MAXIMUM),
        Parameter.of("meanlog", Role.LOCATION),
        Parameter.of("sdlog", Role.SCALE),
        Parameter.of("threshold", Role.LOWER_END)
            .limits(
                "",
                "the threshold runs to minus infinity, and the limit is the normal distribution"
                    + " ('nor'); 'gno' and 'pe3' also take left skew"));
  }

  @Override
  protected Distribution create(double[] p) {
    return new LogNormal5Distribution(1, IDENTITY, p[0], p[1], p[2]);
  }

  @Override
  public String defaultMethod() {
    return "lmle";
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    if (!(l[2] > 1e-8)) {
      throw new NoEstimate("it needs a positive L-skewness");
    }
    double[] gno = new GeneralizedNormal().fromLMoments(l).parameters();
    double median = gno[1] / -gno[2];
    return Estimate.of(Math.log(median), -gno[2], gno[0] - median);
  }

  @Override
  public Estimate fromMoments(Moments m) {
    if (!(m.skewness() > 1e-8)) {
      throw new NoEstimate("it needs a positive skewness");
    }
    // The skewness is 3 v + v^3 for the coefficient of variation v of x - threshold.
    double variation = 2 * Math.sinh(Elementary.asinh(m.skewness() / 2) / 3);
    return withThreshold(m, m.mean() - m.sd() / variation);
  }

  /** Returns the member with this threshold that has the given mean and standard deviation. */
  public static Estimate withThreshold(Moments m, double threshold) {
    double mean = m.mean() - threshold;
    double variance = Math.log1p(m.sd() / mean * (m.sd() / mean));
    return Estimate.of(Math.log(mean) - variance / 2, Math.sqrt(variance), threshold);
  }

  /** The expected information of Cohen (1951), which EnvStats uses too. */
  @Override
  public List<Direction> information(double[] p, double n) {
    double variance = p[1] * p[1];
    double inverseMean = Math.exp(variance / 2 - p[0]);
    double rest = Math.expm1(variance) * (1 + variance) - variance;
    return List.of(
        new Direction(n / variance, new double[] {1, 0, inverseMean}),
        new Direction(2 * n / variance, new double[] {0, 1, -p[1] * inverseMean}),
        new Direction(n * rest * inverseMean * inverseMean / variance, new double[] {0, 0, 1}));
  }

  @Override
  protected double linearize(int index, double x, double[] p) {
    return Math.log(x - p[2]);
  }
}
