package ln5.inference;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import ln5.distribution.Distribution;
import ln5.math.Box;
import ln5.math.NoEstimate;
import ln5.math.Probability;
import ln5.math.Univariate;
import ln5.model.Trend;
import ln5.model.TrendLikelihood;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/** The errors and limits of any function of the coefficients of a trend. */
public final class TrendInference implements Terrain {
  private final Trend trend;
  private final double[] estimate;
  private final Box box;
  private final TrendLikelihood likelihood;

  /** Takes up a fit at its coefficients. */
  public TrendInference(Trend trend, double[] coefficients) {
    this.trend = trend;
    box = trend.box();
    estimate = box.clamp(trend.point(coefficients));
    likelihood = new TrendLikelihood(trend);
  }

  @Override
  public double value(double[] point) {
    return likelihood.value(point);
  }

  @Override
  public double[] estimate() {
    return estimate;
  }

  @Override
  public Box box() {
    return box;
  }

  /** Returns that of the coefficients, from the observed information, row after row. */
  public double[] covariance() {
    int k = estimate.length;
    double[][] slopes = new double[k][];
    Arrays.setAll(slopes, i -> gradient(point -> trend.coefficients(point)[i]));
    RealMatrix map = MatrixUtils.createRealMatrix(slopes);
    return Arrays.stream(map.multiply(inverseInformation()).multiply(map.transpose()).getData())
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Returns a function of the coefficients, and then its limit at each signed normal score. */
  public double[] limits(
      ToDoubleFunction<double[]> ofCoefficients, double[] scores, boolean profile) {
    ToDoubleFunction<double[]> quantity =
        point -> ofCoefficients.applyAsDouble(trend.coefficients(point));
    double[] found = new double[1 + scores.length];
    Arrays.fill(found, quantity.applyAsDouble(estimate));
    if (scores.length == 0 || !Double.isFinite(found[0])) {
      return found;
    }
    if (profile) {
      Profile along = new Profile(this);
      Arrays.setAll(found, i -> i == 0 ? found[0] : along.limit(quantity, scores[i - 1]));
      return found;
    }
    double[] slope = gradient(quantity);
    double error =
        Math.sqrt(
            MatrixUtils.createRealVector(inverseInformation().operate(slope))
                .dotProduct(MatrixUtils.createRealVector(slope)));
    Arrays.setAll(found, i -> i == 0 ? found[0] : found[0] + scores[i - 1] * error);
    return found;
  }

  /**
   * Returns the level that is passed with some risk in all the years together (Rootzén and Katz
   * 2013); NaN if the coefficients give some year no distribution.
   *
   * @param years the covariates of each year
   * @param perYear the rate of peaks, which come as a Poisson process; 0 for annual extremes
   */
  public double level(
      double[] coefficients, double[][] years, double risk, double perYear, boolean lowerTail) {
    double hazard = -Math.log1p(-risk) / years.length;
    double share = perYear > 0 ? hazard / perYear : -Math.expm1(-hazard);
    Distribution[] members = new Distribution[years.length];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < years.length; i++) {
      members[i] = trend.member(coefficients, years[i]);
      double own =
          members[i] == null
              ? Double.NaN
              : members[i].quantile(Probability.of(share, lowerTail, false));
      low = Math.min(low, own);
      high = Math.max(high, own);
    }
    if (!(high - low > 1e-12 * Math.abs(high))) {
      return high;
    }
    DoubleUnaryOperator excess =
        x -> {
          double sum = 0;
          for (Distribution member : members) {
            sum +=
                perYear > 0
                    ? perYear * member.probability(x, lowerTail, false)
                    : -member.probability(x, !lowerTail, true);
          }
          return Math.min(sum / years.length / hazard, 1e6) - 1;
        };
    return Univariate.root(excess, low, high, 1e-15 * (high - low));
  }

  private RealMatrix inverseInformation() {
    int[] free = box.free();
    double[][] hessian = new double[free.length][free.length];
    try {
      if (likelihood.model(estimate, value(estimate), free, new double[free.length], hessian)) {
        return new CholeskyDecomposition(MatrixUtils.createRealMatrix(hessian))
            .getSolver()
            .getInverse();
      }
    } catch (NonPositiveDefiniteMatrixException flat) {
      throw noErrors();
    }
    throw noErrors();
  }

  private static NoEstimate noErrors() {
    return new NoEstimate(
        "The likelihood is not curved like a maximum here, so the fit has no standard errors. Use"
            + " fewer terms.");
  }
}
