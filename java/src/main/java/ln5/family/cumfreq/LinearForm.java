package ln5.family.cumfreq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import ln5.distribution.Distribution;
import ln5.distribution.Link;
import ln5.distribution.StandardLink;
import ln5.family.Family;
import ln5.family.Parameter;
import ln5.family.ProbabilityPaper;
import ln5.family.Regression;
import ln5.family.Role;
import ln5.family.SearchOnly;
import ln5.family.Trait;
import ln5.math.Probability;
import ln5.sample.Frame;
import ln5.sample.Moments;
import ln5.sample.Ranks;

/**
 * The construction behind most of the CumFreq sheet: F = link(sign (A T(x) + B)). The parameters
 * are the slope, the intercept unless the line goes through the origin, and those of T.
 */
final class LinearForm extends Family implements Regression {
  /** How the sheet finds the slope and the intercept. */
  enum Rule {
    REGRESSION,
    /** Regression through the origin; there is no intercept. */
    RATIO,
    /** From the mean and standard deviation of T. */
    MOMENTS,
    /** By the same search as the parameters of T. */
    SEARCH
  }

  private final Link link;
  private final int sign;
  private final Regressor regressor;
  private final Rule rule;
  private final int firstOwn;

  LinearForm(String name, String title, Link link, int sign, Regressor regressor, Rule rule) {
    super(name, title, support(regressor), traits(link, regressor), parameters(regressor, rule));
    this.link = link;
    this.sign = sign;
    this.regressor = regressor;
    this.rule = rule;
    firstOwn = rule == Rule.RATIO ? 1 : 2;
  }

  private static Parameter[] parameters(Regressor regressor, Rule rule) {
    List<Parameter> all = new ArrayList<>();
    all.add(Parameter.of(regressor == Regressor.KUMARASWAMY ? "B" : "A", Role.RATE));
    if (rule != Rule.RATIO) {
      all.add(Parameter.of("B", Role.INTERCEPT));
    }
    all.addAll(regressor.parameters());
    return all.toArray(new Parameter[0]);
  }

  private static Set<Trait> traits(Link link, Regressor regressor) {
    Set<Trait> traits =
        link == StandardLink.CAUCHY ? EnumSet.noneOf(Trait.class) : EnumSet.of(Trait.LMOMENTS);
    if (regressor == Regressor.SQUARE
        || regressor == Regressor.SQUARE_ROOT
        || regressor == Regressor.POWER) {
      traits.add(Trait.MASS_AT_ZERO);
    }
    return traits;
  }

  private static String support(Regressor regressor) {
    return switch (regressor) {
      case IDENTITY -> "all x that the link allows";
      case SQUARE_ROOT, SQUARE, POWER ->
          "x >= 0 as far as the link allows, with any mass left over at 0";
      case LOG, LOMAX -> "x > 0";
      case LOG_LOG, GOMPERTZ -> "x > 1";
      case LOG_ABOVE -> "x > C";
      case LOG_BELOW -> "x < C";
      case KUMARASWAMY -> "0 < x < M";
    };
  }

  @Override
  protected Distribution create(double[] p) {
    double intercept = rule == Rule.RATIO ? 0 : sign * p[1];
    return new LinearFormDistribution(link, regressor, own(p), sign * p[0], intercept);
  }

  @Override
  public boolean admits(int index, double value) {
    int direction = regressor == Regressor.LOG_BELOW ? -sign : sign;
    return super.admits(index, index == 0 ? direction * value : value);
  }

  @Override
  public boolean accepts(double[] p) {
    // The link must not have reached 1 where the domain starts.
    return super.accepts(p)
        && (regressor != Regressor.KUMARASWAMY || p[2] > 0)
        && (regressor != Regressor.POWER || link.quantile(Probability.of(1)) > sign * p[1]);
  }

  @Override
  public double domainStart() {
    return rule == Rule.RATIO ? Math.max(0, regressor.start()) : regressor.start();
  }

  @Override
  protected double linearize(int index, double x, double[] p) {
    return regressor.apply(x, own(p));
  }

  @Override
  protected double standard(Probability q, double[] p) {
    return sign * link.quantile(q);
  }

  @Override
  protected double size(Frame frame, double[] p) {
    return regressor == Regressor.GOMPERTZ
        ? Math.pow(Math.log(frame.high()), -p[2])
        : frame.centre();
  }

  @Override
  public String defaultMethod() {
    return Catalogue.METHOD;
  }

  @Override
  public Regression regression() {
    return rule == Rule.SEARCH ? SearchOnly.INSTANCE : this;
  }

  @Override
  public boolean sets(int index) {
    return index < firstOwn;
  }

  @Override
  public Consumer<double[]> on(Ranks ranks, double[] fixed) {
    // The moments of a trimmed or censored record are not those of the distribution.
    if (rule == Rule.MOMENTS && ranks.kept().total() == ranks.n()) {
      return p -> {
        Moments m = Moments.of(ranks.kept().map(x -> linearize(0, x, p)));
        p[0] = Double.isNaN(fixed[0]) ? 1 / m.withUnbiasedVariance(ranks.n()).sd() : fixed[0];
        p[1] = Double.isNaN(fixed[1]) ? -p[0] * m.mean() : fixed[1];
      };
    }
    ProbabilityPaper paper = new ProbabilityPaper(ranks, q -> sign * link.quantile(q));
    return p -> {
      double[] own = own(p);
      double[] line =
          paper.line(x -> regressor.apply(x, own), fixed[0], rule == Rule.RATIO ? 0 : fixed[1]);
      System.arraycopy(line, 0, p, 0, firstOwn);
    };
  }

  private double[] own(double[] p) {
    return Arrays.copyOfRange(p, firstOwn, p.length);
  }
}
