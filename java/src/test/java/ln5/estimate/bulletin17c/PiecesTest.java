package ln5.estimate.bulletin17c;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ln5.math.Normal;
import org.junit.jupiter.api.Test;

/** The numerical pieces of Bulletin 17C. The whole is held to PeakFQ's results from R. */
class PiecesTest {
  /** Expected values are those of R's pt(t, df, ncp) and qt(). */
  @Test
  void studentsDistributionIsThatOfR() {
    assertEquals(0.660514620388, StudentT.exact(9.5, 7.3, 8), 1e-9);
    assertEquals(0.086149569037, StudentT.exact(-1, 4, 0.5), 1e-9);
    assertEquals(-2.570581835636, StudentT.atScore(Normal.quantile(0.025), 5), 1e-9);
  }

  /** With a skew of 2 the variable is a unit exponential less 1, which forgets where it is cut. */
  @Test
  void truncatedMomentsAreThoseOfTheExponential() {
    Truncated tail =
        Truncated.of(new Theta(0, 1, 2).standard(), 2, 1.5, Double.POSITIVE_INFINITY, 3);
    assertEquals(Math.exp(-2.5), tail.probability(), 1e-14);
    double[] excess = tail.about(-1.5, 1);
    assertEquals(1, excess[0], 1e-12);
    assertEquals(2, excess[1], 1e-12);
    assertEquals(6, excess[2], 1e-11);
  }
}
