package ln5.math;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;

/**
 * Nelder and Mead's search with restarts, for objectives with kinks and cusps.
 *
 * @param size the first step along each coordinate
 * @param tolerance the spread of values under which the simplex has collapsed
 * @param evaluations the most evaluations to spend over all restarts
 */
public record Simplex(double size, double tolerance, int evaluations) {
  /** Returns the local minimum reached from a start; never a worse point than the start. */
  public Minimum minimize(Objective f, Minimum start, Box box) {
    int[] free = box.free();
    Minimum best = start;
    int[] spent = {0};
    for (int round = 0; free.length > 0 && spent[0] < evaluations; round++) {
      double[] origin = best.point();
      NelderMeadSimplex simplex = new NelderMeadSimplex(free.length, round % 2 == 0 ? size : -size);
      simplex.build(new double[free.length]);
      Comparator<PointValuePair> order = Comparator.comparingDouble(PointValuePair::getValue);
      ToDoubleFunction<double[]> shifted =
          offset -> {
            Cancellation.check();
            spent[0]++;
            return f.value(place(origin, offset, free, box));
          };
      simplex.evaluate(shifted::applyAsDouble, order);
      int limit = spent[0] + 250 * free.length;
      while (spent[0] < Math.min(limit, evaluations)
          && !(simplex.getPoint(free.length).getValue() - simplex.getPoint(0).getValue()
              <= tolerance)) {
        simplex.iterate(shifted::applyAsDouble, order);
        simplex.evaluate(shifted::applyAsDouble, order);
      }
      PointValuePair end = simplex.getPoint(0);
      double gain = best.value() - end.getValue();
      if (gain > 0) {
        best = new Minimum(place(origin, end.getPoint(), free, box), end.getValue(), false);
      }
      if (gain <= 100 * tolerance) {
        return new Minimum(best.point(), best.value(), true);
      }
    }
    return best;
  }

  private static double[] place(double[] origin, double[] offset, int[] free, Box box) {
    double[] x = origin.clone();
    for (int i = 0; i < free.length; i++) {
      x[free[i]] += offset[i];
    }
    return box.clamp(x);
  }
}
