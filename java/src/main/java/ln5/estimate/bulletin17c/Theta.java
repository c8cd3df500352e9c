package ln5.estimate.bulletin17c;

import ln5.distribution.Distribution;
import ln5.distribution.LogGammaLink;
import ln5.distribution.ShapedDistribution;
import ln5.math.Probability;

/** The mean, variance and skew of the logarithms. */
record Theta(double mean, double variance, double skew) {
  double sd() {
    return Math.sqrt(variance);
  }

  Theta withSkew(double other) {
    return new Theta(mean, variance, other);
  }

  /** Returns the distribution of (x - mean) / sd. */
  Distribution standard() {
    return new ShapedDistribution(LogGammaLink.of(skew / 2), 0, 1, -skew / 2);
  }

  double quantile(Probability p) {
    return mean + sd() * standard().quantile(p);
  }

  /** Returns the first three moments about 0. */
  double[] raw() {
    return new double[] {
      mean, variance + mean * mean, skew * variance * sd() + mean * (3 * variance + mean * mean)
    };
  }
}
