package ln5.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ln5.distribution.Distribution;
import ln5.estimate.MomentMatching;
import ln5.estimate.Request;
import ln5.family.Families;
import ln5.inference.regional.GrowthErrors;
import ln5.inference.regional.HomogeneousRegions;
import ln5.inference.regional.Region;
import ln5.math.BadInput;

/**
 * Regional frequency analysis by L-moments. A site has a record length of five or more, and four
 * ratios: its L-CV, L-skewness, L-kurtosis and t5, which may be NaN. Simulated regions are
 * numbered, as the replicates of a {@link FitResult} are.
 */
public final class Regions {
  private static final int RATIOS = 4;

  private Regions() {}

  /**
   * Takes the ratios site after site. Returns V1, V2, V3 and the standard deviation of the
   * L-skewness; the four regional ratios; and each site's discordancy.
   */
  public static double[] describe(int[] sizes, double[] ratios) {
    if (ratios.length != RATIOS * checked(sizes).length) {
      throw new BadInput("Each site needs four ratios.");
    }
    double[][] sites = new double[sizes.length][];
    Arrays.setAll(sites, i -> Arrays.copyOfRange(ratios, RATIOS * i, RATIOS * (i + 1)));
    Region region = new Region(sizes, sites);
    return DoubleStream.concat(
            Arrays.stream(region.statistics()), Arrays.stream(region.discordancy()))
        .toArray();
  }

  /** Returns the parameters with a given mean, L-scale and further ratios. */
  public static double[] match(String family, double[] lMoments) {
    return Interruptible.run(() -> MomentMatching.ofLMoments(request(family), lMoments));
  }

  /**
   * Simulates regions of independent sites with one distribution. A row has the first seven numbers
   * of {@link #describe}.
   */
  public static double[] homogeneous(
      String family,
      double[] parameters,
      int[] sizes,
      long seed,
      int first,
      int count,
      int threads) {
    return Interruptible.run(
        () ->
            new HomogeneousRegions(Families.named(family).of(parameters), checked(sizes))
                .run(seed, first, count, threads));
  }

  /**
   * Simulates regions whose sites have the given parameters, site after site, in a shuffled order,
   * and fits their growth curves. A row has the curve at each probability, then each site's mean,
   * and then the number from 0 of the parameters that each site had.
   *
   * @param correlation that of the normal scores of any two sites, from 0 to under 1
   */
  public static double[] growthCurves(
      String family,
      double[] parameters,
      int[] sizes,
      double correlation,
      double[] p,
      boolean lowerTail,
      long seed,
      int first,
      int count,
      int threads) {
    Request request = request(family);
    int k = request.family().parameters().size();
    if (parameters.length != k * checked(sizes).length || !(correlation >= 0 && correlation < 1)) {
      throw new BadInput(
          "Each site needs its parameters, and the correlation must be from 0 to under 1.");
    }
    List<Distribution> parents =
        IntStream.range(0, sizes.length)
            .mapToObj(i -> request.family().of(Arrays.copyOfRange(parameters, k * i, k * (i + 1))))
            .toList();
    return Interruptible.run(
        () ->
            new GrowthErrors(request, parents, sizes, correlation)
                .run(Curves.probabilities(p, lowerTail), seed, first, count, threads));
  }

  private static Request request(String family) {
    return Request.of(Families.named(family), "").build();
  }

  private static int[] checked(int[] sizes) {
    if (sizes.length < 2 || Arrays.stream(sizes).anyMatch(n -> n < 5 || n > 1_000_000)) {
      throw new BadInput("A region needs two or more sites, each with 5 to a million values.");
    }
    return sizes;
  }
}
