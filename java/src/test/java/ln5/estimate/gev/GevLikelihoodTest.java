package ln5.estimate.gev;

import static ln5.estimate.Problems.problem;
import static ln5.estimate.Problems.simulated;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import ln5.estimate.LikelihoodSearch;
import ln5.estimate.Problem;
import ln5.estimate.Request;
import ln5.family.Families;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

/** The analytic search against the general one. */
class GevLikelihoodTest {
  @Property(tries = 60, seed = "4")
  void analyticGevAgreesWithTheGeneralSearch(
      @ForAll long seed, @ForAll @DoubleRange(min = -0.5, max = 0.3) double shape) {
    Problem problem =
        problem(
            Request.of(Families.named("gev"), "mle"),
            simulated(Families.named("gev").of(10, 3, shape), 80, seed, 0.01));
    assertArrayEquals(
        new LikelihoodSearch(problem).run().parameters(),
        GevLikelihood.fit(problem).parameters(),
        1e-5);
  }
}
