package ln5.estimate;

import java.util.List;
import java.util.Set;
import ln5.family.Estimate;
import ln5.math.Probability;
import ln5.sample.Rows;

/**
 * An estimator that a manual prescribes from the rows to the confidence limits. It takes the rows
 * as they stand, and makes its own checks of them.
 */
public interface Procedure extends Estimator {
  /** Returns the names of its settings, each of which is one number. */
  Set<String> settings();

  /** Returns what it finds in a record before it fits, as for a test of outliers. */
  double[] screen(Request request, Rows rows);

  /** Works through a record, or refuses it. */
  Outcome apply(Request request, Rows rows);

  @Override
  default Estimate solve(Problem problem) {
    throw new IllegalStateException("A procedure is applied to rows.");
  }

  /** What a procedure found. */
  interface Outcome {
    Estimate estimate();

    /** Returns some numbers that it found on the way; none if it has no such name. */
    double[] finding(String name);

    List<Note> notes();

    /** Returns the confidence limit of a quantile at a signed normal score. */
    double limit(Probability p, double score);

    /** Returns the covariance matrix of the parameters, row after row. */
    double[] covariance();
  }
}
