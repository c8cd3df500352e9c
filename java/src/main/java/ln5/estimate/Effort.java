package ln5.estimate;

import ln5.math.Elementary;

/** How much work a search spends at each stage, by the number of terms in its criterion. */
record Effort(int terms) {
  /** The terms of the summary on which every start is tried. */
  static final int COARSE = 48;

  /** The terms of the summary on which the best few go on. */
  static final int MEDIUM = 256;

  /** The terms of the summary on which the leader goes on. */
  static final int FINE = 2048;

  /** Up to here a kink at a single value can stop Newton's method short of the minimum. */
  private static final int KINKS_MATTER = 600;

  /** From here on an evaluation of a sum of squares is dear, as its model takes several. */
  private static final int LARGE = 1000;

  /** From here on any evaluation is dear, and a summary is trusted where it says no. */
  private static final int HUGE = 10_000;

  /** From here on a Hessian by differences costs more than it gains. */
  private static final int NO_DIFFERENCES = 20_000;

  /** From here on the fine summary leaves only a few steps to take. */
  private static final int VAST = 50_000;

  /** Roughly how many terms a scan, and the simplex, may evaluate in all. */
  private static final int SCAN_BUDGET = 60_000;

  private static final double SIMPLEX_BUDGET = 6e6;

  /** Returns true if a summary is enough shorter than the criterion to pay for its stage. */
  boolean gainsFrom(int summary) {
    return terms > summary * (summary == COARSE ? 2 : summary == MEDIUM ? 3 : 5);
  }

  boolean feelsKinks() {
    return terms < KINKS_MATTER;
  }

  boolean isLarge() {
    return terms > LARGE;
  }

  boolean isHuge() {
    return terms > HUGE;
  }

  boolean affordsDifferences() {
    return terms < NO_DIFFERENCES;
  }

  /** Returns the most steps of the last run, given whether evaluations are dear. */
  int polishingSteps(boolean dear) {
    return terms > VAST ? 6 : dear ? 12 : 40;
  }

  /** Returns the steps of a scan to each side of each of some centres. */
  int scanSteps(int centres) {
    return Math.min(60, SCAN_BUDGET / terms / Math.max(1, 2 * centres));
  }

  int simplexEvaluations() {
    return (int) Elementary.clamp(SIMPLEX_BUDGET / terms, 60, 6000);
  }
}
