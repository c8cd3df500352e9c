package ln5.estimate.lognormal;

/**
 * Where a climb begins.
 *
 * @param y0 the threshold; NaN to go by the gap
 * @param gap the distance of the threshold under its bound, which serves if y0 is not under that
 */
record BreakStart(double logB, double y0, double gap) {
  static BreakStart of(double logB, double gap) {
    return new BreakStart(logB, Double.NaN, gap);
  }

  BreakStart midway(BreakStart other) {
    return new BreakStart((logB + other.logB) / 2, (y0 + other.y0) / 2, (gap + other.gap) / 2);
  }
}
