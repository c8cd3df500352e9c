package ln5.estimate.bulletin17c;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import ln5.math.Elementary;
import ln5.math.NoEstimate;
import ln5.sample.Cells;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * How the ranges of perception bear on the variance of the expected moments (Cohn et al. 2001). All
 * is for the standardised variable, and for its first three powers.
 */
final class Censoring {
  /** PeakFQ: where it works out variances, a skew is moved at least this far from 0. */
  static final double SMALL_SKEW = 0.06324555;

  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final double STEP = 1e-5;

  private final double years;
  private final double skew;

  /** The covariance of a year's powers, where a tail counts by its conditional means. */
  private final double[][] spread = new double[3][3];

  /** The derivatives of those means by the mean, variance and skew, times the tails' chances. */
  private final double[][] slopes = new double[3][3];

  /** The thresholds are standardised by a theta, and judged under a skew that may be another. */
  Censoring(Cells ranges, Theta theta, double skew) {
    this.skew = skew;
    years = Arrays.stream(ranges.counts()).sum();
    Theta unit = new Theta(0, 1, skew);
    for (int i = 0; i < ranges.size(); i++) {
      double share = ranges.counts()[i] / years;
      double from = (ranges.lower()[i] - theta.mean()) / theta.sd();
      double to = Math.max(from, (ranges.upper()[i] - theta.mean()) / theta.sd());
      Truncated inside = Truncated.of(unit.standard(), skew, from, to, 6);
      addSpread(share * inside.probability(), (j, k) -> inside.moments()[j + k + 2]);
      addTail(unit, -OPEN, from, share);
      addTail(unit, to, OPEN, share);
    }
    double[] mean = unit.raw();
    addSpread(-1, (j, k) -> mean[j] * mean[k]);
  }

  /** PeakFQ: returns the skew at which it works out variances. */
  static double clamped(double skew) {
    return Math.copySign(
        Elementary.clamp(Math.abs(skew), SMALL_SKEW, -ExpectedMoments.LEAST_SKEW), skew);
  }

  /** Returns the derivatives of the raw moments by the mean, variance and skew. */
  static RealMatrix jacobian(double skew) {
    return MatrixUtils.createRealMatrix(new double[][] {{1, 0, 0}, {0, 1, 0}, {3, 1.5 * skew, 1}});
  }

  /** Returns the covariance of the estimated raw moments. */
  RealMatrix covariance() {
    LUDecomposition rest = new LUDecomposition(rest(), 1e-13);
    if (!rest.getSolver().isNonSingular()) {
      throw new NoEstimate(
          "The fitted curve lies wholly outside the ranges of perception. Check the thresholds and"
              + " their unit.");
    }
    RealMatrix gain = jacobian(skew).multiply(rest.getSolver().getInverse());
    return gain.multiply(MatrixUtils.createRealMatrix(spread))
        .multiply(gain.transpose())
        .scalarMultiply(1 / years);
  }

  /** Returns the share of a full record's information on the skew that these years hold. */
  double determinantRatio() {
    RealMatrix rest = rest();
    return new LUDecomposition(rest, 0).getDeterminant()
        / new LUDecomposition(rest.getSubMatrix(0, 1, 0, 1), 0).getDeterminant();
  }

  private RealMatrix rest() {
    return jacobian(skew).subtract(MatrixUtils.createRealMatrix(slopes));
  }

  private void addSpread(double weight, ToDoubleBiFunction<Integer, Integer> product) {
    for (int j = 0; j < 3 && weight != 0; j++) {
      for (int k = 0; k < 3; k++) {
        spread[j][k] += weight * product.applyAsDouble(j, k);
      }
    }
  }

  private void addTail(Theta unit, double from, double to, double share) {
    Truncated tail = Truncated.of(unit.standard(), skew, from, to, 3);
    double weight = share * tail.probability();
    addSpread(weight, (j, k) -> tail.moments()[j + 1] * tail.moments()[k + 1]);
    // PeakFQ: so small a tail does not count here.
    for (int k = 0; k < 3 && tail.probability() > 1e-6; k++) {
      double[] up = tailMeans(k, STEP, from, to);
      double[] down = tailMeans(k, -STEP, from, to);
      for (int j = 0; j < 3; j++) {
        slopes[j][k] += weight * (up[j] - down[j]) / (2 * STEP);
      }
    }
  }

  private double[] tailMeans(int moved, double step, double from, double to) {
    Theta at =
        new Theta(
            moved == 0 ? step : 0, moved == 1 ? 1 + step : 1, moved == 2 ? skew + step : skew);
    return Truncated.of(
            at.standard(), at.skew(), (from - at.mean()) / at.sd(), (to - at.mean()) / at.sd(), 3)
        .about(at.mean(), at.sd());
  }
}
