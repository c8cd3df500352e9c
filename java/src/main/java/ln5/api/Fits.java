package ln5.api;

import ln5.estimate.Fitter;
import ln5.estimate.Procedure;
import ln5.estimate.Request;
import ln5.family.Estimate;
import ln5.inference.Analysis;
import ln5.sample.Rows;

/**
 * Fitting. The method may be empty, for the family's default. Options are text such as {@code
 * "trim=0.1,0.1; fixed.b=0.8"}; docs/java-api.md lists them.
 */
public final class Fits {
  private Fits() {}

  /** Fits finite values. */
  public static FitResult fit(String family, String method, String options, double[] x) {
    return Interruptible.run(
        () -> new FitResult(Call.parse(family, method, options).fit(x.clone())).described());
  }

  /**
   * Returns what a method finds in a record before it fits: for Bulletin 17C the number of low
   * outliers, their threshold and the p-values; for other methods nothing.
   */
  public static double[] screen(String family, String method, String options, double[] x) {
    return Interruptible.run(
        () -> {
          Call call = Call.parse(family, method, options);
          Rows rows = call.rows(x.clone());
          Fitter.check(call.request(), rows);
          return call.request().estimator() instanceof Procedure procedure
              ? procedure.screen(call.request(), rows)
              : new double[0];
        });
  }

  /**
   * Takes up a stored fit without searching again, so that it answers as it did. Store together
   * what was given to {@link #fit}, the curve, and the boundary, which is the first of the
   * messages. Refuses a curve whose scale or held parameters are not those of the options.
   */
  public static FitResult restore(
      String family, String method, String options, double[] x, double[] curve, String boundary) {
    return Interruptible.run(
        () -> {
          Call call = Call.parse(family, method, options);
          Request request = call.request();
          Estimate estimate =
              new Estimate(Curves.parameters(request.family(), curve).clone(), boundary);
          Analysis analysis = Analysis.resume(request, call.rows(x.clone()), estimate);
          Curves.requireSettings(analysis, curve);
          return new FitResult(analysis);
        });
  }

  /**
   * Fits many records that lie end to end in x; record i ends before index ends[i]. Values that are
   * not finite are left out, and a record that cannot be fitted does not stop the others.
   *
   * @param p probabilities of not being exceeded, for the quantiles
   * @param seconds no further record is begun after this time, so the result may cover only the
   *     first ones, but at least one; infinite for all
   */
  public static StationResults fitStations(
      String family,
      String method,
      String options,
      double[] x,
      int[] ends,
      double[] p,
      int threads,
      double seconds) {
    Call call = Call.parse(family, method, options);
    StationResults.Station station = StationResults.of(call, x, Curves.probabilities(p, true));
    int figures = 1 + call.request().family().parameters().size() + p.length;
    return Interruptible.run(() -> new StationResults(station, figures, x, ends, threads, seconds));
  }
}
