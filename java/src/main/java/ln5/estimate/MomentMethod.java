package ln5.estimate;

import java.util.Locale;
import ln5.family.Estimate;
import ln5.family.Family;
import ln5.family.Trait;
import ln5.sample.Moments;
import ln5.sample.Tally;

/** The estimators that match L-moments or product moments. */
public enum MomentMethod implements Estimator {
  LMOM,
  LMOM3,
  LHMOM,
  MME,
  MMUE;

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean serves(Family family) {
    return switch (this) {
      case LMOM, LHMOM -> family.is(Trait.LMOMENTS);
      case LMOM3 -> family.hasOptionalLocation();
      case MME, MMUE -> family.is(Trait.MOMENTS);
    };
  }

  @Override
  public boolean takes(Option option) {
    return switch (option) {
      case FIXED -> true;
      case LOCATION -> this != LMOM3;
      case ETA -> this == LHMOM;
      default -> false;
    };
  }

  @Override
  public Matched matched(Request request) {
    // Murshed et al. (2018) match l2, t3 and t4, and leave the mean.
    int first = this == LMOM && request.holdsOnlyOptionalLocation() ? 1 : 0;
    return new Matched(this == MME || this == MMUE, request.eta(), first);
  }

  @Override
  public Estimate solve(Problem problem) {
    Tally values = MomentMatching.matched(problem.family(), problem.sample().exact());
    double n = values.total();
    return switch (this) {
      case MME -> MomentMatching.ofMoments(problem, values, Moments.of(values));
      case MMUE ->
          MomentMatching.ofMoments(
              problem, values, Moments.of(values).withUnbiasedVariance(n).withAdjustedSkewness(n));
      default -> MomentMatching.ofLMoments(problem, values, matched(problem.request()));
    };
  }
}
