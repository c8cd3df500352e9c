package ln5.estimate;

import java.util.ArrayList;
import java.util.List;
import ln5.distribution.Families;
import ln5.distribution.Family;
import ln5.distribution.LogNormal3;
import ln5.distribution.Trait;
import ln5.math.Refusal;

/** The estimators, and which families each one serves. */
public enum Method {
  MLE("mle", Kind.LIKELIHOOD),
  MPS("mps", Kind.DISTANCE),
  POM("pom", Kind.DISTANCE),
  LSM("lsm", Kind.DISTANCE),
  RLSM("rlsm", Kind.DISTANCE),
  TM("tm", Kind.DISTANCE),
  TM1("tm1", Kind.DISTANCE),
  TM2("tm2", Kind.DISTANCE),
  REGRESSION("regression", Kind.DISTANCE),
  LMOM("lmom", Kind.MOMENTS),
  LMOM3("lmom3", Kind.MOMENTS),
  LHMOM("lhmom", Kind.MOMENTS),
  MME("mme", Kind.MOMENTS),
  MMUE("mmue", Kind.MOMENTS),
  MMME("mmme", Kind.LN3_ONLY),
  ZERO_SKEW("zero.skew", Kind.LN3_ONLY),
  ROYSTON_SKEW("royston.skew", Kind.LN3_ONLY),
  ROYSTON_MOMENTS("royston.moments", Kind.LN3_ONLY),
  MMLE("mmle", Kind.LN3_ONLY),
  MEDIAN("median", Kind.LN3_ONLY),
  ENTROPY("entropy", Kind.LN3_ONLY);

  /** Groups of methods that take the same options. */
  enum Kind {
    LIKELIHOOD,
    DISTANCE,
    MOMENTS,
    LN3_ONLY
  }

  private final String label;
  private final Kind kind;

  Method(String label, Kind kind) {
    this.label = label;
    this.kind = kind;
  }

  /** Returns a family's method by name; "lmle" is "mle". */
  public static Method named(String name, Family family) {
    for (Method method : values()) {
      if (method.label.equals("lmle".equals(name) ? "mle" : name) && method.serves(family)) {
        return method;
      }
    }
    throw new Refusal(
        "The family '"
            + family.name()
            + "' has no method '"
            + name
            + "'. Use one of: "
            + String.join(", ", namesFor(family))
            + ".");
  }

  /** Returns the names of a family's methods, its default first. */
  public static List<String> namesFor(Family family) {
    List<String> names = new ArrayList<>(List.of(Families.defaultMethod(family)));
    for (Method method : values()) {
      if (method.serves(family) && !names.contains(method.label)) {
        names.add(method.label);
      }
    }
    return names;
  }

  public String label() {
    return label;
  }

  /** Returns true unless the method takes zeros as they stand. */
  public boolean censors() {
    return kind == Kind.LIKELIHOOD || kind == Kind.DISTANCE;
  }

  Kind kind() {
    return kind;
  }

  private boolean serves(Family family) {
    return switch (this) {
      case REGRESSION -> family.regression() != null;
      case LMOM, LHMOM -> family.is(Trait.LMOMENTS);
      case LMOM3 -> family.hasOptionalLocation();
      case MME, MMUE -> family.is(Trait.MOMENTS);
      default -> kind != Kind.LN3_ONLY || family instanceof LogNormal3;
    };
  }
}
