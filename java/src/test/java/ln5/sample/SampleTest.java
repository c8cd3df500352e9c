package ln5.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Summaries of a record against plain sums over its values. */
class SampleTest {
  private static double[] rounded(long seed, int n, int levels) {
    return new SplittableRandom(seed).ints(n, -3, levels).mapToDouble(i -> i / 8.0).toArray();
  }

  @Property(tries = 30, seed = "2")
  void tallyExpandsToTheSortedValues(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 30_000) int n,
      @ForAll @IntRange(min = 1, max = 50_000) int levels) {
    double[] x = rounded(seed, n, levels);
    double[] expanded = Sample.of(Tally.of(x)).ranks(0, 0).expanded();
    Arrays.sort(x);
    assertArrayEquals(x, expanded);
  }

  @Test
  void trimmingCutsThroughATieAndKeepsTheRanks() {
    Sample sample =
        Sample.censoredBelow(Tally.of(new double[] {0, 1, 1, 1, 2, 3, 4, 5, 5, 9}), 0.5);
    Ranks ranks = sample.ranks(0.2, 0.2);
    assertArrayEquals(new double[] {1, 1, 2, 3, 4, 5}, ranks.expanded());
    assertEquals(3.5 / 11, ranks.meanPositions()[0], 1e-15);
  }

  @Property(tries = 30, seed = "3")
  void summaryKeepsEveryCubicSum(
      @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 50) double width) {
    double[] x = rounded(seed, 2000, 300);
    double[] sum = {0};
    DoubleUnaryOperator cubic = y -> 1 + y * (2 + y * (y - 7));
    new SummaryTree(Tally.of(x))
        .summarize(
            (low, high) -> high - low < width, (y, w) -> sum[0] += w * cubic.applyAsDouble(y));
    double expected = Arrays.stream(x).map(cubic).sum();
    assertEquals(expected, sum[0], 1e-11 * expected);
  }

  /** The definition: a mean over all subsets of three of the values. */
  @Test
  void lMomentsAreMeansOverSubsets() {
    double[] x = {1, 2, 2, 5, 11, 17, 40};
    double third = 0;
    double highSecond = 0;
    for (int i = 0; i < 7; i++) {
      for (int j = i + 1; j < 7; j++) {
        for (int k = j + 1; k < 7; k++) {
          third += (x[k] - 2 * x[j] + x[i]) / 3 / 35;
          highSecond += (x[k] - x[j]) / 2 / 35;
        }
      }
    }
    assertEquals(third, LMoments.of(Tally.of(x), 3, 0, 0)[2], 1e-13);
    assertEquals(highSecond, LMoments.of(Tally.of(x), 2, 1, 0)[1], 1e-13);
  }
}
