package ln5.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import ln5.distribution.Transform;
import ln5.family.Family;
import ln5.family.Role;
import ln5.math.BadInput;

/** A family, an estimator and settings that have been checked to make sense together. No data. */
public final class Request {
  private final Family family;
  private final Estimator estimator;
  private final double[] fixed;
  private final double[] start;
  private final Transform transform;
  private final boolean normalizes;
  private final double censorBelow;
  private final Zeros zeros;
  private final double[] trim;
  private final double power;
  private final int eta;
  private final Map<String, Double> settings;

  private Request(Builder from, double[] fixed) {
    family = from.family;
    estimator = from.estimator;
    this.fixed = fixed;
    start = from.start.clone();
    transform = from.transform;
    normalizes = from.normalizes;
    censorBelow = from.censorBelow;
    zeros = from.zeros;
    trim = from.trim;
    power = from.power;
    settings = Map.copyOf(from.settings);
    eta = estimator.takes(Option.ETA) ? from.eta : 0;
  }

  /** Begins a request. An empty method means the family's default. */
  public static Builder of(Family family, String method) {
    return new Builder(family, Estimators.named(method, family));
  }

  public Family family() {
    return family;
  }

  public Estimator estimator() {
    return estimator;
  }

  /** Returns the values to hold, with NaN for the parameters to estimate. */
  public double[] fixed() {
    return fixed.clone();
  }

  /** Returns a setting of a {@link Procedure}, or another number if it was not given. */
  public double setting(String name, double otherwise) {
    return settings.getOrDefault(name, otherwise);
  }

  /** Returns the number of parameters to estimate. */
  public int freeCount() {
    int count = 0;
    for (double value : fixed) {
      count += Double.isNaN(value) ? 1 : 0;
    }
    return count;
  }

  public boolean holdsAny() {
    return freeCount() < fixed.length;
  }

  boolean holdsOnlyOptionalLocation() {
    int last = fixed.length - 1;
    return family.hasOptionalLocation() && freeCount() == last && !Double.isNaN(fixed[last]);
  }

  /** Refuses if the estimator cannot take what a record holds. */
  public void require(Option option) {
    option.require(estimator);
    if (option == Option.HISTORY) {
      requireUpright(transform);
      check(
          zeros != Zeros.CONDITIONAL,
          "A year without a flood may have been dry, so 'historical' does not go with zeros ="
              + " \"conditional\". Leave out 'zeros', and they are censored.");
    }
  }

  /** Returns the value that the data must not be under: that of the family, or a held lower end. */
  public double domainStart() {
    for (int i = 0; i < fixed.length; i++) {
      if (family.parameters().get(i).role() == Role.LOWER_END && !Double.isNaN(fixed[i])) {
        return fixed[i];
      }
    }
    return family.domainStart();
  }

