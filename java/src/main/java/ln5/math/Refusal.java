package ln5.math;

/** Bad input, or data for which no estimate exists. The message names the cause and the cure. */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }
}
