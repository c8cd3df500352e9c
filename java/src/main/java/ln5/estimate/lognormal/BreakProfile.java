package ln5.estimate.lognormal;

import java.util.Arrays;
import ln5.math.Elementary;
import ln5.math.Objective;
import ln5.math.SignedPower;
import ln5.sample.Cells;
import ln5.sample.SummaryTree;

/**
 * Minus the LN5 or mLN5 log-likelihood with a {@link Pivot} held and mu and sigma profiled out. The
 * coordinates are ln b and the log of the distance of y0 under the pivot or the lowest value,
 * whichever is less. Derivatives are analytic, and the sum runs over a summary of the record that
 * is exact near the break, the threshold and the two kinks of mLN5.
 */
final class BreakProfile implements Objective, SummaryTree.Smoothness, SummaryTree.Sink {
  private final BreakRecord record;
  private final Pivot pivot;
  private final int limits;
  private double[] y = new double[512];
  private double[] weights = new double[512];
  private double[] z = new double[0];
  private double[] s = new double[0];
  private double[] lambda = new double[0];
  private double[] x = new double[0];
  private int size;

  private double pivotAt;
  private double fineness;
  private double outerFineness;
  private double summaryA;
  private double summaryB;
  private Kinks kinks;
  private final double[] latest = new double[2];
  private NormalPart normal;

  BreakProfile(BreakRecord record, Pivot pivot) {
    this.pivot = pivot;
    this.record = record;
    Cells below = record.below();
    limits = below.size();
    for (int i = 0; i < limits; i++) {
      add(below.upper()[i], below.counts()[i]);
    }
  }

  /**
   * Sets the pivot, and summarises the record for points near the given one.
   *
   * @param blockWidth the widest block as a share of its distance from a singularity; 0 is exact
   */
  void focus(double at, double[] point, double blockWidth) {
    pivotAt = at;
    // Far from b = 1 the terms change quickly across a block: for small b, x is a high power of z.
    double sharpness = record.modified() && isSharp(point[0]) ? 0.7 : 1;
    outerFineness = blockWidth * Math.min(sharpness, 2 * Math.exp(point[0]));
    fineness = record.modified() ? blockWidth * sharpness : outerFineness;
    summaryA = a(point);
    summaryB = point[0];
    kinks = Kinks.of(pivot, at, summaryA);
    size = limits;
    latest[0] = Double.NaN;
    record.tree().summarize(this, this);
    if (x.length < size) {
      z = new double[y.length];
      s = new double[y.length];
      lambda = new double[y.length];
      x = new double[y.length];
    }
  }

  /** Returns true if a point has moved the threshold or the kinks away from the summary's. */
  boolean hasOutgrown(double[] point) {
    double gap = summaryA - (pivotAt - Math.min(pivotAt, record.lowest()));
    double moved = a(point) - summaryA;
    double slack =
        !record.modified() ? 1 : isSharp(point[0]) && movesKinkAmongValues(point) ? 0.004 : 0.05;
    return size - limits < record.values().length
        && (moved < -0.5 * gap
            || Math.abs(moved) > slack * fineness * summaryA
            || (isSharp(point[0]) && Math.abs(point[0] - summaryB) > 0.2));
  }

  private boolean movesKinkAmongValues(double[] point) {
    Kinks now = Kinks.of(pivot, pivotAt, a(point));
    double top = record.values()[record.values().length - 1];
    return (pivot != Pivot.LOWER_KINK && Math.max(now.under(), kinks.under()) > record.lowest())
        || (pivot != Pivot.UPPER_KINK && Math.min(now.over(), kinks.over()) < top);
  }

  /**
   * Far from b = 1 the mLN5 density has narrow peaks: at the kinks if b is small, inside if large.
   */
  static boolean isSharp(double logB) {
    return Math.abs(logB) > 0.45;
  }

  /** Returns the distance of the pivot above y0, which for the break is a. */
  double a(double at, double[] point) {
    return at - Math.min(at, record.lowest()) + Math.exp(point[1]);
  }

  private double a(double[] point) {
    return a(pivotAt, point);
  }

  /** Returns mu and sigma at a point. */
  NormalPart normalPart(double[] point) {
    value(point);
    return normal;
  }

