package ln5.estimate.lognormal;

import java.util.ArrayList;
import java.util.List;
import ln5.family.LogNormal5;
import ln5.family.Parameter;
import ln5.math.Box;
import ln5.math.Elementary;
import ln5.math.Minimum;
import ln5.math.Newton;
import ln5.math.Univariate;

/**
 * Local maximisation of the LN5 or mLN5 likelihood, with a pivot at one place or within one site's
 * cell.
 */
final class BreakClimber {
  /** Block widths of the summary. They are not round, so that rounded data never tie with them. */
  static final double COARSE = 0.8713;

  static final double FINE = 0.1618;

  /** Gives mu and sigma to nine digits, without work arrays as long as the record. */
  private static final double FINEST = 0.004;

  private static final Newton QUICK = new Newton(0.05, 0, 30, true);
  private static final Newton STEADY = new Newton(1e-4, 0, 40);
  private static final Newton CAREFUL = new Newton(1e-7, 0, 40);

  private static final int ROUNDS = 5;

  /** Above this ln b a kink is blunt, and on a long record the climbs of the break cover it. */
  private static final double BLUNT = -0.6;

  private final BreakRecord record;
  private final BreakSites sites;
  private final Pivot pivot;
  private final BreakProfile profile;
  private double ceiling = Double.POSITIVE_INFINITY;

  BreakClimber(BreakRecord record, BreakSites sites, Pivot pivot) {
    this.pivot = pivot;
    this.record = record;
    this.sites = sites;
    profile = new BreakProfile(record, pivot);
  }

  Pivot pivot() {
    return pivot;
  }

  /** Lets coarse climbs stop early once it is plain that they will end above this value. */
  void giveUpAbove(double value) {
    ceiling = value;
  }

  /** Maximises over b and y0, on a summary with blocks of this width. */
  BreakTrial climb(int site, double at, BreakStart start, double blocks) {
    double base = Math.min(at, record.lowest());
    double gap = start.y0() < base ? base - start.y0() : start.gap();
    Box box = box(site, at);
    if (box == null) {
      return new BreakTrial(pivot, site, at, null, Double.POSITIVE_INFINITY, false);
    }
    Newton newton =
        record.isSmall() && !record.modified() ? CAREFUL : blocks == COARSE ? QUICK : STEADY;
    Minimum found =
        settle(newton, at, box.clamp(new double[] {start.logB(), Math.log(gap)}), box, blocks);
    if (keepsKinkSharp() && found.point()[0] >= BLUNT) {
      return new BreakTrial(pivot, site, at, found.point(), Double.POSITIVE_INFINITY, false);
    }
    boolean spike = isSpike(site, at, found.point(), box);
    return new BreakTrial(pivot, site, at, found.point(), found.value(), spike);
  }

  /** Runs until the summary suits the point reached, so that the value there can be trusted. */
  private Minimum settle(Newton newton, double at, double[] start, Box box, double blocks) {
    double[] point = start;
    for (int round = 0; ; round++) {
      profile.focus(at, point, blocks);
      if (round == 0 && blocks == COARSE && ceiling < Double.POSITIVE_INFINITY) {
        double slack = 5e-4 * sites.total();
        Minimum glance = new Newton(slack, 0, 8, true).minimize(profile, point, box);
        if (glance.value() > ceiling + 3 * slack) {
          return glance;
        }
        point = glance.point();
      }
      Minimum found = round < ROUNDS ? newton.minimize(profile, point, box) : null;
      if (found == null || !found.converged()) {
        // A run that stalls has met a kink, and the kinks do not involve b.
        point = found == null ? point : found.point();
        found = newton.minimize(profile, point, box.hold(1, point[1]));
      }
      if (round == ROUNDS || !profile.hasOutgrown(found.point())) {
        return found;
      }
      point = found.point();
    }
  }

  /** Returns the end of a trial, to start another from. */
  BreakStart startFrom(BreakTrial trial) {
    double gap = Math.exp(trial.point()[1]);
    return new BreakStart(trial.point()[0], Math.min(trial.at(), record.lowest()) - gap, gap);
  }

  /** Returns the LN3 maximum on the summary: b = 1, where the break has no effect. */
  BreakTrial logNormal3() {
    double at = record.lowest() + 1;
    Box box = new Box(new double[] {0, leastLogGap(at)}, new double[] {0, mostLogGap()});
    Minimum found = settle(QUICK, at, new double[] {0, -1}, box, COARSE);
    boolean sound = !isSpike(0, at, found.point(), box) && found.point()[1] < mostLogGap() - 3;
    return new BreakTrial(pivot, -1, at, found.point(), found.value(), !sound);
  }

