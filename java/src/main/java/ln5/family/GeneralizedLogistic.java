package ln5.family;

import ln5.distribution.StandardLink;

/** Hosking's generalized logistic distribution. */
final class GeneralizedLogistic extends ShapedFamily {
  GeneralizedLogistic() {
    super(
        StandardLink.LOGISTIC,
        "glo",
        "Generalized logistic",
        Parameter.shape("shape", -8, 8, 0, -0.5, 0.4));
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    double k = -l[2];
    double angle = k * Math.PI;
    double scale = k == 0 ? l[1] : l[1] * Math.sin(angle) / angle;
    double mean =
        Math.abs(k) < 1e-3
            ? -Math.PI * angle * (1.0 / 6 + 7 * angle * angle / 360)
            : 1 / k - Math.PI / Math.sin(angle);
    return Estimate.of(l[0] - scale * mean, scale, k);
  }
}
