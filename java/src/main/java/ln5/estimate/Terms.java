package ln5.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import ln5.math.Normal;
import ln5.sample.Blocks;
import ln5.sample.Ranks;
import ln5.sample.Tally;

/**
 * One weighted sum of squares in a distance criterion. Over the ranks of a tied value a square in F
 * or in the score is again one square plus a constant, so those sums run over distinct values.
 *
 * @param at the values, or for the quantile kinds the plotting positions
 * @param targets what the fitted quantity should be there
 * @param weights the weight of each square
 * @param counts how many ranks each term stands for
 * @param power an exponent other than 2 to imitate smoothly
 */
record Terms(
    Kind kind, double[] at, double[] targets, double[] weights, double[] counts, double power) {

  /** The quantity that is compared. */
  enum Kind {
    PROBABILITY,
    NORMAL_SCORE,
    QUANTILE,
    RELATIVE_QUANTILE
  }

  static Terms probabilities(Ranks ranks, double power) {
    double[] counts = ranks.kept().counts();
    return new Terms(
        Kind.PROBABILITY, ranks.kept().values(), ranks.meanPositions(), counts, counts, power);
  }

  /** The squares of u - v, or of (u - v) / v without the middle rank, where v is 0. */
  static Terms scores(Ranks ranks, boolean relative) {
    Tally kept = ranks.kept();
    double[] targets = new double[kept.size()];
    double[] weights = new double[kept.size()];
    double rank = ranks.before();
    for (int i = 0; i < targets.length; i++) {
      for (int tie = 0; tie < kept.counts()[i]; tie++) {
        double v = Normal.quantile(ranks.position(++rank));
        double weight = !relative ? 1 : v == 0 ? 0 : 1 / (v * v);
        weights[i] += weight;
        targets[i] += weight * v;
      }
      targets[i] = weights[i] > 0 ? targets[i] / weights[i] : 0;
    }
    return new Terms(Kind.NORMAL_SCORE, kept.values(), targets, weights, kept.counts(), 2);
  }

  static Terms quantiles(Ranks ranks, double unit) {
    return perRank(Kind.QUANTILE, ranks, 1 / (unit * unit));
  }

  static Terms relativeQuantiles(Ranks ranks) {
    return perRank(Kind.RELATIVE_QUANTILE, ranks, 1);
  }

  private static Terms perRank(Kind kind, Ranks ranks, double weight) {
    double[] values = ranks.expanded();
    double[] positions = new double[values.length];
    double[] weights = new double[values.length];
    double[] counts = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      positions[i] = ranks.position(ranks.before() + i + 1);
      weights[i] = weight;
      counts[i] = 1;
    }
    return new Terms(kind, positions, values, weights, counts, 2);
  }

  Terms withPower(double exponent) {
    return new Terms(kind, at, targets, weights, counts, exponent);
  }

  boolean usesQuantiles() {
    return kind == Kind.QUANTILE || kind == Kind.RELATIVE_QUANTILE;
  }

  Terms coarsened(int size) {
    if (at.length <= 2 * size) {
      return this;
    }
    int[] ends = withHeavyTermsApart(Blocks.ends(counts, size));
    return new Terms(
        kind,
        Blocks.means(at, weights, ends),
        Blocks.means(targets, weights, ends),
        Blocks.sums(weights, ends),
        Blocks.sums(counts, ends),
        power);
  }

  /** The triangular method puts most of its weight on a few values beside the median. */
  private int[] withHeavyTermsApart(int[] ends) {
    if (kind != Kind.NORMAL_SCORE) {
      return ends;
    }
    double total = Arrays.stream(weights).sum();
    IntStream heavy =
        IntStream.range(1, weights.length)
            .filter(i -> weights[i] > 100 * counts[i] && weights[i] > 0.001 * total)
            .flatMap(i -> IntStream.of(i, i + 1));
    return IntStream.concat(Arrays.stream(ends), heavy).sorted().distinct().toArray();
  }
}
