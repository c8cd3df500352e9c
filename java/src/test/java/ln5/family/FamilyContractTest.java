package ln5.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ln5.distribution.Distribution;
import ln5.math.Kernels;
import ln5.math.Probability;
import ln5.math.VectorPath;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The suite that every family inherits by having rows in the reference tables. */
class FamilyContractTest {
  private static final double EXACT = 1e-11;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12, 0, 1);

  static Stream<Named<List<Reference>>> members() {
    Map<String, List<Reference>> groups = new LinkedHashMap<>();
    Reference.all()
        .forEach(row -> groups.computeIfAbsent(row.memberName(), k -> new ArrayList<>()).add(row));
    return groups.entrySet().stream().map(entry -> Named.of(entry.getKey(), entry.getValue()));
  }

  @Test
  void everyFamilyHasReferenceValues() {
    assertEquals(
        Families.all().stream().map(Family::name).collect(Collectors.toSet()),
        Reference.all().stream().map(Reference::family).collect(Collectors.toSet()));
  }

  @Test
  void theVectorPathIsUnderTestWhereItCanRun() {
    assertFalse(VectorPath.obstacle().contains("module"), VectorPath.obstacle());
  }

  @ParameterizedTest
  @MethodSource("members")
  void matchesMpmathOnBothPaths(List<Reference> rows) {
    for (Reference row : rows) {
      Distribution d = row.member();
      boolean lower = row.logLower() < row.logUpper();
      double logTail = Math.min(row.logLower(), row.logUpper());
      double tail = Math.exp(logTail);
      String at = "at " + row.x();
      double densityError = EXACT * Math.max(1, Math.abs(row.logDensity()));
      assertEquals(row.logDensity(), d.logDensity(row.x()), densityError, at);
      assertEquals(logTail, d.probability(row.x(), lower, true), -EXACT * logTail, at);
      for (Kernels kernels : List.of(Kernels.SCALAR, VectorPath.best())) {
        double[] out = Kernels.buffer(1);
        d.densities(new double[] {row.x()}, out, 1, true, kernels);
        assertEquals(row.logDensity(), out[0], densityError, at);
        d.probabilities(new double[] {row.x()}, out, 1, lower, true, kernels);
        assertEquals(logTail, out[0], -EXACT * logTail, at);
        d.quantiles(new double[] {logTail}, out, 1, lower, true, kernels);
        assertEquals(row.x(), out[0], EXACT * Math.abs(row.x()), at);
        if (tail > 1e-300) {
          d.probabilities(new double[] {row.x()}, out, 1, lower, false, kernels);
          assertEquals(tail, out[0], EXACT * tail * Math.max(1, -logTail), at);
          d.quantiles(new double[] {tail}, out, 1, lower, false, kernels);
          assertEquals(row.x(), out[0], EXACT * Math.abs(row.x()), at);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("members")
  void roundTripsInAllFourModes(List<Reference> rows) {
    for (Reference row : rows) {
      Distribution d = row.member();
      for (int mode = 0; mode < 4; mode++) {
        boolean lower = mode % 2 == 0;
        boolean log = mode > 1;
        double other = lower ? row.logUpper() : row.logLower();
        double own = lower ? row.logLower() : row.logUpper();
        // A probability that has rounded to 0 or 1 cannot be inverted.
        if (other > (log ? -600 : -9) && (log || own > -600)) {
          double back = d.quantile(Probability.of(d.probability(row.x(), lower, log), lower, log));
          assertEquals(row.x(), back, 1e-8 * Math.abs(row.x()), "mode " + mode);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("members")
  void densityIntegratesToTheCdf(List<Reference> rows) {
    Distribution d = rows.get(0).member();
    int checked = 0;
    for (double p = 0.02; p < 0.97; p += 0.005) {
      double from = d.quantile(p);
      double to = d.quantile(p + 0.005);
      double low = d.link().quantile(Probability.of(p - 0.005));
      double high = d.link().quantile(Probability.of(p + 0.01));
      boolean resolved = to - from > 1e-7 * Math.abs(to) && to - from < from - d.lower();
      if (resolved && Arrays.stream(d.kinks()).noneMatch(z -> z > low && z < high)) {
        double area =
            RULE.integrate(t -> Math.exp(d.logDensity(from + t * (to - from)))) * (to - from);
        assertEquals(0.005, area, 1e-8, "from " + from);
        checked++;
      }
    }
    assertTrue(checked > 10);
  }

  @ParameterizedTest
  @MethodSource("members")
  void hasNothingBeyondItsEnds(List<Reference> rows) {
    Distribution d = rows.get(0).member();
    double under = d.lower() - 1e-6 * (1 + Math.abs(d.lower()));
    double over = d.upper() + 1e-6 * (1 + Math.abs(d.upper()));
    for (double x :
        new double[] {under, Double.NEGATIVE_INFINITY, over, Double.POSITIVE_INFINITY}) {
      assertEquals(x <= under ? 0 : 1, d.cdf(x), 0, "at " + x);
      assertEquals(x <= under ? 1 : 0, d.probability(x, false, false), 0, "at " + x);
      assertEquals(Double.NEGATIVE_INFINITY, d.logDensity(x), "at " + x);
    }
    assertTrue(d.lower() <= d.quantile(1e-9) && d.quantile(1 - 1e-9) <= d.upper());
    assertTrue(
        Double.isInfinite(d.upper())
            || d.upper() - d.quantile(Probability.of(-1e5, false, true)) < 1e-6);
    assertTrue(Double.isNaN(d.quantile(1.5)));
  }

  @ParameterizedTest
  @MethodSource("members")
  void isContinuousAsAShapePassesThroughZero(List<Reference> rows) {
    Family family = Families.named(rows.get(0).family());
    for (int i = 0; i < family.parameters().size(); i++) {
      double[] p = rows.get(0).parameters().clone();
      p[i] = 0;
      Distribution atZero =
          family.parameters().get(i).role() == Role.SHAPE ? family.member(p) : null;
      for (double shape :
          atZero == null
              ? new double[0]
              : new double[] {1e-17, 1e-12, 1e-8, -1e-17, -1e-12, -1e-8}) {
        p[i] = shape;
        Distribution near = family.of(p);
        double allowed = 100 * Math.abs(shape) + 1e-13;
        for (double probability : new double[] {0.01, 0.3, 0.8, 0.999}) {
          double x = atZero.quantile(probability);
          assertEquals(x, near.quantile(probability), allowed * (10 + Math.abs(x)));
          assertEquals(probability, near.cdf(x), allowed);
          assertEquals(atZero.logDensity(x), near.logDensity(x), 10 * allowed);
        }
      }
    }
  }
}
