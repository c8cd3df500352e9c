package ln5.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import ln5.distribution.Distribution;
import ln5.distribution.Link;
import ln5.distribution.Presentation;
import ln5.estimate.Evidence;
import ln5.estimate.Observations;
import ln5.math.Kernels;
import ln5.math.Refusal;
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
    Distribution member = analysis.fit().member();
    Presentation how = analysis.fit().presentation();
    Sample sample =
        Sample.censoredBelow(analysis.evidence().gauged(), analysis.fit().limit() / how.unit());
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
      ks, Double.isNaN(ad) ? Double.POSITIVE_INFINITY : n * ad, n * cvm, asae(analysis)
    };
  }

  /** The average scaled absolute error, Eq. 4.3 of Murshed et al. (2018), in the data's unit. */
  static double asae(Analysis analysis) {
    double[] sorted = analysis.record().values().clone();
    Arrays.sort(sorted);
    int n = sorted.length;
    double[] positions = new double[n];
    Arrays.setAll(positions, i -> (i + 1.0) / (n + 1));
    double[] fitted = new double[n];
    analysis.fit().curve().quantiles(positions, fitted, n, true, false, Kernels.SCALAR);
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
          Observations record = simulate(analysis, random);
          if (refit) {
            return statistics(analysis.refit(record));
          }
          Evidence evidence = Evidence.of(record, analysis.request(), analysis.fit());
          Evidence sameUnit =
              new Evidence(
                  evidence
                      .gauged()
                      .map(
                          t ->
                              t
                                  * evidence.presentation().unit()
                                  / analysis.fit().presentation().unit()),
                  evidence.sample(),
                  analysis.fit().presentation(),
                  evidence.limit(),
                  0);
          return statistics(new Analysis(analysis.request(), record, sameUnit, analysis.fit()));
        });
  }

  /** Draws a record like the real one: rounded, dry and with a history where that one is. */
  private static Observations simulate(Analysis analysis, SplittableRandom random) {
    Observations real = analysis.record();
    Distribution curve = analysis.fit().curve();
    double[] values = Replicates.draw(curve, real.values().length, random);
    for (int i = 0; i < values.length; i++) {
      if (!(Math.abs(values[i]) < 1e150)) {
        throw new Refusal("A simulated value overflowed.");
      }
      if (real.steps().length > 0) {
        double anchor = real.values()[i];
        values[i] = anchor + real.steps()[i] * Math.rint((values[i] - anchor) / real.steps()[i]);
      }
    }
    List<Observations.Period> history = new ArrayList<>();
    for (Observations.Period period : real.history()) {
      double[] years = Replicates.draw(curve, (int) period.years(), random);
      double[] floods = Arrays.stream(years).filter(x -> x >= period.threshold()).toArray();
      history.add(new Observations.Period(floods, period.threshold(), period.years()));
    }
    return new Observations(values, real.steps(), history);
  }
}
