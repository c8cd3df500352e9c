package ln5.estimate;

import java.util.ArrayList;
import ln5.math.Box;
import ln5.distribution.Chart;
import java.util.Collections;
import ln5.distribution.Distribution;
import ln5.math.Elementary;
import ln5.distribution.Estimate;
import java.util.function.Function;
import ln5.math.LeastSquares;
import java.util.List;
import ln5.math.Minimum;
import ln5.math.Newton;
import ln5.math.Objective;
import java.util.function.Predicate;
import ln5.math.Refusal;
import ln5.math.Simplex;
import ln5.distribution.Trait;

/**
 * The global search that every criterion shares: many short runs on a coarse summary, then the few
 * best on finer ones, and last on the record itself.
 */
final class Search {
  private static final int COARSE_TERMS = 48;
  private static final int MEDIUM_TERMS = 256;

  /** Roughly how many terms the simplex may evaluate in all. */
  private static final double SIMPLEX_TERMS = 6e6;

  private final Chart chart;
  private final Box box;
  private final Function<double[], Distribution> member;
  private final Predicate<double[]> suspect;

  Search(Chart chart) {
    this(chart, chart.box(), chart::member, point -> false);
  }

  /** Suspect points, those on their way to a spike, rank after all others and are not polished. */
  Search(
      Chart chart, Box box, Function<double[], Distribution> member, Predicate<double[]> suspect) {
    this.chart = chart;
    this.box = box;
    this.member = member;
    this.suspect = suspect;
  }

  /** Returns the best minimum reached from the starts, or null if none of them is feasible. */
  Minimum run(Criterion criterion, List<double[]> starts) {
    boolean small = criterion.terms() <= 2 * COARSE_TERMS;
    Criterion coarse = small && !criterion.isRough() ? criterion : criterion.coarsened(COARSE_TERMS);
    List<Minimum> found = feasible(coarse.over(member), starts);
    if (found.size() > 8) {
      found = best(descend(coarse, found, 1e-3, 8), coarse, small ? 12 : 6, Double.MAX_VALUE);
    }
    if (!small || found.size() > 1) {
      found = best(descend(coarse, found, 1e-4, 60), coarse, 5, 100);
    }
    if (criterion.terms() > 3 * MEDIUM_TERMS) {
      Criterion medium = criterion.coarsened(MEDIUM_TERMS);
      found = best(descend(medium, found, 1e-5, 40), medium, 2, 2);
    }
    List<Minimum> polished = new ArrayList<>();
    for (Minimum start : found) {
      polished.add(polish(criterion, start.point()));
    }
    polished = best(polished, criterion, 1, 0);
    return polished.isEmpty() ? null : polished.get(0);
  }

  /** Returns a minimum as an estimate, with any bound that it ran to named. */
  Estimate conclude(Minimum minimum, Criterion criterion) {
    if (minimum == null) {
      throw new Refusal(
          "No member of '" + chart.family().name() + "' that the search tried covers the record."
              + " Check 'fixed', give 'start', or use another family or method.");
    }
    Minimum best = minimum;
    for (int i : box.free()) {
      best = pushToBound(best, i, criterion);
    }
    return new Estimate(chart.parameters(best.point()), Limits.describe(chart, box, best));
  }

  private List<Minimum> feasible(Objective objective, List<double[]> starts) {
    List<Minimum> feasible = new ArrayList<>();
    for (double[] start : starts) {
      for (double amount = 0; amount < 30; amount = 2 * amount + 0.5) {
        double[] point = box.clamp(chart.widened(start, amount));
        double value = objective.value(point);
        if (value < 1e100) {
          feasible.add(new Minimum(point, value, false));
          break;
        }
      }
    }
    return feasible;
  }

  private List<Minimum> descend(Criterion criterion, List<Minimum> from, double part, int steps) {
    Objective objective = criterion.over(member);
    List<Minimum> reached = new ArrayList<>();
    for (Minimum start : from) {
      reached.add(newton(criterion, part, steps).minimize(objective, start.point(), box));
    }
    return reached;
  }

  /** Newton's method, stopping at a gain of this part of the criterion's unit. */
  private static Newton newton(Criterion criterion, double part, int steps) {
    double absolute = criterion.unit(0);
    return new Newton(part * absolute, part * (criterion.unit(1) - absolute) + 1e-15, steps);
  }

  /** Keeps a few distinct minima that lie within some units of the best. */
  private List<Minimum> best(List<Minimum> minima, Criterion criterion, int most, double units) {
    List<Minimum> sorted = new ArrayList<>(minima);
    sorted.removeIf(minimum -> !Double.isFinite(minimum.value()));
    Collections.sort(sorted);
    List<Minimum> sound = new ArrayList<>(sorted);
    sound.removeIf(minimum -> suspect.test(minimum.point()));
    List<Minimum> kept = new ArrayList<>();
    for (Minimum minimum : sound.isEmpty() ? sorted : sound) {
      double first = (kept.isEmpty() ? minimum : kept.get(0)).value();
      double unit = criterion.unit(first);
      boolean distinct =
          kept.isEmpty() || minimum.value() - kept.get(kept.size() - 1).value() > 1e-3 * unit;
      if (distinct && kept.size() < most && minimum.value() - first <= units * unit) {
        kept.add(minimum);
      }
    }
    return kept;
  }

  /** Tries ever slower and safer methods until one converges. */
  private Minimum polish(Criterion criterion, double[] start) {
    Objective objective = criterion.over(member);
    int steps = criterion.terms() > 20_000 ? 12 : 40;
    Minimum best = newton(criterion, 1e-9, steps).minimize(objective, start, box);
    if (!Double.isFinite(best.value()) || suspect.test(best.point())) {
      return best;
    }
    if (!best.converged() && objective instanceof LeastSquares && criterion.terms() < 20_000) {
      best = newton(criterion, 1e-9, steps).minimize(objective::value, best.point(), box);
    }
    boolean rough = criterion.isRough() || (chart.family().is(Trait.ROUGH) && criterion.terms() < 600);
    if (!best.converged() || rough) {
      double unit = criterion.unit(best.value());
      int evaluations = (int) Elementary.clamp(SIMPLEX_TERMS / criterion.terms(), 60, 6000);
      Simplex simplex = new Simplex(0.03, 1e-9 * unit, evaluations);
      Minimum walked = simplex.minimize(objective, best, box);
      if (!walked.converged()) {
        Minimum further = newton(criterion, 1e-9, steps).minimize(objective, walked.point(), box);
        boolean settled = walked.value() - further.value() < 1e-2 * unit;
        walked = new Minimum(further.point(), further.value(), further.converged() || settled);
      }
      best = walked;
    }
    return best;
  }

  /** A search slows down as it nears a limit; this moves it there if that is no worse. */
  private Minimum pushToBound(Minimum minimum, int i, Criterion criterion) {
    double at = minimum.point()[i];
    double bound = at > 0 ? box.high()[i] : box.low()[i];
    if (at == bound || Math.abs(at) < Math.min(6, 0.9 * Math.abs(bound))) {
      return minimum;
    }
    Minimum there =
        newton(criterion, 1e-9, 10)
            .minimize(criterion.over(member), minimum.point(), box.hold(i, bound));
    return there.value() <= minimum.value() + 1e-6 * criterion.unit(minimum.value())
        ? new Minimum(there.point(), there.value(), true)
        : minimum;
  }
}
