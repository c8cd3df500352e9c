package ln5.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ln5.distribution.Distribution;
import ln5.distribution.Families;
import ln5.distribution.Family;
import ln5.distribution.Presentation;
import ln5.distribution.Transform;
import ln5.estimate.Fit;
import ln5.math.Probability;
import ln5.math.Refusal;

/** Reads and writes the flat form of a fitted distribution. */
final class Curves {
  private static final int EXTRA = 3;

  private Curves() {}

  static double[] flatten(Fit fit) {
    double[] parameters = fit.estimate().parameters();
    int k = parameters.length;
    double[] curve = Arrays.copyOf(parameters, k + EXTRA);
    curve[k] = fit.presentation().transform().code();
    curve[k + 1] = fit.presentation().unit();
    curve[k + 2] = fit.presentation().floor();
    return curve;
  }

  static double[] parameters(Family family, double[] curve) {
    int k = family.parameters().size();
    if (curve.length != k && curve.length != k + EXTRA) {
      throw new Refusal(
          "The family '" + family.name() + "' takes " + family.parameterNames() + ".");
    }
    return curve.length == k ? curve : Arrays.copyOf(curve, k);
  }

  /** Returns the distribution, or null if the parameters are invalid. */
  static Distribution read(String name, double[] curve) {
    Family family = Families.named(name);
    int k = family.parameters().size();
    Distribution member = family.member(parameters(family, curve));
    return member == null || curve.length == k
        ? member
        : new Presentation(Transform.withCode(curve[k]), curve[k + 1], curve[k + 2])
            .present(member);
  }

  /** Returns the distribution, or refuses invalid parameters. */
  static Distribution require(String name, double[] curve) {
    Family family = Families.named(name);
    family.of(parameters(family, curve));
    return read(name, curve);
  }

  static List<Probability> probabilities(double[] p, boolean lowerTail) {
    List<Probability> all = new ArrayList<>();
    for (double one : p) {
      all.add(Probability.of(one, lowerTail, false));
    }
    return all;
  }
}
