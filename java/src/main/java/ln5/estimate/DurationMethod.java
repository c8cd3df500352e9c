package ln5.estimate;

import java.util.List;
import ln5.family.Chart;
import ln5.family.Estimate;
import ln5.family.Family;
import ln5.math.Box;
import ln5.math.Minimum;
import ln5.math.NoEstimate;
import ln5.math.Text;
import ln5.sample.Frame;
import ln5.sample.Ranks;
import ln5.sample.Standard;

/** Fits any family to the whole length of a duration curve, by {@link DurationCriterion}. */
final class DurationMethod implements Estimator {
  /** The points of the criterion on which every start is tried. */
  private static final int ROUGH_POINTS = 11;

  @Override
  public String label() {
    return "duration";
  }

  @Override
  public boolean serves(Family family) {
    return true;
  }

  @Override
  public boolean takes(Option option) {
    return DistanceMethod.LSM.takes(option) && option != Option.POWER;
  }

  @Override
  public Estimate solve(Problem problem) {
    Ranks ranks = problem.ranks();
    double least = ranks.kept().values()[0];
    if (least <= 0) {
      throw new NoEstimate(
          "Method 'duration' compares logarithms, so it is for amounts such as flow and rain, but"
              + " the record reaches "
              + Text.of(least)
              + (least == 0 ? ". Give zeros = \"conditional\"." : ". Use method 'lsm' or 'mle'."));
    }
    Standard standard = new Standard(0, Frame.loose(ranks).centre(), true);
    Estimate steady =
        UnitFree.solve(problem, standard, DurationMethod::chart, DurationMethod::search);
    return steady != null ? steady : search(problem);
  }

  private static Chart chart(Problem problem) {
    return problem.chart(Frame.loose(problem.ranks()));
  }

  private static Estimate search(Problem problem) {
    Chart chart = chart(problem);
    double[] kept = problem.ranks().kept().values();
    // The criterion hardly feels a lower end that cuts off a few values, but the fit must not.
    Box box = chart.boxWithLowerEndUnder(kept[0] - Math.min(kept[0], kept[1] - kept[0]) / 2);
    List<double[]> starts = problem.startPoints(chart);
    if (!problem.warm()) {
      for (double[] trial : chart.trials(box)) {
        starts.add(chart.withLowerEnd(trial, 0));
      }
    }
    Criterion criterion = new DurationCriterion(problem);
    Criterion rough = problem.warm() ? criterion : criterion.coarsened(ROUGH_POINTS);
    Minimum found = new Search(chart, box).runBriefly(criterion, rough, starts);
    for (int i : box.free()) {
      // To rest on that bound is no fault of the family.
      if (found != null
          && found.point()[i] <= box.low()[i]
          && box.low()[i] > chart.box().low()[i]) {
        box = box.hold(i, box.low()[i]);
      }
    }
    return new Search(chart, box).conclude(found, criterion);
  }
}
