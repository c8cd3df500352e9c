package ln5.model;

import ln5.distribution.Distribution;
import ln5.family.Chart;

/** From a vector of parameters to a distribution. */
@FunctionalInterface
public interface Model {
  /** Returns the distribution, or null if these parameters give none. */
  Distribution distribution(double[] parameters);

  /** Returns the model whose parameters are the coordinates of a chart. */
  static Model of(Chart chart) {
    return chart::member;
  }
}
