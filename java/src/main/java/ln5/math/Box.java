package ln5.math;

import java.util.Arrays;

/** Lower and upper bounds on each coordinate. A coordinate with equal bounds is held. */
public record Box(double[] low, double[] high) {
  /** Returns the point of the box nearest to x. */
  public double[] clamp(double[] x) {
    double[] result = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      result[i] = Elementary.clamp(x[i], low[i], high[i]);
    }
    return result;
  }

  public boolean isHeld(int i) {
    return low[i] == high[i];
  }

  /** Returns this box with one coordinate held at a value. */
  public Box hold(int i, double value) {
    Box result = new Box(low.clone(), high.clone());
    result.low[i] = value;
    result.high[i] = value;
    return result;
  }

  /** Returns the indices of the coordinates that are not held. */
  public int[] free() {
    int[] indices = new int[low.length];
    int count = 0;
    for (int i = 0; i < low.length; i++) {
      if (!isHeld(i)) {
        indices[count++] = i;
      }
    }
    return Arrays.copyOf(indices, count);
  }
}
