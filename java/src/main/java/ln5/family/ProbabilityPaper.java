package ln5.family;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import ln5.math.Probability;
import ln5.sample.Blocks;
import ln5.sample.Ranks;
import ln5.sample.Tally;

/** Least squares of transformed plotting positions on a transform of the values. */
public final class ProbabilityPaper {
  private final Tally kept;

  /** The mean transformed position of each distinct value, which is all that ties contribute. */
  private final double[] heights;

  public ProbabilityPaper(Ranks ranks, ToDoubleFunction<Probability> height) {
    kept = ranks.kept();
    heights = new double[kept.size()];
    double rank = ranks.before();
    for (int i = 0; i < heights.length; i++) {
      for (int tie = 0; tie < kept.counts()[i]; tie++) {
        rank++;
        heights[i] += height.applyAsDouble(Probability.of(ranks.position(rank))) / kept.counts()[i];
      }
    }
  }

  /** Returns {slope, intercept}. Either is held where it is given and not NaN. */
  public double[] line(DoubleUnaryOperator regressor, double slope, double intercept) {
    double[] t = kept.map(regressor).values();
    double[] counts = kept.counts();
    int[] all = {t.length};
    boolean free = Double.isNaN(intercept);
    double pivot = free ? Blocks.means(t, counts, all)[0] : 0;
    double level = free ? Blocks.means(heights, counts, all)[0] : intercept;
    double cross = 0;
    double square = 0;
    for (int i = 0; i < t.length; i++) {
      cross += counts[i] * (t[i] - pivot) * (heights[i] - level);
      square += counts[i] * (t[i] - pivot) * (t[i] - pivot);
    }
    double fitted = Double.isNaN(slope) ? cross / square : slope;
    return new double[] {fitted, level - fitted * pivot};
  }

  /** Returns the slope through the origin: the sheet's "ratio method". */
  public double ratio(DoubleUnaryOperator regressor, double held) {
    return line(regressor, held, 0)[0];
  }
}
