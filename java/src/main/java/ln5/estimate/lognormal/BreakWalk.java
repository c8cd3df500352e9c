package ln5.estimate.lognormal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;

/**
 * Follows one branch of the likelihood as a pivot moves from site to site: over a grid, and then by
 * halving the stretches that could still hide a better trial.
 */
final class BreakWalk {
  /** The spacing of the grid in normal scores; half of it for the rougher LN5. */
  private static final double GRID = 0.3;

  /** A walk goes on if this many steps like its last would bring it under the bar. */
  private static final int STEPS_AHEAD = 6;

  private final BreakRecord record;
  private final BreakSites sites;
  private final BreakClimber climber;
  private final boolean warm;
  private final NavigableMap<Integer, BreakTrial> trials = new TreeMap<>();
  private BreakTrial best;
  private double reached = Double.POSITIVE_INFINITY;
  private double worst = Double.NEGATIVE_INFINITY;

  /** The sites between two trials, and the best value that might be among them. */
  private record Stretch(BreakTrial left, BreakTrial right, double hope)
      implements Comparable<Stretch> {
    @Override
    public int compareTo(Stretch other) {
      return Double.compare(hope, other.hope);
    }
  }

  /** A warm walk is of a resample, and takes longer steps. */
  BreakWalk(BreakRecord record, BreakSites sites, BreakClimber climber, boolean warm) {
    this.record = record;
    this.sites = sites;
    this.climber = climber;
    this.warm = warm;
  }

  /** Returns the least value so far; infinite if no trial was sound. */
  double value() {
    return best == null ? Double.POSITIVE_INFINITY : best.value();
  }

  /** Returns the least value so far, spikes included. */
  double reached() {
    return reached;
  }

  List<BreakTrial> soundTrials() {
    List<BreakTrial> sound = new ArrayList<>(trials.values());
    sound.removeIf(trial -> !trial.isSound());
    return sound;
  }

  /** Returns true if a trial is on this walk's branch, and not clearly better than it is there. */
  boolean covers(BreakTrial trial) {
    Map.Entry<Integer, BreakTrial> left = trials.floorEntry(trial.site());
    Map.Entry<Integer, BreakTrial> right = trials.ceilingEntry(trial.site());
    if (left == null || right == null || trial.pivot() != climber.pivot()) {
      return false;
    }
    BreakTrial known = left.getValue().better(right.getValue());
    return known.isSound()
        && Math.abs(trial.point()[0] - known.point()[0]) < 0.3
        && trial.reached() > known.value() - 1;
  }

  /** Runs from a seed, and returns the best that its site has given so far. */
  BreakTrial attempt(BreakSeed seed) {
    return attempt(seed.site(), seed.at(), seed.start());
  }

  private BreakTrial attempt(int site, BreakStart start) {
    return attempt(site, sites.at(site), start);
  }

  private BreakTrial attempt(int site, double at, BreakStart start) {
    BreakTrial trial =
        trials.merge(site, climber.climb(site, at, start, BreakClimber.COARSE), BreakTrial::better);
    reached = Math.min(reached, trial.reached());
    if (trial.isSound()) {
      best = best == null ? trial : best.better(trial);
      worst = Math.max(worst, trial.value());
    }
    return trial;
  }

  /**
   * Walks the grid outwards from the middle, each run starting from the one before, and gives up in
   * a tail that has fallen far behind.
   */
  void sweep(BreakStart start) {
    BreakTrial first = attempt(sites.withScore(0), start);
    for (int direction = -1; direction <= 1; direction += 2) {
      BreakTrial before = first;
      for (int site = next(first.site(), direction);
          site >= 0 && site < sites.size();
          site = next(site, direction)) {
        before = attempt(site, before.isSound() ? climber.startFrom(before) : start);
        boolean behind = best != null && !(before.value() < value() + 10 + 0.4 * range());
        if (behind && direction * sites.score(site) > (warm ? 2.2 : 2.8)) {
          break;
        }
      }
    }
  }

  /** Walks the grid to both sides of a trial, while it is under a bar or a few steps from it. */
  void follow(BreakTrial first, double bar) {
    for (int direction = -1; direction <= 1; direction += 2) {
      BreakTrial before = first;
      for (int site = next(first.site(), direction);
          site >= 0 && site < sites.size();
          site = next(site, direction)) {
        BreakTrial here = attempt(site, climber.startFrom(before));
        double pace = Math.max(0, before.reached() - here.reached());
        if (!(here.reached() - STEPS_AHEAD * pace < bar)) {
          break;
        }
        before = here;
      }
    }
  }

