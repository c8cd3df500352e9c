package ln5.inference.regional;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import ln5.sample.LMoments;

/** The L-moments of sorted samples of given sizes, as sums with weights that are made once. */
final class Weights {
  private final double[][][] bySite;

  Weights(int[] sizes, int orders) {
    Map<Integer, double[][]> known = new TreeMap<>();
    bySite = new double[sizes.length][][];
    Arrays.setAll(bySite, i -> known.computeIfAbsent(sizes[i], n -> LMoments.weights(n, orders)));
  }

  /**
   * Returns the ratios of the first values of a sorted array, from the L-CV on, and then the mean.
   */
  double[] ratios(int site, double[] sorted) {
    double[][] weights = bySite[site];
    double[] l = new double[weights.length];
    for (int r = 0; r < l.length; r++) {
      double[] own = weights[r];
      double sum = 0;
      for (int i = 0; i < own.length; i++) {
        sum += own[i] * sorted[i];
      }
      l[r] = sum;
    }
    double[] ratios = new double[l.length];
    for (int r = 1; r < l.length; r++) {
      ratios[r - 1] = l[r] / l[r == 1 ? 0 : 1];
    }
    ratios[l.length - 1] = l[0];
    return ratios;
  }
}
