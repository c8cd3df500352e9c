package ln5.sample;

import java.util.function.DoubleUnaryOperator;

/**
 * Landmarks of a record. Searches measure parameters against them, which makes a fit follow any
 * change of unit or origin.
 *
 * @param centre a value near the median
 * @param high a larger value, near the 85th percentile
 * @param centreProbability the plotting position of the centre
 * @param highProbability that of the larger value
 * @param lowAnchor the value that a lower end of the support stays under
 * @param highAnchor the value that an upper end stays above
 */
public record Frame(
    double centre,
    double high,
    double centreProbability,
    double highProbability,
    double lowAnchor,
    double highAnchor) {

  /** Returns a frame that lets the support leave out some of at least two distinct values. */
  public static Frame loose(Ranks ranks) {
    Tally kept = ranks.kept();
    double total = kept.total();
    int last = kept.size() - 1;
    int centre = 0;
    int high = 0;
    double seen = 0;
    for (int i = 0; i < last; i++) {
      seen += kept.counts()[i];
      centre = seen < 0.5 * total ? i + 1 : centre;
      high = seen < 0.85 * total ? i + 1 : high;
    }
    centre = Math.min(Math.max(centre, 1), last - 1);
    high = Math.max(high, centre + 1);
    double[] positions = ranks.meanPositions();
    double[] values = kept.values();
    return new Frame(
        values[centre],
        values[high],
        positions[centre],
        positions[high],
        values[centre],
        values[high]);
  }

  /** Returns this frame with the support made to cover a range. */
  public Frame covering(double from, double to) {
    return new Frame(centre, high, centreProbability, highProbability, from, to);
  }

  /** Returns this frame on the scale of a rising function. */
  public Frame map(DoubleUnaryOperator f) {
    return new Frame(
        f.applyAsDouble(centre),
        f.applyAsDouble(high),
        centreProbability,
        highProbability,
        f.applyAsDouble(lowAnchor),
        f.applyAsDouble(highAnchor));
  }

  /** Returns a robust scale, close to the standard deviation for normal data. */
  public double spread() {
    return high - centre;
  }
}
