package ln5.estimate.lognormal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import ln5.distribution.Distribution;
import ln5.estimate.LikelihoodSearch;
import ln5.estimate.Limits;
import ln5.estimate.Problem;
import ln5.estimate.Request;
import ln5.family.Estimate;
import ln5.family.Families;
import ln5.family.LogNormal5;
import ln5.family.Parameter;
import ln5.math.Box;
import ln5.math.NoEstimate;
import ln5.model.Likelihood;
import ln5.sample.Sample;

/**
 * Local maximum likelihood for LN5 and mLN5. With the break held the likelihood is nearly smooth;
 * along the break it has many maxima. So the search tries a grid of breaks, halves first the
 * stretches that could still hide a better one, and then polishes the few best.
 */
final class BreakSearch {
  /** The spacing of the grid in normal scores; half of it for the rougher LN5. */
  private static final double GRID = 0.3;

  /** Within this of a limit of ln b, only a kink has kept the search from it. */
  private static final double AT_LIMIT = 0.01;

  /** Further starts, with gaps in spreads: for rain, left skew and heavy tails. */
  private static final List<BreakStart> OTHER_STARTS =
      List.of(
          BreakStart.of(-1.3, 1e-4),
          BreakStart.of(-0.8, 0.05),
          BreakStart.of(-0.8, 4),
          BreakStart.of(0.7, 3));

  private final Problem problem;
  private final BreakRecord record;
  private final BreakSites sites;
  private final BreakClimber climber;
  private final boolean small;
  private final NavigableMap<Integer, BreakTrial> trials = new TreeMap<>();
  private final double size;
  private BreakTrial leader;

  /** True if maxima far from LN3 are likely, which calls for more starts and more polishing. */
  private boolean hard;

  private double worst = Double.NEGATIVE_INFINITY;

  /** The sites between two trials, and the best value that might be among them. */
  private record Stretch(BreakTrial left, BreakTrial right, double hope)
      implements Comparable<Stretch> {
    @Override
    public int compareTo(Stretch other) {
      return Double.compare(hope, other.hope);
    }
  }

  BreakSearch(Problem problem) {
    this.problem = problem;
    record = BreakRecord.of(problem);
    sites = new BreakSites(record);
    climber = new BreakClimber(record, sites);
    size = problem.sample().size();
    small = record.isSmall();
  }

  Estimate run() {
    BreakTrial nested = climber.logNormal3();
    BreakStart start = nested.isSound() ? climber.startFrom(nested) : BreakStart.of(0, 1);
    BreakTrial winner;
    if (record.holds(LogNormal5.A) && record.holds(LogNormal5.Y0)) {
      double at = record.fixed()[LogNormal5.A];
      winner = climber.climb(sites.near(at), at, start, BreakClimber.FINE);
    } else {
      sweep(sites.withScore(0), start, false);
      tryGivenStarts();
      boolean plain = record.below().size() == 0 && !problem.request().holdsAny();
      boolean usual = nested.isSound() && plain && !small;
      hard = !usual || leader == null || isHardFor(leader);
      // Close to LN3 the profile is flat, and a slight maximum far out in a tail can win.
      hard =
          hard || (!problem.warm() && (nested.value() - leader.value() < 12 || hasRivalWithKink()));
      if (hard && !problem.warm()) {
        sweep(sites.withScore(0), start, true);
      }
      refine();
      winner = polish();
    }
    boolean sound = winner != null && winner.isSound();
    boolean clearlyBetter =
        sound && nested.isSound() && winner.value() < nested.value() - 1 && !small;
    if (!problem.request().holdsAny() && !clearlyBetter) {
      return againstLogNormal3(sound ? conclude(winner) : null);
    }
    if (!sound) {
      throw new NoEstimate(
          "With these 'fixed' values the likelihood has no interior maximum. Hold other values, or"
              + " use method 'mps'.");
    }
    return conclude(winner);
  }

  private boolean isHardFor(BreakTrial trial) {
    return Math.abs(trial.point()[0]) > 0.33 || !sites.isInside(trial.site());
  }

  /**
   * Probes the other regime of mLN5: a small b, the break among the highest values, and the lower
   * kink serving as a sharp mode. Regulated rivers can prefer it.
   */
  private boolean hasRivalWithKink() {
    if (!record.modified()) {
      return false;
    }
    int site = sites.near(record.tally().atRank(0.995 * size));
    double at = sites.at(site);
    double a = (at - record.tally().atRank(0.15 * size)) / Kinks.UNDER;
    double bar = leader.value() + 0.002 * size + 0.5 * range();
    return a > at && climber.glance(site, at, BreakStart.of(-1.6, a - at)) < bar;
  }

