package ln5.distribution;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import ln5.math.Probability;

/** The value 0 with some probability, and otherwise a distribution that has nothing under 0. */
final class ZeroMass extends Distribution {
  /** A probability this close to the share is the share: 1 in 10 against 3 years of 30. */
  private static final double SAME = 1e-12;

  private final Distribution rest;
  private final double share;
  private final double logRest;

  ZeroMass(Distribution rest, double share) {
    super(StandardLink.LOGISTIC);
    this.rest = rest;
    this.share = share;
    logRest = Math.log1p(-share);
  }

  /** Returns the probability within the rest, which is 0 for one that falls on the mass. */
  static Probability within(Probability p, double share) {
    if (p.lower() <= share * (1 + SAME)) {
      return Probability.of(0);
    }
    double lower = (p.lower() - share) / (1 - share);
    return lower < 0.5
        ? Probability.of(lower)
        : Probability.of(p.logUpper() - Math.log1p(-share), false, true);
  }

  @Override
  public double score(double x) {
    return x < 0
        ? Double.NEGATIVE_INFINITY
        : logCdf(x) - logRest - rest.probability(x, false, true);
  }

  @Override
  public double logSlope(double x, double z) {
    return logDensity(x) - link().logDensity(z);
  }

  @Override
  public double logDensity(double x) {
    return x == 0 ? logCdf(0) : logRest + rest.logDensity(x);
  }

  @Override
  public double value(double z) {
    Probability p = within(Probability.ofLogit(z), share);
    return p.lower() == 0 ? 0 : rest.quantile(p);
  }

  @Override
  public double upperTailIndex() {
    return rest.upperTailIndex();
  }

  @Override
  public double[] kinks() {
    return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(rest.kinks()).map(rest::value))
        .map(this::score)
        .distinct()
        .toArray();
  }

  private double logCdf(double x) {
    return Math.log(share + (1 - share) * rest.cdf(x));
  }
}
