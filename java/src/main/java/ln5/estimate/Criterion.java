package ln5.estimate;

import java.util.function.Function;
import ln5.distribution.Distribution;
import ln5.math.Objective;

/** What a search minimises, as a function of the member. */
interface Criterion {
  /** Returns the number of terms, to which the cost of an evaluation is in proportion. */
  int terms();

  /** Returns an approximation with about this many terms, for the global stage. */
  Criterion coarsened(int size);

  /** Returns the criterion over coordinates; the function gives null where there is no member. */
  Objective over(Function<double[], Distribution> member);

  /** Returns the difference that matters little at a value: one log-likelihood unit, or 1 %. */
  default double unit(double value) {
    return 0.01 * value + 1e-16;
  }

  /** Returns true if the criterion has kinks whatever the family. */
  default boolean isRough() {
    return false;
  }
}
