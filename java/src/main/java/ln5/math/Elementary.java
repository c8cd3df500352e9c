package ln5.math;

/** Combinations of exp and log that keep their digits where the plain formula cancels. */
public final class Elementary {
  public static final double LN2 = Math.log(2);

  private Elementary() {}

  /** Returns ln(1 + x) through the intrinsic log, which is several times faster than log1p. */
  public static double log1p(double x) {
    double sum = 1 + x;
    if (!(sum > 0 && sum < 1e15)) {
      return Math.log(sum);
    }
    // The second term restores what rounding 1 + x lost.
    return Math.log(sum) + (x - (sum - 1)) / sum;
  }

  /** Returns ln(1 - exp(x)) for x at most 0. */
  public static double log1mexp(double x) {
    return x > -LN2 ? Math.log(-Math.expm1(x)) : log1p(-Math.exp(x));
  }

  /** Returns ln(1 + exp(x)). */
  public static double log1pexp(double x) {
    return x > 0 ? x + log1p(Math.exp(-x)) : log1p(Math.exp(x));
  }

  /** Returns ln(1 + k x) / k: x at k = 0, and infinite once 1 + k x is not positive. */
  public static double log1pOver(double k, double x) {
    double product = k * x;
    if (k == 0 || Math.abs(product) < 1e-17) {
      return x;
    }
    return log1p(Math.max(product, -1)) / k;
  }

  /** Returns (exp(k x) - 1) / k, which is x at k = 0; the inverse of {@link #log1pOver}. */
  public static double expm1Over(double k, double x) {
    double product = k * x;
    if (k == 0 || Math.abs(product) < 1e-17) {
      return x;
    }
    return (Math.abs(product) < 0.5 ? Math.expm1(product) : Math.exp(product) - 1) / k;
  }

  /** Returns ln(ln(1 + k exp(x)) / k) without underflow or overflow; x at k = 0. */
  public static double logLog1pOver(double k, double x) {
    double t = Math.log(Math.abs(k)) + x;
    if (k == 0 || t < -40) {
      return x;
    }
    return Math.log((k > 0 ? log1pexp(t) : log1mexp(Math.min(t, 0))) / k);
  }

  /** Returns ln((exp(k exp(z)) - 1) / k); the inverse of {@link #logLog1pOver}. */
  public static double logExpm1Over(double k, double z) {
    double t = k * Math.exp(z);
    if (k == 0 || Math.abs(t) < 1e-17) {
      return z;
    }
    return Math.max(t, 0) + log1mexp(-Math.abs(t)) - Math.log(Math.abs(k));
  }

  /** Returns the inverse hyperbolic sine. */
  public static double asinh(double x) {
    double size = Math.abs(x);
    double result =
        size > 1e150
            ? Math.log(size) + LN2
            : log1p(size + size * size / (1 + Math.sqrt(1 + size * size)));
    return Math.copySign(result, x);
  }

  /** Returns the hyperbolic sine to an absolute accuracy of a few ulps of 1, for coordinates. */
  public static double sinh(double x) {
    double e = Math.exp(x);
    return (e - 1 / e) / 2;
  }

  /** Returns the point of [low, high] nearest to x. */
  public static double clamp(double x, double low, double high) {
    return Math.max(low, Math.min(high, x));
  }

  /** Returns n over k as a double, since the counts pass the range of a long on daily records. */
  public static double choose(int n, int k) {
    double result = 1;
    for (int i = 0; i < k; i++) {
      result = result * (n - i) / (i + 1);
    }
    return result;
  }
}
