package ln5.estimate.bulletin17c;

import java.util.Arrays;
import ln5.math.NoEstimate;
import ln5.sample.Cells;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The covariance of the estimated mean, variance and skew.
 *
 * @param settled false if no matrix has the grid that is asked for; this is then the nearest found
 */
record Spread(double[][] matrix, boolean settled) {
  private static final int[] ROW = {0, 0, 0, 1, 1, 2};
  private static final int[] COLUMN = {0, 1, 2, 1, 2, 2};
  private static final int SIZE = 6;

  /**
   * PeakFQ: it is not the delta method's matrix, but the one whose {@link Grid} gives the raw
   * moments their covariance. Newton's method finds it, starting from the former.
   */
  static Spread of(Cells ranges, Theta theta) {
    RealMatrix raw = new Censoring(ranges, theta, Censoring.clamped(theta.skew())).covariance();
    Theta unit = new Theta(0, 1, theta.skew());
    RealMatrix back = MatrixUtils.inverse(Censoring.jacobian(theta.skew()));
    double[] target = packed(raw);
    double[] x = packed(back.multiply(raw).multiply(back.transpose()));
    double[] miss = miss(unit, x, target);
    if (miss.length == 0) {
      throw new NoEstimate(
          "The moments of this record have no variance that can be worked out: too few years are"
              + " exact peaks. Lower the thresholds.");
    }
    for (int step = 0; step < 100 && size(miss) > 1e-9; step++) {
      double[] next = newtonStep(unit, x, miss, target);
      if (next.length == 0) {
        break;
      }
      x = next;
      miss = miss(unit, x, target);
    }
    double[] scale = {theta.sd(), theta.variance(), 1};
    for (int i = 0; i < SIZE; i++) {
      x[i] *= scale[ROW[i]] * scale[COLUMN[i]];
    }
    return new Spread(unpacked(x), size(miss) < 1e-6);
  }

  /** Returns a positive definite matrix that misses by less; empty if there is none on the way. */
  private static double[] newtonStep(Theta unit, double[] x, double[] miss, double[] target) {
    RealMatrix slopes = MatrixUtils.createRealMatrix(SIZE, SIZE);
    for (int j = 0; j < SIZE; j++) {
      double[] moved = x.clone();
      double step = 1e-7 * unitOf(x, j);
      moved[j] += step;
      double[] other = miss(unit, moved, target);
      for (int i = 0; i < other.length; i++) {
        slopes.setEntry(i, j, (other[i] - miss[i]) / step);
      }
    }
    DecompositionSolver solver = new LUDecomposition(slopes).getSolver();
    double[] change =
        solver.isNonSingular()
            ? solver.solve(MatrixUtils.createRealVector(miss)).toArray()
            : new double[SIZE];
    for (int halvings = 0; halvings < 30; halvings++) {
      double[] next = new double[SIZE];
      for (int i = 0; i < SIZE; i++) {
        next[i] = x[i] - Math.scalb(change[i], -halvings);
      }
      double[] left = miss(unit, next, target);
      if (left.length > 0 && size(left) < size(miss)) {
        return next;
      }
    }
    return new double[0];
  }

  /** Returns the relative errors of the grid's covariances; empty if the matrix has no grid. */
  private static double[] miss(Theta unit, double[] x, double[] target) {
    Grid grid = Grid.of(unit, unpacked(x));
    if (grid == null) {
      return new double[0];
    }
    double[][] raw = new double[3][];
    Arrays.setAll(raw, k -> grid.map(point -> point.raw()[k]));
    double[] miss = new double[SIZE];
    Arrays.setAll(
        miss, i -> (grid.covariance(raw[ROW[i]], raw[COLUMN[i]]) - target[i]) / unitOf(target, i));
    return miss;
  }

  private static double unitOf(double[] x, int i) {
    int[] diagonal = {0, 3, 5};
    return Math.sqrt(x[diagonal[ROW[i]]] * x[diagonal[COLUMN[i]]]);
  }

  private static double size(double[] miss) {
    double sum = 0;
    for (double one : miss) {
      sum += one * one;
    }
    return Math.sqrt(sum);
  }

  private static double[] packed(RealMatrix matrix) {
    double[] x = new double[SIZE];
    Arrays.setAll(x, i -> matrix.getEntry(ROW[i], COLUMN[i]));
    return x;
  }

  private static double[][] unpacked(double[] x) {
    return new double[][] {{x[0], x[1], x[2]}, {x[1], x[3], x[4]}, {x[2], x[4], x[5]}};
  }
}
