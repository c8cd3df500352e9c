package ln5.estimate;

import java.util.List;
import ln5.distribution.Distribution;
import ln5.math.Elementary;
import ln5.math.Objective;
import ln5.model.Model;
import ln5.sample.Ranks;
import ln5.sample.Tally;

/** The sum of |p_i - F(y_i)|^power, at a cost that does not grow with the length of a tie. */
record PowerDistance(Ranks ranks, double power) implements Criterion {
  /** From here on three correction terms of Euler and Maclaurin give about twelve digits. */
  private static final int SMOOTH_FROM = 12;

  @Override
  public int terms() {
    return ranks.kept().size();
  }

  @Override
  public Criterion coarsened(int size) {
    return new Distance(List.of(Terms.probabilities(ranks, power).coarsened(size)));
  }

  @Override
  public boolean isRough() {
    return power < 2;
  }

  @Override
  public double unit(double value) {
    return 0.01 * value + 1e-30;
  }

  @Override
  public Objective over(Model model) {
    Tally kept = ranks.kept();
    double[] scores = new double[kept.size()];
    return point -> {
      Distribution d = model.distribution(point);
      if (d == null) {
        return Double.POSITIVE_INFINITY;
      }
      d.scores(kept.values(), scores);
      double sum = 0;
      double first = ranks.before() + 1;
      for (int i = 0; i < scores.length; i++) {
        double count = kept.counts()[i];
        double place = d.link().cdf(scores[i]) * (ranks.n() + 1) - first;
        double under = Elementary.clamp(Math.floor(place) + 1, 0, count);
        sum += powerSum(place - under + 1, under) + powerSum(under - place, count - under);
        first += count;
      }
      return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum / Math.pow(ranks.n() + 1, power);
    };
  }

  /** Returns the sum of (from + i)^power for i from 0 to count - 1. */
  private double powerSum(double from, double count) {
    double sum = 0;
    int i = 0;
    for (; i < count && (from + i < SMOOTH_FROM || count - i < 3); i++) {
      sum += Math.pow(from + i, power);
    }
    return i < count ? sum + partialSum(from + count) - partialSum(from + i) : sum;
  }

  /** A function whose increase from x to x + 1 is x^power. */
  private double partialSum(double x) {
    double r = 1 / (x * x);
    double third = (power - 1) * (power - 2) * r;
    double fifth = third * (power - 3) * (power - 4) * r;
    double slope = power / x * (1.0 / 12 - third / 720 + fifth / 30240);
    return Math.pow(x, power) * (x / (power + 1) - 0.5 + slope);
  }
}
