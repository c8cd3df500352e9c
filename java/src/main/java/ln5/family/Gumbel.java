package ln5.family;

import ln5.distribution.StandardLink;
import ln5.math.Elementary;
import ln5.sample.Moments;

/** The Gumbel distribution of maxima. */
final class Gumbel extends ShapedFamily {
  Gumbel() {
    super(StandardLink.GUMBEL, "gum", "Gumbel");
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    return withScale(l[0], l[1] / Elementary.LN2);
  }

  @Override
  public Estimate fromMoments(Moments m) {
    return withScale(m.mean(), m.sd() * Math.sqrt(6) / Math.PI);
  }

  private static Estimate withScale(double mean, double scale) {
    return Estimate.of(mean - EULER * scale, scale);
  }
}
