package ln5.distribution;

import ln5.math.Kernels;
import ln5.math.Normal;
import ln5.math.Probability;
import ln5.math.SignedPower;

/** Y = a exp(g(X)) + y0 with X normal: LN5, mLN5 and, at b = 1, LN3. */
public final class LogNormal5Distribution extends Distribution {
  private final double a;
  private final SignedPower g;
  private final double mu;
  private final double sigma;
  private final double y0;

  public LogNormal5Distribution(double a, SignedPower g, double mu, double sigma, double y0) {
    super(StandardLink.NORMAL);
    this.a = a;
    this.g = g;
    this.mu = mu;
    this.sigma = sigma;
    this.y0 = y0;
  }

  @Override
  public double score(double y) {
    return (g.inverse(logRatio(y)) - mu) / sigma;
  }

  @Override
  public double logSlope(double y, double z) {
    return logSlopeAt(y, g.inverse(logRatio(y)));
  }

  @Override
  public double logDensity(double y) {
    double x = g.inverse(logRatio(y));
    return Double.isInfinite(x)
        ? Double.NEGATIVE_INFINITY
        : Normal.logDensity((x - mu) / sigma) + logSlopeAt(y, x);
  }

  @Override
  public double value(double z) {
    double x = mu + sigma * z;
    double power = g.b() == 1 ? x : g.apply(x);
    return y0 + (Math.abs(power) < 700 ? a * Math.exp(power) : Math.exp(Math.log(a) + power));
  }

  @Override
  public double upperTailIndex() {
    return g.b() > 1 ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double[] kinks() {
    if (g.b() == 1) {
      return new double[0];
    }
    return g.modified()
        ? new double[] {(-1 - mu) / sigma, -mu / sigma, (1 - mu) / sigma}
        : new double[] {-mu / sigma};
  }

  @Override
  public void densities(double[] y, double[] out, int n, boolean log, Kernels kernels) {
    double[] x = Kernels.buffer(n);
    double[] logDerivative = Kernels.buffer(n);
    logRatios(y, out, n, kernels);
    System.arraycopy(out, 0, x, 0, n);
    if (g.b() != 1) {
      kernels.inversePower(g, x, logDerivative, n);
    }
    double constant = -Normal.LOG_ROOT_2PI - Math.log(sigma) - Math.log(a);
    for (int i = 0; i < n; i++) {
      double u = (x[i] - mu) / sigma;
      out[i] = constant - 0.5 * u * u - out[i] - logDerivative[i];
    }
    for (int i = 0; i < n; i++) {
      if (!Double.isFinite(out[i])) {
        out[i] = Double.isNaN(y[i]) ? y[i] : logDensity(y[i]);
      }
    }
    if (!log) {
      kernels.exp(out, n);
    }
  }

  @Override
  public void probabilities(
      double[] y, double[] out, int n, boolean lowerTail, boolean log, Kernels kernels) {
    double sign = lowerTail ? 1 : -1;
    scores(y, out, n, sign, kernels);
    if (log) {
      for (int i = 0; i < n; i++) {
        out[i] = Normal.logCdf(out[i]);
      }
    } else {
      kernels.normalCdf(out, n);
    }
  }

  @Override
  public void quantiles(
      double[] p, double[] out, int n, boolean lowerTail, boolean log, Kernels kernels) {
    if (log) {
      super.quantiles(p, out, n, lowerTail, true, kernels);
      return;
    }
    System.arraycopy(p, 0, out, 0, n);
    kernels.normalQuantile(out, n);
    values(out, n, lowerTail ? sigma : -sigma, kernels);
    for (int i = 0; i < n; i++) {
      if (!(out[i] > y0 && out[i] < Double.POSITIVE_INFINITY)) {
        out[i] = quantile(Probability.of(p[i], lowerTail, false));
      }
    }
  }

  @Override
  public void scores(double[] y, double[] out) {
    scores(y, out, y.length, 1, Kernels.SCALAR);
  }

  private void scores(double[] y, double[] out, int n, double sign, Kernels kernels) {
    logRatios(y, out, n, kernels);
    if (g.b() != 1) {
      kernels.inversePower(g, out, null, n);
    }
    double divisor = sign * sigma;
    for (int i = 0; i < n; i++) {
      out[i] = (out[i] - mu) / divisor;
    }
    for (int i = 0; i < n; i++) {
      if (!Double.isFinite(out[i])) {
        out[i] = Double.isNaN(y[i]) ? y[i] : sign * score(y[i]);
      }
    }
  }

  @Override
  public void values(double[] z, double[] out) {
    System.arraycopy(z, 0, out, 0, z.length);
    values(out, z.length, sigma, Kernels.SCALAR);
  }

  private void values(double[] z, int n, double factor, Kernels kernels) {
    for (int i = 0; i < n; i++) {
      z[i] = mu + factor * z[i];
    }
    if (g.b() != 1) {
      kernels.power(g, z, n);
    }
    kernels.exp(z, n);
    for (int i = 0; i < n; i++) {
      z[i] = y0 + a * z[i];
    }
  }

  private void logRatios(double[] y, double[] out, int n, Kernels kernels) {
    for (int i = 0; i < n; i++) {
      out[i] = (y[i] - y0) / a;
    }
    kernels.log(out, n);
  }

  /** The log of the ratio is exact beside the break, where a difference of logs is not. */
  private double logRatio(double y) {
    double ratio = (y - y0) / a;
    return ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : logAbove(y - y0) - Math.log(a);
  }

  private double logSlopeAt(double y, double x) {
    return -Math.log(sigma) - Math.log(y - y0) - g.logDerivative(x);
  }
}
