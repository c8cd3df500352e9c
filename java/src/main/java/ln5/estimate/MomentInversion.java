package ln5.estimate;

import java.util.Arrays;
import java.util.List;
import ln5.distribution.Distribution;
import ln5.distribution.Draws;
import ln5.family.Chart;
import ln5.family.Estimate;
import ln5.family.Family;
import ln5.family.Parameter;
import ln5.family.Role;
import ln5.math.BadInput;
import ln5.math.Box;
import ln5.math.LeastSquares;
import ln5.math.Minimum;
import ln5.math.Newton;
import ln5.math.NoEstimate;
import ln5.sample.Tally;

/**
 * Finds the parameters under which a given sample of uniforms has exactly the moments of the
 * record. Over many such samples, their spread is what the record leaves open.
 */
public final class MomentInversion {
  private static final Newton NEWTON = new Newton(1e-6, 1e-4, 40, true);

  /** The sum of squared misses under which the moments count as matched. */
  private static final double SOLVED = 1e-4;

  private final Family family;
  private final Matched matched;
  private final Chart chart;
  private final Box box;
  private final int parameters;
  private final double[] start;
  private final double[] target;
  private final double[] ones;

  /** True if a location and a scale come first, which then follow from the shapes directly. */
  private final boolean linear;

  /**
   * Prepares the inversion of a fit to some values, or refuses a method that matches no moments.
   */
  public MomentInversion(Request request, Tally sample, Estimate estimate) {
    matched = request.estimator().matched(request);
    if (matched == null) {
      throw new BadInput(
          "This interval is for fits by moments or L-moments, but the fit is by '"
              + request.estimator().label()
              + "'. Leave out 'ci.method'.");
    }
    Family logarithms = request.family().ofLogarithms();
    family = logarithms == null ? request.family() : logarithms;
    Tally values = MomentMatching.matched(request.family(), sample);
    parameters = request.freeCount();
    target = matched.of(values, parameters);
    chart = MomentMatching.chart(family, values, request.fixed());
    start = chart.coordinates(estimate.parameters());
    linear = !request.holdsAny() && isLinear(family.parameters());
    box = linear ? chart.box().hold(0, 0).hold(1, 0) : chart.box();
    ones = new double[(int) values.total()];
    Arrays.fill(ones, 1);
  }

  /** Returns the parameters; those at a limit of the family if none match. */
  public Estimate solve(Draws draws) {
    Tally simulated = new Tally(new double[ones.length], ones);
    int first = linear ? 2 : matched.first();
    LeastSquares misses =
        new LeastSquares(
            box.free().length,
            (point, out) -> {
              double[] own = statistics(parametersAt(point), draws, simulated);
              for (int i = 0; i < out.length; i++) {
                out[i] = Matched.miss(first + i, own, target);
              }
              return true;
            });
    Minimum found =
        box.free().length == 0 ? new Minimum(start, 0, true) : NEWTON.minimize(misses, start, box);
    double[] p = parametersAt(found.point());
    if (linear) {
      double[] standard = statistics(p, draws, simulated);
      p[1] = target[1] / standard[1];
      p[0] = target[0] - p[1] * standard[0];
    }
    if (!Double.isFinite(found.value()) || !family.accepts(p)) {
      throw new NoEstimate("No member gives these draws the moments of the record.");
    }
    return new Estimate(
        p, found.value() < SOLVED ? "" : "The moments are matched as nearly as the family allows.");
  }

  private static boolean isLinear(List<Parameter> all) {
    return "location".equals(all.get(0).name())
        && all.get(0).role() == Role.LOCATION
        && all.get(1).role() == Role.SCALE
        && all.stream()
            .skip(2)
            .allMatch(one -> one.role() == Role.SHAPE || one.role() == Role.POSITIVE);
  }

  private double[] parametersAt(double[] point) {
    if (!linear) {
      return chart.parameters(point);
    }
    double[] p = point.clone();
    p[0] = 0;
    p[1] = 1;
    for (int i = 2; i < p.length; i++) {
      p[i] = family.parameters().get(i).role() == Role.POSITIVE ? Math.exp(p[i]) : p[i];
    }
    return p;
  }

  private double[] statistics(double[] p, Draws draws, Tally simulated) {
    Distribution member = family.member(p);
    if (member == null) {
      Arrays.fill(simulated.values(), Double.NaN);
    } else {
      draws.values(member, simulated.values());
    }
    return matched.of(simulated, parameters);
  }
}
