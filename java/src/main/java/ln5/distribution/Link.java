package ln5.distribution;

import ln5.math.Elementary;
import ln5.math.Normal;
import ln5.math.Probability;

/** A standard distribution. Every family is a rising transform of one of these. */
public interface Link {
  /** Returns the log density at a finite score. */
  double logDensity(double z);

  /** Returns the log of the lower tail; z may be infinite. */
  double logCdf(double z);

  /** Returns the log of the upper tail; z may be infinite. */
  double logSurvival(double z);

  /** Returns the score at a probability. */
  double quantile(Probability p);

  /** Returns the lower tail. */
  default double cdf(double z) {
    return Math.exp(logCdf(z));
  }

  /** Returns the upper tail. */
  default double survival(double z) {
    return Math.exp(logSurvival(z));
  }

  /** Returns the standard normal score with the same probability. */
  default double normalScore(double z) {
    double logLower = logCdf(z);
    return logLower < -Elementary.LN2
        ? Normal.quantile(Probability.of(logLower, true, true))
        : Normal.quantile(Probability.of(logSurvival(z), false, true));
  }

  /** Returns the distribution of minus the score. */
  default Link mirrored() {
    return new MirroredLink(this);
  }
}
