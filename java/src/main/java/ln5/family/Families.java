package ln5.family;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ln5.family.cumfreq.Catalogue;
import ln5.math.BadInput;

/** The registry: every family by name. */
public final class Families {
  public static final LogNormal5 LN5 = new LogNormal5(false);
  public static final LogNormal5 MLN5 = new LogNormal5(true);
  public static final LogNormal3 LN3 = new LogNormal3();

  private Families() {}

  /** Returns every family, in the order in which they are listed. */
  public static List<Family> all() {
    return List.copyOf(Table.BY_NAME.values());
  }

  /** Returns the family with a name, or refuses the name. */
  public static Family named(String name) {
    Family family =
        switch (name) {
          case "ln5" -> LN5;
          case "mln5" -> MLN5;
          case "ln3" -> LN3;
          default -> Table.BY_NAME.get(name);
        };
    if (family == null) {
      throw new BadInput("There is no family '" + name + "'. families() lists the names.");
    }
    return family;
  }

  /** Returns the families to suggest when another cannot take a sample's L-moments, in order. */
  public static List<Family> forAnyLMoments() {
    return List.of(named("kap"), named("wak"), named("gev"), named("gum"));
  }

  /** Returns the family to suggest when another cannot take a sample's moments. */
  public static Family forAnyMoments() {
    return named("pe3");
  }

  /** Built on first use, so that a first log-normal fit does not load every class. */
  private static final class Table {
    static final Map<String, Family> BY_NAME = new LinkedHashMap<>();

    static {
      List<Family> families =
          new ArrayList<>(
              List.of(
                  LN5,
                  MLN5,
                  LN3,
                  new BetaFamily("betap", false, "lmom"),
                  new BetaFamily("betak", true, "lmom"),
                  new PowerNormal(),
                  new GeneralizedGamma(),
                  new GeneralizedWeibull(),
                  new TwoPieceCauchy(),
                  new LogPearson3(),
                  new Exponential(),
                  new Gamma(),
                  new GeneralizedExtremeValue("gev", "lmom"),
                  new GeneralizedLogistic(),
                  new GeneralizedNormal(),
                  new GeneralizedPareto(),
                  new Gumbel(),
                  new Kappa(),
                  new Gaussian(),
                  new Pearson3(),
                  new Wakeby(),
                  new Weibull(),
                  new LogNormal2()));
      families.addAll(Catalogue.families());
      for (Family family : families) {
        BY_NAME.put(family.name(), family);
      }
    }
  }
}
