package ln5.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What programs written against ln5.api rely on. */
class ApiTest {
  private static final double[] X = {12, 7, 30, 9, 15, 11, 21, 8, 14, 45, 10, 18};

  @Test
  void everyReleasedSignatureIsStillThere() throws IOException {
    List<String> present = new ArrayList<>();
    for (Class<?> type :
        List.of(
            Distributions.class,
            Fits.class,
            FitResult.class,
            StationResults.class,
            Inference.class,
            Interruptible.class,
            MomentTables.class,
            Registry.class)) {
      Arrays.stream(type.getDeclaredMethods())
          .filter(method -> Modifier.isPublic(method.getModifiers()))
          .forEach(method -> present.add(method.toString()));
    }
    try (InputStream stream = ApiTest.class.getResourceAsStream("/released-api.txt")) {
      List<String> released =
          new String(stream.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      assertEquals(released, present.stream().sorted().toList());
    }
  }

  @Test
  void theNormalFitIsTheMeanAndTheRootMeanSquare() {
    double mean = Arrays.stream(X).average().orElseThrow();
    double sd = Math.sqrt(Arrays.stream(X).map(x -> (x - mean) * (x - mean)).sum() / X.length);
    FitResult fit = Fits.fit("nor", "mle", "", X);
    assertArrayEquals(new double[] {mean, sd}, fit.parameters(), 1e-6);
    assertEquals(
        mean, Distributions.evaluate("nor", Distributions.QUANTILE, 0.5, fit.curve()), 1e-6);
  }

  @Test
  void slicesAndThreadsDoNotChangeReplicates() {
    double[] curve = Fits.fit("gum", "", "", X).curve();
    double[] p = {0.9};
    double[] whole = Inference.bootstrap("gum", "", "", X, curve, new int[0], p, true, 7, 0, 20, 1);
    double[] end = Inference.bootstrap("gum", "", "", X, curve, new int[0], p, true, 7, 10, 10, 2);
    assertArrayEquals(Arrays.copyOfRange(whole, 40, 80), end);
    assertNotEquals(whole[3], whole[7]);
  }

  @ParameterizedTest
  @CsvSource({
    "nope, '', '', no family",
    "gev, zero.skew, '', no method",
    "gev, mle, trim=0.1, no meaning",
    "gev, mle, colour=1, no option",
    "gev, mle, fixed.scale=-1, outside its range",
    "gev, pom, power=x, Cannot read"
  })
  void badRequestsNameTheirFault(String family, String method, String options, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Fits.fit(family, method, options, X))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mle |"
            + " historical.years=50;historical.threshold=40;historical.counts=1;historical.values=60",
        "mle | fixed.shape=0.1",
        "mle | censor.below=9.5",
        "mle | resolution=4",
        "mle | normalize=1",
        "mle | transform=1",
        "pom | trim=0.1",
        "pom | power=4",
        "lhmom | eta=1"
      })
  void aForgottenOptionIsRefused(String method, String options) {
    FitResult fit = Fits.fit("gev", method, options, X);
    assertArrayEquals(
        fit.fitStatistics(), Inference.fitStatistics("gev", method, options, X, fit.curve()));
    assertThrows(
        IllegalArgumentException.class,
        () -> Inference.fitStatistics("gev", method, "", X, fit.curve()));
  }

  /** The mean of a normal sample, with the textbook standard error. */
  @Test
  void aFitAnswersForItselfWhateverHappensToTheValues() {
    double[] x = X.clone();
    FitResult fit = Fits.fit("nor", "mle", "", x);
    Arrays.fill(x, 1);
    double[] p = fit.parameters();
    double[] half = {0.5};
    double[] scores = {-2, 2};
    double reach = 2 * p[1] / Math.sqrt(X.length);
    double[] expected = {p[0] - reach, p[0] + reach};
    assertEquals(p[0], fit.quantiles(half, true)[0], 1e-12);
    assertArrayEquals(expected, fit.quantileLimits(half, true, scores, false), 1e-5);
    FitResult restored = Fits.restore("nor", "mle", "", X, fit.curve(), "");
    assertArrayEquals(expected, restored.quantileLimits(half, true, scores, false), 1e-5);
    assertArrayEquals(new String[] {"", "negative.values"}, restored.codes());
    assertThrows(
        IllegalArgumentException.class,
        () -> Fits.restore("nor", "mle", "normalize=1", X, fit.curve(), ""));
  }

  @Test
  void stationsStopAtTheDeadlineButNeverBeforeTheFirst() {
    int[] ends = {4, 4, 12};
    assertEquals(
        1, Fits.fitStations("gum", "", "", X, ends, new double[0], 1, 0).messages().length);
    String[] all =
        Fits.fitStations("gum", "", "", X, ends, new double[0], 2, Double.POSITIVE_INFINITY)
            .messages();
    assertTrue(all.length == 3 && all[1].contains("empty"));
  }
}
