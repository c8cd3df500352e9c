package ln5.api;

import java.util.List;
import ln5.distribution.Presentation;
import ln5.distribution.Transform;
import ln5.estimate.Evidence;
import ln5.estimate.Fitter;
import ln5.estimate.Problem;
import ln5.estimate.Request;
import ln5.inference.bayes.Chains;
import ln5.inference.bayes.Posterior;
import ln5.inference.bayes.Prior;
import ln5.math.BadInput;
import ln5.sample.Rows;

/**
 * Draws from the posterior of any family, by four chains that need no tuning. It takes the options
 * of a likelihood fit, and the priors that docs/java-api.md lists. Where the likelihood is
 * unbounded, give 'resolution'. One seed gives the same draws in any slices, on any threads.
 */
public final class Sampler {
  private static final String PREFIX = "prior.";

  private final Chains chains;
  private final double floor;

  private Sampler(Chains chains, double floor) {
    this.chains = chains;
    this.floor = floor;
  }

  /**
   * Warms the chains up on finite values.
   *
   * @param priors such as {@code "prior.shape=2,0,0.3"}
   */
  public static Sampler start(
      String family, String options, String priors, double[] x, long seed, int threads) {
    return Interruptible.run(
        () -> {
          Call call = Call.parse(family, "mle", options);
          Request request = call.request();
          Rows rows = call.rows(x.clone());
          Fitter.check(request, rows);
          Evidence evidence = Evidence.of(rows, request, null);
          Presentation how = evidence.presentation();
          if (how.transform() != Transform.NONE
              || how.unit() != 1
              || !Double.isNaN(how.zeroShare())
              || request.freeCount() == 0) {
            throw new BadInput(
                "A posterior is for the values as they stand, with a parameter to estimate. Leave"
                    + " out 'transform', 'normalize' and conditional zeros.");
          }
          Fitter.checkSample(Problem.of(request, evidence.sample()), evidence.gauged());
          Posterior posterior =
              new Posterior(request, evidence.sample(), priors(request, new Options(priors)));
          return new Sampler(new Chains(posterior, seed, threads), how.floor());
        });
  }

  /** Returns further rows, end to end, each with the parameters of the four chains in turn. */
  public double[] draw(int rows, int threads) {
    return Interruptible.once(() -> chains.draw(rows, threads));
  }

  /** Returns the level under which values are reported as 0, as in a curve; or NaN. */
  public double floor() {
    return floor;
  }

  private static Prior[] priors(Request request, Options options) {
    List<String> names = request.family().parameterNames();
    Prior[] priors = new Prior[names.size()];
    for (String option : options.names()) {
      int i = option.startsWith(PREFIX) ? names.indexOf(option.substring(PREFIX.length())) : -1;
      if (i < 0 || !Double.isNaN(request.fixed()[i])) {
        throw new BadInput(
            "'"
                + option
                + "' is not for a parameter that is estimated. The parameters are "
                + String.join(", ", names)
                + ".");
      }
      priors[i] =
          Prior.of(names.get(i), request.family().parameters().get(i).role(), options.all(option));
    }
    return priors;
  }
}
