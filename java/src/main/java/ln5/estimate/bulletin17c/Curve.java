package ln5.estimate.bulletin17c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ln5.estimate.Note;
import ln5.estimate.Procedure;
import ln5.family.Estimate;
import ln5.math.NoEstimate;
import ln5.math.Probability;

/** The frequency curve of one station, from its recoded years. */
final class Curve implements Procedure.Outcome {
  /** The fewest peaks to which the Bulletin applies. */
  private static final int FEWEST = 10;

  private final Map<String, double[]> findings = new LinkedHashMap<>();
  private final Regional regional;
  private final SkewError error;
  private final Theta theta;
  private final int exact;
  private ConfidenceLimits limits;

  Curve(Years years, int outliers, LowOutliers low, Regional regional) {
    this.regional = regional;
    exact = years.exact().length;
    ExpectedMoments moments = new ExpectedMoments(years);
    error = new SkewError(years.ranges(), years.size(), low.multiple() && outliers > 0);
    Theta station = moments.fit(0, 0);
    double mse = error.mse(station);
    double weight = error.weight(regional.weighting(), station);
    double regionalYears =
        regional.alone() ? Double.POSITIVE_INFINITY : years.size() * weight * mse / regional.mse();
    if (regional.counts() && !(regionalYears >= 0)) {
      throw new NoEstimate(
          "This weighting gives the regional skew no valid weight here. Use weighting = \"INV\".");
    }
    theta = regional.counts() ? moments.fit(regional.skew(), regionalYears) : station;
    findings.put("low", new double[] {outliers, low.flow(), Math.pow(10, low.criterion())});
    findings.put("p.values", low.pValues());
    findings.put(
        "at.site", new double[] {station.mean(), station.sd(), station.skew(), mse, weight});
  }

  @Override
  public Estimate estimate() {
    return Estimate.of(theta.mean(), theta.sd(), theta.skew());
  }

  @Override
  public double[] finding(String name) {
    return "variances".equals(name)
        ? limits().variances()
        : findings.getOrDefault(name, new double[0]).clone();
  }

  @Override
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    if (exact < FEWEST) {
      notes.add(
          new Note(
              Note.Code.SHORT_RECORD,
              "Only "
                  + exact
                  + " peaks are exact and no low outliers; Bulletin 17C is meant for ten or"
                  + " more."));
    }
    boolean settled;
    try {
      settled = limits().settled();
    } catch (NoEstimate none) {
      settled = false;
    }
    if (!settled) {
      notes.add(
          new Note(
              Note.Code.UNSTABLE_LIMITS,
              "The confidence limits cannot be trusted: the record is too short or too heavily"
                  + " censored for their equations to have a solution. PeakFQ prints limits all"
                  + " the same, and they may differ from these. A weighted skew may help."));
    }
    return notes;
  }

  @Override
  public double limit(Probability p, double score) {
    return Math.pow(10, limits().limit(p, score));
  }

  @Override
  public double[] covariance() {
    double[][] matrix = limits().covariance();
    double[] slope = {1, 0.5 / theta.sd(), 1};
    double[] flat = new double[9];
    Arrays.setAll(flat, i -> matrix[i / 3][i % 3] * slope[i / 3] * slope[i % 3]);
    return flat;
  }

  private synchronized ConfidenceLimits limits() {
    if (limits == null) {
      limits = new ConfidenceLimits(theta, error, regional);
    }
    return limits;
  }
}
