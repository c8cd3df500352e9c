package ln5.api;

import java.util.Arrays;
import ln5.estimate.TrendFit;
import ln5.inference.TrendInference;
import ln5.math.BadInput;
import ln5.model.Trend;

/**
 * The outcome of {@link Trends#fit}. A score is a signed normal quantile: -1.96 and 1.96 give a
 * two-sided 95 % interval. Limits are by the profile likelihood, or else the normal approximation.
 * A row of covariates has those of the location, and then those of the scale.
 */
public final class TrendResult {
  private final Trend trend;
  private final double[] coefficients;
  private final TrendFit fit;
  private final TrendInference inference;

  TrendResult(Trend trend, double[] coefficients, TrendFit fit) {
    this.trend = trend;
    this.coefficients = coefficients;
    this.fit = fit;
    inference = new TrendInference(trend, coefficients);
  }

  /** Returns those of the location and of the scale, and then the shapes. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** Returns the log-likelihood, and that without covariates; NaN for a restored fit. */
  public double[] logLikelihoods() {
    return fit == null
        ? new double[] {Double.NaN, Double.NaN}
        : new double[] {fit.logLikelihood(), fit.stationary()};
  }

  /** Returns the limit that the fit ran to; empty for a regular or a restored one. */
  public String boundary() {
    return fit == null ? "" : fit.boundary();
  }

  /** Returns the covariance matrix of the coefficients, row after row. */
  public double[] covariance() {
    return inference.covariance();
  }

  /** Returns the coefficient with an index from 0, and its limit at each score. */
  public double[] coefficient(int index, double[] scores, boolean profile) {
    if (index < 0 || index >= coefficients.length) {
      throw new BadInput("There is no coefficient " + index + ". Count them from 0.");
    }
    return Interruptible.run(() -> inference.limits(all -> all[index], scores, profile));
  }

  /**
   * Returns the level that is passed with some risk, and its limit at each score. For one row of
   * covariates it is a quantile. For several years, row after row, it is the design-life level.
   *
   * @param perYear the rate of peaks; 0 if each row stands for one value
   */
  public double[] level(
      double[] rows,
      double risk,
      double perYear,
      boolean lowerTail,
      double[] scores,
      boolean profile) {
    int width = trend.linear();
    if (rows.length == 0 || rows.length % width != 0) {
      throw new BadInput("Each row of covariates must have " + width + " numbers.");
    }
    double[][] years = new double[rows.length / width][];
    Arrays.setAll(years, i -> Arrays.copyOfRange(rows, i * width, (i + 1) * width));
    return Interruptible.run(
        () ->
            inference.limits(
                all -> inference.level(all, years, risk, perYear, lowerTail), scores, profile));
  }
}
