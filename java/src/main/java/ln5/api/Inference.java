package ln5.api;

import java.util.Arrays;
import ln5.distribution.Presentation;
import ln5.estimate.Request;
import ln5.inference.Analysis;
import ln5.inference.Bootstrap;
import ln5.inference.GoodnessOfFit;
import ln5.inference.Information;
import ln5.inference.ProfileLikelihood;
import ln5.inference.Simulation;
import ln5.math.Probability;

/**
 * Intervals, tests and simulation. The first five arguments name a fit: the family, method, options
 * and values given to {@link Fits#fit}, and the curve that it returned. Replicates are numbered,
 * and each depends only on the seed and its number, so a long job can be run in slices and on any
 * number of threads. They come as rows, end to end; a row of NaN is a replicate without an
 * estimate.
 */
public final class Inference {
  private Inference() {}

  /**
   * Refits to resamples. A row holds 1 for a boundary fit or else 0, the parameters, and the
   * quantiles.
   *
   * @param blockEnds where each block of x ends; empty to resample single values
   */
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
    return new Bootstrap(resume(family, method, options, x, curve), blockEnds)
        .run(Curves.probabilities(p, lowerTail), seed, first, count, threads);
  }

  /** Returns the covariance matrix of a likelihood fit's parameters, row after row. */
  public static double[] covariance(
      String family, String method, String options, double[] x, double[] curve) {
    return new Information(resume(family, method, options, x, curve)).covariance();
  }

  /**
   * Returns confidence limits of quantiles, for each probability one limit for each score. A score
   * is a signed normal quantile: -1.96 and 1.96 give a two-sided 95 % interval.
   *
   * @param profile true for the profile likelihood, false for the normal approximation
   */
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
    Analysis analysis = resume(family, method, options, x, curve);
    ProfileLikelihood likelihood = profile ? new ProfileLikelihood(analysis) : null;
    Information information = profile ? null : new Information(analysis);
    Presentation how = analysis.fit().presentation();
    int sign = how.transform().reverses() ? -1 : 1;
    double[] limits = new double[p.length * scores.length];
    int at = 0;
    for (Probability probability : Curves.probabilities(p, lowerTail)) {
      for (double score : scores) {
        double fitted =
            profile
                ? likelihood.quantile(probability, sign * score)
                : information.quantileLimit(probability, sign * score);
        limits[at++] = how.toData(fitted);
      }
    }
    return limits;
  }

  /** Returns the profile-likelihood limits of the parameter with an index from 0, one a score. */
  public static double[] parameterLimits(
      String family,
      String method,
      String options,
      double[] x,
      double[] curve,
      int index,
      double[] scores) {
    ProfileLikelihood likelihood = new ProfileLikelihood(resume(family, method, options, x, curve));
    return Arrays.stream(scores).map(score -> likelihood.parameter(index, score)).toArray();
  }

  /** Returns the K-S, A-D, Cramér-von Mises and ASAE statistics of a fit. */
  public static double[] fitStatistics(
      String family, String method, String options, double[] x, double[] curve) {
    return GoodnessOfFit.statistics(resume(family, method, options, x, curve));
  }

  /** Returns those four statistics for records simulated from a fit, refitted or not. */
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
    Analysis analysis = resume(family, method, options, x, curve);
    return GoodnessOfFit.replicates(analysis, refit, seed, first, count, threads);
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
    return Simulation.run(
        new Request(family, method, options),
        Curves.require(family, truth),
        n,
        Curves.probabilities(p, true),
        seed,
        first,
        count,
        threads);
  }

  private static Analysis resume(
      String family, String method, String options, double[] x, double[] curve) {
    Request request = new Request(family, method, options);
    return Analysis.resume(request, x, Curves.parameters(request.family(), curve));
  }
}
