package ln5.family;

import java.util.function.Consumer;
import ln5.sample.Ranks;

/** How the CumFreq sheet fits a family: some parameters by regression, the rest by a search. */
public interface Regression {
  /** Returns true if the regression, not the search, sets a parameter. */
  boolean sets(int index);

  /**
   * Returns a function that overwrites the regressed parameters, given the searched ones.
   *
   * @param fixed values to hold, and NaN for the rest
   */
  Consumer<double[]> on(Ranks ranks, double[] fixed);
}
