package ln5.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import ln5.math.BadInput;
import ln5.math.Probability;
import ln5.sample.Period;
import ln5.sample.Rows;

/** Refits to resamples of single values, or of whole blocks such as years. */
public final class Bootstrap {
  private final Analysis analysis;
  private final int[] ends;

  /** Block i ends before index ends[i]; with no ends, every value is its own block. */
  public Bootstrap(Analysis analysis, int[] ends) {
    this.analysis = analysis;
    this.ends = ends;
    int n = analysis.rows().gauged().size();
    for (int i = 0; i < ends.length; i++) {
      if (ends[i] <= start(i) || (i == ends.length - 1 && ends[i] != n)) {
        throw new BadInput("The ends of the blocks must rise to the length of the record.");
      }
    }
  }

  /**
   * Returns a row for each replicate: 1 if it ended on a boundary, its parameters, its quantiles.
   */
  public double[] run(
      List<Probability> probabilities, long seed, int first, int count, int threads) {
    return Replicates.ofFits(
        analysis.fit(),
        probabilities,
        seed,
        first,
        count,
        threads,
        random -> analysis.refit(resample(random)).fit());
  }

  private int start(int block) {
    return block == 0 ? 0 : ends[block - 1];
  }

  /** Each period is drawn anew from its own rows; a year of history may be one without a flood. */
  private Rows resample(SplittableRandom random) {
    List<Period> periods = new ArrayList<>();
    for (Period period : analysis.rows().periods()) {
      boolean blocks = periods.isEmpty() && ends.length > 0;
      int[] chosen = new int[blocks ? ends.length : period.size()];
      for (int i = 0; i < chosen.length; i++) {
        chosen[i] = random.nextInt(chosen.length);
      }
      periods.add(period.select(blocks ? rowsOf(chosen) : chosen));
    }
    return new Rows(periods);
  }

  private int[] rowsOf(int[] blocks) {
    int n = 0;
    for (int block : blocks) {
      n += ends[block] - start(block);
    }
    int[] rows = new int[n];
    int at = 0;
    for (int block : blocks) {
      for (int row = start(block); row < ends[block]; row++) {
        rows[at++] = row;
      }
    }
    return rows;
  }
}
