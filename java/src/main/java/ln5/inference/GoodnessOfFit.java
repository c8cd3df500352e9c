package ln5.inference;

import java.util.Arrays;
import java.util.SplittableRandom;
import ln5.distribution.Distribution;
import ln5.distribution.Link;
import ln5.estimate.Evidence;
import ln5.estimate.Fit;
import ln5.math.Kernels;
import ln5.math.NoEstimate;
import ln5.sample.Rows;
import ln5.sample.Sample;
import ln5.sample.Tally;

/** The K-S, A-D, Cramér-von Mises and ASAE statistics, and their distribution under a fit. */
public final class GoodnessOfFit {
  public static final int STATISTICS = 4;

  private GoodnessOfFit() {}

  /**
   * Returns the four statistics of the gauged values. The two quadratic ones are their defining
   * integrals, taken from the censoring limit up (Pettitt and Stephens 1976).
   */
  public static double[] statistics(Analysis analysis) {
    return statistics(analysis.fit(), analysis.evidence().gauged(), analysis.rows());
  }

  private static double[] statistics(Fit fit, Tally gauged, Rows rows) {
    Distribution member = fit.member();
    Sample sample = Sample.censoredBelow(gauged, fit.limit() / fit.presentation().unit());
    Tally exact = sample.exact();
    double n = sample.size();
    Link link = member.link();
    double z = sample.censored() > 0 ? member.score(sample.limit()) : Double.NEGATIVE_INFINITY;
    double from = link.cdf(z);
    double logLower = link.logCdf(z);
    double logUpper = link.logSurvival(z);
    double seen = sample.censored();
    double ks = Math.abs(seen / n - from);
    double ad = 0;
    double cvm = 0;
    for (int i = 0; i <= exact.size(); i++) {
      z = i < exact.size() ? member.score(exact.values()[i]) : Double.POSITIVE_INFINITY;
      double to = link.cdf(z);
      double level = seen / n;
      double nextLower = link.logCdf(z);
      double nextUpper = link.logSurvival(z);
      ks = Math.max(ks, Math.max(Math.abs(level - from), Math.abs(level - to)));
      cvm += (Math.pow(to - level, 3) - Math.pow(from - level, 3)) / 3;
      ad -= to - from;
      ad += seen > 0 ? level * level * (nextLower - logLower) : 0;
      ad += seen < n ? (1 - level) * (1 - level) * (logUpper - nextUpper) : 0;
      from = to;
      logLower = nextLower;
      logUpper = nextUpper;
      seen += i < exact.size() ? exact.counts()[i] : 0;
    }
    return new double[] {
      ks, Double.isNaN(ad) ? Double.POSITIVE_INFINITY : n * ad, n * cvm, asae(fit, rows)
    };
  }

  /** The average scaled absolute error, Eq. 4.3 of Murshed et al. (2018), in the data's unit. */
  static double asae(Fit fit, Rows rows) {
    double[] sorted = rows.gauged().values().clone();
    Arrays.sort(sorted);
    int n = sorted.length;
    double[] positions = new double[n];
    Arrays.setAll(positions, i -> (i + 1.0) / (n + 1));
    double[] fitted = new double[n];
    fit.curve().quantiles(positions, fitted, n, true, false, Kernels.SCALAR);
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Math.abs(sorted[i] - fitted[i]);
    }
    return sum / n / (sorted[n - 1] - sorted[0]);
  }

  /** Returns the statistics of records simulated from the fit, each refitted or not. */
  public static double[] replicates(
      Analysis analysis, boolean refit, long seed, int first, int count, int threads) {
    return Replicates.run(
        seed,
        first,
        count,
        threads,
        STATISTICS,
        random -> {
          Fit fit = analysis.fit();
          Rows rows = simulate(analysis.rows(), fit.curve(), random);
          if (refit) {
            return statistics(analysis.refit(rows));
          }
          return statistics(fit, Evidence.of(rows, analysis.request(), fit).gauged(), rows);
        });
  }

  /** Draws a record like the real one: rounded, dry and with a history where that one is. */
  private static Rows simulate(Rows real, Distribution curve, SplittableRandom random) {
    Rows rows = real.map(period -> period.recording(Replicates.draw(curve, period.size(), random)));
    for (double value : rows.gauged().values()) {
      if (!(Math.abs(value) < 1e150)) {
        throw new NoEstimate("A simulated value overflowed.");
      }
    }
    return rows;
  }
}
