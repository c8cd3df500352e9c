package ln5.estimate.bulletin17c;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Eight weighted points around a theta that have a given covariance (Cohn 2012): two for a gamma
 * distribution of the variance, by two each for a normal mean and skew.
 */
record Grid(Theta[] points, double[] weights) {
  /**
   * The covariance is of the mean, variance and skew. Returns null unless it is positive definite.
   */
  static Grid of(Theta theta, double[][] covariance) {
    // PeakFQ: the Cholesky factor takes the variance first, and the gamma's shape ends at 160.
    double vv = Math.sqrt(covariance[1][1]);
    double mv = covariance[0][1] / vv;
    double mm = Math.sqrt(covariance[0][0] - mv * mv);
    double gv = covariance[1][2] / vv;
    double gm = (covariance[0][2] - gv * mv) / mm;
    double gg = Math.sqrt(covariance[2][2] - gv * gv - gm * gm);
    if (!(vv > 0 && mm > 0 && gg > 0 && vv + mm + gg < Double.POSITIVE_INFINITY)) {
      return null;
    }
    double shape = Math.min(160, theta.variance() * theta.variance() / covariance[1][1]);
    double root = Math.sqrt(shape + 1);
    Grid grid = new Grid(new Theta[8], new double[8]);
    for (int i = 0; i < 8; i++) {
      int side = (i & 1) * 2 - 1;
      int m = (i & 2) - 1;
      int g = (i & 4) / 2 - 1;
      double v = (1 + side * root) / Math.sqrt(shape);
      grid.points[i] =
          new Theta(
              theta.mean() + mv * v + mm * m,
              theta.variance() + vv * v,
              theta.skew() + gv * v + gm * m + gg * g);
      grid.weights[i] = (1 - side / root) / 8;
    }
    return grid;
  }

  double[] map(ToDoubleFunction<Theta> f) {
    return Arrays.stream(points).mapToDouble(f).toArray();
  }

  /** Returns the weighted covariance of two functions' values at the points. */
  double covariance(double[] x, double[] y) {
    double meanX = 0;
    double meanY = 0;
    for (int i = 0; i < weights.length; i++) {
      meanX += weights[i] * x[i];
      meanY += weights[i] * y[i];
    }
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * (x[i] - meanX) * (y[i] - meanY);
    }
    return sum;
  }
}
