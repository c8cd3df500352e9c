package ln5.family;

/**
 * Estimated parameters.
 *
 * @param boundary which limit the estimate ran to, as a sentence; empty for a regular estimate
 */
public record Estimate(double[] parameters, String boundary) {
  public static Estimate of(double... parameters) {
    return new Estimate(parameters, "");
  }

  public boolean isRegular() {
    return boundary.isEmpty();
  }
}
