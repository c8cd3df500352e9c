package ln5.family.cumfreq;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import ln5.distribution.Distribution;
import ln5.distribution.StandardLink;
import ln5.family.Family;
import ln5.family.Parameter;
import ln5.family.ProbabilityPaper;
import ln5.family.Regression;
import ln5.family.Role;
import ln5.family.Trait;
import ln5.sample.Ranks;

/**
 * Entries 7a and 7b of the CumFreq sheet: a Laplace link on A1 (x^E1 - B^E1) under the median B and
 * A2 (x^E2 - B^E2) above it. The sheet subtracts B itself, which would leave a jump at the median.
 */
final class LaplaceForm extends Family implements Regression {
  private static final Parameter[] PARAMETERS = {
    Parameter.of("A1", Role.RATE).limits("the lower side shrinks to a point", ""),
    Parameter.of("A2", Role.RATE).limits("the upper side shrinks to a point", ""),
    Parameter.of("B", Role.PLACE).trying(0, -0.3, 0.3),
    Regressor.exponent("E1").trying(0),
    Regressor.exponent("E2").trying(0, -1)
  };

  private final boolean powers;

  LaplaceForm(String name, String title, boolean powers) {
    super(
        name,
        title,
        powers ? "x >= 0, with the mass left over at 0" : "all x",
        powers
            ? Set.of(Trait.ROUGH, Trait.POSITIVE, Trait.LMOMENTS)
            : Set.of(Trait.ROUGH, Trait.LMOMENTS),
        Arrays.copyOf(PARAMETERS, powers ? 5 : 3));
    this.powers = powers;
  }

  @Override
  public boolean admits(int index, double value) {
    return super.admits(index, value) && (index != 2 || !powers || value > 0);
  }

  @Override
  protected Distribution create(double[] p) {
    double median = p[2];
    Distribution left = side(0, p);
    Distribution right = side(1, p);
    return new Distribution(StandardLink.LAPLACE) {
      @Override
      public double score(double x) {
        return (x < median ? left : right).score(x);
      }

      @Override
      public double logSlope(double x, double z) {
        return (x < median ? left : right).logSlope(x, z);
      }

      @Override
      public double logDensity(double x) {
        return (x < median ? left : right).logDensity(x);
      }

      @Override
      public double value(double z) {
        return (z < 0 ? left : right).value(z);
      }

      @Override
      public double[] kinks() {
        return powers ? new double[] {left.score(0), 0} : new double[] {0};
      }
    };
  }

  private Distribution side(int side, double[] p) {
    return new LinearFormDistribution(
        StandardLink.LAPLACE,
        powers ? Regressor.POWER : Regressor.IDENTITY,
        new double[] {powers ? p[3 + side] : 1},
        p[side],
        -p[side] * linearize(side, p[2], p));
  }

  @Override
  protected double linearize(int index, double x, double[] p) {
    return powers ? Math.pow(x, p[3 + index]) : x;
  }

  @Override
  public String defaultMethod() {
    return Catalogue.METHOD;
  }

  @Override
  public Regression regression() {
    return this;
  }

  @Override
  public boolean sets(int index) {
    return index < 2;
  }

  @Override
  public Consumer<double[]> on(Ranks ranks, double[] fixed) {
    ProbabilityPaper paper = new ProbabilityPaper(ranks, StandardLink.LAPLACE::quantile);
    return p -> {
      double left = linearize(0, p[2], p);
      double right = linearize(1, p[2], p);
      p[0] = paper.ratio(x -> x < p[2] ? linearize(0, x, p) - left : 0, fixed[0]);
      p[1] = paper.ratio(x -> x > p[2] ? linearize(1, x, p) - right : 0, fixed[1]);
    };
  }
}
