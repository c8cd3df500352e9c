package ln5.estimate.lognormal;

import java.util.List;
import ln5.estimate.DistanceMethod;
import ln5.estimate.DistanceSearch;
import ln5.estimate.Estimator;
import ln5.estimate.Option;
import ln5.estimate.Problem;
import ln5.family.Chart;
import ln5.family.Estimate;
import ln5.family.Family;
import ln5.family.LogNormal5;
import ln5.math.NoEstimate;

/** A distance method for LN5 and mLN5, whose criteria have many minima along the break. */
record BreakDistance(DistanceMethod general) implements Estimator {
  @Override
  public String label() {
    return general.label();
  }

  @Override
  public boolean serves(Family family) {
    return family instanceof LogNormal5 && general.serves(family);
  }

  @Override
  public boolean takes(Option option) {
    return general.takes(option);
  }

  @Override
  public Estimate solve(Problem problem) {
    DistanceSearch search = new DistanceSearch(general, problem);
    List<double[]> likely = likelihoodStart(problem, search.chart());
    // The LN5 CDF is steep or flat at the break, so each gap between values has its own minimum.
    // Spacings feel even the cusp of mLN5.
    boolean spacings = general == DistanceMethod.MPS;
    boolean onCdf = !general.isRelative() && general != DistanceMethod.LSM;
    boolean rough = spacings || (onCdf && !((LogNormal5) problem.family()).isModified());
    return rough && !search.chart().isFixed(LogNormal5.MU)
        ? search.runAndScan(likely, spacings ? likely : List.of(), LogNormal5.MU)
        : search.run(likely);
  }

  /** The likelihood search finds basins that the trial points miss. */
  private static List<double[]> likelihoodStart(Problem problem, Chart chart) {
    if (problem.request().holdsAny() || problem.warm()) {
      return List.of();
    }
    try {
      return List.of(
          chart.box().clamp(chart.coordinates(new BreakSearch(problem).run().parameters())));
    } catch (NoEstimate noMaximum) {
      return List.of();
    }
  }
}
