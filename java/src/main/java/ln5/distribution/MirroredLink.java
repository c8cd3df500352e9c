package ln5.distribution;

import ln5.math.Probability;

/** The distribution of minus a score. */
record MirroredLink(Link mirrored) implements Link {
  @Override
  public double logDensity(double z) {
    return mirrored.logDensity(-z);
  }

  @Override
  public double logCdf(double z) {
    return mirrored.logSurvival(-z);
  }

  @Override
  public double logSurvival(double z) {
    return mirrored.logCdf(-z);
  }

  @Override
  public double quantile(Probability p) {
    return -mirrored.quantile(p.flip());
  }
}
