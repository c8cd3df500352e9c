package ln5.math;

import java.util.Arrays;

/** A sum of squared residuals, with the Gauss-Newton model from a numerical Jacobian. */
public final class LeastSquares implements Objective {
  /** Writes the residuals at a point. */
  public interface Residuals {
    /** Returns false if the residuals are undefined at x. */
    boolean at(double[] x, double[] out);
  }

  private final Residuals residuals;
  private final double[] latest;
  private double[] latestPoint;
  private double[][] jacobian;

  public LeastSquares(int size, Residuals residuals) {
    this.residuals = residuals;
    latest = new double[size];
  }

  @Override
  public double value(double[] x) {
    Cancellation.check();
    latestPoint = x.clone();
    double sum = residuals.at(x, latest) ? dot(latest, latest) : Double.NaN;
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  @Override
  public boolean model(
      double[] x, double value, int[] free, double[] gradient, double[][] hessian) {
    if (!Arrays.equals(x, latestPoint)) {
      value(x);
    }
    if (jacobian == null) {
      jacobian = new double[x.length][latest.length];
    }
    for (int i = 0; i < free.length; i++) {
      if (!difference(x, free[i], 1e-7, jacobian[i])
          && !difference(x, free[i], -1e-7, jacobian[i])) {
        return false;
      }
      gradient[i] = 2 * dot(jacobian[i], latest);
      for (int j = 0; j <= i; j++) {
        hessian[i][j] = 2 * dot(jacobian[i], jacobian[j]);
        hessian[j][i] = hessian[i][j];
      }
    }
    return true;
  }

  private boolean difference(double[] x, int i, double step, double[] column) {
    Cancellation.check();
    double[] y = x.clone();
    y[i] = x[i] + step;
    if (!residuals.at(y, column)) {
      return false;
    }
    double factor = 1 / step;
    for (int j = 0; j < column.length; j++) {
      column[j] = (column[j] - latest[j]) * factor;
    }
    return Double.isFinite(dot(column, column));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
