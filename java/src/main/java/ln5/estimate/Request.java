package ln5.estimate;

import java.util.Arrays;
import java.util.List;
import ln5.distribution.Families;
import ln5.distribution.Family;
import ln5.distribution.LogNormal5;
import ln5.distribution.Transform;
import ln5.math.Refusal;

/** A family, a method and options that have been checked to make sense together. */
public final class Request {
  /** The longest record. Fitting takes about 100 bytes a value if no value repeats. */
  public static final int MOST_VALUES = 50_000_000;

  private static final List<String> KNOWN =
      List.of(
          "censor.below",
          "resolution",
          "trim",
          "power",
          "normalize",
          "transform",
          "eta",
          "location",
          "historical.values",
          "historical.counts",
          "historical.threshold",
          "historical.years");

  private final Family family;
  private final Method method;
  private final Options options;
  private final double[] fixed;
  private final double[] start;
  private final Transform transform;

  /** Checks a request. An empty method name means the family's default. */
  public Request(String familyName, String methodName, String optionText) {
    family = Families.named(familyName);
    method =
        Method.named(methodName.isEmpty() ? Families.defaultMethod(family) : methodName, family);
    options = new Options(optionText);
    for (String name : options.names()) {
      if (!KNOWN.contains(name) && !name.startsWith("fixed.") && !name.startsWith("start.")) {
        throw new Refusal("There is no option '" + name + "'. See ?fit_family.");
      }
    }
    transform = Transform.withCode(options.one("transform", 0));
    fixed = parameterValues("fixed");
    start = parameterValues("start");
    holdWhatIsNotEstimated();
    checkMethodTakesOptions();
    checkRanges();
  }

  public Family family() {
    return family;
  }

  public Method method() {
    return method;
  }

  /** Returns the values to hold, with NaN for the parameters to estimate. */
  public double[] fixed() {
    return fixed.clone();
  }

  public int freeCount() {
    int count = 0;
    for (double value : fixed) {
      count += Double.isNaN(value) ? 1 : 0;
    }
    return count;
  }

  /** Returns the user's starting point, if there is one; NaN marks a value not given. */
  List<double[]> starts() {
    for (double value : start) {
      if (!Double.isNaN(value)) {
        return List.of(start);
      }
    }
    return List.of();
  }

  Options options() {
    return options;
  }

  Transform transform() {
    return transform;
  }

  /** Returns the fraction left out of a tail (0 lower, 1 upper) on the scale of the fit. */
  double trim(int tail) {
    double[] trim = options.all("trim");
    int side = transform.reverses() ? 1 - tail : tail;
    return trim.length == 0 ? 0 : trim[side % trim.length];
  }

  double power() {
    return options.one("power", 2);
  }

  /** Returns the order of the LH-moments; 0 for every other method. */
  int eta() {
    return method == Method.LHMOM ? (int) options.one("eta", 2) : 0;
  }

  private double[] parameterValues(String argument) {
    List<String> names = family.parameterNames();
    double[] values = new double[names.size()];
    Arrays.fill(values, Double.NaN);
    for (String option : options.names()) {
      if (option.startsWith(argument + ".")) {
        String name = option.substring(argument.length() + 1);
        int index = names.indexOf(name);
        require(
            index >= 0,
            "'"
                + argument
                + "' names '"
                + name
                + "', which is not a parameter of '"
                + family.name()
                + "'. Use: "
                + String.join(", ", names)
                + ".");
        values[index] = options.one(option, 0);
        require(
            family.admits(index, values[index]),
            "'"
                + argument
                + "' gives "
                + name
                + " = "
                + values[index]
                + ", which is outside its range. See ?families.");
      }
    }
    return values;
  }

  private void holdWhatIsNotEstimated() {
    int last = fixed.length - 1;
    boolean wanted = options.one("location", 0) != 0;
    require(
        !wanted || (family.hasOptionalLocation() && Double.isNaN(fixed[last])),
        "'location = TRUE' frees the location of 'betap' and 'betak' when it is not in 'fixed'."
            + " Leave it out here.");
    if (family.hasOptionalLocation() && !wanted && Double.isNaN(fixed[last])) {
      fixed[last] = 0;
    }
    // At b = 1 only ln a + mu is identified.
    if (family instanceof LogNormal5
        && fixed[LogNormal5.B] == 1
        && Double.isNaN(fixed[LogNormal5.A])
        && Double.isNaN(fixed[LogNormal5.MU])) {
      fixed[LogNormal5.MU] = 0;
    }
  }

  private void checkMethodTakesOptions() {
    boolean likelihood = method == Method.MLE;
    boolean distance = method.kind() == Method.Kind.DISTANCE;
    only("trim", distance, "a distance method such as 'pom', 'lsm' or 'mps'");
    only("power", method == Method.POM, "method 'pom'");
    only("eta", method == Method.LHMOM, "method 'lhmom'");
    only("resolution", likelihood, "the likelihood (method 'mle')");
    only("historical.years", likelihood, "the likelihood (method 'mle')");
    boolean limit = Double.isFinite(options.one("censor.below", Double.NaN));
    only("censor.below", !limit || method.censors(), "the likelihood or a distance method");
    require(
        !transform.reverses() || !(limit || options.has("historical.years")),
        "The humidity transform reverses the tails, so 'censor.below' and 'historical' do not"
            + " apply. Leave them out; values of 100 are censored anyway.");
    require(
        method.kind() != Method.Kind.LN3_ONLY || freeCount() == fixed.length,
        "Method '"
            + method.label()
            + "' estimates all three parameters, so it cannot take 'fixed'."
            + " Use 'lmle', 'lmom' or 'mme'.");
    require(
        method != Method.LMOM3 || options.one("location", 0) == 0,
        "Method 'lmom3' matches three L-moments, too few for a free location. Use 'lmom'.");
  }

  private void checkRanges() {
    require(
        options.all("trim").length <= 2 && trim(0) >= 0 && trim(1) >= 0 && trim(0) + trim(1) < 1,
        "'trim' must be one or two fractions, each at least 0, that leave some of the record.");
    require(power() >= 0.1 && power() <= 4, "'power' must be from 0.1 to 4.");
    double eta = options.one("eta", 2);
    require(eta >= 0 && eta <= 8 && eta % 1 == 0, "'eta' must be a whole number from 0 to 8.");
    require(
        options.one("censor.below", 0) < Double.POSITIVE_INFINITY,
        "'censor.below' must be finite.");
    for (double step : options.all("resolution")) {
      require(step > 0 && Double.isFinite(step), "'resolution' must be positive and finite.");
    }
  }

  private void only(String option, boolean allowed, String where) {
    if (options.has(option) && !allowed) {
      throw new Refusal(
          "'"
              + option.replace(".years", "")
              + "' has no meaning for this method. Leave it out, or use "
              + where
              + ".");
    }
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new Refusal(message);
    }
  }
}
