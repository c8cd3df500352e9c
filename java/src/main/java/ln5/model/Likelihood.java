package ln5.model;

import ln5.distribution.Distribution;
import ln5.distribution.Link;
import ln5.math.Cancellation;
import ln5.math.Elementary;
import ln5.sample.Blocks;
import ln5.sample.Cells;
import ln5.sample.Sample;
import ln5.sample.Tally;

/** The plain, unpenalised log-likelihood of exact values and intervals. */
public final class Likelihood {
  private static final Tally NO_VALUES = new Tally(new double[0], new double[0]);

  /** Under this difference of scores, density times width is the more accurate probability. */
  private static final double NARROW = 1e-5;

  private static final int HISTOGRAM_CELLS = 128;

  private final Tally exact;

  /** Narrow and in rising order, so that neighbours can merge. Intervals never do. */
  private final Cells bins;

  private final Cells intervals;

  private Likelihood(Tally exact, Cells bins, Cells intervals) {
    this.exact = exact;
    this.bins = bins;
    this.intervals = intervals;
  }

  /** Returns the likelihood of a sample. Rounded values enter as intervals. */
  public static Likelihood of(Sample sample) {
    Tally exact = sample.isRounded() ? NO_VALUES : sample.exact();
    return new Likelihood(exact, sample.rounded(), sample.intervals());
  }

  /**
   * Returns the likelihood of a histogram of at most a few hundred cells, with edges midway between
   * values. Unlike the density, this has no poles or cusps, and it loses next to no information.
   */
  public static Likelihood grouped(Sample sample) {
    if (sample.isRounded()) {
      return of(sample);
    }
    double[] values = sample.exact().values();
    double[] edges = new double[values.length + 1];
    for (int i = 1; i < values.length; i++) {
      edges[i] = (values[i - 1] + values[i]) / 2;
    }
    edges[0] = sample.min() - sample.lowerMargin();
    edges[values.length] = sample.max() + sample.upperMargin();
    Cells bins = Cells.between(edges, sample.exact().counts());
    return new Likelihood(NO_VALUES, bins, sample.intervals()).coarsened(HISTOGRAM_CELLS);
  }

  /** Returns the log-likelihood of a model's parameters; NaN if they give no distribution. */
  public double logAt(Model model, double[] parameters) {
    Distribution member = model.distribution(parameters);
    return member == null ? Double.NaN : logAt(member);
  }

  public double logAt(Distribution member) {
    Cancellation.check();
    double[] values = exact.values();
    double[] counts = exact.counts();
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += counts[i] * member.logDensity(values[i]);
    }
    return sum + logOfCells(member, bins) + logOfCells(member, intervals);
  }

  private static double logOfCells(Distribution member, Cells cells) {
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
  public static double logProbability(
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

  /** Returns the number of terms that coarsening can reduce. */
  public int terms() {
    return exact.size() + bins.size();
  }

  /** Returns the number of values that enter by their density. */
  public double densityCount() {
    return exact.total();
  }

  /** Returns an approximation with about this many terms. */
  public Likelihood coarsened(int size) {
    if (bins.size() == 0) {
      int[] ends = Blocks.ends(exact.counts(), size);
      double[] means = Blocks.means(exact.values(), exact.counts(), ends);
      return new Likelihood(new Tally(means, Blocks.sums(exact.counts(), ends)), bins, intervals);
    }
    int[] ends = Blocks.ends(bins.counts(), size);
    double[] lower = new double[ends.length];
    double[] upper = new double[ends.length];
    for (int block = 0; block < ends.length; block++) {
      lower[block] = bins.lower()[block == 0 ? 0 : ends[block - 1]];
      upper[block] = bins.upper()[ends[block] - 1];
    }
    return new Likelihood(
        exact, new Cells(lower, upper, Blocks.sums(bins.counts(), ends)), intervals);
  }
}
