package ln5.inference.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import ln5.distribution.Distribution;
import ln5.estimate.LikelihoodSearch;
import ln5.estimate.Request;
import ln5.family.Chart;
import ln5.family.Parameter;
import ln5.family.Role;
import ln5.math.Box;
import ln5.math.NoEstimate;
import ln5.math.Normal;
import ln5.math.Objective;
import ln5.model.Likelihood;
import ln5.sample.Sample;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Minus the log density of a posterior, over the coordinates of a chart. A parameter without a
 * prior of its own has a wide normal one on its coordinate, which is proper and follows the data's
 * unit.
 */
public final class Posterior implements Objective {
  private static final double STEP = 1e-6;

  private final Chart chart;
  private final Box box;
  private final Likelihood likelihood;
  private final Prior[] priors;
  private final int[] named;
  private final double[] centres;
  private final double[] widths;

  /** Takes a prior, or null, for each of the family's parameters. */
  public Posterior(Request request, Sample sample, Prior[] priors) {
    this.priors = priors;
    chart = LikelihoodSearch.chart(request, sample);
    box = chart.box();
    likelihood = Likelihood.of(sample);
    named = Arrays.stream(box.free()).filter(i -> priors[i] != null).toArray();
    centres = new double[priors.length];
    widths = new double[priors.length];
    for (int i : box.free()) {
      Parameter parameter = request.family().parameters().get(i);
      double reach = Arrays.stream(parameter.trials()).map(Math::abs).max().orElse(0);
      centres[i] =
          parameter.role() == Role.POSITIVE
              ? Arrays.stream(parameter.trials()).average().orElse(0)
              : 0;
      widths[i] =
          priors[i] != null
              ? Double.POSITIVE_INFINITY
              : parameter.role() == Role.SHAPE && reach > 0
                  ? reach
                  : parameter.role() == Role.POSITIVE ? Math.max(1, reach) : 2;
    }
  }

  @Override
  public double value(double[] point) {
    double log = 0;
    for (int i = 0; i < point.length; i++) {
      if (!(point[i] >= box.low()[i] && point[i] <= box.high()[i])) {
        return Double.POSITIVE_INFINITY;
      }
      log += box.isHeld(i) ? 0 : Normal.logDensity((point[i] - centres[i]) / widths[i]);
    }
    double[] parameters = chart.parameters(point);
    for (int i : named) {
      log += priors[i].logDensity().applyAsDouble(parameters[i]);
    }
    Distribution member = Double.isFinite(log) ? chart.family().member(parameters) : null;
    log += member == null ? Double.NaN : likelihood.logAt(member);
    log += Double.isFinite(log) ? logJacobian(point, parameters) : 0;
    return Double.isFinite(log) ? -log : Double.POSITIVE_INFINITY;
  }

  /** Of the parameters with their own prior, by their coordinates. */
  private double logJacobian(double[] point, double[] parameters) {
    int k = named.length;
    double[][] slopes = new double[k][k];
    for (int j = 0; j < k; j++) {
      double[] moved = point.clone();
      moved[named[j]] += STEP;
      double[] other = chart.parameters(moved);
      for (int i = 0; i < k; i++) {
        slopes[j][i] = (other[named[i]] - parameters[named[i]]) / STEP;
      }
    }
    return k == 0
        ? 0
        : Math.log(
            Math.abs(
                new LUDecomposition(new Array2DRowRealMatrix(slopes, false), Double.MIN_NORMAL)
                    .getDeterminant()));
  }

  Box box() {
    return box;
  }

  double[] parameters(double[] point) {
    return chart.parameters(point);
  }

  int terms() {
    return likelihood.terms();
  }

  /** Returns points with a positive density that lie far apart, the best first. */
  List<double[]> starts() {
    double[] likely = new double[priors.length];
    Arrays.setAll(likely, i -> priors[i] == null ? Double.NaN : priors[i].centre());
    List<double[]> trials = new ArrayList<>(chart.trials(box));
    trials.add(chart.coordinates(likely));
    for (double[] trial : chart.trials(box)) {
      double[] mixed = chart.parameters(trial);
      for (int i : named) {
        mixed[i] =
            Double.isFinite(priors[i].logDensity().applyAsDouble(mixed[i])) ? mixed[i] : likely[i];
      }
      trials.add(chart.coordinates(mixed));
    }
    TreeMap<Double, double[]> found = new TreeMap<>();
    for (double[] trial : trials) {
      for (int widening = 0; widening < 8; widening++) {
        double[] point = box.clamp(chart.widened(trial, 0.5 * widening));
        double value = value(point);
        if (Double.isFinite(value)) {
          found.put(Math.rint(value * 1e6), point);
          break;
        }
      }
    }
    if (found.isEmpty()) {
      throw new NoEstimate(
          "No member that the prior allows gives every value a chance. Widen the prior, and check"
              + " its unit.");
    }
    return List.copyOf(found.values());
  }
}
