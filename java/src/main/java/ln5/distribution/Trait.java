package ln5.distribution;

/** What the estimators need to know about a family. */
public enum Trait {
  /** Its parameters can be matched to L-moments. */
  LMOMENTS,
  /** Its parameters can be matched to the mean, variance, skewness and kurtosis. */
  MOMENTS,
  /** The moments to match are those of the base-10 logarithms. */
  LOGARITHMS,
  /** Its support starts at 0. */
  POSITIVE,
  /** Its density has a kink or worse at a point that moves with the parameters. */
  ROUGH,
  /** Its density is finite and positive at its lower end, so the likelihood has no spike there. */
  CLOSED_BELOW,
  /** Its likelihood has one regular maximum, or nearly always so. */
  ONE_MAXIMUM
}
