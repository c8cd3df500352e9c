package ln5.estimate.lognormal;

/**
 * The best point found with the break at one place.
 *
 * @param point the coordinates of {@link BreakProfile}
 * @param value minus the log-likelihood; infinite if the run ended on a spike or found nothing
 */
record BreakTrial(int site, double at, double[] point, double value)
    implements Comparable<BreakTrial> {
  boolean isSound() {
    return value < Double.POSITIVE_INFINITY;
  }

  BreakTrial better(BreakTrial other) {
    return other.value < value ? other : this;
  }

  @Override
  public int compareTo(BreakTrial other) {
    return Double.compare(value, other.value);
  }
}
