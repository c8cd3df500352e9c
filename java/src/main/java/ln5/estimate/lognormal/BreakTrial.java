package ln5.estimate.lognormal;

/**
 * The best point found with a pivot at one place.
 *
 * @param point the coordinates of {@link BreakProfile}; null if the held parameters rule it out
 * @param reached minus the log-likelihood there
 * @param spike true if the run ended on its way to a pole, not at a maximum
 */
record BreakTrial(Pivot pivot, int site, double at, double[] point, double reached, boolean spike)
    implements Comparable<BreakTrial> {
  /** Returns minus the log-likelihood of a maximum; infinite for any other end. */
  double value() {
    return spike ? Double.POSITIVE_INFINITY : reached;
  }

  boolean isSound() {
    return value() < Double.POSITIVE_INFINITY;
  }

  BreakTrial better(BreakTrial other) {
    return other.value() < value() ? other : this;
  }

  @Override
  public int compareTo(BreakTrial other) {
    return Double.compare(value(), other.value());
  }
}
