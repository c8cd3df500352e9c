package ln5.estimate.lognormal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import ln5.math.Cancellation;

/**
 * Seeds for mLN5 on a record with few distinct values, whose likelihood has a maximum wherever the
 * peaks of the density meet values. It scores every place at which two pivots sit on values, and a
 * grid of the others, by {@link TabledLikelihood}, and has the best of them climbed.
 */
final class KinkScan {
  /** The gaps under the lowest value that are scanned, in spreads. */
  private static final double LEAST_GAP = 5e-4;

  private static final double MOST_GAP = 150;

  /** A seed this far under the best sound one is not climbed. */
  private static final double MARGIN = 2;

  private static final int MOST_SOUND = 8;
  private static final int MOST_CLIMBS = 30;
  private static final double[] B = TabledLikelihood.exponents();
  private static final int ONE = TabledLikelihood.ONE;

  private final BreakRecord record;
  private final BreakSites sites;
  private final TabledLikelihood likelihood;
  private final Predicate<BreakSeed> climb;
  private final double[] scores = new double[B.length];
  private final List<Find> finds = new ArrayList<>();
  private final List<BreakSeed> tried = new ArrayList<>();
  private double lead = Double.NEGATIVE_INFINITY;

  private record Find(double score, BreakSeed seed) {}

  /**
   * Prepares a scan.
   *
   * @param climb runs from a seed, and says whether that led to a maximum and not to a spike
   */
  KinkScan(BreakRecord record, BreakSites sites, Predicate<BreakSeed> climb) {
    this.record = record;
    this.sites = sites;
    this.climb = climb;
    likelihood = new TabledLikelihood(record);
  }

  void run() {
    for (int site = 0; site < sites.size(); site++) {
      Cancellation.check();
      if (sites.isOnValue(site)) {
        for (Pivot pivot : Pivot.values()) {
          scanRidge(pivot, site);
        }
      } else if (sites.isInside(site) || sites.isInside(site - 1)) {
        scanGap(site);
      }
    }
    finds.sort(Comparator.comparingDouble(find -> -find.score()));
    int sound = 0;
    int last = tried.size() + MOST_CLIMBS;
    for (Find find : finds) {
      boolean room = sound < MOST_SOUND && tried.size() < last;
      if (room && find.score() > lead - MARGIN && isNew(find.seed())) {
        sound += leadsToMaximum(find.seed()) ? 1 : 0;
      }
    }
  }

  private boolean leadsToMaximum(BreakSeed seed) {
    tried.add(seed);
    return climb.test(seed);
  }

  private boolean isNew(BreakSeed seed) {
    return tried.stream().noneMatch(seed::isLike);
  }

  /** Between values the break has maxima for b above 1, and for any b in the lower tail. */
  private void scanGap(int site) {
    double[] cell = sites.cell(site);
    int parts = (int) Math.min(8, Math.ceil((cell[1] - cell[0]) / 0.15));
    for (int part = 0; part < parts; part++) {
      double at = cell[0] + (part + 0.5) / parts * (cell[1] - cell[0]);
      for (double gap = 0.3; gap < MOST_GAP; gap *= 1.5) {
        score(Pivot.BREAK, site, at, gap, ONE, B.length - 1);
      }
      for (double gap = LEAST_GAP; gap < 0.3 * at && sites.score(site) < -1; gap *= 3) {
        score(Pivot.BREAK, site, at, gap, 0, ONE);
      }
    }
  }

  /** With a pivot on a value: a grid of gaps, and each gap that puts a higher pivot on a value. */
  private void scanRidge(Pivot pivot, int site) {
    double at = sites.at(site);
    double above = at - record.lowest();
    for (double gap = LEAST_GAP; gap < MOST_GAP; gap *= 2) {
      if (gap > 0.05 * above) {
        score(pivot, site, at, gap, 0, ONE);
      }
    }
    double[] values = record.values();
    for (Pivot other : Pivot.values()) {
      for (int i = 0; other.z() > pivot.z() && i < values.length; i++) {
        double gap = (values[i] - at) / (other.ratio() / pivot.ratio() - 1) - above;
        if (gap > 0) {
          score(pivot, site, at, gap, 0, ONE);
        }
      }
    }
  }

  /** Offers each maximum in b, between two indices, of the likelihood at one place. */
  private void score(Pivot pivot, int site, double at, double gap, int from, int to) {
    double aboveY0 = at - record.lowest() + gap;
    if (!likelihood.locate(record.lowest() - gap, aboveY0 / pivot.ratio())
        || !fillScores(from, to)) {
      return;
    }
    double top = record.values()[record.values().length - 1];
    boolean clear = Kinks.of(pivot, at, aboveY0).distanceFrom(record.lowest(), top) > 0;
    if (from == 0 && clear && scores[0] > scores[1]) {
      offer(scores[0], new BreakSeed(pivot, site, at, BreakStart.of(Math.log(B[0]), gap)));
    }
    for (int j = from + 1; j < to; j++) {
      if (scores[j] > scores[j - 1] && scores[j] >= scores[j + 1]) {
        double slope = (scores[j + 1] - scores[j - 1]) / 2;
        double shift = slope / (2 * scores[j] - scores[j - 1] - scores[j + 1]);
        double b = B[j] + shift * (B[j + 1] - B[j - 1]) / 2;
        offer(
            scores[j] + slope * shift / 2,
            new BreakSeed(pivot, site, at, BreakStart.of(Math.log(b), gap)));
      }
    }
  }

  /** Scores every third exponent, and the rest unless those show that the place is hopeless. */
  private boolean fillScores(int from, int to) {
    double rough = Double.NEGATIVE_INFINITY;
    for (int j = from + 2; j < to; j += 3) {
      scores[j] = likelihood.logAt(j);
      rough = Math.max(rough, scores[j]);
    }
    boolean hopeful = rough >= lead - MARGIN - 1;
    for (int j = from; hopeful && j <= to; j++) {
      scores[j] = (j - from) % 3 == 2 && j < to ? scores[j] : likelihood.logAt(j);
    }
    return hopeful;
  }

  /** A clear leader is climbed at once, since only a sound one may rule out others. */
  private void offer(double score, BreakSeed seed) {
    if (score > lead + 1 && isNew(seed)) {
      lead = leadsToMaximum(seed) ? score : lead;
    } else if (score > lead - MARGIN) {
      finds.add(new Find(score, seed));
    }
  }
}
