package ln5.estimate;

import java.util.ArrayList;
import java.util.List;
import ln5.family.Chart;
import ln5.family.Estimate;
import ln5.family.Family;
import ln5.family.Parameter;
import ln5.math.Box;
import ln5.math.Minimum;
import ln5.math.NoEstimate;

/** Puts into words how a search ended. */
public final class Limits {
  private static final String HELD_END =
      " That end is held half a gap between values away from the data.";

  private Limits() {}

  /** Returns true for an estimate that stands in for a likelihood without bound. */
  static boolean holdsEnd(Estimate estimate) {
    return estimate.boundary().contains(HELD_END);
  }

  /** Returns the sentences for a minimum, none if it is regular; refuses a collapsed one. */
  static String describe(Chart chart, Box box, Minimum minimum) {
    List<String> sentences = new ArrayList<>();
    for (int i : box.free()) {
      double at = minimum.point()[i];
      if (at <= box.low()[i] || at >= box.high()[i]) {
        Parameter parameter = chart.family().parameters().get(i);
        boolean low = at <= box.low()[i];
        if (low && parameter.lowLimit().isEmpty() && parameter.role().isScale()) {
          throw collapsed(chart.family());
        }
        sentences.add(sentence(parameter, low));
      }
    }
    if (sentences.isEmpty() && !minimum.converged()) {
      return "The search was still moving along a ridge towards a limit of the family, so the"
          + " parameters are not settled. A family with fewer parameters may fit as well.";
    }
    return String.join(" ", sentences);
  }

  /** Says that a parameter ran to its low or its high bound. */
  public static String sentence(Parameter parameter, boolean low) {
    String meaning = low ? parameter.lowLimit() : parameter.highLimit();
    return "The parameter '"
        + parameter.name()
        + "' ran to a limit of its range"
        + (meaning.isEmpty() ? ", so the family does not suit this record." : ": " + meaning + ".");
  }

  /** Says that an end of the support runs into the data, and where it was left. */
  public static String edge(boolean low, boolean touching) {
    return "The likelihood has no interior maximum: it keeps rising as the "
        + (low
            ? "lower end (threshold) nears the sample minimum."
            : "upper end nears the sample maximum.")
        + (touching ? " This is the limit in which the two meet." : HELD_END)
        + " Method 'mps' or 'lmom' does not have this fault.";
  }

  static NoEstimate collapsed(Family family) {
    return new NoEstimate(
        "The fit of '"
            + family.name()
            + "' collapses onto a spike at a single value, as short or"
            + " heavily tied records allow, so there is no estimate. Give 'resolution' for rounded"
            + " data, or use method 'mps' or 'lmom', or a family with fewer parameters.");
  }
}
