package ln5.math;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Roots and maxima of functions of one variable, by Brent's methods. */
public final class Univariate {
  private Univariate() {}

  /** Returns a root in [low, high] to full precision, or NaN if the ends have the same sign. */
  public static double root(DoubleUnaryOperator f, double low, double high) {
    return root(f, low, high, 1e-15);
  }

  /** Returns a root in [low, high] to an absolute tolerance, or NaN if none is bracketed. */
  public static double root(DoubleUnaryOperator f, double low, double high, double tolerance) {
    double atLow = f.applyAsDouble(low);
    double atHigh = f.applyAsDouble(high);
    if (!(Math.signum(atLow) * Math.signum(atHigh) <= 0)) {
      return Double.NaN;
    }
    DoubleUnaryOperator known = x -> x == low ? atLow : x == high ? atHigh : f.applyAsDouble(x);
    return new BrentSolver(2e-16, tolerance, 0).findRoot(known, low, high);
  }

  /** Returns the root of a rising function, searching outwards from a guess; NaN if none. */
  public static double risingRoot(DoubleUnaryOperator f, double guess, double step) {
    double direction = f.applyAsDouble(guess) > 0 ? -1 : 1;
    double near = guess;
    for (double reach = step; reach < 1e300; reach *= 4) {
      double far = guess + direction * reach;
      if (direction * f.applyAsDouble(far) >= 0) {
        return root(f, Math.min(near, far), Math.max(near, far));
      }
      near = far;
    }
    return Double.NaN;
  }

  /** Returns the position of a local maximum in [low, high], searching from a point inside. */
  public static double maximum(
      DoubleUnaryOperator f, double low, double start, double high, double tolerance) {
    return new BrentOptimizer(1e-14, tolerance)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(f::applyAsDouble),
            GoalType.MAXIMIZE,
            new SearchInterval(low, high, start))
        .getPoint();
  }
}
