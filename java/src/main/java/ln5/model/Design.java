package ln5.model;

import java.util.Arrays;
import ln5.math.BadInput;

/**
 * The covariates of one parameter, made orthogonal and of unit size, so that a search does not
 * depend on their origin or their unit. The covariates are the basis times an upper triangle.
 */
public final class Design {
  /** A column with less than this share of its size beyond the earlier ones adds nothing. */
  private static final double COLLINEAR = 1e-9;

  private final int rows;
  private final double[][] basis;
  private final double[][] triangle;

  /** Takes a matrix column after column. It may have none. */
  public Design(double[] matrix, int rows) {
    this.rows = rows;
    int columns = rows == 0 ? 0 : matrix.length / rows;
    if (columns * rows != matrix.length) {
      throw new BadInput("The covariates must have one row for each value.");
    }
    basis = new double[columns][];
    triangle = new double[columns][columns];
    for (int j = 0; j < columns; j++) {
      double[] column = Arrays.copyOfRange(matrix, j * rows, (j + 1) * rows);
      double size = Math.sqrt(mean(column, column));
      // Gram and Schmidt's method, twice over, since powers of calendar years are nearly collinear.
      for (int k = 0; k < 2 * j; k++) {
        double along = mean(basis[k % j], column);
        triangle[k % j][j] += along;
        for (int i = 0; i < rows; i++) {
          column[i] -= along * basis[k % j][i];
        }
      }
      triangle[j][j] = Math.sqrt(mean(column, column));
      if (!(triangle[j][j] > COLLINEAR * size)) {
        throw new BadInput(
            "Term "
                + (j + 1)
                + " of a formula is constant, not finite, or collinear with the terms before it."
                + " Leave it out.");
      }
      for (int i = 0; i < rows; i++) {
        column[i] /= triangle[j][j];
      }
      basis[j] = column;
    }
  }

  /** Returns the design of a parameter that does not change. */
  public static Design constant(int rows) {
    return new Design(filled(rows, 1), rows);
  }

  static double[] filled(int rows, double value) {
    double[] column = new double[rows];
    Arrays.fill(column, value);
    return column;
  }

  public int size() {
    return basis.length;
  }

  double[] column(int j) {
    return basis[j];
  }

  /** Returns the weights of the basis whose sum is nearest to some values. */
  double[] project(double[] values) {
    double[] weights = new double[size()];
    Arrays.setAll(weights, j -> mean(basis[j], values));
    return weights;
  }

  /** Returns the weighted sum of the basis. */
  double[] combine(double[] weights) {
    double[] sum = new double[rows];
    for (int j = 0; j < size(); j++) {
      for (int i = 0; i < rows; i++) {
        sum[i] += weights[j] * basis[j][i];
      }
    }
    return sum;
  }

  /** Returns the coefficients of the covariates as they were given. */
  double[] coefficients(double[] weights) {
    double[] raw = weights.clone();
    for (int j = size() - 1; j >= 0; j--) {
      for (int k = j + 1; k < size(); k++) {
        raw[j] -= triangle[j][k] * raw[k];
      }
      raw[j] /= triangle[j][j];
    }
    return raw;
  }

  /** The inverse of {@link #coefficients}. */
  double[] weights(double[] coefficients) {
    double[] weights = new double[size()];
    for (int j = 0; j < size(); j++) {
      for (int k = j; k < size(); k++) {
        weights[j] += triangle[j][k] * coefficients[k];
      }
    }
    return weights;
  }

  private double mean(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      sum += one[i] * other[i];
    }
    return sum / rows;
  }
}
