package ln5.family;

import ln5.distribution.StandardLink;
import ln5.sample.Moments;

/** The normal distribution: location is the mean and scale the standard deviation. */
final class Gaussian extends ShapedFamily {
  Gaussian() {
    super(StandardLink.NORMAL, "nor", "Normal");
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    return Estimate.of(l[0], l[1] * Math.sqrt(Math.PI));
  }

  @Override
  public Estimate fromMoments(Moments m) {
    return Estimate.of(m.mean(), m.sd());
  }
}
