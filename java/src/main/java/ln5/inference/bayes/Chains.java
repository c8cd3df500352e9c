package ln5.inference.bayes;

import java.util.Arrays;
import java.util.List;
import ln5.inference.Replicates;
import ln5.math.Parallel;

/** Chains that start far apart and tune themselves alone, so that their agreement is evidence. */
public final class Chains {
  public static final int COUNT = 4;

  /** The most terms of the likelihood to spend on one draw, and the most steps. */
  private static final int BUDGET = 1500;

  private static final int MOST_STEPS = 20;

  private final Chain[] chains = new Chain[COUNT];
  private final int steps;

  /** Warms the chains up. Each has its own random stream, so threads do not matter. */
  public Chains(Posterior posterior, long seed, int threads) {
    List<double[]> starts = posterior.starts();
    // The worse half of many starts are too poor to climb from.
    int reach = Math.min(starts.size() - 1, Math.max(COUNT - 1, starts.size() / 2));
    Parallel.forEach(
        COUNT,
        threads,
        i ->
            chains[i] =
                new Chain(
                    posterior, starts.get(i * reach / (COUNT - 1)), Replicates.stream(seed, i)));
    double memory = Arrays.stream(chains).mapToDouble(Chain::memory).average().orElse(1);
    steps =
        (int)
            Math.max(
                1,
                Math.min(
                    Math.ceil(memory), Math.min(MOST_STEPS, (double) BUDGET / posterior.terms())));
  }

  /** Returns further rows, each with the parameters of every chain in turn. */
  public double[] draw(int rows, int threads) {
    double[][] drawn = new double[Math.multiplyExact(rows, COUNT)][];
    Parallel.forEach(
        COUNT,
        threads,
        i -> {
          for (int row = 0; row < rows; row++) {
            drawn[row * COUNT + i] = chains[i].advance(steps);
          }
        });
    return Arrays.stream(drawn).flatMapToDouble(Arrays::stream).toArray();
  }
}
