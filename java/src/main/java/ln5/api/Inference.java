package ln5.api;

import ln5.family.Estimate;
import ln5.inference.Analysis;
import ln5.inference.Simulation;

/**
 * Simulation, and the methods of {@link FitResult} in static form. For those, the first five
 * arguments name a fit: the family, method, options and values given to {@link Fits#fit}, and the
 * curve that it returned. Each call fits again, and refuses a curve that is not the result, since a
 * forgotten option would give limits of another fit. Asking the {@code FitResult} is quicker.
 */
public final class Inference {
  private Inference() {}

  /** See {@link FitResult#bootstrap}. */
  public static double[] bootstrap(
      String family,
      String method,
      String options,
      double[] x,
      double[] curve,
      int[] blockEnds,
      double[] p,
      boolean lowerTail,
      long seed,
      int first,
      int count,
      int threads) {
    return checked(family, method, options, x, curve)
        .bootstrap(blockEnds, p, lowerTail, seed, first, count, threads);
  }

  /** See {@link FitResult#covariance}. */
  public static double[] covariance(
      String family, String method, String options, double[] x, double[] curve) {
    return checked(family, method, options, x, curve).covariance();
  }

  /** See {@link FitResult#quantileLimits}. */
  public static double[] quantileLimits(
      String family,
      String method,
      String options,
      double[] x,
      double[] curve,
      double[] p,
      boolean lowerTail,
      double[] scores,
      boolean profile) {
    return checked(family, method, options, x, curve).quantileLimits(p, lowerTail, scores, profile);
  }

  /** See {@link FitResult#parameterLimits}. */
  public static double[] parameterLimits(
      String family,
      String method,
      String options,
      double[] x,
      double[] curve,
      int index,
      double[] scores) {
    return checked(family, method, options, x, curve).parameterLimits(new int[] {index}, scores);
  }

  /** See {@link FitResult#fitStatistics}. */
  public static double[] fitStatistics(
      String family, String method, String options, double[] x, double[] curve) {
    return checked(family, method, options, x, curve).fitStatistics();
  }

  /** See {@link FitResult#simulatedStatistics}. */
  public static double[] simulatedStatistics(
      String family,
      String method,
      String options,
      double[] x,
      double[] curve,
      boolean refit,
      long seed,
      int first,
      int count,
      int threads) {
    return checked(family, method, options, x, curve)
        .simulatedStatistics(refit, seed, first, count, threads);
  }

  /**
   * Fits samples of size n drawn from a true curve. A row holds 1 for a boundary fit or else 0, the
   * ASAE, and the quantiles at the probabilities p of not being exceeded.
   */
  public static double[] simulate(
      String family,
      String method,
      String options,
      double[] truth,
      int n,
      double[] p,
      long seed,
      int first,
      int count,
      int threads) {
    return Interruptible.run(
        () -> {
          Call call = Call.parse(family, method, options);
          return Simulation.run(
              call.request(),
              call::rows,
              Curves.require(family, truth),
              n,
              Curves.probabilities(p, true),
              seed,
              first,
              count,
              threads);
        });
  }

  private static FitResult checked(
      String family, String method, String options, double[] x, double[] curve) {
    Call call = Call.parse(family, method, options);
    double[] parameters = Curves.parameters(call.request().family(), curve);
    Analysis fitted = call.fit(x);
    Curves.requireEstimate(fitted.fit(), parameters);
    Analysis given = Analysis.resume(call.request(), fitted.rows(), Estimate.of(parameters));
    Curves.requireSettings(given, curve);
    return new FitResult(given);
  }
}
