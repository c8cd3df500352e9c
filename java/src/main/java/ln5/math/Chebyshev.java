package ln5.math;

import java.util.function.DoubleUnaryOperator;

/** Chebyshev interpolation, which turns a library function into a branch-free polynomial. */
final class Chebyshev {
  private Chebyshev() {}

  /** Returns c such that f(t) is close to the sum of c[k] t^k on [-1, 1]. */
  static double[] fit(DoubleUnaryOperator f, int terms) {
    double[] c = new double[terms];
    for (int j = 0; j < terms; j++) {
      double value = f.applyAsDouble(Math.cos(Math.PI * (j + 0.5) / terms));
      for (int k = 0; k < terms; k++) {
        // Reducing the angle in integers keeps the cosines accurate to the last digit.
        int angle = k * (2 * j + 1) % (4 * terms);
        c[k] += value * Math.cos(Math.PI * angle / (2 * terms)) * (k == 0 ? 1 : 2) / terms;
      }
    }
    return powers(c);
  }

  /** Harmless here, because the Chebyshev coefficients fall faster than those of T_k grow. */
  private static double[] powers(double[] c) {
    double[] result = new double[c.length];
    double[] before = new double[c.length + 1];
    double[] current = new double[c.length + 1];
    current[0] = 1;
    for (int k = 0; k < c.length; k++) {
      double[] next = new double[c.length + 1];
      for (int j = 0; j <= k; j++) {
        result[j] += c[k] * current[j];
        next[j + 1] += (k == 0 ? 1 : 2) * current[j];
        next[j] -= before[j];
      }
      before = current;
      current = next;
    }
    return result;
  }
}
