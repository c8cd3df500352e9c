package ln5.math;

/**
 * Element-wise array operations. Each works in place on the first n elements, and may also touch
 * the elements up to the next multiple of {@link #PADDING}, so arrays must reach that far.
 */
public interface Kernels {
  /** A multiple of every vector length. */
  int PADDING = 32;

  /** The portable kernels. Fits use only these, so a fit is the same on every path. */
  Kernels SCALAR = new ScalarKernels();

  /** Returns a work array for n elements. */
  static double[] buffer(int n) {
    return new double[(n + PADDING - 1) / PADDING * PADDING];
  }

  /** Replaces each value by its natural logarithm. */
  void log(double[] values, int n);

  /** Replaces each value by its exponential. */
  void exp(double[] values, int n);

  /** Replaces each value by the standard normal CDF at it. */
  void normalCdf(double[] values, int n);

  /** Replaces each probability by its standard normal quantile. */
  void normalQuantile(double[] values, int n);

  /** Replaces each x by g(x). */
  void power(SignedPower g, double[] values, int n);

  /**
   * Replaces each g(x) by x, and writes ln g'(x) unless that array is null. May give NaN for 0 and
   * for infinite values, which the caller then works out one by one.
   */
  void inversePower(SignedPower g, double[] values, double[] logDerivative, int n);
}
