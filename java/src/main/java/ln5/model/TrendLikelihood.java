package ln5.model;

import ln5.distribution.Distribution;
import ln5.math.Cancellation;
import ln5.math.Objective;

/**
 * Minus the log-likelihood of a {@link Trend}, in its own unit. Only the standard density is
 * differenced, in the residual and the shapes, and the chain rule does the rest. So the cost of a
 * Newton step hardly grows with the number of covariates.
 */
public final class TrendLikelihood implements Objective {
  private static final double STEP = 1e-4;

  private final Trend trend;

  public TrendLikelihood(Trend trend) {
    this.trend = trend;
  }

  /** Returns the log-likelihood of the values, given a {@link #value}. */
  public double logLikelihood(double value) {
    return -value - trend.values().length * Math.log(trend.unit());
  }

  @Override
  public double value(double[] point) {
    Cancellation.check();
    Distribution standard = trend.standard(point);
    double[] scales = trend.scales(point);
    double[] z = residuals(point, scales);
    double sum = standard == null ? Double.NaN : 0;
    double log = 0;
    for (int i = 0; i < z.length && Double.isFinite(sum); i++) {
      log = i > 0 && scales[i] == scales[i - 1] ? log : Math.log(scales[i] / trend.unit());
      sum += log - standard.logDensity(z[i]);
    }
    return Double.isFinite(sum) ? sum : Double.POSITIVE_INFINITY;
  }

  /** Returns how near a value comes to an end of the support at which the density vanishes. */
  public double clearance(double[] point) {
    return clearance(trend.standard(point), residuals(point, trend.scales(point)));
  }

  private double clearance(Distribution standard, double[] z) {
    double lower = trend.shapes().isClosedBelow() ? Double.NEGATIVE_INFINITY : standard.lower();
    double upper = standard.upper();
    double least = Double.POSITIVE_INFINITY;
    for (double one : z) {
      least = Math.min(least, Math.min(one - lower, upper - one));
    }
    return least;
  }

  @Override
  public boolean model(
      double[] point, double value, int[] free, double[] gradient, double[][] hessian) {
    double[] scales = trend.scales(point);
    double[] z = residuals(point, scales);
    double[] shapes = trend.shapeCoordinates(point);
    Distribution standard = trend.shapes().member(shapes);
    double step = STEP * Math.min(1, 10 * clearance(standard, z));
    int linear = trend.linear();
    // The linear coordinates are always free. Beside a closed end, differences are taken a step in.
    double[] at = z.clone();
    for (int i = 0; trend.shapes().isClosedBelow() && i < z.length; i++) {
      at[i] = Math.max(z[i], 2 * step);
    }
    Stencil stencil =
        new Stencil(
            at,
            step,
            logDensities(standard, at, 0),
            logDensities(standard, at, step),
            logDensities(standard, at, -step));
    double[][] first = new double[2][z.length];
    double[][] second = new double[3][z.length];
    double[][] rates = new double[2][z.length];
    for (int i = 0; i < z.length; i++) {
      double slope = (stencil.up[i] - stencil.down[i]) / (2 * step);
      double bend = (stencil.up[i] + stencil.down[i] - 2 * stencil.centre[i]) / (step * step);
      double along = trend.unit() / scales[i];
      double across = trend.hasLogScale() ? 1 : along;
      rates[0][i] = along;
      rates[1][i] = across * z[i];
      first[0][i] = slope * along;
      first[1][i] = (1 + z[i] * slope) * across;
      second[0][i] = -bend * along * along;
      second[1][i] = -(slope + z[i] * bend) * along * across;
      second[2][i] =
          -(z[i] * (slope + z[i] * bend) + (trend.hasLogScale() ? 0 : 1 + z[i] * slope))
              * across
              * across;
    }
    for (int j = 0; j < linear; j++) {
      gradient[j] = sum(first[part(j)], trend.column(j), null);
      for (int k = 0; k <= j; k++) {
        hessian[j][k] = sum(second[part(j) + part(k)], trend.column(j), trend.column(k));
      }
    }
    addShapes(stencil, shapes, rates, free, gradient, hessian);
    double total = 0;
    for (int j = 0; j < free.length; j++) {
      for (int k = 0; k <= j; k++) {
        hessian[k][j] = hessian[j][k];
        total += hessian[j][k];
      }
    }
    return Double.isFinite(total);
  }

  /** The log densities at some residuals, and a step to either side. */
  private record Stencil(double[] at, double step, double[] centre, double[] up, double[] down) {}

  /** The rates are those at which the location and the scale move the residuals down. */
  private void addShapes(
      Stencil stencil,
      double[] shapes,
      double[][] rates,
      int[] free,
      double[] gradient,
      double[][] hessian) {
    double[] at = stencil.at;
    double step = stencil.step;
    int linear = trend.linear();
    double middle = sum(stencil.centre, null, null);
    for (int j = linear; j < free.length; j++) {
      Distribution more = moved(shapes, free[j] - linear, -1, step);
      Distribution less = moved(shapes, free[j] - linear, -1, -step);
      double[] above = logDensities(more, at, 0);
      double[] below = logDensities(less, at, 0);
      gradient[j] = (sum(below, null, null) - sum(above, null, null)) / (2 * step);
      double[] mixed = logDensities(more, at, step);
      double[] opposite = logDensities(less, at, -step);
      hessian[j][j] = 0;
      for (int i = 0; i < at.length; i++) {
        double bend = above[i] + below[i] - 2 * stencil.centre[i];
        hessian[j][j] -= bend / (step * step);
        mixed[i] =
            (mixed[i] + opposite[i] - stencil.up[i] - stencil.down[i] - bend) / (2 * step * step);
      }
      for (int k = 0; k < j; k++) {
        if (k < linear) {
          hessian[j][k] = sum(mixed, rates[part(k)], trend.column(k));
        } else {
          double both =
              sum(
                      logDensities(moved(shapes, free[j] - linear, free[k] - linear, step), at, 0),
                      null,
                      null)
                  + sum(
                      logDensities(moved(shapes, free[j] - linear, free[k] - linear, -step), at, 0),
                      null,
                      null);
          hessian[j][k] = ((2 * middle - both) / (step * step) - hessian[j][j] - hessian[k][k]) / 2;
        }
      }
    }
  }

  /** Returns 0 for a coordinate of the location, and 1 for one of the scale. */
  private int part(int coordinate) {
    return coordinate < trend.locationSize() ? 0 : 1;
  }

  private double[] residuals(double[] point, double[] scales) {
    double[] z = trend.locations(point);
    for (int i = 0; i < z.length; i++) {
      z[i] = (trend.values()[i] - z[i]) / scales[i];
    }
    return z;
  }

  private Distribution moved(double[] shapes, int one, int other, double step) {
    double[] moved = shapes.clone();
    moved[one] += step;
    if (other >= 0) {
      moved[other] += step;
    }
    return trend.shapes().member(moved);
  }

  private static double[] logDensities(Distribution member, double[] z, double shift) {
    double[] logs = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      logs[i] = member == null ? Double.NaN : member.logDensity(z[i] + shift);
    }
    return logs;
  }

  /** Returns the sum of some terms times up to two factors, of which null is 1. */
  private static double sum(double[] terms, double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += terms[i] * (one == null ? 1 : one[i]) * (other == null ? 1 : other[i]);
    }
    return sum;
  }
}
