package ln5.sample;

import java.util.function.DoubleUnaryOperator;

/**
 * A change of origin and unit, followed by rounding. A search that turns on close comparisons runs
 * on values so treated: they are the same, bit for bit, in any unit, and so is its path.
 *
 * @param relative true to keep ten digits of each value, false to keep multiples of {@link #STEP}
 */
public record Standard(double origin, double unit, boolean relative)
    implements DoubleUnaryOperator {
  /** About seven decimals. */
  public static final double STEP = 0x1p-24;

  private static final int DROPPED_BITS = 19;

  @Override
  public double applyAsDouble(double x) {
    double plain = (x - origin) / unit;
    if (!relative || !Double.isFinite(plain)) {
      return STEP * Math.rint(plain / STEP);
    }
    long bits = Double.doubleToRawLongBits(plain) + (1L << (DROPPED_BITS - 1));
    return Double.longBitsToDouble(bits >> DROPPED_BITS << DROPPED_BITS);
  }
}
