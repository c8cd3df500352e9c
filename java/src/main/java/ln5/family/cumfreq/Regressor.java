package ln5.family.cumfreq;

import java.util.List;
import ln5.family.Parameter;
import ln5.family.Role;
import ln5.math.Elementary;

/** The transforms T(x) of the CumFreq sheet. The array e holds a transform's own parameters. */
enum Regressor {
  IDENTITY(Double.NEGATIVE_INFINITY),
  SQUARE_ROOT(0),
  SQUARE(0),
  /** x^E. */
  POWER(0),
  LOG(0),
  LOG_LOG(1),
  /** ln(x - C). */
  LOG_ABOVE(Double.NEGATIVE_INFINITY),
  /** ln(C - x), the one that falls. */
  LOG_BELOW(Double.NEGATIVE_INFINITY),
  /** -ln(1 - (x / M)^A). */
  KUMARASWAMY(0),
  /** exp(B ln(x)^E) - 1. */
  GOMPERTZ(1),
  /** ln(1 + x / B). */
  LOMAX(0);

  private final double start;

  Regressor(double start) {
    this.start = start;
  }

  /** Returns the exponent of x^E. Near 0 the power becomes a logarithm. */
  static Parameter exponent(String name) {
    return Parameter.positive(name, 0.01, 10, 1, 0.3, 2.5)
        .limits("the limit is the same form in ln x", "");
  }

  List<Parameter> parameters() {
    return switch (this) {
      case POWER -> List.of(exponent("E"));
      case LOG_ABOVE ->
          List.of(
              Parameter.of("C", Role.LOWER_END)
                  .limits("", "the limit is the Gumbel distribution ('gum')"));
      case LOG_BELOW ->
          List.of(
              Parameter.of("C", Role.UPPER_END)
                  .limits("", "the limit is the Gumbel distribution ('gum')"));
      case KUMARASWAMY ->
          List.of(
              Parameter.positive("A", 0.01, 500, 1, 3),
              Parameter.of("M", Role.UPPER_END)
                  .limits("", "the limit is the Weibull distribution ('cumfreq.9a')"));
      case GOMPERTZ ->
          List.of(
              Parameter.of("B", Role.SIZE)
                  .trying(0, 1.5)
                  .limits("the limit is a Weibull distribution of ln x ('cumfreq.9b')", ""),
              Parameter.positive("E", 0.01, 100, 1, 3));
      case LOMAX ->
          List.of(
              Parameter.of("B", Role.SIZE)
                  .limits("", "the limit is the exponential distribution ('cumfreq.4a')"));
      default -> List.of();
    };
  }

  /** Returns the least x for which T is defined, whatever the parameters. */
  double start() {
    return start;
  }

  double start(double[] e) {
    return this == LOG_ABOVE ? e[0] : start;
  }

  double end(double[] e) {
    return this == LOG_BELOW ? e[0] : this == KUMARASWAMY ? e[1] : Double.POSITIVE_INFINITY;
  }

  /** Returns the power of x that T is, or NaN. */
  double power(double[] e) {
    return switch (this) {
      case IDENTITY -> 1;
      case SQUARE_ROOT -> 0.5;
      case SQUARE -> 2;
      case POWER -> e[0];
      default -> Double.NaN;
    };
  }

  double apply(double x, double[] e) {
    return switch (this) {
      case IDENTITY -> x;
      case SQUARE_ROOT, SQUARE, POWER -> Math.pow(x, power(e));
      case LOG -> Math.log(x);
      case LOG_LOG -> Math.log(Math.log(x));
      case LOG_ABOVE -> Math.log(x - e[0]);
      case LOG_BELOW -> Math.log(e[0] - x);
      case KUMARASWAMY -> -Elementary.log1mexp(e[0] * Math.log(x / e[1]));
      case GOMPERTZ -> Math.expm1(e[0] * Math.pow(Math.log(x), e[1]));
      case LOMAX -> Elementary.log1p(x / e[0]);
    };
  }

  /** Returns the x at which T is t; for a t that T never reaches, the nearer end. */
  double inverse(double t, double[] e) {
    return switch (this) {
      case IDENTITY -> t;
      case SQUARE_ROOT, SQUARE, POWER -> Math.pow(Math.max(t, 0), 1 / power(e));
      case LOG -> Math.exp(t);
      case LOG_LOG -> Math.exp(Math.exp(t));
      case LOG_ABOVE -> e[0] + Math.exp(t);
      case LOG_BELOW -> e[0] - Math.exp(t);
      case KUMARASWAMY -> e[1] * Math.exp(Elementary.log1mexp(-t) / e[0]);
      case GOMPERTZ -> Math.exp(Math.pow(Elementary.log1p(t) / e[0], 1 / e[1]));
      case LOMAX -> e[0] * Math.expm1(t);
    };
  }

  /** Returns the log of the size of T'(x). */
  double logSlope(double x, double[] e) {
    return switch (this) {
      case IDENTITY -> 0;
      case SQUARE_ROOT, SQUARE, POWER -> logPowerSlope(x, power(e));
      case LOG, LOG_ABOVE, LOG_BELOW -> -apply(x, e);
      case LOG_LOG -> -Math.log(x) - apply(x, e);
      case KUMARASWAMY -> logPowerSlope(x / e[1], e[0]) - Math.log(e[1]) + apply(x, e);
      case GOMPERTZ ->
          Math.log(e[0] / x)
              + logPowerSlope(Math.log(x), e[1])
              + e[0] * Math.pow(Math.log(x), e[1]);
      case LOMAX -> -Math.log(x + e[0]);
    };
  }

  static double logPowerSlope(double x, double power) {
    return power == 1 ? 0 : Math.log(power) + (power - 1) * Math.log(x);
  }
}
