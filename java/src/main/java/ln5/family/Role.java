package ln5.family;

/**
 * What a parameter does, which settles the coordinate in which a search moves it. The constants are
 * in the order in which a {@link Chart} works them out. The later roles refer to the family's
 * straight line, {@link Family#linearize} = location + scale * {@link Family#standard}.
 */
public enum Role {
  /** A pure number of either sign. */
  SHAPE(false),
  /** A positive pure number. */
  POSITIVE(true),
  /** The lower end of the support. */
  LOWER_END(false),
  /** The upper end of the support. */
  UPPER_END(false),
  /** A point among the data, such as a mode. */
  PLACE(false),
  /** A positive number of the order of {@link Family#size}. */
  SIZE(true),
  /** A parameter that the family's own chart works out. */
  OWN(false),
  /** The scale of the straight line. */
  SCALE(true),
  /** One over that scale. */
  RATE(true),
  /** The location of the straight line. */
  LOCATION(false),
  /** The exponential of that location. */
  LOG_LOCATION(true),
  /** Minus that location over the scale. */
  INTERCEPT(false);

  private final boolean positive;

  Role(boolean positive) {
    this.positive = positive;
  }

  /** Returns true for the scale of the straight line, or one over it. */
  public boolean isScale() {
    return this == SCALE || this == RATE;
  }

  boolean admits(double value) {
    return Double.isFinite(value) && (!positive || value > 0);
  }
}
