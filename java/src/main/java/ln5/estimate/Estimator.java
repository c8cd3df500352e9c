package ln5.estimate;

import java.util.List;
import ln5.family.Estimate;
import ln5.family.Family;

/** A method of estimation. */
public interface Estimator {
  /** Returns the name by which users ask for it. */
  String label();

  boolean serves(Family family);

  boolean takes(Option option);

  /** Returns the estimate, or throws {@link ln5.math.NoEstimate}. */
  Estimate solve(Problem problem);

  /** Returns true if the estimate is a maximum of the likelihood, on which intervals can rest. */
  default boolean maximizesLikelihood() {
    return false;
  }

  /** Returns the moments that it matches; null if it is no moment method. */
  default Matched matched(Request request) {
    return null;
  }

  /** Returns what a user must know of its estimate from n values, beyond the general notes. */
  default List<Note> notes(Request request, Estimate estimate, double n) {
    return List.of();
  }

  /** Returns true unless it takes zeros as they stand. */
  default boolean censors() {
    return takes(Option.CENSORING);
  }

  /**
   * A package of estimators, named in META-INF/services. For the families that it serves, each
   * takes the place of a general estimator with the same label.
   */
  interface Provider {
    List<Estimator> estimators();
  }
}
