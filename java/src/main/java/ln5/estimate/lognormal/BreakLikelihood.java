package ln5.estimate.lognormal;

import ln5.estimate.MaximumLikelihood;
import ln5.estimate.Problem;
import ln5.family.Estimate;
import ln5.family.Family;
import ln5.family.LogNormal5;
import ln5.sample.Cells;
import ln5.sample.Sample;

/** Maximum likelihood for LN5 and mLN5. */
final class BreakLikelihood extends MaximumLikelihood {
  @Override
  public boolean serves(Family family) {
    return family instanceof LogNormal5;
  }

  /** {@link BreakSearch} takes values and upper limits. For other rows it only gives the start. */
  @Override
  public Estimate solve(Problem problem) {
    Sample sample = problem.sample();
    boolean limits = sample.intervals().areOpenBelow();
    if (limits && !sample.isRounded()) {
      return new BreakSearch(problem).run();
    }
    if (problem.warm()) {
      return super.solve(problem);
    }
    Sample simpler =
        limits
            ? new Sample(
                sample.exact(), sample.censored(), sample.limit(), sample.intervals(), Cells.NONE)
            : Sample.of(sample.exact());
    Estimate guess = new BreakSearch(Problem.of(problem.request(), simpler)).run();
    return super.solve(problem.withStart(guess.parameters()));
  }
}
