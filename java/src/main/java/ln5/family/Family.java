package ln5.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import ln5.distribution.Distribution;
import ln5.math.BadInput;
import ln5.math.Probability;
import ln5.sample.Frame;
import ln5.sample.Moments;

/** A parametric family: how to build its members, and what estimators may know about it. */
public abstract class Family {
  static final String HOSKING_SIGN =
      "A positive shape bounds the upper tail, as in lmom and EnvStats; evd has the opposite sign.";

  private final String name;
  private final String title;
  private final String support;
  private final Set<Trait> traits;
  private final List<Parameter> parameters;

  protected Family(
      String name, String title, String support, Set<Trait> traits, Parameter... parameters) {
    this.name = name;
    this.title = title;
    this.support = support;
    this.traits = traits;
    this.parameters = List.of(parameters);
  }

  /** Builds a member from parameters that this family {@link #accepts}. */
  protected abstract Distribution create(double[] p);

  /** Returns the member with these parameters, or null if there is none. */
  public final Distribution member(double[] p) {
    return accepts(p) ? create(p) : null;
  }

  /** Returns the member with these parameters, or refuses them. */
  public final Distribution of(double... p) {
    if (!accepts(p)) {
      throw new BadInput(
          Arrays.toString(p)
              + " are not valid parameters "
              + parameterNames()
              + " of '"
              + name
              + "'. See ?families for their ranges.");
    }
    return create(p);
  }

  /** Returns true if the parameters give a distribution. */
  public boolean accepts(double[] p) {
    boolean valid = p.length == parameters.size();
    for (int i = 0; valid && i < p.length; i++) {
      valid = admits(i, p[i]);
    }
    return valid;
  }

  /** Returns true if one parameter may take a value. */
  public boolean admits(int index, double value) {
    return parameters.get(index).role().admits(value);
  }

  public final String name() {
    return name;
  }

  public final String title() {
    return title;
  }

  public final String support() {
    return support;
  }

  public final List<Parameter> parameters() {
    return parameters;
  }

  public final List<String> parameterNames() {
    List<String> names = new ArrayList<>();
    for (Parameter parameter : parameters) {
      names.add(parameter.name());
    }
    return names;
  }

  /** Returns true if the last parameter is a location that is held at 0 unless asked for. */
  public final boolean hasOptionalLocation() {
    return parameters.get(parameters.size() - 1).optional();
  }

  public final boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns true if the first two parameters only shift and stretch it. The others are shapes. */
  public final boolean hasLocationAndScale() {
    return parameterNames().indexOf("location") == 0
        && parameterNames().indexOf("scale") == 1
        && !is(Trait.ROUGH);
  }

  /** Returns the convention that a reader of the parameters must know, if any. */
  public String remark() {
    return "";
  }

  public String defaultMethod() {
    return "lmom";
  }

  /** Returns the value that the data must not be under, whatever the parameters. */
  public double domainStart() {
    return is(Trait.POSITIVE) ? 0 : Double.NEGATIVE_INFINITY;
  }

  /**
   * Solves for l1, l2, t3, t4, t5 directly. Returns null if the family has no direct solution, and
   * throws a {@link Refusal} that gives the reason if the L-moments are outside its region.
   */
  public Estimate fromLMoments(double[] l) {
    return null;
  }

  /** Solves for product moments directly, with the conventions of {@link #fromLMoments}. */
  public Estimate fromMoments(Moments m) {
    return null;
  }

  /** Returns the family of the logarithms if theirs are the moments to match; else null. */
  public Family ofLogarithms() {
    return null;
  }

  /** Returns the logarithm to which {@link #ofLogarithms} refers. */
  public double logarithm(double x) {
    return Math.log10(x);
  }

  /** Returns false for L-moment ratios that a search need not try to match. */
  public boolean mayHave(double[] l) {
    return true;
  }

  /** Holds, among the parameters that are NaN, any that the held ones leave unidentified. */
  public void identify(double[] fixed) {}

  /**
   * Returns the expected information of n exact values as a sum of weighted outer products; none if
   * the observed information is to serve.
   */
  public List<Direction> information(double[] p, double n) {
    return List.of();
  }

  /**
   * One term of an information matrix: a weight times the outer product of a vector with itself.
   */
  public record Direction(double weight, double[] vector) {}

  /** Returns the family's regression, or null. */
  public Regression regression() {
    return null;
  }

  /** Returns the coordinates for a search. Parameters are held where fixed is not NaN. */
  public Chart chart(Frame frame, double[] fixed) {
    return new Chart(this, frame, fixed);
  }

  /** Returns the transform of x on which a scale or location parameter acts linearly. */
  protected double linearize(int index, double x, double[] p) {
    return x;
  }

  /** Returns, roughly, that transform at a probability when location is 0 and scale 1. */
  protected double standard(Probability q, double[] p) {
    return (q.logLower() - q.logUpper()) / 1.7;
  }

  /** Returns the natural size of a {@link Role#SIZE} parameter. */
  protected double size(Frame frame, double[] p) {
    return frame.centre();
  }
}
