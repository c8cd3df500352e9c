package ln5.estimate.lognormal;

import static ln5.estimate.Problems.problem;
import static ln5.estimate.Problems.simulated;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ln5.distribution.Distribution;
import ln5.estimate.Problem;
import ln5.estimate.Request;
import ln5.family.Families;
import ln5.math.Objective;
import ln5.model.Likelihood;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The summed likelihood of LN5 and mLN5 against the plain one. */
class BreakProfileTest {
  @ParameterizedTest
  @CsvSource({
    "ln5,,,,BREAK",
    "mln5,,,,BREAK",
    "mln5,1.5,,,BREAK",
    "mln5,,mu,0.3,BREAK",
    "ln5,1.5,sigma,0.9,BREAK",
    "mln5,,,,LOWER_KINK",
    "mln5,1.5,,,UPPER_KINK"
  })
  void breakProfileHasTheLikelihoodAndItsDerivatives(
      String family, Double limit, String held, Double heldAt, Pivot pivot) {
    // The values keep clear of the kinks, where the analytic Hessian is smoothed on purpose.
    double[] x = {0.4, 0.5, 0.5, 1.6, 1.9, 2.2, 2.2, 2.9, 3.3, 4.1, 9, 12, 12, 20, 31};
    Request.Builder builder = Request.of(Families.named(family), "mle");
    builder.censorBelow(limit == null ? Double.NEGATIVE_INFINITY : limit);
    Problem problem = problem(held == null ? builder : builder.fixed(held, heldAt), x);
    BreakRecord record = BreakRecord.of(problem);
    BreakProfile profile = new BreakProfile(record, pivot);
    double at = (0.1 + 2.4 * pivot.ratio() - record.origin()) / record.unit();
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

  @Test
  void theTablesFollowThePlainLikelihoodUpToAConstant() {
    Problem problem =
        problem(
            Request.of(Families.MLN5, "mle"),
            simulated(Families.MLN5.of(5, 0.8, 0.3, 0.7, 1), 40, 1, 0.001));
    BreakRecord record = BreakRecord.of(problem);
    TabledLikelihood tables = new TabledLikelihood(record);
    BreakProfile profile = new BreakProfile(record, Pivot.BREAK);
    double[] exponents = TabledLikelihood.exponents();
    tables.locate(record.lowest() - 0.4, 1.3);
    profile.focus(record.lowest() + 0.9, new double[] {0, Math.log(0.4)}, 0);
    double constant =
        tables.logAt(TabledLikelihood.ONE) + profile.value(new double[] {0, Math.log(0.4)});
    for (int j = 0; j < exponents.length; j++) {
      double exact = -profile.value(new double[] {Math.log(exponents[j]), Math.log(0.4)});
      // The scan climbs seeds within 2 of the best. Near b = 8.389 the slope has a pole.
      assertEquals(exact, tables.logAt(j) - constant, exponents[j] < 5 ? 0.05 : 0.5);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0.9, 1.4, 2.5})
  void theSummaryIsCloseToTheExactSum(double b) {
    double[] x = simulated(Families.MLN5.of(5, b, 0.3, 0.7, 1), 20_000, 1, 0.001);
    BreakRecord record = BreakRecord.of(problem(Request.of(Families.MLN5, "mle"), x));
    BreakProfile profile = new BreakProfile(record, Pivot.BREAK);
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
}
