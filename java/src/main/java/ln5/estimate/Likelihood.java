package ln5.estimate;

import ln5.distribution.Distribution;
import ln5.distribution.Link;
import ln5.math.Elementary;
import ln5.sample.Blocks;
import ln5.sample.Cells;
import ln5.sample.Sample;
import ln5.sample.Tally;

/** The log-likelihood of exact values and of values known only to lie in a cell. */
public final class Likelihood {
  private static final Tally NO_VALUES = new Tally(new double[0], new double[0]);

  /** Under this difference of scores, density times width is the more accurate probability. */
  private static final double NARROW = 1e-5;

  private static final int HISTOGRAM_CELLS = 128;

  private final Tally exact;
  private final Cells cells;
  private final Cells below;

  private Likelihood(Tally exact, Cells cells, Cells below) {
    this.exact = exact;
    this.cells = cells;
    this.below = below;
  }

  /** Returns the likelihood of a sample, by intervals if it has a resolution. */
  public static Likelihood of(Sample sample) {
    Tally exact = sample.rounded().size() == 0 ? sample.exact() : NO_VALUES;
    return new Likelihood(exact, sample.rounded(), sample.below());
  }

  /**
   * Returns the likelihood of a histogram of at most a few hundred cells, with edges midway between
   * values. Unlike the density, this has no poles or cusps, and it loses next to no information.
   */
  public static Likelihood grouped(Sample sample) {
    if (sample.rounded().size() > 0) {
      return of(sample);
    }
    double[] values = sample.exact().values();
    double[] edges = new double[values.length + 1];
    for (int i = 1; i < values.length; i++) {
      edges[i] = (values[i - 1] + values[i]) / 2;
    }
    edges[0] = sample.min() - sample.lowerMargin();
    edges[values.length] = sample.max() + sample.upperMargin();
    return new Likelihood(NO_VALUES, Cells.between(edges, sample.exact().counts()), sample.below())
        .coarsened(HISTOGRAM_CELLS);
  }

  /** Returns the log-likelihood of a member. */
  public double logAt(Distribution member) {
    double[] values = exact.values();
    double[] counts = exact.counts();
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += counts[i] * member.logDensity(values[i]);
    }
    return sum + logAt(member, cells) + logAt(member, below);
  }

  private static double logAt(Distribution member, Cells cells) {
    double sum = 0;
    for (int i = 0; i < cells.size(); i++) {
      double low = cells.lower()[i];
      double high = cells.upper()[i];
      double log = logProbability(member, low, high, member.score(low), member.score(high));
      sum += cells.counts()[i] * log;
    }
    return sum;
  }

  /** Returns the log probability between two values with known scores; if equal, the density. */
  static double logProbability(
      Distribution member, double low, double high, double lowScore, double highScore) {
    Link link = member.link();
    if (low == high) {
      return member.logDensity(low);
    }
    if (low == Double.NEGATIVE_INFINITY) {
      return link.logCdf(highScore);
    }
    if (highScore - lowScore < NARROW && link.logCdf(lowScore) > Double.NEGATIVE_INFINITY) {
      return member.logDensity((low + high) / 2) + Math.log(high - low);
    }
    boolean upper = lowScore > 0;
    double larger = upper ? link.logSurvival(lowScore) : link.logCdf(highScore);
    double smaller = upper ? link.logSurvival(highScore) : link.logCdf(lowScore);
    return smaller < larger
        ? larger + Elementary.log1mexp(smaller - larger)
        : Double.NEGATIVE_INFINITY;
  }

  int terms() {
    return exact.size() + cells.size();
  }

  /** Returns the number of values that enter by their density. */
  double densityCount() {
    return exact.total();
  }

  Likelihood coarsened(int size) {
    if (cells.size() == 0) {
      int[] ends = Blocks.ends(exact.counts(), size);
      double[] means = Blocks.means(exact.values(), exact.counts(), ends);
      return new Likelihood(new Tally(means, Blocks.sums(exact.counts(), ends)), cells, below);
    }
    int[] ends = Blocks.ends(cells.counts(), size);
    double[] lower = new double[ends.length];
    double[] upper = new double[ends.length];
    for (int block = 0; block < ends.length; block++) {
      lower[block] = cells.lower()[block == 0 ? 0 : ends[block - 1]];
      upper[block] = cells.upper()[ends[block] - 1];
    }
    return new Likelihood(exact, new Cells(lower, upper, Blocks.sums(cells.counts(), ends)), below);
  }
}
