package ln5.api;

import ln5.estimate.Request;
import ln5.inference.Analysis;

/**
 * Fitting. The method may be empty, for the family's default. Options are text such as {@code
 * "trim=0.1,0.1; fixed.b=0.8"}; docs/java-api.md lists them.
 */
public final class Fits {
  private Fits() {}

  /** Fits finite values. */
  public static FitResult fit(String family, String method, String options, double[] x) {
    return new FitResult(Analysis.of(new Request(family, method, options), x));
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
    return new StationResults(new Request(family, method, options), x, ends, p, threads, seconds);
  }
}
