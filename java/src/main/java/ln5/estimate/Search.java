package ln5.estimate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import ln5.family.Chart;
import ln5.family.Estimate;
import ln5.family.Role;
import ln5.family.Trait;
import ln5.math.Box;
import ln5.math.LeastSquares;
import ln5.math.Minimum;
import ln5.math.Newton;
import ln5.math.NoEstimate;
import ln5.math.Objective;
import ln5.math.Simplex;
import ln5.model.Model;

/**
 * The global search that every criterion shares: many short runs on a coarse summary, then the few
 * best on finer ones, and last on the record itself.
 */
final class Search {
  /**
   * Log factors on the scale that may make a start feasible: wider covers more, narrower stays
   * positive.
   */
  private static final double[] WIDENINGS = {0, 0.5, 1.5, 3.5, 8, 16, -1, -2.5, -6};

  private final Chart chart;
  private final Box box;
  private final Model model;
  private final Predicate<double[]> suspect;

  Search(Chart chart) {
    this(chart, chart.box());
  }

  Search(Chart chart, Box box) {
    this(chart, box, Model.of(chart), point -> false);
  }

  /** Suspect points, those on their way to a spike, rank after all others and are not polished. */
  Search(Chart chart, Box box, Model model, Predicate<double[]> suspect) {
    this.chart = chart;
    this.box = box;
    this.model = model;
    this.suspect = suspect;
  }

  /** Returns the few best minima of a criterion's coarse summary. */
  List<Minimum> survey(Criterion criterion, List<double[]> starts) {
    boolean small = !criterion.effort().gainsFrom(Effort.COARSE);
    Criterion coarse =
        small && !criterion.isRough() ? criterion : criterion.coarsened(Effort.COARSE);
    List<Minimum> found = feasible(coarse.over(model), starts);
    if (found.size() > 8) {
      found = best(descend(coarse, found, 1e-3, small ? 12 : 6), coarse, 12, Double.MAX_VALUE);
    }
    return small && found.size() == 1
        ? found
        : best(descend(coarse, found, 1e-3, 50), coarse, 6, 300);
  }

  /** Returns the best minimum reached from the starts, or null if none of them is feasible. */
  Minimum run(Criterion criterion, List<double[]> starts) {
    return polishBest(criterion, shortlist(criterion, starts));
  }

  /**
   * The same for a criterion with many small minima along one coordinate: scans that coordinate on
   * both sides of the leaders and of some further centres, and descends from the lowest dips too.
   */
  Minimum runAndScan(
      Criterion criterion, List<double[]> starts, List<double[]> further, int index) {
    List<Minimum> found =
        best(descend(criterion, shortlist(criterion, starts), 1e-2, 4), criterion, 3, 4);
    List<double[]> centres = new ArrayList<>(further);
    found.stream().limit(1).forEach(minimum -> centres.add(minimum.point()));
    Objective objective = criterion.over(model);
    int steps = criterion.effort().scanSteps(centres.size());
    List<Minimum> dips = new ArrayList<>();
    for (double[] centre : centres) {
      double before = Double.POSITIVE_INFINITY;
      Minimum last = new Minimum(centre, before, false);
      for (int step = -steps; step <= steps + 1; step++) {
        double[] point = centre.clone();
        point[index] += 0.15 * step / Math.max(steps, 1);
        double value = step > steps ? Double.POSITIVE_INFINITY : objective.value(point);
        if (last.value() < before && last.value() <= value) {
          dips.add(last);
        }
        before = last.value();
        last = new Minimum(point, value, false);
      }
    }
    boolean large = criterion.effort().isLarge();
    found.addAll(
        descend(criterion, best(dips, criterion, large ? 3 : 8, 1e9), 1e-2, large ? 3 : 6));
    return polishBest(criterion, best(found, criterion, large ? 1 : 3, 1));
  }

  /**
   * The same for a short and smooth criterion: a few steps from each start, on a rough form of it.
   */
  Minimum runBriefly(Criterion criterion, Criterion rough, List<double[]> starts) {
    List<Minimum> found = descend(rough, feasible(rough.over(model), starts), 1, 8);
    found = best(descend(criterion, best(found, rough, 5, 200, 2), 0.1, 15), criterion, 1, 0);
    return found.isEmpty() ? null : descend(criterion, found, 1e-8, 100).get(0);
  }

  /**
   * Returns a minimum of a rough criterion that is near a start, to within a small part of its
   * unit.
   */
  Minimum runNear(Criterion criterion, double[] start) {
    Objective objective = criterion.over(model);
    Minimum found = newton(criterion, 1e-2, 3).minimize(objective, start, box, suspect);
    found =
        new Simplex(0.01, 0.05 * criterion.unit(found.value()), 150)
            .minimize(objective, found, box);
    return Double.isFinite(found.value()) ? new Minimum(found.point(), found.value(), true) : null;
  }

