package ln5.estimate.lognormal;

import java.util.Locale;
import ln5.estimate.Estimator;
import ln5.estimate.Matched;
import ln5.estimate.MomentMatching;
import ln5.estimate.MomentMethod;
import ln5.estimate.Option;
import ln5.estimate.Problem;
import ln5.estimate.Request;
import ln5.family.Estimate;
import ln5.family.Family;
import ln5.family.LogNormal3;
import ln5.sample.Moments;
import ln5.sample.Tally;

/** The methods that only LN3 has, and its own form of "mmue". */
enum ThresholdMethod implements Estimator {
  MMUE,
  UNBIASED_SKEW,
  MMME,
  ZERO_SKEW,
  ROYSTON_SKEW,
  ROYSTON_MOMENTS,
  MMLE,
  MEDIAN,
  ENTROPY;

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '.');
  }

  @Override
  public boolean serves(Family family) {
    return family instanceof LogNormal3;
  }

  @Override
  public boolean takes(Option option) {
    return (this == MMUE || this == UNBIASED_SKEW) && option == Option.FIXED;
  }

  @Override
  public Matched matched(Request request) {
    return this == MMUE || this == UNBIASED_SKEW ? Matched.MOMENTS : null;
  }

  @Override
  public Estimate solve(Problem problem) {
    if (this == UNBIASED_SKEW) {
      return MomentMethod.MMUE.solve(problem);
    }
    Tally values = problem.sample().exact();
    // As in EnvStats, "mmue" corrects the variance but not the skewness.
    return this == MMUE
        ? MomentMatching.ofMoments(
            problem, values, Moments.of(values).withUnbiasedVariance(values.total()))
        : new ThresholdEstimators(values).run(this);
  }
}
