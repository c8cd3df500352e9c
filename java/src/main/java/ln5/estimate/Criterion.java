package ln5.estimate;

import ln5.math.Objective;
import ln5.model.Model;

/** What a search minimises, as a function of the member. */
interface Criterion {
  /** Returns the number of terms, to which the cost of an evaluation is in proportion. */
  int terms();

  default Effort effort() {
    return new Effort(terms());
  }

  /** Returns an approximation with about this many terms, for the global stage. */
  Criterion coarsened(int size);

  /** Returns the criterion over the parameters of a model. */
  Objective over(Model model);

  /** Returns the difference that matters little at a value: one log-likelihood unit, or 1 %. */
  default double unit(double value) {
    return 0.01 * value + 1e-16;
  }

  /** Returns true if the criterion has kinks whatever the family. */
  default boolean isRough() {
    return false;
  }
}
