package ln5.estimate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import ln5.distribution.Chart;
import ln5.distribution.Distribution;
import ln5.distribution.Families;
import ln5.distribution.Family;
import ln5.math.Objective;
import ln5.sample.Sample;
import ln5.sample.Tally;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every fast path against the plain formula that it replaces. */
class ShortcutsTest {
  private static double[] simulated(Distribution d, int n, long seed, double step) {
    return new SplittableRandom(seed)
        .doubles(n)
        .map(p -> step * Math.rint(d.quantile(p) / step))
        .toArray();
  }

  private static Problem problem(String family, String options, double[] x) {
    Request request = new Request(family, "mle", options);
    Sample sample = Evidence.of(Observations.of(x, request), request, null).sample();
    return new Problem(request, sample, List.of(), false);
  }

  @ParameterizedTest
  @CsvSource({
    "ln5, ''",
    "mln5, ''",
    "mln5, censor.below=1.5",
    "mln5, fixed.mu=0.3",
    "ln5, censor.below=1.5;fixed.sigma=0.9"
  })
  void breakProfileHasTheLikelihoodAndItsDerivatives(String family, String options) {
    // The values keep clear of the kinks, where the analytic Hessian is smoothed on purpose.
    double[] x = {0.4, 0.5, 0.5, 1.6, 1.9, 2.2, 2.2, 2.9, 3.3, 4.1, 9, 12, 12, 20, 31};
    Problem problem = problem(family, options, x);
    BreakRecord record = BreakRecord.of(problem);
    BreakProfile profile = new BreakProfile(record);
    double at = (2.5 - record.origin()) / record.unit();
    double[] point = {Math.log(1.3), Math.log((record.origin() - 0.1) / record.unit())};
    profile.focus(at, point, 0);
    double value = profile.value(point);

    NormalPart normal = profile.normalPart(point);
    Distribution member = problem.family().of(2.4, 1.3, normal.mu(), normal.sigma(), 0.1);
    double jacobian = problem.sample().exact().total() * Math.log(record.unit());
    assertEquals(Likelihood.of(problem.sample()).logAt(member), -value - jacobian, 1e-8);

    int[] both = {0, 1};
    double[][] gradients = new double[2][2];
    double[][][] hessians = new double[2][2][2];
    Objective numerical = profile.numerical();
    profile.model(point, value, both, gradients[0], hessians[0]);
    numerical.model(point, value, both, gradients[1], hessians[1]);
    assertArrayEquals(gradients[1], gradients[0], 1e-6);
    assertArrayEquals(hessians[1][0], hessians[0][0], 1e-4);
    assertArrayEquals(hessians[1][1], hessians[0][1], 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0.9, 1.4, 2.5})
  void theSummaryIsCloseToTheExactSum(double b) {
    double[] x = simulated(Families.MLN5.of(5, b, 0.3, 0.7, 1), 20_000, 1, 0.001);
    BreakRecord record = BreakRecord.of(problem("mln5", "", x));
    BreakProfile profile = new BreakProfile(record);
    double at = (6.0005 - record.origin()) / record.unit();
    double[] point = {Math.log(b), Math.log((record.origin() - 0.999) / record.unit())};
    double[] values = new double[3];
    double[] widths = {0, BreakClimber.FINE, BreakClimber.COARSE};
    for (int i = 0; i < 3; i++) {
      profile.focus(at, point, widths[i]);
      values[i] = profile.value(point);
    }
    assertEquals(values[0], values[1], 0.01);
    assertEquals(values[0], values[2], 0.5);
  }

  @Property(tries = 60, seed = "4")
  void analyticGevAgreesWithTheGeneralSearch(
      @ForAll long seed, @ForAll @DoubleRange(min = -0.5, max = 0.3) double shape) {
    Problem problem =
        problem("gev", "", simulated(Families.named("gev").of(10, 3, shape), 80, seed, 0.01));
    assertArrayEquals(
        new LikelihoodSearch(problem).run().parameters(),
        GevLikelihood.fit(problem).parameters(),
        1e-5);
  }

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
      Chart chart = LikelihoodSearch.chart(new Request(family.name(), "mle", ""), sample);
      for (double[] trial : chart.trials(chart.box())) {
        double[] point = chart.box().clamp(Arrays.stream(trial).map(c -> c + 0.05).toArray());
        assertArrayEquals(point, chart.coordinates(chart.parameters(point)), 1e-8, family.name());
      }
    }
  }
}
