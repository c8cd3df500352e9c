package ln5.math;

import java.util.function.DoubleUnaryOperator;

/** Chebyshev interpolation, which turns a library function into a branch-free polynomial. */
final class Chebyshev {
  private Chebyshev() {}

  /** Returns c such that f(t) is close to the sum of c[k] T_k(t) on [-1, 1]. */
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
    return c;
  }
}
