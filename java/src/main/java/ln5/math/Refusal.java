package ln5.math;

/** A call that cannot be answered. The message names the cause and the cure. */
public abstract sealed class Refusal extends IllegalArgumentException permits BadInput, NoEstimate {
  private static final long serialVersionUID = 1L;

  Refusal(String message) {
    super(message);
  }
}
