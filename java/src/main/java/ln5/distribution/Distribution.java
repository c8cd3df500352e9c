package ln5.distribution;

import ln5.math.Kernels;
import ln5.math.Probability;

/**
 * A distribution, written as a rising map from its values to the scores of a {@link Link}. A family
 * supplies the map; all tail and log logic is here. Instances are immutable.
 */
public abstract class Distribution {
  private static final Probability NEVER = Probability.of(0);
  private static final Probability ALWAYS = Probability.of(1);

  private final Link link;

  protected Distribution(Link link) {
    this.link = link;
  }

  /** Returns the score of any x; outside the support, a score outside that of the link. */
  public abstract double score(double x);

  /** Returns the log of the slope of the score at an x whose score z is finite. */
  public abstract double logSlope(double x, double z);

  /** Returns the value with a score. The ends of the link give the ends of the support. */
  public abstract double value(double z);

  public final Link link() {
    return link;
  }

  /** Returns the log density; where a single value has a probability, the log of that. */
  public double logDensity(double x) {
    double z = score(x);
    if (Double.isInfinite(z)) {
      return z < 0 && x == lower() ? logDensityAtLowerEnd() : Double.NEGATIVE_INFINITY;
    }
    double standard = link.logDensity(z);
    return standard == Double.NEGATIVE_INFINITY ? standard : standard + logSlope(x, z);
  }

  /** Returns a tail probability or its log. */
  public final double probability(double x, boolean lowerTail, boolean log) {
    return tail(score(x), lowerTail, log);
  }

  public final double cdf(double x) {
    return link.cdf(score(x));
  }

  /** Returns the quantile, or NaN for an invalid probability. */
  public final double quantile(Probability p) {
    return p.isValid() ? value(link.quantile(p)) : Double.NaN;
  }

  public final double quantile(double p) {
    return quantile(Probability.of(p));
  }

  public final double lower() {
    return value(link.quantile(NEVER));
  }

  public final double upper() {
    return value(link.quantile(ALWAYS));
  }

  /** Returns the order from which the upper tail makes the moments infinite. */
  public double upperTailIndex() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the order from which the lower tail makes the moments infinite. */
  public double lowerTailIndex() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns, in rising order, the scores at which the map is not smooth. */
  public double[] kinks() {
    return new double[0];
  }

  /** Writes densities for the first n values into a {@link Kernels#buffer}. */
  public void densities(double[] x, double[] out, int n, boolean log, Kernels kernels) {
    for (int i = 0; i < n; i++) {
      out[i] = Double.isNaN(x[i]) ? x[i] : logDensity(x[i]);
    }
    if (!log) {
      kernels.exp(out, n);
    }
  }

  /** Writes tail probabilities for the first n values into a {@link Kernels#buffer}. */
  public void probabilities(
      double[] x, double[] out, int n, boolean lowerTail, boolean log, Kernels kernels) {
    for (int i = 0; i < n; i++) {
      out[i] = Double.isNaN(x[i]) ? x[i] : probability(x[i], lowerTail, log);
    }
  }

  /** Writes quantiles for the first n probabilities into a {@link Kernels#buffer}. */
  public void quantiles(
      double[] p, double[] out, int n, boolean lowerTail, boolean log, Kernels kernels) {
    for (int i = 0; i < n; i++) {
      out[i] = quantile(Probability.of(p[i], lowerTail, log));
    }
  }

  /** Writes the score of every value. */
  public void scores(double[] x, double[] out) {
    for (int i = 0; i < x.length; i++) {
      out[i] = score(x[i]);
    }
  }

  /** Writes the value of every score. */
  public void values(double[] z, double[] out) {
    for (int i = 0; i < z.length; i++) {
      out[i] = value(z[i]);
    }
  }

  /** Returns the limit of the log density at a finite lower end. */
  protected double logDensityAtLowerEnd() {
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns the limit of the log density where F grows as (distance / scale)^power. */
  protected static double powerLawLimit(double power, double scale) {
    return power == 1 ? -Math.log(scale) : (1 - power) * Double.POSITIVE_INFINITY;
  }

  /** Returns the log of a distance, and minus infinity for one that is not positive. */
  protected static double logAbove(double distance) {
    return distance > 0 ? Math.log(distance) : Double.NEGATIVE_INFINITY;
  }

  /** Returns the tail index of a tail that grows as exp(rate * score) over an exponential one. */
  protected static double indexOfRate(double rate) {
    return rate > 0 ? 1 / rate : Double.POSITIVE_INFINITY;
  }

  protected final double tail(double z, boolean lowerTail, boolean log) {
    if (log) {
      return lowerTail ? link.logCdf(z) : link.logSurvival(z);
    }
    return lowerTail ? link.cdf(z) : link.survival(z);
  }
}
