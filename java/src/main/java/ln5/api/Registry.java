package ln5.api;

import java.util.stream.Stream;
import ln5.estimate.Estimators;
import ln5.estimate.Request;
import ln5.family.Families;
import ln5.family.Family;
import ln5.family.Trait;
import ln5.model.Shapes;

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

  /**
   * Returns those of these words that hold for a family: "poles" if its density has poles or cusps,
   * "positive" if it cannot go under 0 unless asked to, "logarithms" if theirs are its moments,
   * "trend" if {@link Trends} fits it, and "excess" if it is one for the excesses over a threshold.
   */
  public static String[] traits(String name) {
    Family family = Families.named(name);
    return Stream.of(
            family.is(Trait.POLES) ? "poles" : "",
            Request.of(family, "").build().domainStart() >= 0 ? "positive" : "",
            family.ofLogarithms() != null ? "logarithms" : "",
            Shapes.serves(family) ? "trend" : "",
            family.is(Trait.CLOSED_BELOW) && family.hasLocationAndScale() ? "excess" : "")
        .filter(word -> !word.isEmpty())
        .toArray(String[]::new);
  }
}
