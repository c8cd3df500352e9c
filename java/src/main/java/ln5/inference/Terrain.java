package ln5.inference;

import java.util.function.ToDoubleFunction;
import ln5.math.Box;
import ln5.math.Objective;

/** Minus a log-likelihood around its fit, over coordinates of order 1. */
interface Terrain extends Objective {
  /** Returns the point of the fit. The result must not be changed. */
  double[] estimate();

  Box box();

  /** Returns true if it has kinks or cusps. */
  default boolean isRough() {
    return false;
  }

  /** Returns true if a coordinate is the distance of an end of the support. */
  default boolean isEnd(int index) {
    return false;
  }

  /** Returns how far a point has gone into a spike of the likelihood; 0 if it has not. */
  default double closeness(double[] point) {
    return 0;
  }

  /** Returns the derivatives of a function in the free coordinates, at the estimate. */
  default double[] gradient(ToDoubleFunction<double[]> f) {
    int[] free = box().free();
    double[] gradient = new double[free.length];
    for (int i = 0; i < free.length; i++) {
      gradient[i] =
          (f.applyAsDouble(moved(free[i], 1e-5)) - f.applyAsDouble(moved(free[i], -1e-5))) / 2e-5;
    }
    return gradient;
  }

  default double[] moved(int index, double step) {
    double[] point = estimate().clone();
    point[index] += step;
    return point;
  }
}
