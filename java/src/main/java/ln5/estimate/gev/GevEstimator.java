package ln5.estimate.gev;

import java.util.List;
import ln5.estimate.Estimator;
import ln5.estimate.MaximumLikelihood;
import ln5.estimate.Problem;
import ln5.family.Estimate;
import ln5.family.Family;
import ln5.family.GeneralizedExtremeValue;

/** Maximum likelihood for the GEV: the analytic search where it applies, else the general one. */
public final class GevEstimator extends MaximumLikelihood implements Estimator.Provider {
  @Override
  public List<Estimator> estimators() {
    return List.of(this);
  }

  @Override
  public boolean serves(Family family) {
    return family instanceof GeneralizedExtremeValue;
  }

  @Override
  public Estimate solve(Problem problem) {
    Estimate quick = GevLikelihood.fit(problem);
    return quick != null ? quick : super.solve(problem);
  }
}
