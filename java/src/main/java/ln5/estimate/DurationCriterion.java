package ln5.estimate;

import java.util.Arrays;
import ln5.distribution.Distribution;
import ln5.distribution.Link;
import ln5.distribution.StandardLink;
import ln5.math.LeastSquares;
import ln5.math.Normal;
import ln5.math.Objective;
import ln5.math.Probability;
import ln5.model.Model;
import ln5.sample.Ranks;
import ln5.sample.Sample;

/**
 * How far a curve lies from a record on log-normal probability paper: a weighted sum of squares of
 * ln((q + c) / (y + c)) at evenly spaced normal scores, from the lowest wet value to the highest.
 * The shift c keeps a trickle against a dry bed from counting as an error. One more square holds
 * the probability under the wet values to what the record has there.
 */
final class DurationCriterion implements Criterion {
  private static final int POINTS = 41;

  /** The shift, as a share of the median wet value. */
  private static final double SHIFT = 0.01;

  /** The weights far out in the tails, which rest on a few events, against 1 at the median. */
  private static final double LOW_WEIGHT = 0.25;

  private static final double HIGH_WEIGHT = 0.5;

  /** A dry share that is 0.001 out costs as much as one point that is 10 % out. */
  private static final double DRY_WEIGHT = 1e4;

  private final Problem problem;
  private final double shift;
  private final double[] positions;
  private final double[] scores;
  private final double[] targets;
  private final double[] roots;

  DurationCriterion(Problem problem) {
    this(problem, POINTS);
  }

  private DurationCriterion(Problem problem, int points) {
    this.problem = problem;
    Ranks ranks = problem.ranks();
    double dry = problem.zeroShare();
    double total = ranks.kept().total();
    double first = Normal.quantile(dry + (1 - dry) * ranks.position(ranks.before() + 1));
    double last = Normal.quantile(dry + (1 - dry) * ranks.position(ranks.before() + total));
    shift = SHIFT * ranks.kept().atRank((total + 1) / 2);
    positions = new double[points];
    roots = new double[points];
    double[] places = new double[points];
    double stride = (POINTS - 1.0) / (points - 1);
    for (int i = 0; i < points; i++) {
      double score = first + (last - first) * i / (points - 1);
      positions[i] = (Normal.cdf(score) - dry) / (1 - dry);
      places[i] = positions[i] * (ranks.n() + 1) - ranks.before();
      double far = score < 0 ? LOW_WEIGHT : HIGH_WEIGHT;
      double standsFor = i == 0 || i == points - 1 ? (stride + 1) / 2 : stride;
      roots[i] = Math.sqrt(standsFor * (far + (1 - far) * Math.exp(-score * score / 4)));
    }
    scores = Arrays.stream(positions).map(Normal::quantile).toArray();
    targets = ranks.kept().atRanks(places);
  }

  @Override
  public int terms() {
    return targets.length;
  }

  @Override
  public Criterion coarsened(int size) {
    return size < terms() ? new DurationCriterion(problem, size) : this;
  }

  @Override
  public Objective over(Model model) {
    Sample sample = problem.sample();
    double limit = sample.censored() > 0 ? sample.limit() : 0;
    double under = sample.censored() / sample.size();
    double[] fitted = new double[terms()];
    return new LeastSquares(
        terms() + 1,
        (point, out) -> {
          Distribution d = model.distribution(point);
          if (d == null) {
            return false;
          }
          d.values(scoresIn(d.link()), fitted);
          for (int i = 0; i < fitted.length; i++) {
            // Under 0 the logarithm goes on as a straight line.
            double negative = Math.min(fitted[i], 0);
            out[i] =
                roots[i]
                    * (Math.log((fitted[i] - negative + shift) / (targets[i] + shift))
                        + negative / shift);
          }
          out[fitted.length] = Math.sqrt(DRY_WEIGHT) * (d.cdf(limit) - under);
          return true;
        });
  }

  private double[] scoresIn(Link link) {
    return link == StandardLink.NORMAL
        ? scores
        : Arrays.stream(positions).map(p -> link.quantile(Probability.of(p))).toArray();
  }
}
