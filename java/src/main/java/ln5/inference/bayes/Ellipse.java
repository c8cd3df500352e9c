package ln5.inference.bayes;

import java.util.Arrays;
import java.util.SplittableRandom;
import ln5.math.Minimum;
import ln5.math.Objective;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A centre and a spread over the free coordinates, from which a chain makes its proposals.
 *
 * @param root the lower Cholesky factor of the covariance
 */
record Ellipse(double[] centre, double[][] root) {
  /**
   * Returns the normal approximation at a mode, no wider than 1; or a small sphere if there is
   * none.
   */
  static Ellipse around(Objective target, Minimum mode, int[] free) {
    int k = free.length;
    double[] centre = Arrays.stream(free).mapToDouble(i -> mode.point()[i]).toArray();
    Ellipse sphere =
        new Ellipse(centre, MatrixUtils.createRealIdentityMatrix(k).scalarMultiply(0.05).getData());
    double[][] hessian = new double[k][k];
    if (!target.model(mode.point(), mode.value(), free, new double[k], hessian)) {
      return sphere;
    }
    try {
      RealMatrix precision =
          MatrixUtils.createRealMatrix(hessian).add(MatrixUtils.createRealIdentityMatrix(k));
      return new Ellipse(
          centre, factor(new CholeskyDecomposition(precision).getSolver().getInverse()));
    } catch (NonPositiveDefiniteMatrixException saddle) {
      return sphere;
    }
  }

  /** Returns that of some points. A little of this one stays, in case they have hardly moved. */
  Ellipse refitted(double[][] points, double kept) {
    int k = centre.length;
    double[] mean = new double[k];
    Arrays.setAll(
        mean, j -> Arrays.stream(points).mapToDouble(point -> point[j]).sum() / points.length);
    double[][] covariance = new double[k][k];
    for (double[] point : points) {
      for (int i = 0; i < k; i++) {
        for (int j = 0; j < k; j++) {
          covariance[i][j] += (point[i] - mean[i]) * (point[j] - mean[j]) / points.length;
        }
      }
    }
    RealMatrix own = MatrixUtils.createRealMatrix(root);
    try {
      return new Ellipse(
          mean,
          factor(
              MatrixUtils.createRealMatrix(covariance)
                  .add(own.multiply(own.transpose()).scalarMultiply(kept))));
    } catch (NonPositiveDefiniteMatrixException flat) {
      return this;
    }
  }

  private static double[][] factor(RealMatrix covariance) {
    return new CholeskyDecomposition(
            covariance.add(covariance.transpose()).scalarMultiply(0.5), 1, 0)
        .getL()
        .getData();
  }

  /** Returns a normal draw with this covariance, times a size, added to an origin. */
  double[] draw(double[] origin, double size, SplittableRandom random) {
    double[] point = origin.clone();
    for (int j = 0; j < point.length; j++) {
      double normal = size * random.nextGaussian();
      for (int i = j; i < point.length; i++) {
        point[i] += root[i][j] * normal;
      }
    }
    return point;
  }

  /** Returns the square of a point's distance from the centre, in standard deviations. */
  double distance(double[] point) {
    double[] z = new double[point.length];
    double sum = 0;
    for (int i = 0; i < z.length; i++) {
      z[i] = point[i] - centre[i];
      for (int j = 0; j < i; j++) {
        z[i] -= root[i][j] * z[j];
      }
      z[i] /= root[i][i];
      sum += z[i] * z[i];
    }
    return sum;
  }
}
