package ln5.math;

import java.util.function.Predicate;

/**
 * Newton's method inside a box, damped as by Levenberg and Marquardt. It is written here, with its
 * own small solve, because a fit may take only microseconds and the libraries have no bounded
 * Newton method.
 *
 * @param absolute with relative, the predicted gain under which a point counts as a minimum
 * @param relative the part of that gain which is in proportion to the value
 * @param iterations the most steps to take
 * @param trusting true to take the model's word for the gain of the last step
 */
public record Newton(double absolute, double relative, int iterations, boolean trusting) {
  private static final double LEAST_DAMPING = 1e-13;
  private static final double MOST_DAMPING = 1e9;

  /** Returns a search that evaluates its last step. */
  public Newton(double absolute, double relative, int iterations) {
    this(absolute, relative, iterations, false);
  }

  /** Returns the local minimum reached from a start. */
  public Minimum minimize(Objective f, double[] start, Box box) {
    return minimize(f, start, box, null);
  }

  /** Returns that minimum, or the first point on the way that is known to be hopeless. */
  public Minimum minimize(Objective f, double[] start, Box box, Predicate<double[]> hopeless) {
    int[] free = box.free();
    double[] x = box.clamp(start);
    double value = f.value(x);
    double[] gradient = new double[free.length];
    double[][] hessian = new double[free.length][free.length];
    double damping = 0;
    double reach = 1;
    for (int iteration = 0; iteration < iterations; iteration++) {
      if (iteration > 3 && hopeless != null && hopeless.test(x)) {
        break;
      }
      if (!Double.isFinite(value) || !f.model(x, value, free, gradient, hessian)) {
        break;
      }
      double tolerance = absolute + relative * Math.abs(value);
      pin(x, box, gradient, hessian, tolerance, tolerance + 1e-6 * Math.abs(value));
      double[] full = step(gradient, hessian, LEAST_DAMPING);
      if (full != null && gain(gradient, full) <= tolerance) {
        double[] last = move(x, full, free, box, 0.1);
        double atLast =
            trusting && longest(full) < 0.1 ? value - gain(gradient, full) : f.value(last);
        return atLast <= value + tolerance
            ? new Minimum(last, atLast, true)
            : new Minimum(x, value, true);
      }
      double before = value;
      while (value >= before) {
        Cancellation.check();
        double[] step = damping == 0 ? full : step(gradient, hessian, damping);
        if (step != null) {
          double[] trial = move(x, step, free, box, reach);
          double atTrial = f.value(trial);
          double promised = gain(gradient, step);
          if (atTrial < value) {
            x = trial;
            value = atTrial;
            boolean good = before - value > 0.25 * promised || longest(step) > reach;
            damping = good ? (damping < 1e-8 ? 0 : damping / 8) : Math.max(2 * damping, 1e-7);
            reach = longest(step) > reach ? Math.min(2 * reach, 8) : reach;
            break;
          }
          reach = Math.max(reach / 2, 0.5);
          if (promised < 0.1 * tolerance) {
            // Rounding in the derivatives can promise a little that is not there.
            return new Minimum(x, value, full != null && gain(gradient, full) < 1e3 * tolerance);
          }
          damping = dampingThatHalves(gradient, hessian, Math.min(longest(step), reach), damping);
        } else {
          damping = Math.max(10 * damping, 1e-6);
        }
        if (damping > MOST_DAMPING) {
          return new Minimum(x, value, false);
        }
      }
    }
    return new Minimum(x, value, false);
  }

  /** Solves are far cheaper than evaluations, so the next trial is made clearly shorter. */
  private static double dampingThatHalves(
      double[] gradient, double[][] hessian, double length, double from) {
    double damping = Math.max(3 * from, 1e-9);
    while (damping <= MOST_DAMPING) {
      double[] step = step(gradient, hessian, damping);
      if (step != null && longest(step) < 0.5 * length) {
        break;
      }
      damping *= 3;
    }
    return damping;
  }

  /**
   * Takes out of the model each coordinate that is pushed against a bound, or makes no difference.
   */
  private static void pin(
      double[] x, Box box, double[] gradient, double[][] hessian, double flat, double straight) {
    int[] free = box.free();
    for (int i = 0; i < free.length; i++) {
      int j = free[i];
      boolean pushed = gradient[i] > 0 ? x[j] <= box.low()[j] : x[j] >= box.high()[j];
      if (pushed || (Math.abs(gradient[i]) <= flat && Math.abs(hessian[i][i]) <= straight)) {
        gradient[i] = 0;
        for (int other = 0; other < free.length; other++) {
          hessian[i][other] = 0;
          hessian[other][i] = 0;
        }
        hessian[i][i] = straight;
      }
    }
  }

  /** Solves for the damped step by Cholesky's method; null unless the matrix is positive. */
  private static double[] step(double[] gradient, double[][] hessian, double damping) {
    int k = gradient.length;
    double largest = 0;
    for (int i = 0; i < k; i++) {
      largest = Math.max(largest, Math.abs(hessian[i][i]));
    }
    double[] root = new double[k * k];
    double[] step = new double[k];
    for (int i = 0; i < k; i++) {
      double right = -gradient[i];
      for (int j = 0; j <= i; j++) {
        double sum = hessian[i][j];
        for (int m = 0; m < j; m++) {
          sum -= root[i * k + m] * root[j * k + m];
        }
        if (j < i) {
          root[i * k + j] = sum / root[j * k + j];
          right -= root[i * k + j] * step[j];
        } else {
          sum += damping * (Math.abs(hessian[i][i]) + 1e-3 * largest);
          if (!(sum > 0)) {
            return null;
          }
          root[i * k + i] = Math.sqrt(sum);
        }
      }
      step[i] = right / root[i * k + i];
    }
    for (int i = k - 1; i >= 0; i--) {
      for (int j = i + 1; j < k; j++) {
        step[i] -= root[j * k + i] * step[j];
      }
      step[i] /= root[i * k + i];
    }
    return Double.isFinite(longest(step)) ? step : null;
  }

  private static double[] move(double[] x, double[] step, int[] free, Box box, double reach) {
    double fraction = Math.min(1, reach / longest(step));
    double[] result = x.clone();
    for (int i = 0; i < free.length; i++) {
      int j = free[i];
      result[j] = Elementary.clamp(x[j] + fraction * step[i], box.low()[j], box.high()[j]);
    }
    return result;
  }

  private static double gain(double[] gradient, double[] step) {
    double sum = 0;
    for (int i = 0; i < step.length; i++) {
      sum -= 0.5 * gradient[i] * step[i];
    }
    return sum;
  }

  private static double longest(double[] step) {
    double longest = 0;
    for (double part : step) {
      longest = Math.max(longest, Math.abs(part));
    }
    return longest;
  }
}
