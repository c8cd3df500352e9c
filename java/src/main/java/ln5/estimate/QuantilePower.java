package ln5.estimate;

import java.util.List;
import ln5.math.Cancellation;
import ln5.math.LeastSquares;
import ln5.math.Objective;
import ln5.model.Model;

/** The sum of a power of the plain or relative differences of quantiles (Budík 2018). */
record QuantilePower(Terms squares, double power) implements Criterion {
  /** Returns the criterion, which for a power of 2 is the sum of squares itself. */
  static Criterion of(Terms squares, double power) {
    return power == 2 ? new Distance(List.of(squares)) : new QuantilePower(squares, power);
  }

  @Override
  public int terms() {
    return squares.at().length;
  }

  @Override
  public Criterion coarsened(int size) {
    return new Distance(List.of(squares.withPower(power).coarsened(size)));
  }

  @Override
  public boolean isRough() {
    return power < 2;
  }

  @Override
  public double unit(double value) {
    return 0.01 * value + 1e-30;
  }

  @Override
  public Objective over(Model model) {
    LeastSquares.Residuals residuals = new Distance(List.of(squares)).residuals(model);
    double[] misses = new double[terms()];
    return point -> {
      Cancellation.check();
      double sum = residuals.at(point, misses) ? 0 : Double.NaN;
      for (double miss : misses) {
        sum += Math.pow(Math.abs(miss), power);
      }
      return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    };
  }
}
