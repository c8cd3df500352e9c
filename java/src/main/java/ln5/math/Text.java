package ln5.math;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they appear in messages. */
public final class Text {
  private Text() {}

  /** Returns four significant digits, whatever the locale. */
  public static String of(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    // Rounding first keeps the decimal expansion short, and so cheap.
    int shift = size > 1e-15 && size < 1e15 ? 3 - (int) Math.floor(Math.log10(size)) : 0;
    BigDecimal rounded =
        shift == 0
            ? new BigDecimal(value, new MathContext(4)).stripTrailingZeros()
            : BigDecimal.valueOf(Math.round(value * Math.pow(10, shift)), shift)
                .stripTrailingZeros();
    return size < 1e9 && size > 1e-6 ? rounded.toPlainString() : rounded.toString();
  }
}
