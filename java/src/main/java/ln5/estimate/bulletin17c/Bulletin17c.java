package ln5.estimate.bulletin17c;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import ln5.estimate.Estimator;
import ln5.estimate.Option;
import ln5.estimate.Procedure;
import ln5.estimate.Request;
import ln5.family.Family;
import ln5.sample.Rows;

/**
 * The expected moments algorithm for the log-Pearson III, with its test for low outliers and its
 * weighting of the skew.
 */
public final class Bulletin17c implements Procedure, Estimator.Provider {
  @Override
  public List<Estimator> estimators() {
    return List.of(this);
  }

  @Override
  public String label() {
    return "bulletin17c";
  }

  @Override
  public boolean serves(Family family) {
    return "lp3".equals(family.name());
  }

  @Override
  public boolean takes(Option option) {
    return option == Option.HISTORY || option == Option.INTERVALS;
  }

  @Override
  public Set<String> settings() {
    return Set.of("skew", "regional.skew", "regional.mse", "weighting", "low.threshold");
  }

  /** Returns the number of low outliers, their threshold, and the p-values of the test. */
  @Override
  public double[] screen(Request request, Rows rows) {
    Years observed = Years.of(rows);
    LowOutliers low = LowOutliers.of(rows.gauged(), Double.NaN);
    return DoubleStream.concat(
            DoubleStream.of(observed.countUnder(low.criterion()), low.flow()),
            Arrays.stream(low.pValues()))
        .toArray();
  }

  @Override
  public Outcome apply(Request request, Rows rows) {
    Regional regional = Regional.of(request);
    Years observed = Years.of(rows);
    LowOutliers low = LowOutliers.of(rows.gauged(), request.setting("low.threshold", Double.NaN));
    return new Curve(observed.recoded(low), observed.countUnder(low.criterion()), low, regional);
  }
}
