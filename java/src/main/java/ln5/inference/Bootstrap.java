package ln5.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import ln5.distribution.Distribution;
import ln5.estimate.Fit;
import ln5.estimate.Observations;
import ln5.math.Probability;
import ln5.math.Refusal;

/** Refits to resamples of single values, or of whole blocks such as years. */
public final class Bootstrap {
  private final Analysis analysis;
  private final int[] ends;

  /** Block i ends before index ends[i]; with no ends, every value is its own block. */
  public Bootstrap(Analysis analysis, int[] ends) {
    this.analysis = analysis;
    this.ends = ends;
    int n = analysis.record().values().length;
    for (int i = 0; i < ends.length; i++) {
      if (ends[i] <= start(i) || (i == ends.length - 1 && ends[i] != n)) {
        throw new Refusal("The ends of the blocks must rise to the length of the record.");
      }
    }
  }

  /**
   * Returns a row for each replicate: 1 if it ended on a boundary, its parameters, its quantiles.
   */
  public double[] run(
      List<Probability> probabilities, long seed, int first, int count, int threads) {
    int k = analysis.fit().estimate().parameters().length;
    int width = 1 + k + probabilities.size();
    return Replicates.run(
        seed,
        first,
        count,
        threads,
        width,
        random -> {
          Fit fit = analysis.refit(resample(random)).fit();
          double[] row = new double[width];
          row[0] = fit.estimate().isRegular() ? 0 : 1;
          System.arraycopy(fit.estimate().parameters(), 0, row, 1, k);
          Distribution curve = fit.curve();
          for (int i = 0; i < probabilities.size(); i++) {
            row[1 + k + i] = curve.quantile(probabilities.get(i));
          }
          return row;
        });
  }

  private int start(int block) {
    return ends.length == 0 ? block : block == 0 ? 0 : ends[block - 1];
  }

  private Observations resample(SplittableRandom random) {
    Observations record = analysis.record();
    int[] chosen = new int[ends.length == 0 ? record.values().length : ends.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = random.nextInt(chosen.length);
    }
    List<Observations.Period> history = new ArrayList<>();
    for (Observations.Period period : record.history()) {
      // Each year of a period is drawn anew: one of its floods, or a year without one.
      double[] floods =
          random
              .ints((long) period.years(), 0, (int) period.years())
              .filter(year -> year < period.floods().length)
              .mapToDouble(year -> period.floods()[year])
              .toArray();
      history.add(new Observations.Period(floods, period.threshold(), period.years()));
    }
    double[] steps = record.steps().length == 0 ? record.steps() : gather(record.steps(), chosen);
    return new Observations(gather(record.values(), chosen), steps, history);
  }

  private double[] gather(double[] source, int[] blocks) {
    int n = 0;
    for (int block : blocks) {
      n += start(block + 1) - start(block);
    }
    double[] result = new double[n];
    int at = 0;
    for (int block : blocks) {
      int length = start(block + 1) - start(block);
      System.arraycopy(source, start(block), result, at, length);
      at += length;
    }
    return result;
  }
}
