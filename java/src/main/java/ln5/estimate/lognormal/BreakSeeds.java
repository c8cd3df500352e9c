package ln5.estimate.lognormal;

import java.util.ArrayList;
import java.util.List;
import ln5.family.LogNormal5;

/** Where the regimes other than that of LN3 are looked for. Gaps are in spreads. */
record BreakSeeds(BreakRecord record, BreakSites sites) {
  /** Rain: the break far under the data, and the threshold just under that. */
  private static final BreakStart DRY = BreakStart.of(-1.3, 1e-4);

  private static final BreakStart LIGHT_TAIL = BreakStart.of(-0.8, 0.05);
  private static final BreakStart LEFT_SKEW = BreakStart.of(-0.8, 4);
  private static final BreakStart HEAVY_TAIL = BreakStart.of(0.7, 3);

  /** Returns the seeds of each regime of a long record. */
  List<List<BreakSeed>> regimes() {
    double top = record.values()[record.values().length - 1];
    List<List<BreakSeed>> regimes = new ArrayList<>();
    regimes.add(List.of(at(sites.near(record.lowest()) - 2, DRY)));
    regimes.add(List.of(at(sites.withScore(-1.5), LIGHT_TAIL)));
    regimes.add(List.of(at(sites.withScore(1), BreakStart.of(0.7, 0.3))));
    if (record.modified()) {
      // With a large b the density has a peak on each side of the break, as a record with two modes
      // does.
      regimes.add(List.of(at(sites.withScore(0.8), BreakStart.of(1.5, 12))));
      regimes.add(List.of(at(sites.withScore(-0.6), BreakStart.of(1, 1))));
    }
    if (record.modified() && record.below().size() > 0) {
      // Rain: the break on one of the lowest values, which are heavily tied.
      int first = sites.near(record.values()[0]);
      regimes.add(
          List.of(at(first, LIGHT_TAIL), at(first + 2, LIGHT_TAIL), at(first + 4, LIGHT_TAIL)));
    }
    regimes.add(List.of(at(sites.near(top) + 2, BreakStart.of(1, 0.3))));
    if (record.modified() && !record.holds(LogNormal5.A) && !record.holds(LogNormal5.Y0)) {
      // With a small b a kink is a sharp mode: the lower one on regulated rivers, the upper in left
      // skew.
      List<BreakSeed> modes = new ArrayList<>();
      for (double share : new double[] {0.1, 0.22, 0.45}) {
        modes.add(
            kinkAt(
                Pivot.LOWER_KINK, value(share), (value(0.98) - value(share)) / (Math.E - 1), -1.6));
      }
      regimes.add(modes);
      regimes.add(List.of(kinkAt(Pivot.UPPER_KINK, value(0.7), 2 * value(0.7), -1)));
    }
    return regimes;
  }

  /** Returns seeds on the ridge of a kink, with the other peaks of the density on other values. */
  List<BreakSeed> alongRidge(BreakTrial trial) {
    List<BreakSeed> seeds = new ArrayList<>();
    for (double step :
        new double[] {-1, -0.7, -0.4, -0.2, -0.1, -0.05, -0.02, 0.02, 0.05, 0.1, 0.2, 0.4, 0.7}) {
      BreakStart start =
          BreakStart.of(trial.point()[0] - step / 2, Math.exp(trial.point()[1] + step));
      seeds.add(new BreakSeed(trial.pivot(), trial.site(), trial.at(), start));
    }
    return seeds;
  }

  /** Returns every start at every site, for a record that is short enough. */
  List<BreakSeed> everywhere() {
    List<BreakSeed> all = new ArrayList<>();
    for (int site = 0; site < sites.size(); site++) {
      for (BreakStart start : List.of(DRY, LIGHT_TAIL, LEFT_SKEW, HEAVY_TAIL)) {
        all.add(at(site, start));
      }
    }
    return all;
  }

  /**
   * Returns the seed of some parameters, of which any may be NaN. With a small b, a kink is held.
   */
  List<BreakSeed> near(double[] p) {
    double y0 = (p[LogNormal5.Y0] - record.origin()) / record.unit();
    double a = p[LogNormal5.A] / record.unit();
    double logB = Double.isNaN(p[LogNormal5.B]) ? 0 : Math.log(p[LogNormal5.B]);
    double low = y0 + a * Pivot.LOWER_KINK.ratio();
    if (record.modified()
        && logB < -1
        && low > record.values()[0]
        && !record.holds(LogNormal5.A)
        && !record.holds(LogNormal5.Y0)) {
      return List.of(kinkAt(Pivot.LOWER_KINK, low, low - y0, logB));
    }
    double place = (Double.isNaN(y0) ? 0 : y0) + a;
    double gap = Math.min(place, record.lowest()) - y0;
    return List.of(
        at(
            Double.isNaN(place) ? sites.withScore(0) : sites.near(place),
            BreakStart.of(logB, gap > 0 ? gap : 0.3)));
  }

  private double value(double share) {
    return record.tally().atRank(share * sites.total());
  }

  private BreakSeed at(int site, BreakStart start) {
    int within = Math.max(0, Math.min(sites.size() - 1, site));
    return new BreakSeed(Pivot.BREAK, within, sites.at(within), start);
  }

  private BreakSeed kinkAt(Pivot pivot, double at, double aboveY0, double logB) {
    double gap = aboveY0 - at + record.lowest();
    return new BreakSeed(pivot, sites.near(at), at, BreakStart.of(logB, Math.max(1e-3, gap)));
  }
}
