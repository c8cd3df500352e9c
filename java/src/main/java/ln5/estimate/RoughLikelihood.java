package ln5.estimate;

import ln5.family.Estimate;
import ln5.family.Family;
import ln5.family.Trait;
import ln5.model.Likelihood;
import ln5.sample.Frame;
import ln5.sample.Standard;

/** Maximum likelihood for a family whose density jumps or has a corner among the data. */
final class RoughLikelihood {
  private RoughLikelihood() {}

  /** Returns an estimate that does not depend on the unit, or null if {@link UnitFree} has none. */
  static Estimate fit(Problem problem) {
    Family family = problem.family();
    Frame frame = Frame.loose(problem.sample().ranks(0, 0));
    Estimate found =
        UnitFree.solve(
            problem,
            new Standard(family.is(Trait.POSITIVE) ? 0 : frame.centre(), frame.spread(), false),
            copy -> LikelihoodSearch.chart(copy.request(), copy.sample()),
            copy -> new LikelihoodSearch(copy).run());
    int location = family.parameterNames().indexOf("location");
    if (found == null || location < 0) {
      return found;
    }
    // A jump that sits on a rounded value must end on the same side of the true one.
    Likelihood likelihood = Likelihood.of(problem.sample());
    double[] best = found.parameters();
    for (int side = -1; side <= 1; side += 2) {
      double[] nudged = found.parameters().clone();
      nudged[location] += side * 16 * Standard.STEP * frame.spread();
      double gain = likelihood.logAt(family.of(nudged)) - likelihood.logAt(family.of(best));
      best = gain > 1e-4 ? nudged : best;
    }
    return new Estimate(best, found.boundary());
  }
}
