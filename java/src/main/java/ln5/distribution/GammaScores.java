package ln5.distribution;

import java.util.concurrent.atomic.AtomicReferenceArray;
import ln5.math.Elementary;
import ln5.math.Normal;
import ln5.math.Probability;

/** Quantiles of the {@link LogGammaLink} from a table, whose columns are made when first needed. */
final class GammaScores {
  /** The step in asinh q. */
  private static final double COLUMN_STEP = 0.04;

  private static final int COLUMNS = 100;

  /** Rows for each unit of the normal score. */
  private static final int PER_SCORE = 16;

  private static final int REACH = 6;
  private static final int LAST_ROW = 2 * REACH * PER_SCORE;
  private static final AtomicReferenceArray<double[]> TABLE = new AtomicReferenceArray<>(COLUMNS);

  private GammaScores() {}

  static boolean covers(LogGammaLink link) {
    return place(link) < COLUMNS - 1;
  }

  /** Writes the scores of the link, or with a sign of -1 of its mirror, at some normal scores. */
  static void write(LogGammaLink link, int sign, double[] normals, double[] out) {
    double place = place(link);
    int index = (int) place;
    double[] left = column(index);
    double[] right = column(index + 1);
    for (int i = 0; i < normals.length; i++) {
      double at = (sign * normals[i] + REACH) * PER_SCORE;
      int row = (int) Elementary.clamp(at, 0, LAST_ROW - 1);
      double one = left[row] + (at - row) * (left[row + 1] - left[row]);
      double other = right[row] + (at - row) * (right[row + 1] - right[row]);
      out[i] = sign * (one + (place - index) * (other - one));
    }
  }

  private static double place(LogGammaLink link) {
    return Elementary.asinh(link.q()) / COLUMN_STEP;
  }

  private static double[] column(int index) {
    double[] column = TABLE.get(index);
    if (column == null) {
      Link link = LogGammaLink.of(Math.sinh(index * COLUMN_STEP));
      column = new double[LAST_ROW + 1];
      for (int row = 0; row <= LAST_ROW; row++) {
        column[row] = link.quantile(Probability.of(Normal.cdf((double) row / PER_SCORE - REACH)));
      }
      TABLE.set(index, column);
    }
    return column;
  }
}
