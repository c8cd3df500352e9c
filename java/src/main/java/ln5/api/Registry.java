package ln5.api;

import ln5.estimate.Estimators;
import ln5.family.Families;
import ln5.family.Family;
import ln5.family.Trait;

/** The families, their parameters and their methods. */
public final class Registry {
  private Registry() {}

  /** Returns the names of all families. */
  public static String[] families() {
    return Families.all().stream().map(Family::name).toArray(String[]::new);
  }

  /**
   * Returns a family's title, parameters, optional parameters (0 unless asked for), methods with
   * the default first, support, and a remark on its conventions. Lists are separated by spaces.
   */
  public static String[] describe(String name) {
    Family family = Families.named(name);
    return new String[] {
      family.title(),
      String.join(" ", family.parameterNames()),
      family.hasOptionalLocation() ? "location" : "",
      String.join(" ", Estimators.namesFor(family)),
      family.support(),
      family.remark()
    };
  }

  /** Returns true if a family's density has poles or cusps, so that its profile is approximate. */
  public static boolean hasPoles(String name) {
    return Families.named(name).is(Trait.POLES);
  }
}
