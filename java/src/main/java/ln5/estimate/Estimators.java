package ln5.estimate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import ln5.family.Family;
import ln5.math.BadInput;

/** The registry: the general estimators, and then those that have registered themselves. */
public final class Estimators {
  private static final List<Estimator> ALL = load();

  private Estimators() {}

  /** Returns a family's estimator by name. The empty name is its default, and "lmle" is "mle". */
  public static Estimator named(String name, Family family) {
    String label = name.isEmpty() ? family.defaultMethod() : name;
    label = "lmle".equals(label) ? "mle" : label;
    for (int i = ALL.size() - 1; i >= 0; i--) {
      if (ALL.get(i).label().equals(label) && ALL.get(i).serves(family)) {
        return ALL.get(i);
      }
    }
    throw new BadInput(
        "The family '"
            + family.name()
            + "' has no method '"
            + name
            + "'. Use one of: "
            + String.join(", ", namesFor(family))
            + ".");
  }

  /** Returns the names of a family's estimators, its default first. */
  public static List<String> namesFor(Family family) {
    Set<String> names = new LinkedHashSet<>(List.of(family.defaultMethod()));
    for (Estimator estimator : ALL) {
      if (estimator.serves(family)) {
        names.add(estimator.label());
      }
    }
    return List.copyOf(names);
  }

  private static List<Estimator> load() {
    List<Estimator> all = new ArrayList<>(List.of(new MaximumLikelihood()));
    all.addAll(List.of(DistanceMethod.values()));
    all.add(new DurationMethod());
    all.addAll(List.of(MomentMethod.values()));
    for (Estimator.Provider provider :
        ServiceLoader.load(Estimator.Provider.class, Estimators.class.getClassLoader())) {
      all.addAll(provider.estimators());
    }
    return List.copyOf(all);
  }
}
