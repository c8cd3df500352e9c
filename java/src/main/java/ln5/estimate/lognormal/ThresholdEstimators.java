package ln5.estimate.lognormal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import ln5.family.Estimate;
import ln5.family.LogNormal3;
import ln5.math.Cancellation;
import ln5.math.Elementary;
import ln5.math.NoEstimate;
import ln5.math.Normal;
import ln5.math.Probability;
import ln5.math.TanhSinh;
import ln5.math.Univariate;
import ln5.sample.Moments;
import ln5.sample.Tally;

/** The estimators of LN3 that find the threshold from one equation of their own. */
final class ThresholdEstimators {
  /** The step, in the log of the distance under the minimum, at which roots are looked for. */
  private static final double SCAN = 0.125;

  private final Tally values;
  private final double n;
  private final double min;
  private final double median;
  private final Moments moments;

  ThresholdEstimators(Tally values) {
    this.values = values;
    n = values.total();
    min = values.values()[0];
    median = values.atRank((n + 1) / 2);
    moments = Moments.of(values).withUnbiasedVariance(n);
  }

  Estimate run(ThresholdMethod method) {
    double first = Normal.quantile(1 / (n + 1));
    return switch (method) {
      case MMME -> modifiedMoments();
      case ZERO_SKEW -> fromLogs(root(method, gap -> logs(gap).skewness()), true);
      case ROYSTON_SKEW -> fromLogs(quantileGap(method), true);
      case ROYSTON_MOMENTS -> LogNormal3.withThreshold(moments, min - quantileGap(method));
      case MMLE -> fromLogs(root(method, gap -> logs(gap).mean() / logs(gap).sd() + first), false);
      case MEDIAN -> fromMedian();
      default -> fromLogs(root(method, this::entropyCondition), false);
    };
  }

  /**
   * Returns the moments of ln(x - threshold) - ln(gap), for a threshold this far under the minimum.
   */
  private Moments logs(double gap) {
    Cancellation.check();
    return Moments.of(values.map(x -> Elementary.log1p((x - min) / gap)));
  }

  private Estimate fromLogs(double gap, boolean unbiased) {
    Moments logs = unbiased ? logs(gap).withUnbiasedVariance(n) : logs(gap);
    return Estimate.of(logs.mean() + Math.log(gap), logs.sd(), min - gap);
  }

  /** The condition 4 mean m3 + m4 - 3 m2^2 = 0, divided by m2^(3/2). */
  private double entropyCondition(double gap) {
    Moments l = logs(gap);
    return 4 * (l.mean() + Math.log(gap)) * l.skewness() + l.sd() * (l.kurtosis() - 3);
  }

  /** Returns the gap at which a condition is 0; of several, the one with the highest likelihood. */
  private double root(ThresholdMethod method, DoubleUnaryOperator condition) {
    DoubleUnaryOperator inLogs = s -> condition.applyAsDouble(Math.exp(s));
    double top = Math.log(1e5 * moments.sd());
    double s = Math.log(Math.max(1e-9 * (values.values()[1] - min), 1024 * Math.ulp(min)));
    s = Math.max(s, top - 80);
    double best = Double.NaN;
    double bestLikelihood = Double.NEGATIVE_INFINITY;
    double step = method == ThresholdMethod.ENTROPY ? SCAN : 4 * SCAN;
    for (double here = inLogs.applyAsDouble(s); s < top; s += step) {
      double next = inLogs.applyAsDouble(s + step);
      if (here * next <= 0) {
        double gap = Math.exp(Univariate.root(inLogs, s, s + step));
        Moments l = logs(gap);
        double likelihood = -Math.log(l.sd() * gap) - l.mean();
        best = likelihood > bestLikelihood ? gap : best;
        bestLikelihood = Math.max(likelihood, bestLikelihood);
      }
      here = next;
    }
    return solved(best, method, "its equation has no root under the sample minimum");
  }

  /** Stedinger's (1980) bound from the minimum, the median and the maximum. */
  private double quantileGap(ThresholdMethod method) {
    double max = values.values()[values.size() - 1];
    double gap = (median - min) * ((median - min) / ((max - median) - (median - min)));
    return solved(gap, method, "the median must lie above the minimum and under the midrange");
  }

  /** Cohen and Whitten (1980): the mean, the variance and the expected minimum. */
  private Estimate modifiedMoments() {
    double expected = 0;
    for (TanhSinh.Node node : TanhSinh.nodes(1.0 / 16, List.of())) {
      Probability least = Probability.of(node.p().logUpper() / n, false, true);
      expected += node.logWeight() < -100 ? 0 : Math.exp(node.logWeight()) * Normal.quantile(least);
    }
    double score = expected;
    double target = (moments.mean() - min) / moments.sd();
    DoubleUnaryOperator reach =
        s -> -Math.expm1(s * score - s * s / 2) / Math.sqrt(Math.expm1(s * s));
    // The reach may first rise from its normal limit; the root is on the falling side.
    double peak = Univariate.maximum(reach, 1e-6, 1e-3, 3, 1e-6);
    double sdlog = Univariate.root(s -> reach.applyAsDouble(s) - target, peak, 20);
    solved(
        sdlog,
        ThresholdMethod.MMME,
        "the minimum lies as far under the mean as in a normal sample, or further");
    return LogNormal3.withThreshold(
        moments, moments.mean() - moments.sd() / Math.sqrt(Math.expm1(sdlog * sdlog)));
  }

  /** Sangal and Biswas (1970). */
  private Estimate fromMedian() {
    double excess = moments.mean() - median;
    double distance =
        excess > 1e-9 * moments.sd() ? moments.sd() * (moments.sd() / (2 * excess)) : 0;
    solved(distance, ThresholdMethod.MEDIAN, "the mean must be above the median");
    return LogNormal3.withThreshold(moments, median - distance);
  }

  private static double solved(double value, ThresholdMethod method, String reason) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new NoEstimate(
          "Method '"
              + method.label()
              + "' has no estimate for this record: "
              + reason
              + ". Try 'lmle', or the family 'gno', which takes either skew.");
    }
    return value;
  }
}
