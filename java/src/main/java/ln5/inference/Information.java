package ln5.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import ln5.distribution.Distribution;
import ln5.family.Family;
import ln5.family.Trait;
import ln5.math.BadInput;
import ln5.math.NoEstimate;
import ln5.math.Normal;
import ln5.math.Probability;
import ln5.sample.Cells;
import ln5.sample.Sample;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/** The normal approximation: the inverse of the information matrix, and the delta method. */
public final class Information {
  private static final int CELLS = 400;

  private final Surface surface;
  private final int parameters;
  private final RealMatrix inverse;

  /** Inverts the information, or refuses if the fit is not at a regular maximum. */
  public Information(Analysis analysis) {
    surface = new Surface(analysis);
    parameters = surface.estimate().length;
    int[] free = surface.box().free();
    if (free.length == 0) {
      throw new BadInput("Every parameter is fixed, so there is no interval. Free one.");
    }
    double[][] information = new double[free.length][free.length];
    Sample sample = analysis.evidence().sample();
    Family family = analysis.fit().family();
    List<Family.Direction> expected =
        sample.isComplete()
            ? family.information(analysis.fit().estimate().parameters(), sample.size())
            : List.of();
    boolean known = true;
    if (family.is(Trait.ROUGH)) {
      addExpected(sample, information);
    } else if (!expected.isEmpty()) {
      addDirections(expected, information);
    } else {
      double[] at = surface.estimate();
      known = surface.model(at, surface.value(at), free, new double[free.length], information);
    }
    inverse = invert(information, known);
  }

  /** Returns the covariance matrix of the parameters, row after row; 0 for held ones. */
  public double[] covariance() {
    double[][] jacobian = jacobian();
    double[] result = new double[parameters * parameters];
    for (int i = 0; i < parameters; i++) {
      for (int j = 0; j < parameters; j++) {
        result[i * parameters + j] = product(jacobian[i], jacobian[j]);
      }
    }
    return result;
  }

  /** Returns a quantile on the scale of the fit plus a signed number of standard errors. */
  public double quantileLimit(Probability p, double score) {
    ToDoubleFunction<double[]> quantile = surface.quantile(p);
    double[] gradient = surface.gradient(quantile);
    return quantile.applyAsDouble(surface.estimate())
        + score * Math.sqrt(product(gradient, gradient));
  }

  private double product(double[] left, double[] right) {
    double[] half = inverse.operate(right);
    double sum = 0;
    for (int i = 0; i < half.length; i++) {
      sum += left[i] * half[i];
    }
    return sum;
  }

  private static RealMatrix invert(double[][] information, boolean known) {
    try {
      if (known
          && Arrays.stream(information)
              .flatMapToDouble(Arrays::stream)
              .allMatch(Double::isFinite)) {
        RealMatrix matrix = new Array2DRowRealMatrix(information);
        return new CholeskyDecomposition(matrix, 1e-6, 0).getSolver().getInverse();
      }
    } catch (NonPositiveDefiniteMatrixException flat) {
      throw noApproximation();
    }
    throw noApproximation();
  }

  private static NoEstimate noApproximation() {
    return new NoEstimate(
        "The likelihood is flat or not smooth at this fit, so there is no normal approximation."
            + " Use ci.method = \"bootstrap\".");
  }

  /** Where the density has a cusp the Hessian is noise; this is the information in a histogram. */
  private void addExpected(Sample sample, double[][] information) {
    Distribution member = surface.chart().member(surface.estimate());
    double low = Double.NEGATIVE_INFINITY;
    for (int cell = 1; cell <= CELLS; cell++) {
      double high =
          cell == CELLS
              ? Double.POSITIVE_INFINITY
              : member.quantile(Normal.cdf(9.0 * cell / CELLS - 4.5));
      if (!(high < sample.limit())) {
        addCell(low, high, sample.size(), information);
        low = high;
      }
    }
    // The values were counted above; an interval tells only of its bounds.
    Cells intervals = sample.intervals();
    for (int i = sample.censored() > 0 ? 1 : 0; i < intervals.size(); i++) {
      addCell(intervals.lower()[i], intervals.upper()[i], intervals.counts()[i], information);
    }
  }

  private void addCell(double low, double high, double n, double[][] information) {
    ToDoubleFunction<double[]> share =
        point -> {
          Distribution member = surface.chart().member(point);
          return member == null ? Double.NaN : member.cdf(high) - member.cdf(low);
        };
    double probability = share.applyAsDouble(surface.estimate());
    if (probability > 0) {
      addOuter(n / probability, surface.gradient(share), information);
    }
  }

  /** Carries a family's own information from its parameters to the coordinates. */
  private void addDirections(List<Family.Direction> directions, double[][] information) {
    double[][] jacobian = jacobian();
    for (Family.Direction direction : directions) {
      double[] vector = new double[information.length];
      for (int i = 0; i < parameters; i++) {
        for (int j = 0; j < vector.length; j++) {
          vector[j] += direction.vector()[i] * jacobian[i][j];
        }
      }
      addOuter(direction.weight(), vector, information);
    }
  }

  /** Returns for each parameter its derivatives in the free coordinates. */
  private double[][] jacobian() {
    double[][] jacobian = new double[parameters][];
    Arrays.setAll(jacobian, i -> surface.gradient(surface.parameter(i)));
    return jacobian;
  }

  private static void addOuter(double weight, double[] vector, double[][] matrix) {
    for (int i = 0; i < vector.length; i++) {
      for (int j = 0; j < vector.length; j++) {
        matrix[i][j] += weight * (vector[i] * vector[j]);
      }
    }
  }
}
