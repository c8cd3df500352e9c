package ln5.inference;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import ln5.distribution.Draws;
import ln5.distribution.Presentation;
import ln5.estimate.Fit;
import ln5.estimate.MomentInversion;
import ln5.math.Probability;

/** Replicates of a moment fit whose percentiles are calibrated confidence limits. */
public final class InverseSimulation {
  private final Fit fit;
  private final MomentInversion inversion;
  private final int size;
  private final int zeros;

  /** Prepares the replicates of a fit. */
  public InverseSimulation(Analysis analysis) {
    fit = analysis.fit();
    inversion =
        new MomentInversion(analysis.request(), analysis.evidence().gauged(), fit.estimate());
    size = (int) analysis.evidence().gauged().total();
    zeros = analysis.rows().gauged().size() - size;
  }

  /** Returns rows like those of {@link Bootstrap}. */
  public double[] run(
      List<Probability> probabilities, long seed, int first, int count, int threads) {
    return Replicates.ofFits(
        fit,
        probabilities,
        seed,
        first,
        count,
        threads,
        random -> {
          Draws draws = new Draws(Replicates.uniforms(size, random));
          return new Fit(
              fit.family(),
              inversion.solve(draws),
              presentation(random),
              fit.limit(),
              fit.noise(),
              null);
        });
  }

  /** Any share of zeros between two neighbouring uniforms gives the count that the record has. */
  private Presentation presentation(SplittableRandom random) {
    Presentation how = fit.presentation();
    if (zeros == 0) {
      return how;
    }
    double[] u = Replicates.uniforms(size + zeros, random);
    Arrays.sort(u);
    return new Presentation(
        how.transform(), how.unit(), how.floor(), u[random.nextBoolean() ? zeros : zeros - 1]);
  }
}
