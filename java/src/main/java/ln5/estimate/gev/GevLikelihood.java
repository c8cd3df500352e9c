package ln5.estimate.gev;

import java.util.Arrays;
import ln5.estimate.Limits;
import ln5.estimate.Problem;
import ln5.family.Estimate;
import ln5.math.Box;
import ln5.math.Elementary;
import ln5.math.Minimum;
import ln5.math.Newton;
import ln5.math.Objective;
import ln5.sample.LMoments;
import ln5.sample.Sample;
import ln5.sample.Tally;

/**
 * The GEV likelihood of a complete sample, with analytic derivatives. Networks and bootstraps fit
 * this case by the hundred thousand; the general search takes every case that this leaves open. The
 * coordinates are the location and log scale, measured from the L-moment fit, and the shape.
 */
final class GevLikelihood implements Objective {
  private static final Newton NEWTON = new Newton(1e-9, 0, 40);

  /**
   * Above shape 1 the likelihood has no maximum; under the low bound, the general search decides.
   */
  private static final Box BOX =
      new Box(new double[] {-50, -20, -1.2}, new double[] {50, 20, 0.999});

  private final double origin;
  private final double unit;
  private final double[] x;
  private final double[] counts;
  private final double[] y;
  private final double[] tail;
  private double[] latest;

  private GevLikelihood(Tally values, double origin, double unit) {
    this.origin = origin;
    this.unit = unit;
    counts = values.counts();
    x = new double[counts.length];
    y = new double[counts.length];
    tail = new double[counts.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = (values.values()[i] - origin) / unit;
    }
  }

  /** Returns the estimate, or null if this is not the plain case or the search is in doubt. */
  static Estimate fit(Problem problem) {
    Sample sample = problem.sample();
    if (problem.request().holdsAny()
        || !sample.isComplete()
        || (!problem.warm() && !problem.starts().isEmpty())) {
      return null;
    }
    double[] l = LMoments.ratios(sample.exact(), 3);
    double[] start = problem.family().fromLMoments(l).parameters();
    GevLikelihood likelihood = new GevLikelihood(sample.exact(), start[0], start[1]);
    double shape = Elementary.clamp(start[2], -0.8, 0.8);
    Minimum found =
        NEWTON.minimize(likelihood, likelihood.covering(0, 0, shape), BOX, p -> p[2] > 0.95);
    if (!isRegular(found) && found.point()[2] > 0) {
      found = likelihood.alongShape();
      if (found == null) {
        double end = sample.max() + 1e-6 * sample.upperMargin();
        // At shape 1 the distribution is a mirrored exponential.
        return new Estimate(new double[] {l[0], end - l[0], 1}, Limits.edge(false, true));
      }
    }
    return isRegular(found) ? likelihood.estimate(found.point()) : null;
  }

  private static boolean isRegular(Minimum found) {
    double[] p = found.point();
    boolean inside = found.converged();
    for (int i = 0; i < p.length; i++) {
      inside &= p[i] > BOX.low()[i] && p[i] < BOX.high()[i];
    }
    return inside;
  }

  /** Follows the profile, which is concave in the other two, to shape 1; null if it only rises. */
  private Minimum alongShape() {
    Minimum before = null;
    for (double shape = 0; shape < 0.99; shape += Math.min(0.1, 0.15 * (1 - shape))) {
      double[] from = before == null ? new double[3] : before.point();
      Minimum here = NEWTON.minimize(this, covering(from[0], from[1], shape), BOX.hold(2, shape));
      double[] slope = new double[3];
      model(here.point(), here.value(), BOX.free(), slope, new double[3][3]);
      if (slope[2] > 0) {
        return NEWTON.minimize(this, here.point(), BOX);
      }
      before = here;
    }
    return null;
  }

  /**
   * Returns a point whose scale has been widened, if need be, until its support covers the data.
   */
  private double[] covering(double location, double logScale, double shape) {
    double needed = shape * (x[shape > 0 ? x.length - 1 : 0] - location);
    boolean covers = needed < Math.exp(logScale) * 0.999;
    return new double[] {location, covers ? logScale : Math.log(1.02 * needed), shape};
  }

  private Estimate estimate(double[] p) {
    return Estimate.of(origin + unit * p[0], unit * Math.exp(p[1]), p[2]);
  }

  @Override
  public double value(double[] point) {
    latest = point;
    double rate = Math.exp(-point[1]);
    double k = point[2];
    for (int i = 0; i < x.length; i++) {
      y[i] = Elementary.log1pOver(-k, (x[i] - point[0]) * rate);
    }
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      tail[i] = Math.exp(-y[i]);
      sum += counts[i] * (point[1] + (1 - k) * y[i] + tail[i]);
    }
    return Double.isFinite(sum) ? sum : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean model(
      double[] point, double value, int[] free, double[] gradient, double[][] hessian) {
    if (!Arrays.equals(point, latest)) {
      value(point);
    }
    double rate = Math.exp(-point[1]);
    double k = point[2];
    double[] first = new double[3];
    double[] second = new double[9];
    for (int i = 0; i < x.length; i++) {
      double z = (x[i] - point[0]) * rate;
      double u = k * z;
      double yz = 1 / (1 - u);
      // The derivatives of y in k cancel near 0, where their series take over.
      boolean near = Math.abs(u) < 1e-3;
      double yk = near ? z * z * (0.5 + u * (2.0 / 3 + u * (0.75 + 0.8 * u))) : (z * yz - y[i]) / k;
      double ykk = near ? z * z * z * (2.0 / 3 + 1.5 * u) : (z * z * yz * yz - 2 * yk) / k;
      double w = counts[i];
      double byY = 1 - k - tail[i];
      double byZ = w * byY * yz;
      double zz = w * yz * yz * (tail[i] + byY * k);
      double zk = w * yz * (tail[i] * yk + byY * z * yz - 1);
      first[0] -= byZ * rate;
      first[1] += w - byZ * z;
      first[2] += w * (byY * yk - y[i]);
      second[0] += zz * rate * rate;
      second[1] += (zz * z + byZ) * rate;
      second[2] -= zk * rate;
      second[4] += (zz * z + byZ) * z;
      second[5] -= zk * z;
      second[8] += w * (tail[i] * yk * yk + byY * ykk - 2 * yk);
    }
    for (int i = 0; i < free.length; i++) {
      gradient[i] = first[free[i]];
      for (int j = 0; j <= i; j++) {
        hessian[i][j] = second[3 * free[j] + free[i]];
        hessian[j][i] = hessian[i][j];
      }
    }
    return Double.isFinite(second[0] + second[8]);
  }
}
