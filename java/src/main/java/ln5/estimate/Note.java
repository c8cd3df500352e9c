package ln5.estimate;

import java.util.Locale;

/** Something to know about a fit: a code for programs, and a sentence or two for people. */
public record Note(Code code, String text) {
  /** The kinds of note. Their labels are part of the stable interface; their sentences are not. */
  public enum Code {
    BOUNDARY,
    NO_MAXIMUM,
    CHANCE_SHAPE,
    THRESHOLD_ON_MINIMUM,
    BOUND_ON_MAXIMUM,
    OUTSIDE_SUPPORT,
    NO_LIKELIHOOD,
    MISSED_BULK,
    NEGATIVE_VALUES,
    UPPER_TAIL,
    INFINITE_MEAN,
    MASS_AT_ZERO,
    IMPOSSIBLE_ZEROS,
    NOISE_AS_ZERO,
    UNSTABLE_LIMITS,
    SHORT_RECORD;

    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '.');

    /** Returns the name in lower case with dots, such as "upper.tail". */
    public String label() {
      return label;
    }
  }
}