  /** Returns how much the profile varies along the walk. That of a kink has narrow summits. */
  private double range() {
    double seen = best == null ? 0 : worst - best.value();
    return holdsKink() ? 3 * seen : Math.min(seen, 0.02 * sites.total() + 10);
  }

  boolean holdsKink() {
    return climber.pivot() != Pivot.BREAK;
  }

  /** Returns the best sound trial, or null. */
  BreakTrial best() {
    return best;
  }

  private int next(int site, int direction) {
    double grid = GRID * (record.modified() ? 1 : 0.5) * (warm ? 1.7 : 1);
    int next =
        (record.isSmall() && !record.modified()) || !sites.isInside(site)
            ? site
            : sites.withScore(sites.score(site) + direction * grid);
    return direction < 0 ? Math.min(site - 1, next) : Math.max(site + 1, next);
  }

  /**
   * Halves the most hopeful stretch while it could beat a value. A short record has been scanned,
   * and needs few.
   */
  void refine(double toBeat) {
    int budget =
        (!record.modified() ? 600 : record.isSmall() ? 20 : 180)
            / (warm ? 6 : value() > toBeat && !holdsKink() ? 4 : 1);
    PriorityQueue<Stretch> open = new PriorityQueue<>();
    BreakTrial left = null;
    for (BreakTrial right : trials.values()) {
      offer(open, left, right);
      left = right;
    }
    for (int spent = 0; spent < budget && !open.isEmpty(); spent++) {
      Stretch stretch = open.remove();
      if (stretch.hope() >= Math.min(toBeat, value()) - 0.01) {
        return;
      }
      BreakTrial guide = guide(stretch.left(), stretch.right());
      BreakStart start = climber.startFrom(guide);
      if (stretch.left().isSound() && stretch.right().isSound()) {
        BreakStart one = climber.startFrom(stretch.left());
        BreakStart other = climber.startFrom(stretch.right());
        boolean sameBranch = Math.abs(one.logB() - other.logB()) < 0.3;
        start = sameBranch ? one.midway(other) : start;
      }
      boolean onValues = start.logB() < 0 && guide.isSound();
      BreakTrial middle =
          attempt(sites.between(stretch.left().site(), stretch.right().site(), onValues), start);
      offer(open, stretch.left(), middle);
      offer(open, middle, stretch.right());
    }
  }

  private void offer(PriorityQueue<Stretch> open, BreakTrial left, BreakTrial right) {
    BreakTrial guide = left == null || right.site() - left.site() < 2 ? null : guide(left, right);
    if (guide != null && (guide.isSound() || guide.pivot() != Pivot.BREAK)) {
      open.add(
          new Stretch(left, right, guide.reached() - allowance(guide, left.site(), right.site())));
    }
  }

  /** A kink on a value can run b to its limit, and yet have a maximum just beside that value. */
  private static BreakTrial guide(BreakTrial left, BreakTrial right) {
    if (left.pivot() == Pivot.BREAK) {
      return left.better(right);
    }
    return right.reached() < left.reached() ? right : left;
  }

  /** Returns how much better than a trial the profile may be between its neighbouring sites. */
  double room(BreakTrial trial) {
    double room =
        allowance(
            trial, Math.max(trial.site() - 1, 0), Math.min(trial.site() + 1, sites.size() - 1));
    return record.isSmall() ? room + 1 : room;
  }

  /**
   * Returns how much better than a trial the profile may be between two sites. Its smooth part can
   * bulge with the square of the width. Its rough part comes from ties and chance clusters, and
   * grows with |1 - 1/b|; in mLN5 it also shrinks with the width, since the density stays finite.
   */
  private double allowance(BreakTrial trial, int from, int to) {
    double width = sites.score(to) - sites.score(from);
    double bend = Math.abs(1 - Math.exp(-trial.point()[0]));
    double rough =
        !record.modified()
            ? 4 * bend
            : Math.min(bend, 1)
                * (BreakProfile.isSharp(trial.point()[0]) ? 0.5 : Math.min(0.06 + 2 * width, 0.5));
    return 0.7 * range() * width * width + rough * sites.unevenness(from, to);
  }
}
