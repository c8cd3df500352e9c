package ln5.model;

import ln5.distribution.Distribution;
import ln5.family.Chart;

/**
 * From a vector of parameters and a stratum to a distribution. A stratum is a set of rows that
 * share one, such as those of a station or of a value of the covariates. A plain fit has only 0.
 */
@FunctionalInterface
public interface Model {
  /** Returns the distribution of a stratum, or null if these parameters give none. */
  Distribution distribution(double[] parameters, int stratum);

  /** Returns the distribution of a plain fit, or null. */
  default Distribution distribution(double[] parameters) {
    return distribution(parameters, 0);
  }

  /** Returns the model with one stratum whose parameters are the coordinates of a chart. */
  static Model of(Chart chart) {
    return (point, stratum) -> chart.member(point);
  }
}
