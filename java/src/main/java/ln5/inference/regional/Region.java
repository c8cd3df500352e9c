package ln5.inference.regional;

import java.util.Arrays;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Sites with their record lengths.
 *
 * @param ratios for each site its L-CV, L-skewness, L-kurtosis and perhaps t5, which may be NaN
 */
public record Region(int[] sizes, double[][] ratios) {
  /** Returns the mean of each ratio, weighted by record length. */
  public double[] average() {
    double[] average = new double[ratios[0].length];
    for (int r = 0; r < average.length; r++) {
      double years = 0;
      for (int i = 0; i < sizes.length; i++) {
        boolean known = !Double.isNaN(ratios[i][r]);
        average[r] += known ? sizes[i] * ratios[i][r] : 0;
        years += known ? sizes[i] : 0;
      }
      average[r] /= years;
    }
    return average;
  }

  /**
   * Returns V1, V2 and V3; the deviation of the L-skewness, as V1 is of the L-CV; and the average.
   */
  public double[] statistics() {
    double[] average = average();
    double[] found = new double[4 + average.length];
    double years = Arrays.stream(sizes).sum();
    for (int i = 0; i < sizes.length; i++) {
      double cv = ratios[i][0] - average[0];
      double skewness = ratios[i][1] - average[1];
      double kurtosis = ratios[i][2] - average[2];
      double weight = sizes[i] / years;
      found[0] += weight * cv * cv;
      found[1] += weight * Math.sqrt(cv * cv + skewness * skewness);
      found[2] += weight * Math.sqrt(skewness * skewness + kurtosis * kurtosis);
      found[3] += weight * skewness * skewness;
    }
    found[0] = Math.sqrt(found[0]);
    found[3] = Math.sqrt(found[3]);
    System.arraycopy(average, 0, found, 4, average.length);
    return found;
  }

  /** Returns that of each site; NaN if the sites are too few or too alike to span three ratios. */
  public double[] discordancy() {
    int count = sizes.length;
    RealMatrix offsets = MatrixUtils.createRealMatrix(count, 3);
    for (int r = 0; r < 3; r++) {
      int ratio = r;
      double mean = Arrays.stream(ratios).mapToDouble(site -> site[ratio]).sum() / count;
      offsets.setColumn(r, Arrays.stream(ratios).mapToDouble(site -> site[ratio] - mean).toArray());
    }
    DecompositionSolver solver =
        new LUDecomposition(offsets.transpose().multiply(offsets), 1e-13).getSolver();
    double[] found = new double[count];
    for (int i = 0; i < count; i++) {
      RealVector offset = offsets.getRowVector(i);
      found[i] =
          count > 3 && solver.isNonSingular()
              ? count / 3.0 * offset.dotProduct(solver.solve(offset))
              : Double.NaN;
    }
    return found;
  }
}
