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
    BigDecimal rounded = new BigDecimal(value, new MathContext(4)).stripTrailingZeros();
    double size = Math.abs(value);
    return size < 1e9 && size > 1e-6 ? rounded.toPlainString() : rounded.toString();
  }
}
