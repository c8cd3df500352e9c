package ln5.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

/** The searches on functions whose minima are known by inspection. */
class OptimisersTest {
  private static final Box WIDE = new Box(new double[] {-5, -5}, new double[] {5, 5});
  private static final Newton NEWTON = new Newton(1e-14, 0, 200);

  private static Objective rosenbrock() {
    return new LeastSquares(
        2,
        (x, out) -> {
          out[0] = 10 * (x[1] - x[0] * x[0]);
          out[1] = 1 - x[0];
          return true;
        });
  }

  @Test
  void bothModelsFollowRosenbrocksValley() {
    for (Objective f : List.of(rosenbrock(), rosenbrock().numerical())) {
      Minimum found = NEWTON.minimize(f, new double[] {-1.2, 1}, WIDE);
      assertArrayEquals(new double[] {1, 1}, found.point(), 1e-5);
    }
  }

  @Test
  void stopsOnABound() {
    Box box = new Box(new double[] {-5, -5}, new double[] {0.5, 5});
    Minimum found = NEWTON.minimize(rosenbrock(), new double[] {0, 2}, box);
    assertTrue(found.converged());
    assertArrayEquals(new double[] {0.5, 0.25}, found.point(), 1e-7);
  }

  @Test
  void saysWhenItHasNotConverged() {
    assertFalse(
        new Newton(1e-14, 0, 2).minimize(rosenbrock(), new double[] {-1.2, 1}, WIDE).converged());
  }

  @Test
  void simplexFindsACorner() {
    Objective f = x -> Math.abs(x[0] - 1) + 3 * Math.abs(x[0] + x[1]);
    Minimum found =
        new Simplex(0.1, 1e-12, 5000).minimize(f, new Minimum(new double[2], 1, false), WIDE);
    assertArrayEquals(new double[] {1, -1}, found.point(), 1e-8);
  }

  @Test
  void aFailureOnAThreadReachesTheCaller() {
    IntConsumer task =
        i -> {
          if (i == 50) {
            throw new NoEstimate("task 50");
          }
        };
    assertEquals(
        "task 50", assertThrows(Refusal.class, () -> Parallel.forEach(100, 2, task)).getMessage());
  }
}
