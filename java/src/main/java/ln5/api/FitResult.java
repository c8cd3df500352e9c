package ln5.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import ln5.distribution.Presentation;
import ln5.estimate.Fit;
import ln5.estimate.Note;
import ln5.estimate.Notes;
import ln5.estimate.Procedure;
import ln5.inference.Analysis;
import ln5.inference.Bootstrap;
import ln5.inference.GoodnessOfFit;
import ln5.inference.Information;
import ln5.inference.InverseSimulation;
import ln5.inference.ProfileLikelihood;
import ln5.math.BadInput;
import ln5.math.Probability;

/**
 * The outcome of {@link Fits#fit}. It keeps its options and a copy of its values, and answers for
 * its own quantiles, limits and tests.
 *
 * <p>Replicates are numbered, and each depends only on the seed and its number, so a long job can
 * be run in slices and on any number of threads. They come as rows, end to end; a row of NaN is a
 * replicate without an estimate.
 */
public final class FitResult {
  private final Analysis analysis;
  private double logLikelihood;
  private List<Note> notes;

  FitResult(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Works out the likelihood and the notes, which a restored fit may never need. */
  synchronized FitResult described() {
    if (notes == null) {
      logLikelihood = analysis.logLikelihood();
      notes = Notes.of(analysis.request(), analysis.fit(), analysis.evidence(), logLikelihood);
    }
    return this;
  }

  /** Returns the parameters, on the scale of the fit. */
  public double[] parameters() {
    return analysis.fit().estimate().parameters().clone();
  }

  /** Returns the curve that gives the fitted distribution in the unit of the data. */
  public double[] curve() {
    return Curves.flatten(analysis.fit());
  }

  /**
   * Returns the log-likelihood in the unit of the data. Zeros are censored in it for any method.
   */
  public double logLikelihood() {
    return described().logLikelihood;
  }

  /**
   * Returns the log-likelihood, the number of values censored by the method, the limit in the unit
   * of the data (NaN if none), and for each parameter 1 if it was estimated and 0 if it was held.
   */
  public double[] figures() {
    Fit fit = analysis.fit();
    boolean censors = analysis.request().estimator().censors();
    double censored = censors ? analysis.evidence().sample().censored() : 0;
    double[] fixed = analysis.request().fixed();
    double[] figures = new double[3 + fixed.length];
    figures[0] = logLikelihood();
    figures[1] = censored;
    figures[2] = censored > 0 ? fit.presentation().transform().inverse(fit.limit()) : Double.NaN;
    for (int i = 0; i < fixed.length; i++) {
      figures[3 + i] = Double.isNaN(fixed[i]) ? 1 : 0;
    }
    return figures;
  }

  /** Returns the limit that the fit ran to (empty for a regular fit), and then the notes. */
  public String[] messages() {
    return listed(Note::text);
  }

  /** Returns the code of each of the {@link #messages}; docs/java-api.md lists them. */
  public String[] codes() {
    return listed(note -> note.code().label());
  }

  /** Returns the quantiles, in the unit of the data. */
  public double[] quantiles(double[] p, boolean lowerTail) {
    return Curves.probabilities(p, lowerTail).stream()
        .mapToDouble(analysis.fit().curve()::quantile)
        .toArray();
  }

  /**
   * Returns confidence limits of quantiles, for each probability one limit for each score. A score
   * is a signed normal quantile: -1.96 and 1.96 give a two-sided 95 % interval.
   *
   * @param profile true for the profile likelihood, false for the normal approximation, or for
   *     Bulletin 17C its own limits
   */
  public double[] quantileLimits(double[] p, boolean lowerTail, double[] scores, boolean profile) {
    return Interruptible.run(
        () -> {
          Procedure.Outcome outcome = analysis.fit().outcome();
          ToDoubleBiFunction<Probability, Double> limit =
              profile
                  ? new ProfileLikelihood(analysis)::quantile
                  : outcome != null ? outcome::limit : new Information(analysis)::quantileLimit;
          Presentation how = analysis.fit().presentation();
          int sign = how.transform().reverses() ? -1 : 1;
          double[] limits = new double[p.length * scores.length];
          int at = 0;
          for (Probability probability : Curves.probabilities(p, lowerTail)) {
            for (double score : scores) {
              limits[at++] = how.toData(limit.applyAsDouble(probability, sign * score));
            }
          }
          return limits;
        });
  }

  /** Returns profile-likelihood limits of parameters, for each index from 0 one for each score. */
  public double[] parameterLimits(int[] indices, double[] scores) {
    return Interruptible.run(
        () -> {
          ProfileLikelihood likelihood = new ProfileLikelihood(analysis);
          double[] limits = new double[indices.length * scores.length];
          int at = 0;
          for (int index : indices) {
            if (index < 0 || index >= parameters().length) {
              throw new BadInput("There is no parameter " + index + ". Count them from 0.");
            }
            for (double score : scores) {
              limits[at++] = likelihood.parameter(index, score);
            }
          }
          return limits;
        });
  }

  /** Returns the covariance matrix of a likelihood or Bulletin 17C fit, row after row. */
  public double[] covariance() {
    Procedure.Outcome outcome = analysis.fit().outcome();
    return Interruptible.run(
        () -> outcome != null ? outcome.covariance() : new Information(analysis).covariance());
  }

  /**
   * Returns numbers that the method found on the way; none under a name that docs/java-api.md does
   * not list.
   */
  public double[] finding(String name) {
    Procedure.Outcome outcome = analysis.fit().outcome();
    return outcome == null ? new double[0] : outcome.finding(name);
  }

  /**
   * Refits to resamples. A row holds 1 for a boundary fit or else 0, the parameters, and the
   * quantiles.
   *
   * @param blockEnds where each block of the values ends; empty to resample single values
   */
  public double[] bootstrap(
      int[] blockEnds,
      double[] p,
      boolean lowerTail,
      long seed,
      int first,
      int count,
      int threads) {
    return Interruptible.run(
        () ->
            new Bootstrap(analysis, blockEnds)
                .run(Curves.probabilities(p, lowerTail), seed, first, count, threads));
  }

  /**
   * Returns rows as {@link #bootstrap} does, for a fit by moments or L-moments. Each holds the
   * member under which a sample of uniforms has the moments of the record, so the percentiles of a
   * column are calibrated limits.
   */
  public double[] inverseSimulation(
      double[] p, boolean lowerTail, long seed, int first, int count, int threads) {
    return Interruptible.run(
        () ->
            new InverseSimulation(analysis)
                .run(Curves.probabilities(p, lowerTail), seed, first, count, threads));
  }

  /** Returns the K-S, A-D, Cramér-von Mises and ASAE statistics. */
  public double[] fitStatistics() {
    return Interruptible.run(() -> GoodnessOfFit.statistics(analysis));
  }

  /** Returns those four statistics for records simulated from the fit, refitted or not. */
  public double[] simulatedStatistics(boolean refit, long seed, int first, int count, int threads) {
    return Interruptible.run(
        () -> GoodnessOfFit.replicates(analysis, refit, seed, first, count, threads));
  }

  private String[] listed(Function<Note, String> part) {
    List<String> parts =
        new ArrayList<>(analysis.fit().estimate().isRegular() ? List.of("") : List.of());
    for (Note note : described().notes) {
      parts.add(part.apply(note));
    }
    return parts.toArray(new String[0]);
  }
}
