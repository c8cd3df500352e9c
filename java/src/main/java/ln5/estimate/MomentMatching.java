package ln5.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ln5.distribution.Distribution;
import ln5.distribution.Population;
import ln5.family.Chart;
import ln5.family.Estimate;
import ln5.family.Families;
import ln5.family.Family;
import ln5.family.Trait;
import ln5.math.BadInput;
import ln5.math.LeastSquares;
import ln5.math.Minimum;
import ln5.math.Newton;
import ln5.math.NoEstimate;
import ln5.math.Objective;
import ln5.math.Text;
import ln5.sample.Frame;
import ln5.sample.LMoments;
import ln5.sample.Moments;
import ln5.sample.Ranks;
import ln5.sample.Tally;

/** Matches L-moments, LH-moments or product moments: directly if the family can, else by search. */
public final class MomentMatching {
  private static final Population COARSE = new Population(Population.COARSE);
  private static final Population FINE = new Population(Population.FINE);

  /** The sum of squared misses under which the equations count as solved. */
  private static final double SOLVED = 1e-16;

  private final Chart chart;
  private final double[] target;
  private final boolean products;
  private final int eta;

  /** The order, from 0, of the first moment that is matched. */
  private final int first;

  private MomentMatching(Chart chart, double[] target, boolean products, int eta, int first) {
    this.chart = chart;
    this.target = target;
    this.products = products;
    this.eta = eta;
    this.first = first;
  }

  /** Returns the values whose moments are matched: those of the sample, or their logarithms. */
  static Tally matched(Family family, Tally sample) {
    return family.ofLogarithms() == null ? sample : sample.map(family::logarithm);
  }

  /** Matches one product moment for each free parameter. */
  public static Estimate ofMoments(Problem problem, Tally values, Moments moments) {
    double[] target = Arrays.copyOf(moments.toArray(), Math.max(2, problem.request().freeCount()));
    return match(problem, values, target, moments, 0);
  }

  /** Matches one L-moment for each free parameter, from the first or from the second. */
  static Estimate ofLMoments(Problem problem, Tally values, Matched matched) {
    return match(
        problem, values, matched.of(values, problem.request().freeCount()), null, matched.first());
  }

  /**
   * Returns the parameters that have a mean, an L-scale and L-moment ratios, one for each that is
   * free. They are those of the values, even in a family that is usually fitted to logarithms.
   */
  public static double[] ofLMoments(Request request, double[] l) {
    Family family = request.family();
    int orders = Math.max(2, request.freeCount());
    if (!family.is(Trait.LMOMENTS) || orders > l.length || !Double.isFinite(l[orders - 1])) {
      throw new BadInput(
          "The family '"
              + family.name()
              + "' cannot be matched to these L-moments: it has no such method, or needs more of"
              + " them. Use one such as 'gev'.");
    }
    double[] target = Arrays.copyOf(l, orders);
    String reason = "no member has them";
    try {
      Estimate estimate =
          request.holdsAny() || family.ofLogarithms() != null ? null : family.fromLMoments(target);
      if (estimate == null && (orders < 4 || family.mayHave(target))) {
        // The landmarks of a Gumbel distribution with this mean and spread.
        double centre = l[0] - 0.3 * l[1];
        double high = l[0] + 1.8 * l[1];
        Chart chart =
            family.chart(new Frame(centre, high, 0.5, 0.85, centre, high), request.fixed());
        estimate = new MomentMatching(chart, target, false, 0, 0).solve(List.of());
      }
      if (estimate != null && family.accepts(estimate.parameters())) {
        return estimate.parameters();
      }
    } catch (NoEstimate outside) {
      reason = outside.getMessage();
    }
    throw new NoEstimate(
        "The family '"
            + family.name()
            + "' cannot take these L-moments: "
            + reason
            + ". Use another family.");
  }

  /** The moments are null if the target holds L-moments. */
  private static Estimate match(
      Problem problem, Tally values, double[] target, Moments moments, int first) {
    Request request = problem.request();
    Family logarithms = problem.family().ofLogarithms();
    Family family = logarithms == null ? problem.family() : logarithms;
    boolean products = moments != null;
    Estimate estimate = null;
    if (!request.holdsAny() && request.eta() == 0) {
      try {
        estimate = products ? family.fromMoments(moments) : family.fromLMoments(target);
      } catch (NoEstimate reason) {
        throw outside(problem, values, target, products, reason.getMessage());
      }
    }
    if (estimate == null) {
      Chart chart = chart(family, values, request.fixed());
      estimate =
          new MomentMatching(chart, target, products, request.eta(), first)
              .solve(problem.startPoints(chart));
    }
    if (estimate == null || !family.accepts(estimate.parameters())) {
      throw outside(problem, values, target, products, "no member has them");
    }
    return estimate;
  }

  static Chart chart(Family family, Tally values, double[] fixed) {
    return family.chart(Frame.loose(new Ranks(values, 0, values.total())), fixed);
  }