  Zeros zeros() {
    return zeros;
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

  Transform transform() {
    return transform;
  }

  boolean normalizes() {
    return normalizes;
  }

  /** Returns the censoring limit: NaN for the default, and minus infinity for none. */
  double censorBelow() {
    return censorBelow;
  }

  /** Returns the fraction left out of a tail (0 lower, 1 upper) on the scale of the fit. */
  double trim(int tail) {
    return trim[transform.reverses() ? 1 - tail : tail];
  }

  double power() {
    return power;
  }

  /** Returns the order of the LH-moments; 0 for an estimator that has none. */
  int eta() {
    return eta;
  }

  private static void requireUpright(Transform transform) {
    check(
        !transform.reverses(),
        "The humidity transform reverses the tails, so 'censor.below' and 'historical' do not"
            + " apply. Leave them out; values of 100 are censored anyway.");
  }

  private static void check(boolean condition, String message) {
    if (!condition) {
      throw new BadInput(message);
    }
  }

  /** Takes the settings one by one, and refuses each that is out of range or out of place. */
  public static final class Builder {
    private final Family family;
    private final Estimator estimator;
    private final double[] fixed;
    private final double[] start;
    private final Map<String, Double> settings = new TreeMap<>();
    private Transform transform = Transform.NONE;
    private boolean normalizes;
    private boolean freesLocation;
    private double censorBelow = Double.NaN;
    private Zeros zeros = Zeros.USUAL;
    private double[] trim = {0, 0};
    private double power = 2;
    private int eta = 2;

    private Builder(Family family, Estimator estimator) {
      this.family = family;
      this.estimator = estimator;
      fixed = new double[family.parameters().size()];
      Arrays.fill(fixed, Double.NaN);
      start = fixed.clone();
    }

    /** Holds a parameter at a value. */
    public Builder fixed(String parameter, double value) {
      Option.FIXED.require(estimator);
      fixed[index("fixed", parameter, value)] = value;
      return this;
    }

    /** Adds a value to the starting point. */
    public Builder start(String parameter, double value) {
      start[index("start", parameter, value)] = value;
      return this;
    }

    /** Fits a change of variable of the data. */
    public Builder transform(Transform change) {
      transform = change;
      return this;
    }

    /** Fits the values over their mean. */
    public Builder normalize(boolean wanted) {
      normalizes = wanted;
      return this;
    }

    /** Frees a location that is otherwise held at 0. */
    public Builder freeLocation(boolean wanted) {
      if (wanted && family.hasOptionalLocation()) {
        Option.LOCATION.require(estimator);
      }
      freesLocation = wanted;
      return this;
    }

    /** Censors the values under a limit; minus infinity turns the default censoring off. */
    public Builder censorBelow(double limit) {
      check(limit < Double.POSITIVE_INFINITY, "'censor.below' must be finite.");
      if (Double.isFinite(limit)) {
        Option.CENSORING.require(estimator);
      }
      censorBelow = limit;
      return this;
    }

    /** Says what to make of zeros. */
    public Builder zeros(Zeros treatment) {
      zeros = treatment;
      return this;
    }

    /** Leaves out one fraction of both tails, or one of the lower and one of the upper. */
    public Builder trim(double... fractions) {
      Option.TRIM.require(estimator);
      int n = fractions.length;
      trim = n == 0 ? trim : new double[] {fractions[0], fractions[n - 1]};
      check(
          n <= 2 && trim[0] >= 0 && trim[1] >= 0 && trim[0] + trim[1] < 1,
          "'trim' must be one or two fractions, each at least 0, that leave some of the record.");
      return this;
    }

    /** Sets the exponent of the criterion. */
    public Builder power(double exponent) {
      Option.POWER.require(estimator);
      check(exponent >= 0.1 && exponent <= 4, "'power' must be from 0.1 to 4.");
      power = exponent;
      return this;
    }

    /** Sets the order of the LH-moments. */
    public Builder eta(double order) {
      Option.ETA.require(estimator);
      check(
          order >= 0 && order <= 8 && order % 1 == 0, "'eta' must be a whole number from 0 to 8.");
      eta = (int) order;
      return this;
    }

    /** Gives a setting of a {@link Procedure}. */
    public Builder setting(String name, double value) {
      check(
          estimator instanceof Procedure procedure && procedure.settings().contains(name),
          "There is no option '" + name + "' for this method. See ?fit_family.");
      settings.put(name, value);
      return this;
    }

    /** Returns the request, or refuses settings that do not go together. */
    public Request build() {
      if (Double.isFinite(censorBelow)) {
        requireUpright(transform);
      }
      check(
          zeros != Zeros.CONDITIONAL || transform == Transform.NONE,
          "zeros = \"conditional\" is for amounts such as flow and rain. Leave out 'transform'.");
      check(
          !(estimator instanceof Procedure)
              || (transform == Transform.NONE && !normalizes && zeros != Zeros.CONDITIONAL),
          "Method '"
              + estimator.label()
              + "' takes the values as they stand. Leave out 'transform', 'normalize' and"
              + " 'zeros'.");
      double[] held = fixed.clone();
      int last = held.length - 1;
      boolean optional = family.hasOptionalLocation() && Double.isNaN(held[last]);
      check(
          optional || !freesLocation,
          "'location = TRUE' frees a location that is otherwise held at 0, as in beta-P, and is not"
              + " in 'fixed'. Leave it out here.");
      if (optional && !freesLocation) {
        held[last] = 0;
      }
      family.identify(held);
      return new Request(this, held);
    }

    private int index(String argument, String parameter, double value) {
      List<String> names = family.parameterNames();
      int index = names.indexOf(parameter);
      if (index < 0) {
        throw new BadInput(
            "'"
                + argument
                + "' names '"
                + parameter
                + "', which is not a parameter of '"
                + family.name()
                + "'. Use: "
                + String.join(", ", names)
                + ".");
      }
      if (!family.admits(index, value)) {
        throw new BadInput(
            "'"
                + argument
                + "' gives "
                + parameter
                + " = "
                + value
                + ", which is outside its range. See ?families.");
      }
      return index;
    }
  }
}
