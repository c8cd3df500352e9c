package ln5.inference.bayes;

import java.util.Arrays;
import java.util.SplittableRandom;
import ln5.math.Minimum;
import ln5.math.Newton;

/**
 * One Markov chain. Each step is a jump to a draw from Student's t around the bulk, which gives
 * nearly independent draws where the posterior is near normal, and then a random walk, which
 * follows it where it is not. Both are tuned in the warm-up, and fixed after it.
 */
final class Chain {
  private static final int FREEDOM = 5;
  private static final int STAGES = 3;

  private final Posterior posterior;
  private final int[] free;
  private final double[] whole;
  private final SplittableRandom random;
  private Ellipse ellipse;
  private double stride;
  private double[] here;
  private double value;
  private double memory;

  /** Climbs from a start to the nearest mode, leaves that at random, and warms up. */
  Chain(Posterior posterior, double[] start, SplittableRandom random) {
    this.posterior = posterior;
    this.random = random;
    free = posterior.box().free();
    Minimum mode = new Newton(1e-3, 0, 30).minimize(posterior, start, posterior.box());
    whole = mode.point();
    ellipse = Ellipse.around(posterior, mode, free);
    here = ellipse.centre();
    value = mode.value();
    for (int tries = 0; tries < 20; tries++) {
      if (accept(ellipse.draw(ellipse.centre(), 3, random), Double.POSITIVE_INFINITY)) {
        break;
      }
    }
    for (int stage = 0; stage < STAGES; stage++) {
      warmUp((free.length * free.length * 30) << stage);
    }
  }

  /** Returns the number of steps that are worth one independent draw. */
  double memory() {
    return memory;
  }

  /** Takes some steps, and returns the parameters. */
  double[] advance(int steps) {
    for (int i = 0; i < steps; i++) {
      jump();
      walk();
    }
    return posterior.parameters(at(here));
  }

  private void warmUp(int steps) {
    double[][] points = new double[Math.max(steps, 100)][];
    stride = 2.4 / Math.sqrt(free.length);
    for (int i = 0; i < points.length; i++) {
      jump();
      stride *= Math.exp(((walk() ? 1 : 0) - 0.3) / Math.sqrt(4.0 + i));
      points[i] = here;
    }
    ellipse = ellipse.refitted(points, 0.02 * Math.min(1, stride * stride));
    memory = 1;
    for (int j = 0; j < free.length; j++) {
      memory = Math.max(memory, memory(points, j));
    }
  }

  /** The integrated autocorrelation time of a coordinate, summed while the correlation is clear. */
  private double memory(double[][] points, int j) {
    double[] x =
        Arrays.stream(points).mapToDouble(point -> point[j] - ellipse.centre()[j]).toArray();
    double[] products = new double[Math.min(100, x.length / 4)];
    double time = -1;
    for (int lag = 0; lag < products.length; lag++) {
      for (int i = lag; i < x.length; i++) {
        products[lag] += x[i] * x[i - lag];
      }
      if (!(products[lag] > 0.08 * products[0])) {
        break;
      }
      time += 2 * products[lag] / products[0];
    }
    return time;
  }

  private void jump() {
    double squares = 0;
    for (int i = 0; i < FREEDOM; i++) {
      squares += Math.pow(random.nextGaussian(), 2);
    }
    double[] proposal = ellipse.draw(ellipse.centre(), Math.sqrt(FREEDOM / squares), random);
    double ratio = (FREEDOM + ellipse.distance(proposal)) / (FREEDOM + ellipse.distance(here));
    accept(proposal, 0.5 * (FREEDOM + free.length) * Math.log(ratio));
  }

  /** Strides of many lengths suit a posterior that is narrow in one place and wide in another. */
  private boolean walk() {
    return accept(ellipse.draw(here, stride * Math.exp(0.6 * random.nextGaussian()), random), 0);
  }

  /** The rule of Metropolis and Hastings, given the log odds of proposing the way back. */
  private boolean accept(double[] proposal, double logOdds) {
    double there = posterior.value(at(proposal));
    boolean accepted =
        there < Double.POSITIVE_INFINITY && there - value - logOdds < random.nextExponential();
    if (accepted) {
      here = proposal;
      value = there;
    }
    return accepted;
  }

  private double[] at(double[] coordinates) {
    double[] point = whole.clone();
    for (int j = 0; j < free.length; j++) {
      point[free[j]] = coordinates[j];
    }
    return point;
  }
}
