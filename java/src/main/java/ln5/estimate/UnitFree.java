package ln5.estimate;

import java.util.List;
import java.util.function.Function;
import ln5.family.Chart;
import ln5.family.Estimate;
import ln5.sample.Sample;
import ln5.sample.Standard;

/** Runs a search on a {@link Standard} copy of the sample, and carries its result back by chart. */
final class UnitFree {
  private UnitFree() {}

  /** Returns the estimate, or null if the problem is tied to its unit or does not bear rounding. */
  static Estimate solve(
      Problem problem,
      Standard standard,
      Function<Problem, Chart> chart,
      Function<Problem, Estimate> search) {
    Request request = problem.request();
    if (!problem.starts().isEmpty() || problem.sample().isRounded() || request.holdsAny()) {
      return null;
    }
    Sample sample = problem.sample().map(standard);
    if (sample.lowerMargin() == 0
        || sample.upperMargin() == 0
        || sample.lowest() <= problem.family().domainStart()) {
      return null;
    }
    Problem copy = new Problem(request, sample, List.of(), false, problem.zeroShare());
    Estimate found = search.apply(copy);
    double[] point = chart.apply(copy).coordinates(found.parameters());
    return new Estimate(chart.apply(problem).parameters(point), found.boundary());
  }
}
