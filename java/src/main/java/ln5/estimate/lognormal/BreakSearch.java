package ln5.estimate.lognormal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
 * Local maximum likelihood for LN5 and mLN5. With a {@link Pivot} held the likelihood is nearly
 * smooth; as the pivot moves it has many maxima, in a few regimes. So the search walks the regime
 * of LN3, tries a seed in each of the others and follows those that could catch up, and polishes
 * the best.
 */
final class BreakSearch {
  /** Within this of a limit of ln b, only a kink has kept the search from it. */
  private static final double AT_LIMIT = 0.01;

  /** A seed that loses more than this for each value is not followed. */
  private static final double FAR_BEHIND = 0.05;

  private final Problem problem;
  private final BreakRecord record;
  private final BreakSites sites;
  private final BreakSeeds seeds;
  private final BreakWalk main;
  private final Map<Pivot, BreakClimber> climbers = new EnumMap<>(Pivot.class);
  private final List<BreakWalk> walks = new ArrayList<>();

  BreakSearch(Problem problem) {
    this.problem = problem;
    record = BreakRecord.of(problem);
    sites = new BreakSites(record);
    seeds = new BreakSeeds(record, sites);
    main = walk(Pivot.BREAK);
  }

  Estimate run() {
    BreakClimber climber = climber(Pivot.BREAK);
    BreakTrial nested = climber.logNormal3();
    BreakStart start = nested.isSound() ? climber.startFrom(nested) : BreakStart.of(0, 1);
    BreakTrial winner;
    if (record.holds(LogNormal5.A) && record.holds(LogNormal5.Y0)) {
      double at = record.fixed()[LogNormal5.A];
      winner = climber.climb(sites.near(at), at, start, BreakClimber.FINE);
    } else {
      explore(start);
      winner = polish();
    }
    boolean sound = winner != null && winner.isSound();
    boolean clearlyBetter = sound && nested.isSound() && winner.value() < nested.value() - 1;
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

  private void explore(BreakStart start) {

    main.sweep(start);
    for (double[] given : problem.starts()) {
      follow(seeds.near(given));
    }
    if (record.isSmall() && record.modified() && !problem.request().holdsAny()) {
      new KinkScan(record, sites, seed -> walk(seed.pivot()).attempt(seed).isSound()).run();
      BreakWalk leader = Collections.min(walks, Comparator.comparingDouble(BreakWalk::value));
      if (!leader.equals(main) && leader.best() != null) {
        leader.follow(leader.best(), lead() + 1);
      }
    } else if (record.isSmall() && !problem.warm()) {
      seeds.everywhere().forEach(main::attempt);
    }
    // Ties and limits make the maxima too narrow for the grids of a scan.
    boolean tied =
        record.modified()
            && (record.below().size() > 0 || sites.total() > 2 * record.values().length);
    if ((!record.isSmall() || tied) && !problem.warm()) {
      seeds.regimes().forEach(this::follow);
    }
    walks.sort(Comparator.comparingDouble(BreakWalk::reached));
    for (BreakWalk walk : List.copyOf(walks)) {
      boolean onRidge = walk.holdsKink() && !record.isSmall();
      if (walk.equals(main) || onRidge || walk.reached() < bar()) {
        walk.refine(lead());
      }
      if (onRidge && !problem.warm() && walk.value() < bar()) {
        searchRidge(walk, 3);
      }
    }
  }

  /** Moves the other peaks of the density along the values, again while that gains. */
  private void searchRidge(BreakWalk from, int times) {
    BreakWalk walk = follow(seeds.alongRidge(from.best()));
    walk.refine(lead());
    if (times > 1 && walk.value() < from.value() - 0.1) {
      searchRidge(walk, times - 1);
    }
  }

  /** Walks from the best of some seeds of one regime, unless that is where a walk has been. */
  private BreakWalk follow(List<BreakSeed> regime) {
    double bar = bar();

    BreakWalk walk = walk(regime.get(0).pivot());
    BreakClimber climber = climber(regime.get(0).pivot());
    climber.giveUpAbove(bar);
    BreakTrial first = null;
    for (BreakSeed seed : regime) {
      BreakTrial trial = walk.attempt(seed);
      first = first == null || trial.reached() < first.reached() ? trial : first;
    }
    if (first.reached() < bar + FAR_BEHIND * sites.total() && !main.covers(first)) {
      walk.follow(first, bar);
    }
    climber.giveUpAbove(Double.POSITIVE_INFINITY);
    return walk;
  }

  private BreakClimber climber(Pivot pivot) {
    return climbers.computeIfAbsent(pivot, own -> new BreakClimber(record, sites, own));
  }

  private BreakWalk walk(Pivot pivot) {
    BreakWalk walk = new BreakWalk(record, sites, climber(pivot), problem.warm());
    walks.add(walk);
    return walk;
  }

  private double lead() {
    double lead = Double.POSITIVE_INFINITY;
    for (BreakWalk walk : walks) {
      lead = Math.min(lead, walk.value());
    }
    return lead;
  }

  /** Returns the value under which a trial on the grid may have the best one beside it. */
  private double bar() {
    return lead() + 10 + 0.002 * sites.total();
  }

  /** Returns the best of the leading trials once each is climbed on the fine summary. */
  private BreakTrial polish() {
    List<Map.Entry<BreakTrial, BreakWalk>> ranked = new ArrayList<>();
    for (BreakWalk walk : walks) {
      for (BreakTrial trial : walk.soundTrials()) {
        ranked.add(Map.entry(trial, walk));
      }
    }
    ranked.sort(Map.Entry.comparingByKey());
    BreakTrial winner = null;
    double lead = Double.POSITIVE_INFINITY;
    int places = problem.warm() ? 1 : record.modified() && !record.isSmall() ? 3 : 10;
    for (int i = 0; i < ranked.size() && places > 0; i++) {
      BreakTrial trial = ranked.get(i).getKey();
      BreakClimber climber = climber(trial.pivot());
      double room = ranked.get(i).getValue().room(trial);
      if (trial.value() - Math.min(room, 10) < lead + 0.05) {
        BreakTrial fine =
            climber.climb(trial.site(), trial.at(), climber.startFrom(trial), BreakClimber.FINE);
        // For b under 1 the maxima of mLN5 sit on values, which are sites of their own, or in wide
        // gaps.
        boolean between = !record.modified() || trial.point()[0] > 0 || record.isSmall();
        boolean slides =
            !sites.isInside(trial.site())
                || ((room > 0.2 || problem.request().holdsAny()) && between && !problem.warm());
        fine = fine.isSound() && slides ? climber.slide(fine) : fine;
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
    double[] parameters = climber(winner.pivot()).parameters(winner);
    double[] fixed = problem.request().fixed();
    for (int i = 0; i < fixed.length; i++) {
      parameters[i] = Double.isNaN(fixed[i]) ? parameters[i] : fixed[i];
    }
    List<Parameter> all = problem.family().parameters();
    Box box = climber(winner.pivot()).box(winner.site(), winner.at());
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
    if (moves && winner.pivot() == Pivot.BREAK && sites.isFar(winner.at())) {
      limits.add(Limits.sentence(all.get(LogNormal5.MU), winner.site() > 1));
    }
    return new Estimate(parameters, String.join(" ", limits));
  }

  /** Returns an estimate unless LN3, which is b = 1, scores higher. */
  private Estimate againstLogNormal3(Estimate estimate) {
    Sample sample = problem.sample();
    Problem nested = Problem.of(Request.of(Families.LN3, "mle").build(), sample);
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
