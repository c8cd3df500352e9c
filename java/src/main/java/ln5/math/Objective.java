package ln5.math;

/** A function to minimise over coordinates of order 1. It is +infinity where it is undefined. */
public interface Objective {
  /** Returns the value at x, never NaN. */
  double value(double[] x);

  /** Returns this function with plain differences in place of any model of its own. */
  default Objective numerical() {
    return x -> value(x);
  }

  /**
   * Fills in the gradient and Hessian at x for the listed coordinates, by central differences.
   *
   * @return false if they cannot be had there
   */
  default boolean model(
      double[] x, double value, int[] free, double[] gradient, double[][] hessian) {
    int k = free.length;
    double[] step = new double[k];
    double[] bend = new double[k];
    double[] y = x.clone();
    for (int i = 0; i < k; i++) {
      // The step shrinks beside a barrier, such as an observation at the end of the support.
      step[i] = 8e-4;
      do {
        step[i] /= 8;
        y[free[i]] = x[free[i]] + step[i];
        double up = value(y);
        y[free[i]] = x[free[i]] - step[i];
        double down = value(y);
        gradient[i] = (up - down) / (2 * step[i]);
        bend[i] = up + down - 2 * value;
      } while (!(Math.abs(bend[i]) < 1e-4 + 1e-6 * Math.abs(value)) && step[i] > 1e-10);
      y[free[i]] = x[free[i]];
      hessian[i][i] = bend[i] / (step[i] * step[i]);
      if (!Double.isFinite(hessian[i][i])) {
        return false;
      }
    }
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < i; j++) {
        double sum = -2 * value - bend[i] - bend[j];
        for (int sign = -1; sign <= 1; sign += 2) {
          y[free[i]] = x[free[i]] + sign * step[i];
          y[free[j]] = x[free[j]] + sign * step[j];
          sum += value(y);
        }
        y[free[i]] = x[free[i]];
        y[free[j]] = x[free[j]];
        hessian[i][j] = Double.isFinite(sum) ? sum / (2 * step[i] * step[j]) : 0;
        hessian[j][i] = hessian[i][j];
      }
    }
    return true;
  }
}
