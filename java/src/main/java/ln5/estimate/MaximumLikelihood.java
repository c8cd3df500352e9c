package ln5.estimate;

import ln5.family.Estimate;
import ln5.family.Family;
import ln5.family.Trait;

/** The best interior maximum of the likelihood. A family with a better search extends this. */
public class MaximumLikelihood implements Estimator {
  @Override
  public final String label() {
    return "mle";
  }

  @Override
  public boolean serves(Family family) {
    return true;
  }

  @Override
  public final boolean takes(Option option) {
    return switch (option) {
      case FIXED, LOCATION, CENSORING, ROUNDING, HISTORY, INTERVALS -> true;
      default -> false;
    };
  }

  @Override
  public final boolean maximizesLikelihood() {
    return true;
  }

  @Override
  public Estimate solve(Problem problem) {
    Estimate rough = problem.family().is(Trait.ROUGH) ? RoughLikelihood.fit(problem) : null;
    return rough != null ? rough : new LikelihoodSearch(problem).run();
  }
}
