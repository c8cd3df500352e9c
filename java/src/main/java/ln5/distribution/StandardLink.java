package ln5.distribution;

import ln5.math.Elementary;
import ln5.math.Normal;
import ln5.math.Probability;

/** The links without a parameter. Unless one says otherwise, it is symmetric about 0. */
public enum StandardLink implements Link {
  NORMAL {
    @Override
    public double logDensity(double z) {
      return Normal.logDensity(z);
    }

    @Override
    public double logCdf(double z) {
      return Normal.logCdf(z);
    }

    @Override
    public double cdf(double z) {
      return Normal.cdf(z);
    }

    @Override
    public double survival(double z) {
      return Normal.cdf(-z);
    }

    @Override
    public double quantile(Probability p) {
      return Normal.quantile(p);
    }

    @Override
    public double normalScore(double z) {
      return z;
    }
  },

  LOGISTIC {
    @Override
    public double logDensity(double z) {
      return -Math.abs(z) - 2 * Elementary.log1pexp(-Math.abs(z));
    }

    @Override
    public double logCdf(double z) {
      return -Elementary.log1pexp(-z);
    }

    @Override
    public double quantile(Probability p) {
      return p.logLower() - p.logUpper();
    }
  },

  LAPLACE {
    @Override
    public double logDensity(double z) {
      return -Math.abs(z) - Elementary.LN2;
    }

    @Override
    public double logCdf(double z) {
      return z < 0 ? z - Elementary.LN2 : Elementary.log1p(-0.5 * Math.exp(-z));
    }

    @Override
    public double quantile(Probability p) {
      return p.lower() < 0.5 ? p.logLower() + Elementary.LN2 : -p.logUpper() - Elementary.LN2;
    }
  },

  CAUCHY {
    @Override
    public double logDensity(double z) {
      return -Math.log(Math.PI) - Elementary.log1pexp(2 * Math.log(Math.abs(z)));
    }

    @Override
    public double logCdf(double z) {
      double tail = Math.atan(1 / Math.abs(z)) / Math.PI;
      return z < 0 ? Math.log(tail) : Elementary.log1p(-tail);
    }

    @Override
    public double quantile(Probability p) {
      double tail = Math.min(p.lower(), p.upper());
      double size = tail > 0.25 ? Math.tan(Math.PI * (0.5 - tail)) : 1 / Math.tan(Math.PI * tail);
      return p.lower() < 0.5 ? -size : size;
    }
  },

  /** Student's t with two degrees of freedom. */
  STUDENT2 {
    @Override
    public double logDensity(double z) {
      return -3 * Math.log(Math.hypot(Math.sqrt(2), z));
    }

    @Override
    public double logCdf(double z) {
      double root = Math.hypot(Math.sqrt(2), z);
      double logTail = -Math.log(root) - Math.log(root + Math.abs(z));
      return z < 0 ? logTail : Elementary.log1mexp(logTail);
    }

    @Override
    public double quantile(Probability p) {
      double logProduct = Elementary.LN2 + p.logLower() + p.logUpper();
      return (p.lower() - p.upper()) * Math.exp(-logProduct / 2);
    }
  },

  /** F = exp(-exp(-z)). Beyond z = 40 the upper tail equals exp(-z) to the last digit. */
  GUMBEL {
    @Override
    public double logDensity(double z) {
      return -z - Math.exp(-z);
    }

    @Override
    public double logCdf(double z) {
      return -Math.exp(-z);
    }

    @Override
    public double logSurvival(double z) {
      return z > 40 ? -z : Elementary.log1mexp(-Math.exp(-z));
    }

    @Override
    public double quantile(Probability p) {
      return p.logUpper() < -40 ? -p.logUpper() : -Math.log(-p.logLower());
    }
  },

  /** F = 1 - exp(-z) from 0 up. */
  EXPONENTIAL {
    @Override
    public double logDensity(double z) {
      return z < 0 ? Double.NEGATIVE_INFINITY : -z;
    }

    @Override
    public double logCdf(double z) {
      return Elementary.log1mexp(logSurvival(z));
    }

    @Override
    public double logSurvival(double z) {
      return Math.min(-z, 0);
    }

    @Override
    public double quantile(Probability p) {
      return 0 - p.logUpper();
    }
  };

  /** The log of a unit exponential variable: F = 1 - exp(-exp(z)). */
  public static final Link LOG_EXPONENTIAL = GUMBEL.mirrored();

  @Override
  public double logSurvival(double z) {
    return logCdf(-z);
  }
}