  @Override
  public boolean across(double low, double high) {
    double width = high - low;
    double fromBreak = Math.max(low - kinks.centre(), kinks.centre() - high);
    boolean inner = low > kinks.under() && high < kinks.over();
    if (width
        > (inner ? fineness : outerFineness)
            * Math.min(fromBreak, 0.55 * (low - pivotAt + summaryA))) {
      return false;
    }
    if (record.modified()
        && summaryB > 1
        && high > kinks.under()
        && low < kinks.over()
        && width > 0.03 * fineness * summaryA) {
      return false;
    }
    // Either side of a blunt kink is smooth, so a block only has to keep clear of it.
    double clearance =
        width * (isSharp(summaryB) ? 1 / fineness : 0.25) - 0.002 * summaryA * fineness;
    return !record.modified() || kinks.distanceFrom(low, high) > clearance;
  }

  @Override
  public void add(double value, double weight) {
    if (size == y.length) {
      y = Arrays.copyOf(y, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    y[size] = value;
    weights[size++] = weight;
  }

  @Override
  public double value(double[] point) {
    latest[0] = point[0];
    latest[1] = point[1];
    SignedPower g = new SignedPower(Math.exp(point[0]), record.modified());
    double a = a(point);
    transform(g, a, Math.exp(point[1]));
    normal = NormalPart.fit(x, weights, limits, size, record.mu(), record.sigma());
    double value = -normal.logLikelihood() - logJacobian(g, Math.log(a) - pivot.z(), point[0]);
    return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
  }

  /** Separate short loops let the processor overlap the logarithms of neighbouring values. */
  private void transform(SignedPower g, double a, double gap) {
    double base = Math.min(pivotAt, record.lowest());
    for (int i = 0; i < size; i++) {
      double step = (y[i] - pivotAt) / a;
      z[i] = pivot.z() + (step > -0.5 ? Elementary.log1p(step) : Math.log((y[i] - base + gap) / a));
    }
    for (int i = 0; i < size; i++) {
      lambda[i] = Math.log(Math.abs(z[i]));
    }
    double lastStep = fineness > 0.5 && !isSharp(summaryB) ? 3e-3 : 1e-6;
    for (int i = 0; i < size; i++) {
      s[i] = z[i] == 0 ? lambda[i] : g.logInverse(Math.abs(z[i]), lambda[i], lastStep);
    }
    for (int i = 0; i < size; i++) {
      x[i] = Math.copySign(Math.exp(s[i]), z[i]);
    }
  }

  private double logJacobian(SignedPower g, double logA, double logB) {
    double sum = 0;
    for (int i = limits; i < size; i++) {
      double slope;
      if (z[i] == 0) {
        slope = g.modified() || g.b() == 1 ? 0 : Double.NaN;
      } else if (g.modified() && s[i] < 0) {
        slope = s[i] - lambda[i] - Math.log(1 + (g.b() - 1) * Math.abs(x[i]) * (1 + s[i]));
      } else {
        slope = s[i] - lambda[i] - logB;
      }
      sum += weights[i] * (slope - logA - z[i]);
    }
    return sum;
  }

  @Override
  public boolean model(
      double[] point, double value, int[] free, double[] gradient, double[][] hessian) {
    if (point[0] != latest[0] || point[1] != latest[1]) {
      value(point);
    }
    double b = Math.exp(point[0]);
    double a = a(point);
    BreakDerivatives sums =
        new BreakDerivatives(b, record.modified(), normal, pivot != Pivot.BREAK);
    double base = Math.min(pivotAt, record.lowest());
    double gap = Math.exp(point[1]);
    for (int i = 0; i < size; i++) {
      double share = (y[i] - pivotAt) / (y[i] - base + gap);
      sums.add(weights[i], i < limits, share, z[i], s[i], x[i]);
    }
    double[] all = sums.profiled(Double.isNaN(record.mu()), Double.isNaN(record.sigma()));
    // From (b, ln a) to the coordinates, and from the likelihood to its negative.
    double q = gap / a;
    double[] first = {-b * all[0], -q * all[1]};
    double[] second = {
      first[0] - b * b * all[2], -b * q * all[3], (1 - q) * first[1] - q * q * all[4]
    };
    for (int i = 0; i < free.length; i++) {
      gradient[i] = first[free[i]];
      for (int j = 0; j < free.length; j++) {
        hessian[i][j] = second[free[i] + free[j]];
      }
    }
    return Double.isFinite(second[0] + second[1] + second[2]);
  }
}
