package ln5.family;

import java.util.Set;
import java.util.function.Consumer;
import ln5.distribution.BurrDistribution;
import ln5.distribution.Distribution;
import ln5.math.Elementary;
import ln5.math.Probability;
import ln5.sample.Ranks;

/** Beta-P (Burr XII) and beta-kappa (Dagum), as in Murshed et al. (2018), with a location. */
public final class BetaFamily extends Family implements Regression {
  private final boolean kappa;
  private final String defaultMethod;

  /** The catalogue has these families too, under its own names and default method. */
  public BetaFamily(String name, boolean kappa, String defaultMethod) {
    super(
        name,
        kappa ? "Beta-kappa (Dagum)" : "Beta-P (Burr XII)",
        "x > location",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS),
        Parameter.positive("alpha", 1e-3, 1e6, 1, 8, 0.2)
            .limits(
                kappa
                    ? "the limit is a power law with an upper end"
                    : "the limit is a Pareto distribution",
                kappa
                    ? "the limit is the Frechet distribution ('gev')"
                    : "the limit is the Weibull distribution ('wei')"),
        Parameter.of("beta", Role.LOG_LOCATION),
        Parameter.of("theta", Role.RATE),
        Parameter.of("location", Role.LOWER_END).heldAtZero());
    this.kappa = kappa;
    this.defaultMethod = defaultMethod;
  }

  @Override
  protected Distribution create(double[] p) {
    return new BurrDistribution(p[3], p[1], p[2], 1, Math.log(p[0]), kappa);
  }

  @Override
  protected double linearize(int index, double x, double[] p) {
    return Math.log(x - p[3]);
  }

  @Override
  protected double standard(Probability q, double[] p) {
    return (kappa ? -1 : 1) * Elementary.logExpm1Over(1, Math.log(hazard(q) / p[0]));
  }

  @Override
  public String defaultMethod() {
    return defaultMethod;
  }

  @Override
  public Regression regression() {
    return this;
  }

  @Override
  public boolean sets(int index) {
    return index == 0;
  }

  @Override
  public Consumer<double[]> on(Ranks ranks, double[] fixed) {
    ProbabilityPaper paper = new ProbabilityPaper(ranks, this::hazard);
    int sign = kappa ? -1 : 1;
    return p ->
        p[0] =
            paper.ratio(
                x -> Elementary.log1pexp(sign * p[2] * Math.log((x - p[3]) / p[1])), fixed[0]);
  }

  private double hazard(Probability q) {
    return kappa ? -q.logLower() : -q.logUpper();
  }
}
