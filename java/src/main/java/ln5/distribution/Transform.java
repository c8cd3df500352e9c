package ln5.distribution;

import ln5.math.BadInput;

/** The changes of variable of Budík (2018), from a climate variable to the scale that is fitted. */
public enum Transform {
  NONE(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),

  /** Degrees Celsius to (T + 273.15)^4 / 1e8, in proportion to radiated energy. */
  TEMPERATURE(1, -273.15, Double.POSITIVE_INFINITY),

  /** Per cent to (100 - H) / H, which reverses the tails. */
  HUMIDITY(2, 0, 100);

  private final int code;
  private final double low;
  private final double high;

  Transform(int code, double low, double high) {
    this.code = code;
    this.low = low;
    this.high = high;
  }

  /** Returns the transform with a code from {@link #code}. */
  public static Transform withCode(double code) {
    for (Transform transform : values()) {
      if (transform.code == code) {
        return transform;
      }
    }
    throw new BadInput("Unknown transform. Use 'temperature' or 'humidity'.");
  }

  /** Returns the number that stands for this transform in flat arrays and in saved fits. */
  public int code() {
    return code;
  }

  /** Returns true for a value that the variable can take. */
  public boolean admits(double x) {
    return x > low && x <= high;
  }

  public boolean reverses() {
    return this == HUMIDITY;
  }

  /** Transforms any x; one beyond the variable's range goes to an infinity. */
  public double apply(double x) {
    if (this == HUMIDITY) {
      return x > 100 ? Double.NEGATIVE_INFINITY : (100 - x) / Math.max(x, 0);
    }
    if (this == TEMPERATURE) {
      double root = (x - low) / 100;
      return root < 0 ? Double.NEGATIVE_INFINITY : root * root * (root * root);
    }
    return x;
  }

  /** Transforms back; a negative t gives the end of the variable's range. */
  public double inverse(double t) {
    return switch (this) {
      case NONE -> t;
      case TEMPERATURE -> 100 * Math.sqrt(Math.sqrt(Math.max(t, 0))) + low;
      case HUMIDITY -> 100 / (1 + Math.max(t, 0));
    };
  }

  /** Returns the log of the size of the slope. */
  public double logSlope(double x) {
    return switch (this) {
      case NONE -> 0;
      case TEMPERATURE -> Math.log(0.04) + 3 * Math.log((x - low) / 100);
      case HUMIDITY -> Math.log(100 / (x * x));
    };
  }
}
