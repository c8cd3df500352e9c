package ln5.api;

import java.util.List;
import ln5.estimate.Note;
import ln5.estimate.Request;
import ln5.estimate.TrendFit;
import ln5.inference.Screening;
import ln5.math.BadInput;
import ln5.model.Shapes;

/**
 * Records that change. The covariates of the location and of the scale are each a matrix, column
 * after column, with a row for each value and any intercept as a column of ones. The options may
 * hold shapes, or the location, which then has no covariates.
 */
public final class Trends {
  private Trends() {}

  /**
   * Fits finite values by likelihood.
   *
   * @param logScale true if it is the logarithm of the scale that is linear in its covariates
   */
  public static TrendResult fit(
      String family,
      String options,
      double[] x,
      double[] location,
      double[] scale,
      boolean logScale) {
    return Interruptible.run(
        () -> {
          TrendFit fit =
              TrendFit.of(request(family, options), x.clone(), location, scale, logScale);
          return new TrendResult(fit.trend(), fit.trend().coefficients(fit.point()), fit);
        });
  }

  /** Takes up a stored fit at its coefficients, for its levels and limits. */
  public static TrendResult restore(
      String family,
      String options,
      double[] x,
      double[] location,
      double[] scale,
      boolean logScale,
      double[] coefficients) {
    return new TrendResult(
        TrendFit.trend(request(family, options), x.clone(), location, scale, logScale),
        coefficients.clone(),
        null);
  }

  /**
   * Fits many records that lie end to end, as {@link Fits#fitStations} does. In place of parameters
   * and quantiles, a row of the table has the coefficients and the log-likelihood without
   * covariates.
   */
  public static StationResults fitStations(
      String family,
      String options,
      double[] x,
      int[] ends,
      double[] location,
      double[] scale,
      boolean logScale,
      int threads) {
    Request request = request(family, options);
    int k =
        (location.length + scale.length) / Math.max(x.length, 1)
            + Shapes.of(request.family()).size();
    StationResults.Station station =
        (rows, figures) -> {
          TrendFit fit =
              TrendFit.of(
                  request,
                  StationResults.pick(x, x.length, rows),
                  StationResults.pick(location, x.length, rows),
                  StationResults.pick(scale, x.length, rows),
                  logScale);
          figures[0] = fit.logLikelihood();
          System.arraycopy(fit.trend().coefficients(fit.point()), 0, figures, 1, k);
          figures[k + 1] = fit.stationary();
          return fit.boundary().isEmpty()
              ? List.of()
              : List.of(new Note(Note.Code.BOUNDARY, fit.boundary()));
        };
    return Interruptible.run(
        () -> new StationResults(station, k + 2, x, ends, threads, Double.POSITIVE_INFINITY));
  }

  /**
   * Tests values at rising times. Returns Mann and Kendall's S, its variance, its p-value and
   * tau-b; Sen's slope and its limits at a normal score; and Pettitt's K, its p-value and the
   * number of values before the step.
   */
  public static double[] test(double[] time, double[] x, double score) {
    return Screening.of(time, x, score);
  }

  private static Request request(String family, String options) {
    for (String name : new Options(options).names()) {
      if (!name.startsWith("fixed.")) {
        throw new BadInput("A trend takes no option '" + name + "', only held parameters.");
      }
    }
    return Call.parse(family, "mle", options).request();
  }
}
