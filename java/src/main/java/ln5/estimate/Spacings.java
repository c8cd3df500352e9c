package ln5.estimate;

import java.util.Arrays;
import ln5.distribution.Distribution;
import ln5.distribution.Link;
import ln5.math.LeastSquares;
import ln5.math.Objective;
import ln5.model.Likelihood;
import ln5.model.Model;
import ln5.sample.Blocks;
import ln5.sample.Ranks;
import ln5.sample.Sample;
import ln5.sample.Tally;

/**
 * The criterion of Cheng and Amin (1983). The ties at a value share the spacing that ends there.
 * Censored and trimmed ranks share the probability of their tail, since dropping them would let the
 * fit move that probability into the middle.
 *
 * @param edges the rising values between the spacings
 * @param counts the ranks in each spacing; one more than there are edges
 */
record Spacings(double[] edges, double[] counts) implements Criterion {
  static Spacings of(Sample sample, Ranks ranks) {
    Tally kept = ranks.kept();
    int lead = lowest(sample, ranks) < kept.values()[0] ? 1 : 0;
    double[] edges = new double[lead + kept.size()];
    double[] counts = new double[edges.length + 1];
    edges[0] = sample.limit();
    System.arraycopy(kept.values(), 0, edges, lead, kept.size());
    System.arraycopy(kept.counts(), 0, counts, lead, kept.size());
    counts[0] += ranks.before();
    counts[edges.length] = ranks.n() + 1 - ranks.before() - kept.total();
    return new Spacings(edges, counts);
  }

  /** Returns the first edge: the censoring limit, unless trimming reaches past it. */
  static double lowest(Sample sample, Ranks ranks) {
    boolean censored = sample.censored() > 0 && ranks.before() == sample.censored();
    return censored ? sample.limit() : ranks.kept().values()[0];
  }

  @Override
  public int terms() {
    return counts.length;
  }

  @Override
  public double unit(double value) {
    return 2;
  }

  @Override
  public Criterion coarsened(int size) {
    int[] ends = Blocks.ends(counts, size);
    double[] fewer = new double[ends.length - 1];
    for (int i = 0; i < fewer.length; i++) {
      fewer[i] = edges[ends[i] - 1];
    }
    return new Spacings(fewer, Blocks.sums(counts, ends));
  }

  /** The squares of these deviance residuals sum to twice the criterion, plus a constant. */
  @Override
  public Objective over(Model model) {
    double total = Arrays.stream(counts).sum();
    double[] logShares = Arrays.stream(counts).map(count -> Math.log(count / total)).toArray();
    double[] scores = new double[edges.length];
    LeastSquares.Residuals residuals =
        (point, out) -> {
          Distribution d = model.distribution(point);
          if (d == null) {
            return false;
          }
          d.scores(edges, scores);
          logSpacings(d, scores, out);
          for (int i = 0; i < out.length; i++) {
            double x = out[i] - logShares[i];
            double half =
                Math.abs(x) < 0.01
                    ? x * x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120 + x / 720))))
                    : Math.exp(x) - 1 - x;
            out[i] = Math.copySign(Math.sqrt(2 * counts[i] * half), x);
          }
          return true;
        };
    return new LeastSquares(terms(), residuals);
  }

  private void logSpacings(Distribution d, double[] scores, double[] out) {
    Link link = d.link();
    int last = edges.length - 1;
    double before = link.cdf(scores[0]);
    out[0] = link.logCdf(scores[0]);
    for (int i = 1; i <= last; i++) {
      double cdf = link.cdf(scores[i]);
      out[i] =
          cdf - before > 1e-6
              ? Math.log(cdf - before)
              : Likelihood.logProbability(d, edges[i - 1], edges[i], scores[i - 1], scores[i]);
      before = cdf;
    }
    out[last + 1] = link.logSurvival(scores[last]);
  }
}