  /**
   * Walks the grid outwards from a site, each run starting from the one before. A quick walk gives
   * up in a tail that has fallen far behind; a thorough one also starts afresh at every step.
   */
  private void sweep(int from, BreakStart start, boolean thorough) {
    BreakTrial first = visit(from, start, thorough);
    for (int direction = -1; direction <= 1; direction += 2) {
      BreakTrial before = first;
      for (int site = next(from, direction);
          site >= 0 && site < sites.size();
          site = next(site, direction)) {
        before = visit(site, before.isSound() ? climber.startFrom(before) : start, thorough);
        boolean behind = leader != null && !(before.value() < leader.value() + 10 + 0.4 * range());
        if (!thorough && behind && direction * sites.score(site) > (problem.warm() ? 2.2 : 2.8)) {
          break;
        }
      }
    }
  }

  private int next(int site, int direction) {
    double grid = GRID * (record.modified() ? 1 : 0.5) * (problem.warm() ? 1.7 : 1);
    int next =
        small || !sites.isInside(site)
            ? site
            : sites.withScore(sites.score(site) + direction * grid);
    return direction < 0 ? Math.min(site - 1, next) : Math.max(site + 1, next);
  }

  private BreakTrial visit(int site, BreakStart start, boolean thorough) {
    for (int i = 0; thorough && i < OTHER_STARTS.size(); i++) {
      attempt(site, OTHER_STARTS.get(i));
    }
    return attempt(site, start);
  }

  private void tryGivenStarts() {
    for (double[] p : problem.starts()) {
      double y0 = (p[LogNormal5.Y0] - record.origin()) / record.unit();
      double at = (Double.isNaN(y0) ? 0 : y0) + p[LogNormal5.A] / record.unit();
      int site = Double.isNaN(at) ? sites.withScore(0) : sites.near(at);
      double gap = Math.min(at, record.lowest()) - y0;
      BreakStart start =
          BreakStart.of(
              Double.isNaN(p[LogNormal5.B]) ? 0 : Math.log(p[LogNormal5.B]), gap > 0 ? gap : 0.3);
      BreakTrial trial = attempt(site, start);
      if (trial.isSound() && isHardFor(trial)) {
        sweep(site, start, false);
      }
    }
  }

  /** Runs from a start at a site, and returns the best that the site has given so far. */
  private BreakTrial attempt(int site, BreakStart start) {
    BreakTrial trial = climber.climb(site, sites.at(site), start, BreakClimber.COARSE);
    BreakTrial known = trials.get(site);
    trial = known == null ? trial : known.better(trial);
    trials.put(site, trial);
    if (trial.isSound()) {
      leader = leader == null ? trial : leader.better(trial);
      worst = Math.max(worst, trial.value());
    }
    return trial;
  }

  /** Returns how much the profile varies along the break. */
  private double range() {
    return Math.min(worst - leader.value(), 0.02 * size + 10);
  }

  private void refine() {
    PriorityQueue<Stretch> open = new PriorityQueue<>();
    BreakTrial left = null;
    for (BreakTrial right : new ArrayList<>(trials.values())) {
      offer(open, left, right);
      left = right;
    }
    int budget = (record.modified() && !hard ? 180 : 600) / (problem.warm() ? 6 : 1);
    for (; budget > 0 && !open.isEmpty() && open.peek().hope() < leader.value() - 0.01; budget--) {
      Stretch stretch = open.remove();
      BreakStart start = climber.startFrom(stretch.left().better(stretch.right()));
      if (stretch.left().isSound() && stretch.right().isSound()) {
        BreakStart one = climber.startFrom(stretch.left());
        BreakStart other = climber.startFrom(stretch.right());
        boolean sameBranch = Math.abs(one.logB() - other.logB()) < 0.3;
        start = sameBranch ? one.midway(other) : start;
      }
      BreakTrial middle =
          attempt(
              sites.between(stretch.left().site(), stretch.right().site(), start.logB() < 0),
              start);
      offer(open, stretch.left(), middle);
      offer(open, middle, stretch.right());
    }
  }

  private void offer(PriorityQueue<Stretch> open, BreakTrial left, BreakTrial right) {
    if (left != null && right.site() - left.site() > 1 && left.better(right).isSound()) {
      BreakTrial guide = left.better(right);
      open.add(
          new Stretch(left, right, guide.value() - allowance(guide, left.site(), right.site())));
    }
  }

