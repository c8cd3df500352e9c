package ln5.estimate.lognormal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import ln5.family.LogNormal5;
import ln5.math.Elementary;
import ln5.math.Normal;

/**
 * The places at which the break is tried, in rising order. Within the data these are the values
 * (the cusps of mLN5) and the midpoints between them; outside, distances that grow geometrically.
 */
final class BreakSites {
  private static final double GROWTH = 2.5;

  /** Narrower gaps are rounding noise, and their midpoint would be a spike. */
  private static final double NOISE = 1e-10;

  private static final double LOG_SHIFT = 0.1;

  private final double[] values;
  private final double[] counts;
  private final double[] under;
  private final double[] over;
  private final double total;
  private final double[] seen;
  private final double centre;
  private final double logUnit;
  private final int stride;
  private final int inside;
  private final double freeUnder;

  BreakSites(BreakRecord record) {
    values = record.values();
    counts = record.tally().counts();
    int m = values.length;
    seen = new double[m + 1];
    for (int i = 0; i < m; i++) {
      seen[i + 1] = seen[i] + counts[i];
    }
    total = seen[m];
    centre = record.tally().atRank(total / 2) + LOG_SHIFT;
    logUnit = Math.log(1 + 1 / centre);
    stride = record.modified() ? 1 : 2;
    inside = record.modified() ? 2 * m - 1 : m - 1;
    boolean limited = record.lowest() < values[0];
    double margin = limited ? (values[0] - record.lowest()) / 2 : record.lowerMargin();
    freeUnder = values[0] - Math.max(margin, NOISE);

    List<Double> low = new ArrayList<>();
    double lowest = record.lowest();
    double nearest = Math.max(margin, NOISE) / (limited ? 200 : 6);
    if (record.holds(LogNormal5.Y0)) {
      for (double at = lowest / 2; at > 1e-30 * lowest; at /= at > 1e-6 * lowest ? GROWTH : 100) {
        low.add(at);
      }
    }
    double farthest =
        record.holds(LogNormal5.Y0) ? lowest / 2 : 100 + (record.holds(LogNormal5.A) ? 1e4 : 0);
    for (double distance = nearest; distance < farthest; distance *= GROWTH) {
      low.add(lowest - distance);
    }
    if (limited) {
      for (double distance = margin; distance > nearest; distance /= GROWTH) {
        low.add(lowest + distance);
      }
    }
    Collections.sort(low);
    under = unboxed(low);

    List<Double> high = new ArrayList<>();
    double range = values[m - 1] - values[0];
    for (double distance = Math.max((values[m - 1] - values[m - 2]) / 2, NOISE);
        distance < 1e3 * (range + lowest);
        distance *= GROWTH) {
      high.add(values[m - 1] + distance);
    }
    over = unboxed(high);
  }

  int size() {
    return under.length + inside + over.length;
  }

  /** Returns the number of values. */
  double total() {
    return total;
  }

  double at(int site) {
    int k = site - under.length;
    if (k < 0 || k >= inside) {
      return k < 0 ? under[site] : over[k - inside];
    }
    int half = halfSteps(k);
    return half % 2 == 0 ? values[half / 2] : (values[half / 2] + values[half / 2 + 1]) / 2;
  }

  /** Returns the range that belongs to a site: its gap, or else up to its neighbours. */
  double[] cell(int site) {
    int k = site - under.length;
    if (k >= 0 && k < inside && halfSteps(k) % 2 == 1) {
      return new double[] {values[halfSteps(k) / 2], values[halfSteps(k) / 2 + 1]};
    }
    double low = at(Math.max(site - 1, 0));
    double high = at(Math.min(site + 1, size() - 1));
    return new double[] {
      k >= inside ? Math.max(low, values[values.length - 1]) : low,
      k < 0 ? Math.min(high, values[0]) : high
    };
  }

  boolean isInside(int site) {
    return site >= under.length && site < under.length + inside;
  }

  /** Returns true for a break in the outermost cell on either side of the data. */
  boolean isFar(double at) {
    return at < at(1) || at > at(size() - 2);
  }

  boolean isOnValue(int site) {
    return isInside(site) && halfSteps(site - under.length) % 2 == 0;
  }

  /** Returns true where LN5 may have b above 1: at a midpoint, or as far clear of the data. */
  boolean allowsPole(int site, double at) {
    if (isInside(site)) {
      double[] cell = cell(site);
      return at == at(site) && cell[1] - cell[0] > NOISE * Math.max(1e-3, Math.abs(at));
    }
    return at <= freeUnder || at >= over[0];
  }

  /**
   * Returns a site's place on a roughly normal scale, continued evenly outside the data. It blends
   * rank and log value, so that even steps are short both where values crowd and where they are
   * sparse.
   */
  double score(int site) {
    int k = site - under.length;
    int within = Math.max(0, Math.min(inside - 1, k));
    int half = halfSteps(within);
    double rank = seen[half / 2] + counts[half / 2] * (half % 2 == 0 ? 0.5 : 1);
    double byValue = Math.log((values[half / 2] + LOG_SHIFT) / centre) / logUnit;
    return (Normal.quantile(rank / total) + Elementary.clamp(byValue, -6, 6)) / 2
        + 0.2 * (k - within);
  }

  /** Returns the first site whose score is at least the given one. */
  int withScore(double score) {
    int low = 0;
    int high = size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (score(middle) < score) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the site nearest above a position. */
  int near(double position) {
    int low = 0;
    int high = size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (at(middle) < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Returns a site near the middle of two that are not neighbours. For b under 1 the maxima of mLN5
   * sit on values, the higher the more ties they have; for b above 1 they lie between values.
   */
  int between(int from, int to, boolean onValues) {
    int best = (from + to) / 2;
    int reach = Math.min((to - from) / 4 + 1, 16);
    int last = Math.min(to - 1, best + reach);
    for (int site = Math.max(from + 1, best - reach); stride == 1 && site <= last; site++) {
      if (onValues ? ties(site) > ties(best) : isOnValue(best) && site == best + 1) {
        best = site;
      }
    }
    return best;
  }

  private double ties(int site) {
    return isOnValue(site) ? counts[(site - under.length) / 2] : 0;
  }

  /** Returns how unevenly values lie between two sites: the largest tie plus the Poisson noise. */
  double unevenness(int from, int to) {
    int first = halfSteps(Math.max(0, Math.min(inside - 1, from - under.length))) / 2;
    int last = (halfSteps(Math.max(0, Math.min(inside - 1, to - under.length))) + 1) / 2;
    double count = seen[last + 1] - seen[first];
    double largest = 1;
    for (int i = first; i <= last && count > last + 1 - first; i++) {
      largest = Math.max(largest, counts[i]);
    }
    return largest + Math.sqrt(count);
  }

  /** Counts values and midpoints alike, from 0 at the smallest value. */
  private int halfSteps(int k) {
    return stride * k + stride - 1;
  }

  private static double[] unboxed(List<Double> list) {
    double[] array = new double[list.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = list.get(i);
    }
    return array;
  }
}
