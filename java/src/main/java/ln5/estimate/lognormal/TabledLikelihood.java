package ln5.estimate.lognormal;

import ln5.math.SignedPower;
import ln5.sample.Cells;
import ln5.sample.Tally;

/**
 * The mLN5 log-likelihood up to a constant, with mu and sigma profiled out, at a fixed set of
 * exponents. It interpolates tables of the transform, which is good enough to rank starts and far
 * cheaper than the exact sum. Limits count as values.
 */
final class TabledLikelihood {
  /** The index of the exponent 1. Those before it have peaks on the pivots, the rest between. */
  static final int ONE = 9;

  private static final double[] B = {
    0.05, 0.07, 0.1, 0.145, 0.21, 0.3, 0.42, 0.58, 0.78, 1, 1.5, 2.2, 3, 3.9, 4.8, 5.7, 6.5, 7.2,
    7.8
  };

  /** Cells for each unit of the signed root of |z| - 1, which crowds them at the kink. */
  private static final int CELLS = 256;

  private static final int LAST_CELL = 5 * CELLS;

  /** For each exponent and cell, |x| and the log of its slope in z. */
  private static final double[][] TABLES = tables();

  private final double[] values;
  private final double[] weights;
  private final double total;
  private final int[] cells;
  private final double[] shares;
  private final double[] signs;
  private double jacobian;

  TabledLikelihood(BreakRecord record) {
    Cells all =
        record.below().and(new Cells(record.values(), record.values(), record.tally().counts()));
    values = all.upper();
    weights = all.counts();
    total = new Tally(values, weights).total();
    cells = new int[values.length];
    shares = new double[values.length];
    signs = new double[values.length];
  }

  static double[] exponents() {
    return B.clone();
  }

  /** Finds each value's cell of the tables; false if one lies beyond them. */
  boolean locate(double y0, double a) {
    double rate = 1 / a;
    for (int i = 0; i < values.length; i++) {
      shares[i] = Math.log((values[i] - y0) * rate);
    }
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      double z = shares[i];
      double past = Math.abs(z) - 1;
      double place = CELLS * (1 + Math.copySign(Math.sqrt(Math.abs(past)), past));
      if (!(place < LAST_CELL)) {
        return false;
      }
      cells[i] = 2 * (int) place;
      shares[i] = place - (int) place;
      signs[i] = Math.copySign(weights[i], z);
      sum += weights[i] * z;
    }
    jacobian = -total * Math.log(a) - sum;
    return true;
  }

  /** Returns the value at the latest place, for the exponent of this index. */
  double logAt(int exponent) {
    double[] table = TABLES[exponent];
    double sum = 0;
    double squares = 0;
    double slopes = 0;
    for (int i = 0; i < cells.length; i++) {
      int cell = cells[i];
      double x = table[cell] + shares[i] * (table[cell + 2] - table[cell]);
      sum += signs[i] * x;
      squares += weights[i] * x * x;
      slopes += weights[i] * (table[cell + 1] + shares[i] * (table[cell + 3] - table[cell + 1]));
    }
    return jacobian + slopes - 0.5 * total * Math.log(squares - sum * sum / total);
  }

  private static double[][] tables() {
    double[][] tables = new double[B.length][2 * LAST_CELL + 2];
    for (int j = 0; j < B.length; j++) {
      SignedPower g = new SignedPower(B[j], true);
      for (int cell = 0; cell <= LAST_CELL; cell++) {
        double root = (double) cell / CELLS - 1;
        tables[j][2 * cell] = g.inverse(1 + root * Math.abs(root));
        tables[j][2 * cell + 1] = -g.logDerivative(tables[j][2 * cell]);
      }
    }
    return tables;
  }
}
