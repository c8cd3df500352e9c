package ln5.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import ln5.distribution.Distribution;
import ln5.estimate.Request;
import ln5.math.Probability;
import ln5.sample.Period;
import ln5.sample.Rows;

/** Trials of an estimator on samples from a known distribution. */
public final class Simulation {
  private Simulation() {}

  /**
   * Returns a row for each trial: 1 if it ended on a boundary, its ASAE, its quantiles. The sample
   * depends only on the seed and the trial, so methods are compared on the same samples.
   */
  public static double[] run(
      Request request,
      Function<double[], Rows> recording,
      Distribution truth,
      int n,
      List<Probability> probabilities,
      long seed,
      int first,
      int count,
      int threads) {
    return Replicates.run(
        seed,
        first,
        count,
        threads,
        2 + probabilities.size(),
        random -> {
          Rows rows = recording.apply(Replicates.draw(truth, n, random));
          Analysis trial = Analysis.of(request, withOwnHistory(rows, truth, random));
          double[] row = new double[2 + probabilities.size()];
          row[0] = trial.fit().estimate().isRegular() ? 0 : 1;
          row[1] = GoodnessOfFit.asae(trial.fit(), trial.rows());
          Distribution curve = trial.fit().curve();
          for (int i = 0; i < probabilities.size(); i++) {
            row[2 + i] = curve.quantile(probabilities.get(i));
          }
          return row;
        });
  }

  /** Each period of history keeps its years and its threshold, and has its floods drawn. */
  private static Rows withOwnHistory(Rows rows, Distribution truth, SplittableRandom random) {
    List<Period> periods = new ArrayList<>(rows.periods());
    for (int i = 1; i < periods.size(); i++) {
      periods.set(
          i, periods.get(i).recording(Replicates.draw(truth, periods.get(i).size(), random)));
    }
    return new Rows(periods);
  }
}
