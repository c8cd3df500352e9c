package ln5.estimate.lognormal;

/** The two values at which the mLN5 density has a kink: where ln((y - y0) / a) is -1 and 1. */
record Kinks(double under, double over) {
  /** The distance of the lower kink under the break, as a share of a. */
  static final double UNDER = 1 - 1 / Math.E;

  static Kinks of(double breakAt, double a) {
    return new Kinks(breakAt - a * UNDER, breakAt + a * (Math.E - 1));
  }

  /** Returns the distance from a range to the nearer kink; negative if it holds one. */
  double distanceFrom(double low, double high) {
    return Math.min(Math.max(low - under, under - high), Math.max(low - over, over - high));
  }
}
