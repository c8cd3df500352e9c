package ln5.distribution;

import ln5.math.Elementary;
import ln5.math.Normal;
import ln5.math.Probability;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The score w = ln(q^2 G) / q of Prentice (1974), where G is gamma with shape 1 / q^2. It tends to
 * the standard normal as q tends to 0, so the gamma families pass through zero skew smoothly.
 */
public final class LogGammaLink implements Link {
  /** Under this q, two terms of Temme's (1979) expansion are exact to 1e-12. */
  private static final double SMALL_Q = 0.01;

  private final double q;
  private final double shape;
  private final double logConstant;

  private LogGammaLink(double q) {
    this.q = q;
    shape = 1 / (q * q);
    logConstant = -Normal.LOG_ROOT_2PI - stirlingError(shape);
  }

  /** Returns the link for a q of either sign. */
  public static Link of(double q) {
    if (Math.abs(q) < 1e-30) {
      return StandardLink.NORMAL;
    }
    return q > 0 ? new LogGammaLink(q) : new LogGammaLink(-q).mirrored();
  }

  double q() {
    return q;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LogGammaLink link && link.q == q;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(q);
  }

  @Override
  public double logDensity(double w) {
    return logConstant - halfSquare(w);
  }

  @Override
  public double logCdf(double w) {
    return logTail(w, false);
  }

  @Override
  public double logSurvival(double w) {
    return logTail(w, true);
  }

  @Override
  public double quantile(Probability p) {
    boolean upper = p.upper() < 0.5;
    double target = upper ? p.logUpper() : p.logLower();
    if (target == Double.NEGATIVE_INFINITY) {
      return upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    double w = guess(p);
    for (int i = 0; i < 100; i++) {
      double logTail = logTail(w, upper);
      double slope = Math.exp(logDensity(w) - logTail);
      // The upper tail falls doubly exponentially, so Newton's method takes the log of its log.
      double step = (upper ? -logTail * Math.log(logTail / target) : logTail - target) / slope;
      if (!Double.isFinite(step)) {
        break;
      }
      w -= step;
      if (Math.abs(step) * Math.max(1, q) < 1e-8) {
        break;
      }
    }
    return w;
  }

  /** The cube-root approximation of Wilson and Hilferty, or the first term of the lower tail. */
  private double guess(Probability p) {
    double shift = Normal.quantile(p) / 3 - q / 9;
    double cubic = 3 * Elementary.log1pOver(q, shift);
    if (q < SMALL_Q && q * shift > -0.5) {
      return cubic;
    }
    double logGamma = (p.logLower() + LogGamma.value(shape + 1)) / shape;
    return Math.max(cubic, (logGamma - Math.log(shape)) / q);
  }

  /** Returns (exp(q w) - 1 - q w) / q^2. */
  private double halfSquare(double w) {
    double x = q * w;
    if (Math.abs(x) > 0.3) {
      return (Math.exp(x) - 1 - x) * shape;
    }
    double sum = 1;
    for (int k = 14; k > 2; k--) {
      sum = 1 + sum * x * (1.0 / k);
    }
    return 0.5 * w * w * sum;
  }

  private double logTail(double w, boolean upper) {
    boolean above = w > 0;
    double near = Double.isInfinite(w) ? Double.NEGATIVE_INFINITY : logNearTail(w, above);
    return upper == above ? near : Elementary.log1mexp(Math.min(near, 0));
  }

  /** Returns the log of the tail that lies beyond w as seen from 0. */
  private double logNearTail(double w, boolean above) {
    double g = shape * Math.exp(q * w);
    if (g == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    if (q < SMALL_Q && Math.abs(q * w) < 0.5) {
      return temme(w, above);
    }
    if (q >= SMALL_Q && g > 1e-20) {
      double tail = above ? RegularizedGamma.Q.value(shape, g) : RegularizedGamma.P.value(shape, g);
      if (tail > 1e-280) {
        return Math.log(tail);
      }
    }
    return logDensity(w) + Math.log((above ? fraction(g) : series(g) / shape) / q);
  }

  private double temme(double w, boolean above) {
    double t = Math.sqrt(2 * halfSquare(w));
    double eta = Math.copySign(q * t, w);
    double first;
    double second;
    if (Math.abs(eta) < 0.02) {
      first = -1.0 / 3 + eta * (1.0 / 12 + eta * (-2.0 / 135 + eta * (1.0 / 864 + eta / 2835)));
      second = -1.0 / 540 + eta * (-1.0 / 288 + eta / 378);
    } else {
      double r = 1 / Math.expm1(q * w);
      first = r - 1 / eta;
      second = 1 / (eta * eta * eta) - r * (r * (r + 1) + 1.0 / 12);
    }
    double correction = q * (first + second * q * q);
    return Normal.logDensity(t) + Math.log(Normal.mills(t) + (above ? correction : -correction));
  }

  /** The series of the lower tail over its first term, for g well under the shape. */
  private double series(double g) {
    double term = 1;
    double sum = 1;
    for (int k = 1; k < 1000 && term > 1e-17; k++) {
      term *= g / (shape + k);
      sum += term;
    }
    return sum;
  }

  /** Legendre's continued fraction for the upper tail, for g well over the shape. */
  private double fraction(double g) {
    double rest = 0;
    for (int k = 30; k > 0; k--) {
      rest = k * (k - shape) / (g + 2 * k + 1 - shape - rest);
    }
    return 1 / (g + 1 - shape - rest);
  }

  /** Returns ln Gamma(a) less Stirling's approximation to it. */
  private static double stirlingError(double a) {
    if (a < 20) {
      return LogGamma.value(a) - (a - 0.5) * Math.log(a) + a - Normal.LOG_ROOT_2PI;
    }
    double r = 1 / (a * a);
    return (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r * (1.0 / 1680 - r / 1188)))) / a;
  }
}
