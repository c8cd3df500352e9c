package ln5.api;

import ln5.distribution.Families;
import ln5.distribution.Family;
import ln5.estimate.Method;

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
      String.join(" ", Method.namesFor(family)),
      family.support(),
      family.remark()
    };
  }
}
