package ln5.math;

/** Where a local search ended, and whether it met its tolerance there. */
public record Minimum(double[] point, double value, boolean converged)
    implements Comparable<Minimum> {
  @Override
  public int compareTo(Minimum other) {
    return Double.compare(value, other.value);
  }
}
