package ln5.estimate.bulletin17c;

import ln5.math.Elementary;
import ln5.math.Normal;
import ln5.math.Univariate;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The non-central t distribution. PeakFQ: above 20 degrees of freedom, a normal approximation. */
final class StudentT {
  static final double MOST_EXACT = 20;

  /** Beyond this non-centrality the first term of the series underflows. */
  private static final double FARTHEST = 37;

  private StudentT() {}

  static double approximate(double t, double df, double delta) {
    return Normal.cdf((t * (1 - 0.25 / df) - delta) / Math.sqrt(1 + t * t / (2 * df)));
  }

  static double exact(double t, double df, double delta) {
    if (!(df > 0 && Math.abs(delta) < FARTHEST && Double.isFinite(t))) {
      return approximate(t, df, delta);
    }
    return t < 0 ? 1 - series(-t, df, -delta) : series(t, df, delta);
  }

  /** Returns the quantile of the central distribution with the probability of a normal score. */
  static double atScore(double score, double df) {
    double shrink = 1 - 0.25 / df;
    double room = shrink * shrink - score * score / (2 * df);
    if (df > MOST_EXACT && room > 0) {
      return score / Math.sqrt(room);
    }
    double tail = Normal.cdf(-Math.abs(score));
    double size =
        Univariate.risingRoot(
            t -> tail - 0.5 * RegularizedBeta.value(df / (df + t * Math.max(t, 0)), df / 2, 0.5),
            Math.abs(score),
            1);
    return Math.copySign(size, score);
  }

  /** A Poisson mixture of incomplete beta functions, each from the one before it (Lenth 1989). */
  private static double series(double t, double df, double delta) {
    double x = t * t / (t * t + df);
    double b = df / 2;
    double lambda = delta * delta / 2;
    double sum = 0;
    for (int half = 1; half <= 2 && x > 0; half++) {
      double a = half / 2.0;
      double beta = RegularizedBeta.value(x, a, b);
      double drop = Math.exp(a * Math.log(x) + b * Math.log1p(-x) - LogBeta.value(a, b)) / a;
      double weight = Math.exp(-lambda) * (half == 1 ? 1 : delta * Math.sqrt(2 / Math.PI));
      while (a < lambda + 1 || Math.abs(weight) > 1e-12) {
        sum += weight * beta;
        beta -= drop;
        drop *= x * (a + b) / (a + 1);
        weight *= lambda / (a + 0.5);
        a++;
      }
    }
    return Elementary.clamp(Normal.cdf(-delta) + sum / 2, 0, 1);
  }
}
