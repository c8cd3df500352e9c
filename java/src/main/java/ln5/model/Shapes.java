package ln5.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import ln5.distribution.Distribution;
import ln5.family.Family;
import ln5.family.Parameter;
import ln5.family.Trait;
import ln5.math.BadInput;
import ln5.math.Box;

/**
 * The members of a family with location 0 and scale 1, over coordinates for its shapes. A positive
 * shape has its logarithm for a coordinate.
 */
public final class Shapes {
  /** Where the density rises from an end by a lower power than this, the likelihood has a spike. */
  private static final double LEAST_POWER = 0.02;

  private static final Map<String, Shapes> KNOWN = new ConcurrentHashMap<>();

  private final Family family;
  private final Box box;

  private Shapes(Family family) {
    this.family = family;
    box = new Box(new double[size()], new double[size()]);
    for (int j = 0; j < size(); j++) {
      Parameter shape = family.parameters().get(j + 2);
      box.low()[j] = regularUpTo(j, isPositive(j) ? -3 : shape.low());
      box.high()[j] = regularUpTo(j, isPositive(j) ? 5 : shape.high());
    }
  }

  /** Returns true if the family, or that of its logarithms, has a location and a scale. */
  public static boolean serves(Family family) {
    return plain(family).hasLocationAndScale();
  }

  /** Returns the shapes of a family, or of that of its logarithms. */
  public static Shapes of(Family family) {
    if (!serves(family)) {
      throw new BadInput(
          "The family '"
              + family.name()
              + "' has no location and scale that covariates could move. Use one that has;"
              + " ?fit_trend lists them.");
    }
    return KNOWN.computeIfAbsent(family.name(), name -> new Shapes(plain(family)));
  }

  private static Family plain(Family family) {
    return family.ofLogarithms() == null ? family : family.ofLogarithms();
  }

  public int size() {
    return family.parameters().size() - 2;
  }

  /** Returns the range in which the likelihood is bounded. The result must not be changed. */
  public Box box() {
    return box;
  }

  public double value(int j, double coordinate) {
    return isPositive(j) ? Math.exp(coordinate) : coordinate;
  }

  public double coordinate(int j, double value) {
    return isPositive(j) ? Math.log(value) : value;
  }

  /** Returns coordinates to start from, the most usual first. */
  public List<double[]> trials() {
    List<double[]> trials = new ArrayList<>(List.of(usual()));
    for (int j = 0; j < size(); j++) {
      for (double share : new double[] {-0.3, 0.3, -0.7, 0.7}) {
        double[] trial = usual();
        trial[j] += share * Math.min(box.high()[j] - trial[j], trial[j] - box.low()[j]);
        trials.add(trial);
      }
    }
    return trials;
  }

  /** Returns the member at some coordinates, or null. */
  public Distribution member(double[] coordinates) {
    double[] parameters = new double[size() + 2];
    parameters[1] = 1;
    for (int j = 0; j < size(); j++) {
      parameters[j + 2] = value(j, coordinates[j]);
    }
    return family.member(parameters);
  }

  /** Returns true if the density may stay above 0 at its lower end. */
  public boolean isClosedBelow() {
    return family.is(Trait.CLOSED_BELOW);
  }

  private boolean isPositive(int j) {
    return !family.admits(j + 2, -1);
  }

  private double[] usual() {
    double[] usual = new double[size()];
    Arrays.setAll(usual, j -> isPositive(j) ? 1 : 0);
    return usual;
  }

  /**
   * Returns how far one coordinate can go towards a limit while the density vanishes at its ends.
   */
  private double regularUpTo(int j, double limit) {
    double[] at = usual();
    double inside = at[j];
    double outside = limit;
    for (int step = 0; step < 12; step++) {
      at[j] = step == 0 ? limit : (inside + outside) / 2;
      Distribution member = member(at);
      boolean spike =
          (!isClosedBelow() && power(member, member.lower(), 1) < LEAST_POWER)
              || power(member, member.upper(), -1) < LEAST_POWER;
      inside = spike ? inside : at[j];
      outside = spike ? at[j] : outside;
    }
    return inside;
  }

  private static double power(Distribution member, double end, int inwards) {
    return (member.logDensity(end + inwards * 1e-8) - member.logDensity(end + inwards * 1e-10))
        / Math.log(100);
  }
}
