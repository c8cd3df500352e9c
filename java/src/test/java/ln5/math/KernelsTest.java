package ln5.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The vector kernels against the scalar ones, which rest on Commons Numbers and the JDK. */
class KernelsTest {
  private static final int N = 509;

  private static double[] grid(double from, double to) {
    double[] values = Kernels.buffer(N);
    Arrays.setAll(values, i -> from + (to - from) * Math.min(i, N - 1) / (N - 1));
    return values;
  }

  private static void assertClose(double[] expected, double[] actual, double relative) {
    for (int i = 0; i < N; i++) {
      assertEquals(expected[i], actual[i], relative * Math.abs(expected[i]), "element " + i);
    }
  }

  @ParameterizedTest
  @CsvSource({"-3, 8, 2e-14", "-37, -3, 5e-13"})
  void normalCdfAgrees(double from, double to, double relative) {
    double[] scalar = grid(from, to);
    double[] vector = scalar.clone();
    Kernels.SCALAR.normalCdf(scalar, N);
    VectorPath.best().normalCdf(vector, N);
    assertClose(scalar, vector, relative);
  }

  @ParameterizedTest
  @CsvSource({"1e-9, 0.002", "0.001, 0.999", "0.4999, 0.5001"})
  void normalQuantileAgrees(double from, double to) {
    double[] scalar = grid(from, to);
    double[] vector = scalar.clone();
    Kernels.SCALAR.normalQuantile(scalar, N);
    VectorPath.best().normalQuantile(vector, N);
    assertClose(scalar, vector, 2e-14);
  }

  @Property(tries = 100, seed = "1")
  void inversePowerUndoesPower(
      @ForAll @DoubleRange(min = 0.05, max = 8.3) double b, @ForAll boolean modified) {
    SignedPower g = new SignedPower(b, modified);
    double[] x = grid(-2.5, 3.01);
    for (Kernels kernels : List.of(Kernels.SCALAR, VectorPath.best())) {
      double[] values = x.clone();
      double[] logDerivative = Kernels.buffer(N);
      kernels.power(g, values, N);
      kernels.inversePower(g, values, logDerivative, N);
      assertClose(x, values, 1e-12);
      for (int i = 0; i < N; i += 7) {
        double slope = (g.apply(x[i] + 1e-7) - g.apply(x[i] - 1e-7)) / 2e-7;
        assertEquals(Math.log(slope), logDerivative[i], 1e-5);
      }
    }
  }
}
