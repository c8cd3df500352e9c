package ln5.math;

/** An argument that is wrong whatever the record, or a record that no method could take. */
public final class BadInput extends Refusal {
  private static final long serialVersionUID = 1L;

  public BadInput(String message) {
    super(message);
  }
}
