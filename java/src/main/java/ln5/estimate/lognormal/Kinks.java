package ln5.estimate.lognormal;

/** Where the break and the two kinks of the mLN5 density lie. */
record Kinks(double under, double centre, double over) {
  static Kinks of(Pivot pivot, double at, double aboveY0) {
    return new Kinks(
        pivot.place(Pivot.LOWER_KINK, at, aboveY0),
        pivot.place(Pivot.BREAK, at, aboveY0),
        pivot.place(Pivot.UPPER_KINK, at, aboveY0));
  }

  /** Returns the distance from a range to the nearer kink; negative if it holds one. */
  double distanceFrom(double low, double high) {
    return Math.min(Math.max(low - under, under - high), Math.max(low - over, over - high));
  }
}
