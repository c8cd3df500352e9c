package ln5.estimate;

import static ln5.estimate.Problems.simulated;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import ln5.distribution.Distribution;
import ln5.family.Chart;
import ln5.family.Families;
import ln5.family.Family;
import ln5.sample.Sample;
import ln5.sample.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every fast path against the plain formula that it replaces. */
class ShortcutsTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 2.5, 4})
  void powerSumsOverTiesMatchTheSumOverRanks(double power) {
    Distribution d = Families.LN3.of(1, 0.6, 0);
    double[] x = simulated(d, 3001, 5, 0.5);
    Arrays.sort(x);
    double expected = 0;
    for (int i = 0; i < x.length; i++) {
      expected += Math.pow(Math.abs((i + 1.0) / (x.length + 1) - d.cdf(x[i])), power);
    }
    Criterion criterion = new PowerDistance(Sample.of(Tally.of(x)).ranks(0, 0), power);
    assertEquals(expected, criterion.over(point -> d).value(new double[0]), 1e-10 * expected);
  }

  @Test
  void everyChartReturnsToItsPoint() {
    Sample sample = Sample.of(Tally.of(simulated(Families.LN3.of(2, 0.5, 3), 200, 6, 0.01)));
    for (Family family : Families.all()) {
      Chart chart = LikelihoodSearch.chart(Request.of(family, "mle").build(), sample);
      for (double[] trial : chart.trials(chart.box())) {
        double[] point = chart.box().clamp(Arrays.stream(trial).map(c -> c + 0.05).toArray());
        assertArrayEquals(point, chart.coordinates(chart.parameters(point)), 1e-8, family.name());
      }
    }
  }
}
