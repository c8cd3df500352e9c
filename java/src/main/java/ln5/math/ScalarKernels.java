package ln5.math;

/** The kernels as plain loops. */
final class ScalarKernels implements Kernels {
  @Override
  public void log(double[] values, int n) {
    for (int i = 0; i < n; i++) {
      values[i] = Math.log(values[i]);
    }
  }

  @Override
  public void exp(double[] values, int n) {
    for (int i = 0; i < n; i++) {
      values[i] = Math.exp(values[i]);
    }
  }

  @Override
  public void normalCdf(double[] values, int n) {
    for (int i = 0; i < n; i++) {
      values[i] = Normal.cdf(values[i]);
    }
  }

  @Override
  public void normalQuantile(double[] values, int n) {
    for (int i = 0; i < n; i++) {
      values[i] = Normal.quantile(values[i]);
    }
  }

  @Override
  public void power(SignedPower g, double[] values, int n) {
    for (int i = 0; i < n; i++) {
      values[i] = g.apply(values[i]);
    }
  }

  @Override
  public void inversePower(SignedPower g, double[] values, double[] logDerivative, int n) {
    for (int i = 0; i < n; i++) {
      values[i] = g.inverse(values[i]);
    }
    for (int i = 0; logDerivative != null && i < n; i++) {
      logDerivative[i] = g.logDerivative(values[i]);
    }
  }
}
