package ln5.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import ln5.distribution.Distribution;
import ln5.estimate.Request;
import ln5.family.Families;
import ln5.inference.Analysis;
import ln5.math.BadInput;
import ln5.sample.Period;
import ln5.sample.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mixed rows, against the Gumbel likelihood written out from its CDF. */
class LikelihoodTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final double[] LOWER = {12, 7, 30, 9, 15, 11, 21, 8, 14, 17, 25, -OPEN, 40, 10};
  private static final double[] UPPER = {12, 7, 30, 9, 15, 11, 21, 8, 14, 17, 35, 6, OPEN, 10};
  private static final Period MIXED = Period.gauged(LOWER, UPPER);
  private static final Request GUMBEL = Request.of(Families.named("gum"), "mle").build();

  private static double row(double low, double high, double location, double scale) {
    double z = (low - location) / scale;
    return low == high
        ? -Math.log(scale) - z - Math.exp(-z)
        : Math.log(Math.exp(-Math.exp(-(high - location) / scale)) - Math.exp(-Math.exp(-z)));
  }

  private static double written(double location, double scale) {
    double sum = row(50, 50, location, scale) + 19 * row(-OPEN, 45, location, scale);
    for (int i = 0; i < LOWER.length; i++) {
      double half = i == 0 ? 1 : 0;
      sum += row(LOWER[i] - half, UPPER[i] + half, location, scale);
    }
    return sum;
  }

  @Test
  void valuesIntervalsRoundingAndHistoryShareOneLikelihood() {
    double[] steps = new double[LOWER.length];
    steps[0] = 2;
    Rows rows =
        new Rows(List.of(MIXED.withSteps(steps), Period.historical(new double[] {50}, 45, 20)));
    Analysis analysis = Analysis.of(GUMBEL, rows);
    double[] p = analysis.fit().estimate().parameters();
    assertEquals(written(p[0], p[1]), analysis.logLikelihood(), 1e-10);
    for (double step : new double[] {-1e-3, 1e-3}) {
      assertTrue(
          Math.max(written(p[0] + step, p[1]), written(p[0], p[1] + step))
              < analysis.logLikelihood());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gev", "ln3", "mln5", "gpa", "cumfreq.14"})
  void theSupportReachesEveryInterval(String family) {
    Analysis analysis =
        Analysis.of(Request.of(Families.named(family), "mle").build(), new Rows(List.of(MIXED)));
    Distribution curve = analysis.fit().curve();
    assertTrue(
        curve.lower() < 6 && curve.upper() > 40 && Double.isFinite(analysis.logLikelihood()));
  }

  @Test
  void aMethodOfRanksRefusesIntervals() {
    Request moments = Request.of(Families.named("gum"), "lmom").build();
    assertThrows(BadInput.class, () -> Analysis.of(moments, new Rows(List.of(MIXED))));
  }
}
