package ln5.distribution;

import ln5.math.Elementary;

/**
 * Hosking's location, scale and shape transform of a link: x = location + scale (1 - exp(-k z)) /
 * k. A positive k bounds it above, and k = 0 is the link itself.
 */
public final class ShapedDistribution extends Distribution {
  private final double location;
  private final double scale;
  private final double logScale;
  private final double k;

  public ShapedDistribution(Link link, double location, double scale, double k) {
    super(link);
    this.location = location;
    this.scale = scale;
    this.k = k;
    logScale = Math.log(scale);
  }

  @Override
  public double score(double x) {
    return Elementary.log1pOver(-k, (x - location) / scale);
  }

  @Override
  public double logSlope(double x, double z) {
    return k * z - logScale;
  }

  @Override
  public double value(double z) {
    return location + scale * Elementary.expm1Over(-k, z);
  }

  @Override
  public double upperTailIndex() {
    boolean exponential =
        link() == StandardLink.GUMBEL
            || link() == StandardLink.LOGISTIC
            || link() == StandardLink.EXPONENTIAL;
    return indexOfRate(exponential ? -k : 0);
  }

  @Override
  public double lowerTailIndex() {
    return indexOfRate(link() == StandardLink.LOGISTIC ? k : 0);
  }
}