  /** Lets the break move within its site's cell, where the rules for LN5 allow that. */
  BreakTrial slide(BreakTrial from) {
    int site = from.site();
    boolean pinned = !record.modified() && sites.isInside(site) && from.point()[0] > 0;
    if (pinned || sites.isOnValue(site)) {
      return from;
    }
    double[] cell = sites.cell(site);
    double width = cell[1] - cell[0];
    BreakTrial[] best = {from};
    List<Double> spikes = new ArrayList<>();
    Univariate.maximum(
        share -> {
          double at = cell[0] + share * width;
          BreakTrial trial = at == from.at() ? from : climb(site, at, startFrom(best[0]), FINE);
          best[0] = best[0].better(trial);
          if (!trial.isSound() && trial.point() != null) {
            spikes.add(at);
          }
          return trial.isSound() ? -trial.value() : -from.value() - 1e3;
        },
        0,
        Elementary.clamp((from.at() - cell[0]) / width, 0, 1),
        1,
        sites.isInside(site) && (!record.isSmall() || record.modified()) ? 2e-2 : 1e-4);
    for (double spike : spikes) {
      // The likelihood rises all the way to where the maximum gives way to a spike.
      if (Math.abs(spike - best[0].at()) < 1e-3 * width && !record.holds(LogNormal5.A)) {
        return new BreakTrial(pivot, site, from.at(), from.point(), from.reached(), true);
      }
    }
    double share = (best[0].at() - cell[0]) / width;
    int onward = share < 1e-3 ? site - 1 : share > 1 - 1e-3 ? site + 1 : site;
    if (onward == site
        || sites.isInside(site)
        || onward < 0
        || onward >= sites.size()
        || sites.isInside(onward)) {
      return best[0];
    }
    // The end of a cell outside the data is no maximum: follow the slope into the next.
    BreakTrial further = climb(onward, sites.at(onward), startFrom(best[0]), FINE);
    return !further.isSound() ? further : further.value() < from.value() ? slide(further) : best[0];
  }

  /** Returns the parameters of a trial in the unit of the sample. */
  double[] parameters(BreakTrial trial) {
    profile.focus(trial.at(), trial.point(), record.values().length > 20_000 ? FINEST : 0);
    NormalPart normal = profile.normalPart(trial.point());
    return new double[] {
      record.unit() * profile.a(trial.at(), trial.point()) / pivot.ratio(),
      Math.exp(trial.point()[0]),
      normal.mu(),
      normal.sigma(),
      record.origin() + record.unit() * startFrom(trial).y0()
    };
  }

  /** Returns the bounds for a break, or null if the held parameters rule it out. */
  Box box(int site, double at) {
    double[] fixed = record.fixed();
    double base = Math.min(at, record.lowest());
    double mostB = record.modified() || sites.allowsPole(site, at) ? LogNormal5.MOST_B : 1;
    Box box =
        new Box(
            new double[] {Math.log(LogNormal5.LEAST_B), leastLogGap(at)},
            new double[] {Math.log(mostB), mostLogGap()});
    if (keepsKinkSharp()) {
      box.high()[0] = BLUNT;
    }
    boolean breakIsHeld = record.holds(LogNormal5.A) && record.holds(LogNormal5.Y0);
    if (breakIsHeld) {
      box.high()[0] = Math.log(LogNormal5.MOST_B);
    }
    if (record.holds(LogNormal5.B)) {
      if (fixed[LogNormal5.B] > 1 && mostB == 1 && !breakIsHeld) {
        return null;
      }
      box = box.hold(0, Math.log(fixed[LogNormal5.B]));
    }
    if (record.holds(LogNormal5.A) || record.holds(LogNormal5.Y0)) {
      double gap = record.holds(LogNormal5.Y0) ? base : base - (at - fixed[LogNormal5.A]);
      return gap > 0 ? box.hold(1, Math.log(gap)) : null;
    }
    return box;
  }

  private boolean keepsKinkSharp() {
    return pivot != Pivot.BREAK && !record.isSmall() && !record.holds(LogNormal5.B);
  }

  private boolean hasKinkInData(double at, double[] point) {
    double low = record.values()[0];
    double high = record.values()[record.values().length - 1];
    return Kinks.of(pivot, at, profile.a(at, point)).distanceFrom(low, high) < 0.005 * (high - low);
  }

  private double leastLogGap(double at) {
    // With the break under the data the gap is a itself, which must still show beside y0.
    double rounding =
        1e4 * Math.ulp(record.origin() + record.unit() * Math.min(at, 0)) / record.unit();
    double least = record.hasSpikeAtThreshold() && at >= 0 ? 1e-6 * record.lowerMargin() : 1e-30;
    return Math.log(Elementary.clamp(rounding, least, 1e-2));
  }

  private static double mostLogGap() {
    return Math.log(Parameter.FARTHEST_END);
  }

  /**
   * The likelihood is unbounded at the threshold, and for mLN5 also as b nears 8.389, or 0 with a
   * kink on an observation. With the break outside the data, LN5 at its largest b or its farthest
   * break is no maximum either, and LN5 always has true ones in the gaps.
   */
  private boolean isSpike(int site, double at, double[] point, Box box) {
    double breakAt = pivot.place(Pivot.BREAK, at, profile.a(at, point));
    boolean largest = !box.isHeld(0) && point[0] >= Math.log(LogNormal5.MOST_B) - 1e-9;
    boolean far = sites.isFar(breakAt) && !box.isHeld(0) && !box.isHeld(1);
    if (record.modified() ? largest : (largest || far) && !sites.isInside(site)) {
      return true;
    }
    if (record.modified()
        && !box.isHeld(0)
        && point[0] <= box.low()[0] + 1e-9
        && hasKinkInData(at, point)) {
      return true;
    }
    if (!record.hasSpikeAtThreshold()) {
      return false;
    }
    double clearance = Math.exp(point[1]) - Math.min(at, 0);
    return (breakAt < 0.99 * record.lowerMargin() || box.isHeld(1))
        ? clearance < record.lowerMargin() / (box.isHeld(1) ? 1e3 : 5)
        : point[1] < box.low()[1] + 2;
  }
}
