package ln5.estimate;

import ln5.math.BadInput;

/** What a request or a record may ask of an estimator, which not all of them can give. */
public enum Option {
  FIXED(
      "Method '%s' estimates every parameter, so it cannot take 'fixed'. Use 'mle', 'lmom' or"
          + " 'mme'."),
  LOCATION("Method '%s' matches too few moments for a free location. Use 'lmom'."),
  CENSORING("censor.below", "the likelihood or a distance method"),
  TRIM("trim", "a distance method such as 'pom', 'lsm' or 'mps'"),
  POWER("power", "method 'pom', 'lsm' or 'rlsm'"),
  ETA("eta", "method 'lhmom'"),
  ROUNDING("resolution", "the likelihood (method 'mle')"),
  HISTORY("historical", "the likelihood (method 'mle')"),
  INTERVALS("Method '%s' needs exact values, but some rows are intervals. Use method 'mle'.");

  private final String refusal;

  Option(String refusal) {
    this.refusal = refusal;
  }

  Option(String argument, String where) {
    this("'" + argument + "' has no meaning for this method. Leave it out, or use " + where + ".");
  }

  /** Refuses an estimator that does not take this option. */
  void require(Estimator estimator) {
    if (!estimator.takes(this)) {
      throw new BadInput(refusal.replace("%s", estimator.label()));
    }
  }
}
