package ln5.math;

/** A probability held in all four forms, so that neither tail loses digits to the other. */
public record Probability(double lower, double upper, double logLower, double logUpper) {
  /** Returns the probability p of not being exceeded. */
  public static Probability of(double p) {
    return new Probability(p, 1 - p, Math.log(p), Elementary.log1p(-p));
  }

  /** Reads p as R's quantile functions do. Check {@link #isValid} on the result. */
  public static Probability of(double p, boolean lowerTail, boolean log) {
    Probability result =
        log ? new Probability(Math.exp(p), -Math.expm1(p), p, Elementary.log1mexp(p)) : of(p);
    return lowerTail ? result : result.flip();
  }

  /** Returns the probability whose log odds are given. */
  public static Probability ofLogit(double logit) {
    double logLower = -Elementary.log1pexp(-logit);
    double logUpper = -Elementary.log1pexp(logit);
    return new Probability(Math.exp(logLower), Math.exp(logUpper), logLower, logUpper);
  }

  public Probability flip() {
    return new Probability(upper, lower, logUpper, logLower);
  }

  public boolean isValid() {
    return logLower <= 0 && logUpper <= 0;
  }
}
