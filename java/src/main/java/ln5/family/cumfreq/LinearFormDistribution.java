package ln5.family.cumfreq;

import ln5.distribution.Distribution;
import ln5.distribution.Link;
import ln5.distribution.StandardLink;

/**
 * A link applied to slope T(x) + intercept. Where that line has not reached the link's lower end
 * when x reaches 0, the probability left over sits on the single value 0.
 */
final class LinearFormDistribution extends Distribution {
  private final Regressor regressor;
  private final double[] own;
  private final double slope;
  private final double intercept;

  LinearFormDistribution(
      Link link, Regressor regressor, double[] own, double slope, double intercept) {
    super(link);
    this.regressor = regressor;
    this.own = own;
    this.slope = slope;
    this.intercept = intercept;
  }

  @Override
  public double score(double x) {
    if (x < regressor.start(own)) {
      return Double.NEGATIVE_INFINITY;
    }
    return x > regressor.end(own)
        ? Double.POSITIVE_INFINITY
        : slope * regressor.apply(x, own) + intercept;
  }

  @Override
  public double logSlope(double x, double z) {
    return Math.log(Math.abs(slope)) + regressor.logSlope(x, own);
  }

  @Override
  public double logDensity(double x) {
    return x == 0 && hasMassAtZero() ? link().logCdf(intercept) : super.logDensity(x);
  }

  @Override
  public double value(double z) {
    return regressor.inverse((z - intercept) / slope, own);
  }

  @Override
  public double[] kinks() {
    return hasMassAtZero() ? new double[] {intercept} : new double[0];
  }

  @Override
  public double upperTailIndex() {
    if (link() == StandardLink.CAUCHY || link() == StandardLink.STUDENT2) {
      return (link() == StandardLink.CAUCHY ? 1 : 2) * regressor.power(own);
    }
    boolean logarithm =
        regressor == Regressor.LOG
            || regressor == Regressor.LOG_ABOVE
            || regressor == Regressor.LOMAX;
    if (logarithm && link() != StandardLink.NORMAL && link() instanceof StandardLink) {
      return slope;
    }
    if (regressor == Regressor.LOG_LOG && slope <= 1) {
      return slope == 1 ? Math.exp(intercept) : 0;
    }
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double lowerTailIndex() {
    return regressor == Regressor.IDENTITY ? upperTailIndex() : Double.POSITIVE_INFINITY;
  }

  private boolean hasMassAtZero() {
    return regressor.start() == 0
        && regressor.power(own) > 0
        && link().logCdf(intercept) > Double.NEGATIVE_INFINITY;
  }
}