  /** Returns the point near the L-moment estimate from which another search may start, if any. */
  static List<double[]> startFor(Chart chart, Tally sample) {
    Family family = chart.family();
    int orders = family.parameters().size();
    if (!family.is(Trait.LMOMENTS) || family.is(Trait.ROUGH) || sample.size() < orders) {
      return List.of();
    }

    double[] l = LMoments.ratios(matched(family, sample), Math.max(orders, 2));
    try {
      Estimate direct = family.fromLMoments(l);
      if (direct != null) {
        return List.of(chart.coordinates(direct.parameters()));
      }
    } catch (NoEstimate outsideItsRegion) {
      return List.of();
    }
    MomentMatching matching = new MomentMatching(chart, l, false, 0, 0);
    Objective objective = matching.objective(COARSE);
    List<double[]> trials = matching.rankedTrials(objective);
    return trials.isEmpty()
        ? trials
        : List.of(
            new Newton(1e-6, 1e-2, 4).minimize(objective, trials.get(0), chart.box()).point());
  }

  /**
   * Returns a solution, or null. Beta-P, beta-kappa and LN5 can have several; of those, this is the
   * one that passes nearest to the median and the upper landmark of the record.
   */
  private Estimate solve(List<double[]> given) {
    Objective coarse = objective(products ? FINE : COARSE);
    Objective fine = objective(FINE);
    boolean several = chart.family().hasOptionalLocation() || chart.family().is(Trait.ROUGH);
    double[] best = null;
    List<double[]> starts = new ArrayList<>(given);
    starts.addAll(rankedTrials(coarse));
    for (double[] start : starts.subList(0, Math.min(starts.size(), 2 * target.length - 1))) {
      Minimum found = new Newton(1e-22, 1e-5, 80).minimize(coarse, start, chart.box());
      if (found.value() < 1e-10 && !(fine.value(found.point()) < 1e-20)) {
        found = new Newton(1e-22, 1e-5, 8).minimize(fine, found.point(), chart.box());
      }
      if (found.value() < SOLVED && (best == null || miss(found.point()) < 0.999 * miss(best))) {
        best = found.point();
      }
      if (best != null && !several) {
        break;
      }
    }
    return best == null ? null : Estimate.of(chart.parameters(best));
  }

  private double miss(double[] point) {
    Distribution d = chart.member(point);
    Frame frame = chart.frame();
    return Math.abs(d.quantile(frame.centreProbability()) - frame.centre())
        + Math.abs(d.quantile(frame.highProbability()) - frame.high());
  }

  private List<double[]> rankedTrials(Objective objective) {
    return chart.trials(chart.box()).stream()
        .map(point -> new Minimum(point, objective.value(point), false))
        .filter(trial -> Double.isFinite(trial.value()))
        .sorted()
        .map(Minimum::point)
        .toList();
  }

  private Objective objective(Population population) {
    int count = chart.box().free().length;
    int orders = Math.max(2, first + count);
    LeastSquares.Residuals residuals =
        (point, out) -> {
          Distribution d = chart.member(point);
          if (d == null) {
            return false;
          }
          double[] own =
              products
                  ? population.moments(d, orders)
                  : LMoments.toRatios(population.lMoments(d, orders, eta, 0));
          for (int i = 0; i < count; i++) {
            out[i] = Matched.miss(first + i, own, target);
          }
          return true;
        };
    return new LeastSquares(count, residuals);
  }

  private static NoEstimate outside(
      Problem problem, Tally values, double[] target, boolean products, String reason) {
    List<String> names =
        products
            ? List.of("mean", "sd", "skewness", "kurtosis")
            : List.of("l1", "l2", "t3", "t4", "t5");
    List<String> shown = new ArrayList<>();
    for (int r = target.length > 2 ? 2 : 0; r < target.length; r++) {
      shown.add(names.get(r) + " = " + Text.of(target[r]));
    }
    // A resample's message is never read, and finding the advice takes a search.
    String advice = problem.warm() ? "" : advice(problem.family(), values, target.length, products);
    return new NoEstimate(
        "The sample "
            + (products ? "moments" : "L-moments")
            + " ("
            + String.join(", ", shown)
            + ") are outside the region of '"
            + problem.family().name()
            + "': "
            + reason
            + ". "
            + advice
            + "Method 'mle' or 'mps' does not need them.");
  }

  /** Names a family that has been checked to take the sample's moments. */
  private static String advice(Family failed, Tally values, int orders, boolean products) {
    if (products) {
      return "The family '" + Families.forAnyMoments().name() + "' takes any skewness. ";
    }
    for (Family family : Families.forAnyLMoments()) {
      int count = family.parameters().size();
      if ((count <= 3 || orders > 3) && !family.equals(failed) && takes(family, values)) {
        return "The family '" + family.name() + "' can take the first " + count + ". ";
      }
    }
    return "";
  }

  private static boolean takes(Family family, Tally values) {
    double[] l = LMoments.ratios(values, family.parameters().size());
    if (!family.mayHave(l) || (l.length > 2 && !(Math.abs(l[2]) < 0.999))) {
      return false;
    }
    Estimate estimate = family.fromLMoments(l);
    if (estimate == null) {
      double[] free = new double[l.length];
      Arrays.fill(free, Double.NaN);
      estimate = new MomentMatching(chart(family, values, free), l, false, 0, 0).solve(List.of());
    }
    return estimate != null && estimate.isRegular();
  }
}
