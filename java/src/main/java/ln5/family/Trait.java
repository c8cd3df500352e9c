package ln5.family;

/** What the estimators need to know about a family. */
public enum Trait {
  /** Its parameters can be matched to L-moments. */
  LMOMENTS,
  /** Its parameters can be matched to the mean, variance, skewness and kurtosis. */
  MOMENTS,
  /** Its support starts at 0. */
  POSITIVE,
  /** Its density has a kink or worse at a point that moves with the parameters. */
  ROUGH,
  /** Its density has poles or cusps, so that only the likelihood of a histogram can be profiled. */
  POLES,
  /**
   * It may leave a mass at 0. Each quantile that sinks into that is a wall for a relative
   * criterion.
   */
  MASS_AT_ZERO,
  /** Censoring leaves its lower part free, so that rounding picks among many minima. */
  LOOSE_BELOW,
  /** Its density is finite and positive at its lower end, so the likelihood has no spike there. */
  CLOSED_BELOW,
  /** Its likelihood has one regular maximum, or nearly always so. */
  ONE_MAXIMUM
}
