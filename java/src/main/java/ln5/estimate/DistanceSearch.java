package ln5.estimate;

import java.util.List;
import java.util.function.Consumer;
import ln5.family.Chart;
import ln5.family.Estimate;
import ln5.family.Regression;
import ln5.math.Box;
import ln5.math.NoEstimate;
import ln5.model.Model;
import ln5.sample.Frame;
import ln5.sample.Ranks;

/** Fits any family by a distance criterion, by spacings, or by its regression. */
public final class DistanceSearch {
  private final DistanceMethod method;
  private final Problem problem;
  private final Ranks ranks;
  private final Chart chart;

  /** Prepares the search, or refuses values that the criterion cannot take. */
  public DistanceSearch(DistanceMethod method, Problem problem) {
    this.method = method;
    this.problem = problem;
    ranks = problem.ranks();
    double[] kept = ranks.kept().values();
    if (method.isRelative() && kept[0] <= 0) {
      throw new NoEstimate(
          "Method '"
              + method.label()
              + "' divides by the quantiles, so it needs positive values."
              + " Use 'pom' or 'lsm', or leave out the low values with 'censor.below' or 'trim'.");
    }
    Frame frame = Frame.loose(ranks);
    if (method.needsSupport()) {
      double low =
          method == DistanceMethod.MPS ? Spacings.lowest(problem.sample(), ranks) : kept[0];
      frame = frame.covering(low, kept[kept.length - 1]);
    }
    chart = problem.chart(frame);
  }

  public Chart chart() {
    return chart;
  }

  /** Searches from the usual starts, and from some further points of the chart. */
  public Estimate run(List<double[]> further) {
    Search search = new Search(chart);
    Criterion criterion = method.criterion(problem, ranks, chart.frame());
    return search.conclude(search.run(criterion, starts(search, further)), criterion);
  }

  /** The same, with a scan along one coordinate around the leader and around some centres. */
  public Estimate runAndScan(List<double[]> further, List<double[]> centres, int index) {
    Search search = new Search(chart);
    Criterion criterion = method.criterion(problem, ranks, chart.frame());
    return search.conclude(
        search.runAndScan(criterion, starts(search, further), centres, index), criterion);
  }

  private List<double[]> starts(Search search, List<double[]> further) {
    List<double[]> starts = problem.startPoints(chart);
    starts.addAll(MomentMatching.startFor(chart, problem.sample().exact()));
    for (double[] trial : chart.trials(chart.box())) {
      starts.add(
          method.isRelative() ? chart.withLowerEnd(trial, ranks.kept().values()[0] / 2) : trial);
    }
    starts.addAll(further);
    if (method == DistanceMethod.TM) {
      // Its weights make narrow valleys, which are easier to enter from the minima of its sibling.
      Criterion sibling =
          new Distance(List.of(Terms.scores(ranks, false).coarsened(Effort.COARSE)));
      search.survey(sibling, starts).forEach(minimum -> starts.add(minimum.point()));
    }
    return starts;
  }

  /** The regression sets its parameters at every step; the search moves only the others. */
  Estimate regress() {
    Regression regression = problem.family().regression();
    Consumer<double[]> complete = regression.on(ranks, problem.request().fixed());
    Box box = chart.box();
    for (int i : chart.box().free()) {
      box = regression.sets(i) ? box.hold(i, 0) : box;
    }
    Model model =
        point -> {
          double[] parameters = chart.parameters(point);
          complete.accept(parameters);
          return problem.family().member(parameters);
        };
    List<double[]> starts = problem.startPoints(chart);
    starts.addAll(chart.trials(box));
    Search search = new Search(chart, box, model, point -> false);
    Criterion criterion = method.criterion(problem, ranks, chart.frame());
    Estimate estimate = search.conclude(search.run(criterion, starts), criterion);
    complete.accept(estimate.parameters());
    return estimate;
  }
}
