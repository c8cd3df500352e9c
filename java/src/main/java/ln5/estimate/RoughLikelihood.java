package ln5.estimate;

import java.util.List;
import ln5.distribution.Chart;
import ln5.distribution.Estimate;
import ln5.distribution.Trait;
import ln5.sample.Sample;

/**
 * Maximum likelihood for a family whose density jumps or has a corner among the data. The search
 * then turns on rounding, so it runs on a standardised copy of the sample that is rounded to seven
 * decimals: the same copy, and so the same path, in any unit.
 */
final class RoughLikelihood {
  private static final double STEP = 0x1p-24;

  private RoughLikelihood() {}

  /** Returns the estimate, or null if held values or starts tie the problem to its unit. */
  static Estimate fit(Problem problem) {
    Request request = problem.request();
    Sample sample = problem.sample();
    boolean plain = problem.starts().isEmpty() && sample.rounded().size() == 0;
    if (!plain || request.freeCount() < request.fixed().length) {
      return null;
    }
    Chart chart = LikelihoodSearch.chart(request, sample);
    double unit = chart.frame().spread();
    double origin = problem.family().is(Trait.POSITIVE) ? 0 : chart.frame().centre();
    Sample copy = sample.map(x -> STEP * Math.rint((x - origin) / unit / STEP));
    if (copy.lowerMargin() == 0
        || copy.upperMargin() == 0
        || copy.lowest() <= problem.family().domainStart()) {
      return null;
    }
    Estimate found = new LikelihoodSearch(new Problem(request, copy, List.of(), false)).run();
    double[] point = LikelihoodSearch.chart(request, copy).coordinates(found.parameters());
    double[] best = chart.parameters(point);
    // A jump that sits on a rounded value must end on the same side of the true one.
    Likelihood likelihood = Likelihood.of(sample);
    int location = problem.family().parameterNames().indexOf("location");
    for (int side = -1; side <= 1 && location >= 0; side += 2) {
      double[] nudged = chart.parameters(point);
      nudged[location] += side * 16 * STEP * unit;
      double gain =
          likelihood.logAt(problem.family().of(nudged))
              - likelihood.logAt(problem.family().of(best));
      best = gain > 1e-4 ? nudged : best;
    }
    return new Estimate(best, found.boundary());
  }
}
