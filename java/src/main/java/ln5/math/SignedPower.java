package ln5.math;

/**
 * The function g of LN5 and mLN5: sgn(x) |x|^b, with the exponent 1 + (b - 1) |x| for |x| below 1
 * when modified. Work is done in s = ln|x| and lambda = ln|g(x)|, where the outer part is linear.
 */
public record SignedPower(double b, boolean modified) {
  /** The modified g rises only for b below 1 + e^2. */
  public static final double MODIFIED_LIMIT = 1 + Math.exp(2);

  /** Halley's method is cubic, so a last step of this size leaves an error below rounding. */
  static final double LAST_STEP = 1e-6;

  static final int MAX_STEPS = 100;

  /** Returns g(x). */
  public double apply(double x) {
    double t = Math.abs(x);
    return Math.copySign(Math.exp(exponent(t) * Math.log(t)), x);
  }

  /** Returns the x at which g(x) = z. */
  public double inverse(double z) {
    double size = Math.abs(z);
    if (size == 0 || b == 1) {
      return z;
    }
    return Math.copySign(Math.exp(logInverse(size, Math.log(size))), z);
  }

  /** Returns ln|x| given |g(x)|, which is positive, and its log. */
  public double logInverse(double size, double lambda) {
    return logInverse(size, lambda, LAST_STEP);
  }

  /** Returns ln|x| with an error of about the cube of a last step. */
  public double logInverse(double size, double lambda, double lastStep) {
    if (!modified || !(lambda < 0)) {
      return lambda / b;
    }
    double k = b - 1;
    double low = k < 0 ? lambda / b : lambda;
    double high = k < 0 ? lambda : lambda / b;
    double guess = size * (1 - k * size * lambda);
    double s = lambda / (1 + k * (guess < 1 ? guess : 1));
    for (int i = 0; i < MAX_STEPS; i++) {
      double kt = k * Math.exp(s);
      double miss = (1 + kt) * s - lambda;
      double slope = 1 + kt * (1 + s);
      double square = slope * slope;
      double halley = square - 0.5 * miss * kt * (2 + s);
      double step = miss * slope / (halley < 0.5 * square ? 0.5 * square : halley);
      if (Math.abs(step) < lastStep) {
        return s - step;
      }
      if (miss < 0) {
        low = s;
      } else {
        high = s;
      }
      s -= step;
      if (!(s >= low && s <= high)) {
        s = 0.5 * (low + high);
      }
    }
    return s;
  }

  /** Returns ln g'(x). */
  public double logDerivative(double x) {
    double t = Math.abs(x);
    if (b == 1 || (modified && t == 0)) {
      return 0;
    }
    double s = Math.log(t);
    if (!modified || t >= 1) {
      return Math.log(b) + (b - 1) * s;
    }
    double kt = (b - 1) * t;
    return kt * s + Math.log(1 + kt * (1 + s));
  }

  private double exponent(double t) {
    return modified && t < 1 ? 1 + (b - 1) * t : b;
  }
}
