package ln5.estimate.lognormal;

import java.util.List;
import ln5.estimate.MaximumLikelihood;
import ln5.estimate.Note;
import ln5.estimate.Problem;
import ln5.estimate.Request;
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
  public List<Note> notes(Request request, Estimate estimate, double n) {
    boolean bent =
        Double.isNaN(request.fixed()[LogNormal5.B]) && estimate.parameters()[LogNormal5.B] != 1;
    return bent && n <= 200
        ? List.of(
            new Note(
                Note.Code.CHANCE_SHAPE,
                "With only "
                    + (long) n
                    + " values, 'b' follows chance clusters in the record, and rare quantiles are"
                    + " less sure than those of 'ln3'. Prefer that family."))
        : List.of();
  }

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