  /**
   * Returns how much better than a trial the profile may be between two sites. Its smooth part can
   * bulge with the square of the width. Its rough part comes from ties and chance clusters, and
   * grows with |1 - 1/b|; in mLN5 it also shrinks with the width, since the density stays finite.
   */
  private double allowance(BreakTrial trial, int from, int to) {
    double width = sites.score(to) - sites.score(from);
    double bend = Math.abs(1 - Math.exp(-trial.point()[0]));
    double reach =
        !record.modified()
            ? 4
            : BreakProfile.isSharp(trial.point()[0]) ? 0.5 : Math.min(0.06 + 2 * width, 0.5);
    return 0.7 * range() * width * width + bend * reach * sites.unevenness(from, to);
  }

  /** Returns the best of the leading sites once each is climbed on the fine summary. */
  private BreakTrial polish() {
    List<BreakTrial> ranked = new ArrayList<>(trials.values());
    Collections.sort(ranked);
    BreakTrial winner = null;
    double lead = Double.POSITIVE_INFINITY;
    int places = problem.warm() ? 1 : hard ? 10 : record.modified() ? 4 : 8;
    for (int i = 0; i < ranked.size() && places > 0 && ranked.get(i).isSound(); i++) {
      BreakTrial trial = ranked.get(i);
      int site = trial.site();
      double room = allowance(trial, Math.max(site - 1, 0), Math.min(site + 1, sites.size() - 1));
      if (trial.value() - Math.min(room, 10) < lead + 0.05) {
        BreakTrial fine =
            climber.climb(site, trial.at(), climber.startFrom(trial), BreakClimber.FINE);
        boolean kinked = hard && record.modified() && !problem.warm();
        fine = fine.isSound() && kinked ? climber.hop(fine) : fine;
        // For b under 1 the maxima of mLN5 sit on values, which are sites of their own.
        boolean between = !record.modified() || trial.point()[0] > 0;
        fine =
            fine.isSound() && (hard || (room > 0.2 && between && !problem.warm()))
                ? climber.slide(fine)
                : fine;
        if (fine.isSound()) {
          lead = Math.min(lead, trial.value());
          winner = winner == null ? fine : winner.better(fine);
          places--;
        }
      }
    }
    return winner;
  }

  private Estimate conclude(BreakTrial winner) {
    double[] parameters = climber.parameters(winner);
    double[] fixed = problem.request().fixed();
    for (int i = 0; i < fixed.length; i++) {
      parameters[i] = Double.isNaN(fixed[i]) ? parameters[i] : fixed[i];
    }
    List<Parameter> all = problem.family().parameters();
    Box box = climber.box(winner.site(), winner.at());
    double[] point = winner.point();
    List<String> limits = new ArrayList<>();
    if (!box.isHeld(0)
        && (point[0] <= box.low()[0] + AT_LIMIT
            || point[0] >= Math.log(LogNormal5.MOST_B) - AT_LIMIT)) {
      limits.add(Limits.sentence(all.get(LogNormal5.B), point[0] < 0));
    }
    if (!box.isHeld(1) && (point[1] <= box.low()[1] + 1 || point[1] >= box.high()[1] - 1e-9)) {
      boolean tinyA = point[1] < 0 && winner.at() < record.lowest();
      limits.add(Limits.sentence(all.get(tinyA ? LogNormal5.A : LogNormal5.Y0), point[1] < 0));
    }
    boolean moves = !record.holds(LogNormal5.A) || !record.holds(LogNormal5.Y0);
    if (moves && sites.isFar(winner.at())) {
      limits.add(Limits.sentence(all.get(LogNormal5.MU), winner.site() > 1));
    }
    return new Estimate(parameters, String.join(" ", limits));
  }

  /** Returns an estimate unless LN3, which is b = 1, scores higher. */
  private Estimate againstLogNormal3(Estimate estimate) {
    Sample sample = problem.sample();
    Problem nested = new Problem(Request.of(Families.LN3, "mle").build(), sample, List.of(), false);
    Estimate three = new LikelihoodSearch(nested).run();
    double[] p = three.parameters();
    Likelihood likelihood = Likelihood.of(sample);
    Distribution member = estimate == null ? null : problem.family().member(estimate.parameters());
    if (member != null && likelihood.logAt(member) >= likelihood.logAt(Families.LN3.of(p))) {
      return estimate;
    }
    String message =
        "The likelihood has no interior maximum above that of LN3, so this is the LN3 fit (b = 1)."
            + " ";
    return new Estimate(
        new double[] {Math.exp(p[0]), 1, 0, p[1], p[2]}, (message + three.boundary()).strip());
  }
}
