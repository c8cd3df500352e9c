package ln5.math;

/** A sound request that has no answer on this record. Another family or method may have one. */
public final class NoEstimate extends Refusal {
  private static final long serialVersionUID = 1L;

  public NoEstimate(String message) {
    super(message);
  }
}
