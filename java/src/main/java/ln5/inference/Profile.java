package ln5.inference;

import java.util.function.ToDoubleFunction;
import ln5.math.Elementary;
import ln5.math.Minimum;
import ln5.math.Newton;
import ln5.math.Objective;
import ln5.math.Simplex;
import ln5.math.Univariate;

/**
 * Profile-likelihood limits for any quantity of any family, without rewriting the family in terms
 * of that quantity. A spring pulls the quantity towards a target; wherever the pulled maximum
 * settles, it lies exactly on the profile, so only the target has to be searched.
 */
final class Profile {
  /** The farthest target, as the inverse hyperbolic sine of a number of standard errors. */
  private static final double FARTHEST = 24;

  private static final double STIFFNESS = 50;
  private static final Newton NEWTON = new Newton(1e-9, 0, 60);

  private final Terrain surface;
  private final Minimum top;
  private final double[] steps;

  Profile(Terrain surface) {
    this.surface = surface;
    double[] at = surface.estimate();
    Minimum start = new Minimum(at, surface.value(at), true);
    top = surface.isRough() ? minimize(surface, at) : start;
    int[] free = surface.box().free();
    steps = new double[free.length];
    for (int i = 0; i < free.length; i++) {
      double rise =
          surface.value(surface.moved(free[i], 1e-3))
              + surface.value(surface.moved(free[i], -1e-3));
      steps[i] = Elementary.clamp(1e-3 / Math.sqrt(Math.abs(rise - 2 * start.value())), 1e-4, 1);
    }
  }

  /**
   * Returns the limit at a signed normal score; infinite if there is none. The top of a histogram's
   * likelihood is not quite the fit, which the interval must still hold.
   */
  double limit(ToDoubleFunction<double[]> quantity, double score) {
    double fitted = quantity.applyAsDouble(surface.estimate());
    double found = search(quantity, score);
    return score < 0 ? Math.min(found, fitted) : Math.max(found, fitted);
  }

  private double search(ToDoubleFunction<double[]> quantity, double score) {
    double centre = quantity.applyAsDouble(top.point());
    double[] gradient = surface.gradient(quantity);
    double variance = 0;
    for (int i = 0; i < steps.length; i++) {
      variance += gradient[i] * steps[i] * (gradient[i] * steps[i]);
    }
    if (score == 0 || !(variance > 0)) {
      return centre;
    }
    double unit = Math.copySign(Math.sqrt(variance), score);
    ToDoubleFunction<double[]> distance =
        point -> Elementary.asinh((quantity.applyAsDouble(point) - centre) / unit);
    double goal = Math.abs(score);
    double[][] inside = {top.point()};
    double near = 0;
    for (double far = 0.5; far < FARTHEST; far += Math.max(0.5, far / 6)) {
      double[] point = pull(distance, far, inside[0]);
      if (reached(point) >= goal) {
        double[][] last = {point};
        Univariate.root(
            target -> {
              last[0] = pull(distance, target, inside[0]);
              inside[0] = reached(last[0]) < goal ? last[0] : inside[0];
              return reached(last[0]) - goal;
            },
            near,
            far,
            surface.isRough() ? 1e-3 : 1e-7);
        // If the likelihood ends at a cliff, the last point inside is the limit.
        return quantity.applyAsDouble(
            Math.abs(reached(last[0]) - goal) < 0.05 ? last[0] : inside[0]);
      }
      if (far - distance.applyAsDouble(point) > 2) {
        return atEdge(quantity, point, unit);
      }
      inside[0] = point;
      near = far;
    }
    return unit * Double.POSITIVE_INFINITY;
  }

  /** The quantity would not follow: it is at a true end of its range, or at a far search bound. */
  private double atEdge(ToDoubleFunction<double[]> quantity, double[] point, double unit) {
    for (int i : surface.box().free()) {
      double[] back = point.clone();
      back[i] -= 1;
      double change = quantity.applyAsDouble(point) - quantity.applyAsDouble(back);
      if (surface.isEnd(i) && point[i] >= surface.box().high()[i] && change / unit > 1) {
        return unit * Double.POSITIVE_INFINITY;
      }
    }
    return quantity.applyAsDouble(point);
  }

  /** Returns the root of twice the drop in log-likelihood. */
  private double reached(double[] point) {
    return Math.sqrt(2 * Math.max(0, surface.value(point) - top.value()));
  }

  private double[] pull(ToDoubleFunction<double[]> distance, double target, double[] from) {
    Objective pulled =
        point -> {
          double miss = distance.applyAsDouble(point) - target;
          double close = surface.closeness(point);
          double value =
              surface.value(point) - top.value() + STIFFNESS * miss * miss + 1e3 * close * close;
          return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
        };
    return minimize(pulled, from).point();
  }

  private Minimum minimize(Objective objective, double[] from) {
    Minimum found = NEWTON.minimize(objective, from, surface.box());
    return found.converged() || !Double.isFinite(found.value())
        ? found
        : new Simplex(0.02, 1e-5, 600).minimize(objective, found, surface.box());
  }
}
