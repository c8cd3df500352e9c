package ln5.estimate.lognormal;

import java.util.ArrayList;
import java.util.List;
import ln5.estimate.DistanceMethod;
import ln5.estimate.Estimator;

/** Registers the estimators of LN3, LN5 and mLN5. */
public final class LogNormalEstimators implements Estimator.Provider {
  @Override
  public List<Estimator> estimators() {
    List<Estimator> all = new ArrayList<>(List.of(new BreakLikelihood()));
    for (DistanceMethod method : DistanceMethod.values()) {
      all.add(new BreakDistance(method));
    }
    all.addAll(List.of(ThresholdMethod.values()));
    return all;
  }
}
