package ln5.estimate;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import ln5.distribution.Chart;
import ln5.distribution.Distribution;
import ln5.distribution.Estimate;
import ln5.distribution.Families;
import ln5.distribution.LogNormal5;
import ln5.distribution.Regression;
import ln5.math.Box;
import ln5.math.Minimum;
import ln5.math.Refusal;
import ln5.sample.Frame;
import ln5.sample.Ranks;

/** Fits any family by a distance criterion, by spacings, or by the CumFreq regressions. */
final class DistanceSearch {
  private DistanceSearch() {}

  static Estimate run(Problem problem) {
    Ranks ranks = problem.ranks();
    Method method = problem.request().method();
    double[] kept = ranks.kept().values();
    boolean relative = method == Method.RLSM || method == Method.TM1;
    if (relative && kept[0] <= 0) {
      throw new Refusal(
          "Method '"
              + method.label()
              + "' divides by the quantiles, so it needs positive values."
              + " Use 'pom' or 'lsm', or leave out the low values with 'censor.below' or 'trim'.");
    }
    Frame frame = Frame.loose(ranks);
    // These criteria are infinite unless the support covers every value; the others may skip some.
    if (method == Method.MPS
        || method == Method.TM
        || method == Method.TM2
        || method == Method.REGRESSION) {
      double low = method == Method.MPS ? Spacings.lowest(problem.sample(), ranks) : kept[0];
      frame = frame.covering(low, kept[kept.length - 1]);
    }
    Chart chart = problem.chart(frame);
    Criterion criterion = criterion(problem, ranks, frame);
    if (method == Method.REGRESSION) {
      return regress(problem, chart, ranks, criterion);
    }
    List<double[]> starts = problem.startPoints(chart);
    starts.addAll(MomentMatching.startFor(chart, problem.sample().exact()));
    for (double[] trial : chart.trials(chart.box())) {
      starts.add(relative ? chart.withLowerEnd(trial, kept[0] / 2) : trial);
    }
    Search search = new Search(chart);
    List<double[]> likely = likelihoodStart(problem, chart);
    starts.addAll(likely);
    if (method == Method.TM) {
      // Its weights make narrow valleys, which are easier to enter from the minima of its sibling.
      Criterion sibling = new Distance(List.of(Terms.scores(ranks, false).coarsened(48)));
      search.survey(sibling, starts).forEach(minimum -> starts.add(minimum.point()));
    }
    // The LN5 CDF is steep or flat at the break, so each gap between values has its own minimum.
    // Spacings feel even the cusp of mLN5.
    boolean rough =
        method == Method.MPS
            ? problem.family() instanceof LogNormal5
            : problem.family().equals(Families.LN5) && !relative && method != Method.LSM;
    Minimum best =
        rough && !chart.isFixed(LogNormal5.MU)
            ? search.runAndScan(
                criterion, starts, method == Method.MPS ? likely : List.of(), LogNormal5.MU)
            : search.run(criterion, starts);
    return search.conclude(best, criterion);
  }

  /** The likelihood search of LN5 and mLN5 finds basins that the trial points miss. */
  private static List<double[]> likelihoodStart(Problem problem, Chart chart) {
    if (!(problem.family() instanceof LogNormal5)
        || problem.request().freeCount() < 5
        || problem.warm()) {
      return List.of();
    }
    try {
      return List.of(
          chart.box().clamp(chart.coordinates(new BreakSearch(problem).run().parameters())));
    } catch (Refusal noMaximum) {
      return List.of();
    }
  }

  private static Criterion criterion(Problem problem, Ranks ranks, Frame frame) {
    double power = problem.request().power();
    return switch (problem.request().method()) {
      case MPS -> Spacings.of(problem.sample(), ranks);
      case LSM -> new Distance(List.of(Terms.quantiles(ranks, frame.spread())));
      case RLSM -> new Distance(List.of(Terms.relativeQuantiles(ranks)));
      case TM -> new Distance(List.of(Terms.scores(ranks, true), Terms.probabilities(ranks, 2)));
      case TM1 ->
          new Distance(List.of(Terms.relativeQuantiles(ranks), Terms.probabilities(ranks, 2)));
      case TM2 -> new Distance(List.of(Terms.scores(ranks, false), Terms.probabilities(ranks, 2)));
      default ->
          power == 2
              ? new Distance(List.of(Terms.probabilities(ranks, 2)))
              : new PowerDistance(ranks, power);
    };
  }

  /** The regression sets its parameters at every step; the search moves only the others. */
  private static Estimate regress(Problem problem, Chart chart, Ranks ranks, Criterion criterion) {
    Regression regression = problem.family().regression();
    Consumer<double[]> complete = regression.on(ranks, problem.request().fixed());
    Box box = chart.box();
    for (int i : chart.box().free()) {
      box = regression.sets(i) ? box.hold(i, 0) : box;
    }
    Function<double[], Distribution> member =
        point -> {
          double[] parameters = chart.parameters(point);
          complete.accept(parameters);
          return problem.family().member(parameters);
        };
    List<double[]> starts = problem.startPoints(chart);
    starts.addAll(chart.trials(box));
    Search search = new Search(chart, box, member, point -> false);
    Estimate estimate = search.conclude(search.run(criterion, starts), criterion);
    complete.accept(estimate.parameters());
    return estimate;
  }
}
