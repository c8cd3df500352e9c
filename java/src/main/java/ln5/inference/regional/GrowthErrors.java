package ln5.inference.regional;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import ln5.distribution.Distribution;
import ln5.distribution.Draws;
import ln5.estimate.MomentMatching;
import ln5.estimate.Request;
import ln5.inference.Replicates;
import ln5.math.Normal;
import ln5.math.Probability;

/**
 * Growth curves of simulated regions whose sites differ, and are correlated. The records share
 * their first year, and the normal scores of any two sites have one correlation.
 */
public final class GrowthErrors {
  private final Request request;
  private final List<Distribution> parents;
  private final int[] sizes;
  private final double correlation;
  private final Weights weights;

  /** There is a parent for each site, and each region shuffles them anew. */
  public GrowthErrors(
      Request request, List<Distribution> parents, int[] sizes, double correlation) {
    this.request = request;
    this.parents = parents;
    this.sizes = sizes;
    this.correlation = correlation;
    weights = new Weights(sizes, 5);
  }

  /** A row has the fitted curve at each probability, each site's mean, and each site's parent. */
  public double[] run(
      List<Probability> probabilities, long seed, int first, int count, int threads) {
    return Replicates.run(
        seed,
        first,
        count,
        threads,
        probabilities.size() + 2 * sizes.length,
        random -> one(probabilities, random));
  }

  private double[] one(List<Probability> probabilities, SplittableRandom random) {
    int k = probabilities.size();
    int count = sizes.length;
    double[] row = new double[k + 2 * count];
    for (int site = 0; site < count; site++) {
      int other = random.nextInt(site + 1);
      row[k + count + site] = row[k + count + other];
      row[k + count + other] = site;
    }
    double[] common = new double[Arrays.stream(sizes).max().orElse(0)];
    Arrays.setAll(common, year -> Math.sqrt(correlation) * random.nextGaussian());
    double own = Math.sqrt(1 - correlation);
    double[][] ratios = new double[count][];
    for (int site = 0; site < count; site++) {
      double[] uniforms = new double[sizes[site]];
      Arrays.setAll(uniforms, year -> Normal.cdf(common[year] + own * random.nextGaussian()));
      double[] sorted = new double[uniforms.length];
      new Draws(uniforms).values(parents.get((int) row[k + count + site]), sorted);
      ratios[site] = weights.ratios(site, sorted);
      row[k + site] = ratios[site][4];
    }
    double[] average = new Region(sizes, ratios).average();
    Distribution fitted =
        request
            .family()
            .of(
                MomentMatching.ofLMoments(
                    request, new double[] {1, average[0], average[1], average[2], average[3]}));
    for (int i = 0; i < k; i++) {
      row[i] = fitted.quantile(probabilities.get(i));
    }
    return row;
  }
}
