package ln5.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import ln5.distribution.Distribution;
import ln5.distribution.Population;
import ln5.sample.LMoments;
import ln5.sample.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Quadrature against the closed forms in the appendix of Hosking and Wallis (1997). */
class PopulationTest {
  private static final Population FINE = new Population(Population.FINE);

  @ParameterizedTest
  @ValueSource(doubles = {-0.999, -0.9, -0.3, 0, 0.5, 3})
  void paretoLMomentsHoldUpToTheEdgeOfExistence(double k) {
    double[] l = LMoments.toRatios(FINE.lMoments(Families.named("gpa").of(2, 3, k), 4, 0, 0));
    assertEquals(2 + 3 / (1 + k), l[0], 1e-10 * l[0]);
    assertEquals(3 / ((1 + k) * (2 + k)), l[1], 1e-10 * l[1]);
    assertEquals((1 - k) / (3 + k), l[2], 1e-10);
    assertEquals((1 - k) * (2 - k) / ((3 + k) * (4 + k)), l[3], 1e-10);
  }

  @Test
  void logNormalMomentsMatchTheirFormulas() {
    double w = Math.exp(1.44);
    Moments m = asMoments(FINE.moments(Families.LN3.of(0, 1.2, 5), 4));
    assertEquals(5 + Math.sqrt(w), m.mean(), 1e-10);
    assertEquals(Math.sqrt(w * (w - 1)), m.sd(), 1e-10);
    assertEquals((w + 2) * Math.sqrt(w - 1), m.skewness(), 1e-9);
    assertEquals(w * w * (w * w + 2 * w + 3) - 3, m.kurtosis(), 1e-7);
  }

  @Test
  void trimmedCauchyLMomentsMatchElamirAndSeheult() {
    double[] l = FINE.lMoments(Families.named("cumfreq.3a").of(1, 0), 4, 1, 1);
    double zeta3 = 1.2020569031595942;
    assertEquals(18 * zeta3 / Math.pow(Math.PI, 3), l[1], 1e-10);
    assertEquals(0.343, l[3] / l[1], 5e-4);
  }

  @ParameterizedTest
  @MethodSource("ln5.family.FamilyContractTest#members")
  void momentsAreSoundOrPlainlyAbsent(List<Reference> rows) {
    Distribution d = rows.get(0).member();
    Moments m = asMoments(FINE.moments(d, 2));
    double[] l = FINE.lMoments(d, 2, 0, 0);
    assertTrue(m.sd() > 0);
    if (Math.min(d.lowerTailIndex(), d.upperTailIndex()) > 1) {
      assertTrue(m.mean() > d.lower() && m.mean() < d.upper() && l[1] > 0);
      assertEquals(m.mean(), l[0], 1e-8 * (l[1] + Math.abs(l[0])));
    } else {
      assertTrue(!Double.isFinite(m.mean()) && Double.isNaN(l[0]));
    }
  }

  private static Moments asMoments(double[] m) {
    return new Moments(m[0], m[1], m[2], m[3]);
  }
}
