package ln5.distribution;

import ln5.math.Elementary;

/**
 * A distribution whose cumulative hazard is exp(shift) ln(1 + k w) / k, with w = ((x - location) /
 * scale)^power; or, if inverted, whose -ln F is that with 1 / w in place of w.
 */
public final class BurrDistribution extends Distribution {
  private final double location;
  private final double scale;
  private final double power;
  private final double k;
  private final double shift;
  private final int sign;

  public BurrDistribution(
      double location, double scale, double power, double k, double shift, boolean inverted) {
    super(inverted ? StandardLink.GUMBEL : StandardLink.LOG_EXPONENTIAL);
    this.location = location;
    this.scale = scale;
    this.power = power;
    this.k = k;
    this.shift = shift;
    sign = inverted ? -1 : 1;
  }

  @Override
  public double score(double x) {
    return sign * (shift + Elementary.logLog1pOver(k, logW(x)));
  }

  @Override
  public double logSlope(double x, double z) {
    double logHazard = sign * z - shift;
    return Math.log(power / (x - location)) + logW(x) - k * Math.exp(logHazard) - logHazard;
  }

  @Override
  public double value(double z) {
    return location + scale * Math.exp(sign * Elementary.logExpm1Over(k, sign * z - shift) / power);
  }

  @Override
  public double upperTailIndex() {
    return sign < 0 ? power : indexOfRate(k / (power * Math.exp(shift)));
  }

  @Override
  protected double logDensityAtLowerEnd() {
    return sign < 0
        ? powerLawLimit(power * Math.exp(shift), scale)
        : powerLawLimit(power, scale / Math.exp(shift));
  }

  private double logW(double x) {
    return sign * power * logAbove((x - location) / scale);
  }
}
