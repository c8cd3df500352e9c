package ln5.inference.bayes;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import ln5.family.Role;
import ln5.math.BadInput;
import ln5.math.Normal;

/**
 * The prior of one parameter, up to a constant.
 *
 * @param centre a value that it finds likely; NaN if it is flat
 */
public record Prior(DoubleUnaryOperator logDensity, double centre) {
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  /**
   * Reads a code and its numbers: 0 flat; 1 flat in the logarithm; 2 normal (mean, sd); 3
   * log-normal (meanlog, sdlog); 4 gamma (shape, rate); 5 beta (two shapes, least and greatest
   * value).
   */
  public static Prior of(String name, Role role, double... numbers) {
    int code = numbers.length == 0 ? -1 : (int) numbers[0];
    double[] p = Arrays.copyOf(numbers, 5);
    boolean valid =
        switch (code) {
          case 0 -> role == Role.LOCATION || role == Role.LOWER_END;
          case 1 -> role == Role.SCALE;
          case 2, 3 -> numbers.length == 3 && p[2] > 0;
          case 4 -> numbers.length == 3 && p[1] > 0 && p[2] > 0;
          case 5 -> numbers.length == 5 && p[1] > 0 && p[2] > 0 && p[3] < p[4];
          default -> false;
        };
    if (!valid || !Arrays.stream(p).allMatch(Double::isFinite)) {
      throw new BadInput(
          "The prior of '"
              + name
              + "' is improper. Give it finite numbers, a positive spread, and bounds in rising"
              + " order.");
    }
    return switch (code) {
      case 0 -> new Prior(x -> 0, Double.NaN);
      case 1 -> new Prior(x -> -Math.log(x), Double.NaN);
      case 2 -> new Prior(x -> Normal.logDensity((x - p[1]) / p[2]), p[1]);
      case 3 ->
          new Prior(
              x -> x > 0 ? Normal.logDensity((Math.log(x) - p[1]) / p[2]) - Math.log(x) : NEVER,
              Math.exp(p[1]));
      case 4 -> new Prior(x -> x > 0 ? (p[1] - 1) * Math.log(x) - p[2] * x : NEVER, p[1] / p[2]);
      default ->
          new Prior(
              x ->
                  x > p[3] && x < p[4]
                      ? (p[1] - 1) * Math.log(x - p[3]) + (p[2] - 1) * Math.log(p[4] - x)
                      : NEVER,
              p[3] + (p[4] - p[3]) * p[1] / (p[1] + p[2]));
    };
  }
}
