package ln5.distribution;

import org.apache.commons.numbers.gamma.LogGamma;

/** The distribution of threshold + exp(location + scale z) for the score z of a link. */
public final class LogScaleDistribution extends Distribution {
  private final double threshold;
  private final double location;
  private final double scale;
  private final double logScale;
  private final double skew;

  /** The link is {@link LogGammaLink} with this skew: 0 for the log-normal, 1 for the Weibull. */
  public LogScaleDistribution(double skew, double threshold, double location, double scale) {
    super(skew == 1 ? StandardLink.LOG_EXPONENTIAL : LogGammaLink.of(skew));
    this.skew = skew;
    this.threshold = threshold;
    this.location = location;
    this.scale = scale;
    logScale = Math.log(scale);
  }

  @Override
  public double score(double x) {
    return (logAbove(x - threshold) - location) / scale;
  }

  @Override
  public double logSlope(double x, double z) {
    return -logScale - location - scale * z;
  }

  @Override
  public double value(double z) {
    return threshold + Math.exp(location + scale * z);
  }

  @Override
  public double upperTailIndex() {
    return indexOfRate(-skew * scale);
  }

  @Override
  protected double logDensityAtLowerEnd() {
    if (skew <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double shape = 1 / (skew * skew);
    double logUnit = location + LogGamma.value(shape + 1) - shape * Math.log(shape);
    return powerLawLimit(1 / (skew * scale), Math.exp(logUnit));
  }
}
