package ln5.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ln5.distribution.Distribution;
import ln5.distribution.Presentation;
import ln5.distribution.Transform;
import ln5.estimate.Fit;
import ln5.family.Families;
import ln5.family.Family;
import ln5.inference.Analysis;
import ln5.math.BadInput;
import ln5.math.Probability;

/** Reads and writes the flat form of a fitted distribution. */
final class Curves {
  private static final int EXTRA = 3;

  /** The relative difference that storing a curve as text may leave. */
  private static final double SAME = 1e-6;

  private Curves() {}

  static double[] flatten(Fit fit) {
    double[] parameters = fit.estimate().parameters();
    int k = parameters.length;
    double share = fit.presentation().zeroShare();
    double[] curve = Arrays.copyOf(parameters, k + EXTRA + (Double.isNaN(share) ? 0 : 1));
    curve[k] = fit.presentation().transform().code();
    curve[k + 1] = fit.presentation().unit();
    curve[k + 2] = fit.presentation().floor();
    Arrays.fill(curve, k + EXTRA, curve.length, share);
    return curve;
  }

  static double[] parameters(Family family, double[] curve) {
    int k = family.parameters().size();
    if (curve.length != k && curve.length != k + EXTRA && curve.length != k + EXTRA + 1) {
      throw new BadInput(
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
        : new Presentation(
                Transform.withCode(curve[k]),
                curve[k + 1],
                curve[k + 2],
                curve.length > k + EXTRA ? curve[k + EXTRA] : Double.NaN)
            .present(member);
  }

  /** Returns the distribution, or refuses invalid parameters. */
  static Distribution require(String name, double[] curve) {
    Family family = Families.named(name);
    family.of(parameters(family, curve));
    return read(name, curve);
  }

  /** Refuses a curve with another transform, unit, floor or held value than an analysis has. */
  static void requireSettings(Analysis analysis, double[] curve) {
    double[] own = flatten(analysis.fit());
    double[] fixed = analysis.request().fixed();
    if (curve.length != fixed.length && curve.length != own.length) {
      throw mismatch();
    }
    for (int i = 0; i < curve.length; i++) {
      double expected = i < fixed.length && !Double.isNaN(fixed[i]) ? fixed[i] : own[i];
      boolean same =
          Double.isNaN(expected)
              ? Double.isNaN(curve[i])
              : Math.abs(curve[i] - expected) <= SAME * Math.abs(expected);
      if (!same) {
        throw mismatch();
      }
    }
  }

  /** Refuses parameters whose quantiles are not those of a fit. */
  static void requireEstimate(Fit fit, double[] parameters) {
    Distribution expected = fit.member();
    Distribution given = fit.family().of(parameters);
    double spread = expected.quantile(0.9) - expected.quantile(0.1);
    for (double p : new double[] {0.01, 0.1, 0.5, 0.9, 0.99}) {
      double q = expected.quantile(p);
      if (Math.abs(given.quantile(p) - q)
          > SAME * Math.max(spread, Math.abs(q - expected.quantile(0.5)))) {
        throw mismatch();
      }
    }
  }

  private static BadInput mismatch() {
    return new BadInput(
        "This curve is not the fit of these values by this method with these options. Pass"
            + " exactly what was given to Fits.fit, or ask its FitResult.");
  }

  static List<Probability> probabilities(double[] p, boolean lowerTail) {
    List<Probability> all = new ArrayList<>();
    for (double one : p) {
      all.add(Probability.of(one, lowerTail, false));
    }
    return all;
  }
}