  private List<Minimum> shortlist(Criterion criterion, List<double[]> starts) {
    List<Minimum> found = survey(criterion, starts);
    if (criterion.effort().gainsFrom(Effort.MEDIUM)) {
      Criterion medium = criterion.coarsened(Effort.MEDIUM);
      found = best(descend(medium, found, 1e-4, 40), medium, 3, 4);
    }
    if (criterion.effort().gainsFrom(Effort.FINE)) {
      Criterion fine = criterion.coarsened(Effort.FINE);
      found = best(descend(fine, found, 1e-6, 20), fine, 1, 0);
    }
    return found;
  }

  private Minimum polishBest(Criterion criterion, List<Minimum> candidates) {
    List<Minimum> polished = new ArrayList<>();
    for (Minimum start : candidates) {
      // A summary that ends on a spike is proof enough when the record is long.
      boolean hopeless = criterion.effort().isHuge() && suspect.test(start.point());
      polished.add(hopeless ? start : polish(criterion, start.point()));
    }
    polished = best(polished, criterion, 1, 0);
    return polished.isEmpty() ? null : polished.get(0);
  }

  /** Returns a minimum as an estimate, with any bound that it ran to named. */
  Estimate conclude(Minimum minimum, Criterion criterion) {
    if (minimum == null) {
      throw new NoEstimate(
          "No member of '"
              + chart.family().name()
              + "' that the search tried covers the record."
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
      for (double amount : WIDENINGS) {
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
    Objective objective = criterion.over(model);
    List<Minimum> reached = new ArrayList<>();
    for (Minimum start : from) {
      reached.add(newton(criterion, part, steps).minimize(objective, start.point(), box, suspect));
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
    return best(minima, criterion, most, units, 1e-3);
  }

  private List<Minimum> best(
      List<Minimum> minima, Criterion criterion, int most, double units, double unitsApart) {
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
          kept.isEmpty() || minimum.value() - kept.get(kept.size() - 1).value() > unitsApart * unit;
      if (distinct && kept.size() < most && minimum.value() - first <= units * unit) {
        kept.add(minimum);
      }
    }
    return kept;
  }

  /** Tries ever slower and safer methods until one converges. */
  private Minimum polish(Criterion criterion, double[] start) {
    Objective objective = criterion.over(model);
    Effort effort = criterion.effort();
    boolean squares = objective instanceof LeastSquares;
    boolean costly = squares ? effort.isLarge() : effort.isHuge();
    int steps = effort.polishingSteps(costly);
    double part = squares && costly ? 1e-6 : 1e-9;
    Minimum best = newton(criterion, part, steps).minimize(objective, start, box, suspect);
    if (!Double.isFinite(best.value()) || suspect.test(best.point())) {
      return best;
    }
    if (!best.converged() && squares && effort.affordsDifferences()) {
      best = newton(criterion, part, steps).minimize(objective.numerical(), best.point(), box);
    }
    boolean rough = criterion.isRough() || (chart.family().is(Trait.ROUGH) && effort.feelsKinks());
    if (!best.converged() || rough) {
      double unit = criterion.unit(best.value());

      Simplex simplex = new Simplex(0.03, 1e-9 * unit, effort.simplexEvaluations());
      Minimum walked = simplex.minimize(objective, best, box);
      if (!walked.converged()) {
        Minimum further =
            newton(criterion, 1e-9, costly ? 3 : steps).minimize(objective, walked.point(), box);
        boolean settled = walked.value() - further.value() < 1e-2 * unit;
        walked = new Minimum(further.point(), further.value(), further.converged() || settled);
      }
      best = walked;
    }
    return best;
  }

  /** A cheap first look, on a summary, at whether a bound could be as good as a point. */
  private boolean isNoWorseAt(Criterion summary, double[] point, int i, double bound) {
    Objective objective = summary.over(model);
    double here = objective.value(point);
    return newton(summary, 1e-6, 10).minimize(objective, point, box.hold(i, bound)).value()
        <= here + 0.1 * summary.unit(here);
  }

  /** A search slows down as it nears a limit; this moves it there if that is no worse. */
  private Minimum pushToBound(Minimum minimum, int i, Criterion criterion) {
    double at = minimum.point()[i];
    double bound = at > 0 ? box.high()[i] : box.low()[i];
    boolean end = chart.family().parameters().get(i).role() == Role.LOWER_END;
    if (at == bound || Math.abs(at) < Math.min(end ? 4 : 6, 0.9 * Math.abs(bound))) {
      return minimum;
    }
    if (criterion.effort().isHuge()
        && !isNoWorseAt(criterion.coarsened(Effort.FINE), minimum.point(), i, bound)) {
      return minimum;
    }
    Minimum there =
        newton(criterion, 1e-9, 10)
            .minimize(criterion.over(model), minimum.point(), box.hold(i, bound));
    return there.value() <= minimum.value() + 1e-6 * criterion.unit(minimum.value())
        ? new Minimum(there.point(), there.value(), true)
        : minimum;
  }
}
