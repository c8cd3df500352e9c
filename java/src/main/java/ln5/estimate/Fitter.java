package ln5.estimate;

import java.util.List;
import ln5.distribution.Estimate;
import ln5.distribution.Family;
import ln5.distribution.LogNormal5;
import ln5.distribution.Role;
import ln5.distribution.Trait;
import ln5.math.Refusal;
import ln5.math.Text;
import ln5.sample.Sample;
import ln5.sample.Tally;

/** Checks that a record can carry a request, and hands it to the right estimator. */
public final class Fitter {
  private Fitter() {}

  /** Fits a record. */
  public static Fit fit(Request request, Evidence evidence) {
    return fit(request, evidence, request.starts(), false);
  }

  /** Fits a resample of the record behind a fit, starting from that fit too. */
  public static Fit refit(Request request, Evidence evidence, Fit parent) {
    return fit(request, evidence, List.of(parent.estimate().parameters()), true);
  }

  private static Fit fit(Request request, Evidence evidence, List<double[]> starts, boolean warm) {
    Sample sample = request.method().censors() ? evidence.sample() : Sample.of(evidence.gauged());
    Problem problem = new Problem(request, sample, starts, warm);
    checkSize(problem, evidence.gauged());
    checkDomain(problem);
    Estimate estimate = request.freeCount() == 0 ? Estimate.of(request.fixed()) : solve(problem);
    if (!request.family().accepts(estimate.parameters())) {
      throw new Refusal(
          "Method '"
              + request.method().label()
              + "' gives no valid member of '"
              + request.family().name()
              + "' here. Check 'fixed', or try another method or family.");
    }
    return new Fit(request.family(), estimate, evidence.presentation(), evidence.limit());
  }

  private static Estimate solve(Problem problem) {
    Method method = problem.request().method();
    return switch (method.kind()) {
      case LIKELIHOOD -> maximizeLikelihood(problem);
      case DISTANCE -> DistanceSearch.run(problem);
      case MOMENTS -> MomentMatching.run(problem);
      case LN3_ONLY -> new ThresholdEstimators(problem.sample().exact()).run(method);
    };
  }

  private static Estimate maximizeLikelihood(Problem problem) {
    if (problem.family() instanceof LogNormal5 && problem.sample().rounded().size() == 0) {
      return new BreakSearch(problem).run();
    }
    Estimate special =
        problem.family().is(Trait.ROUGH)
            ? RoughLikelihood.fit(problem)
            : GevLikelihood.fit(problem);
    return special != null ? special : new LikelihoodSearch(problem).run();
  }

  private static void checkSize(Problem problem, Tally gauged) {
    Request request = problem.request();
    int needed = Math.max(2, request.freeCount() + 1);
    long n = (long) gauged.total();
    if (n < needed + request.eta()) {
      throw new Refusal(
          "The record is too short: "
              + n
              + (n == 1 ? " value" : " values")
              + ", but this fit of '"
              + request.family().name()
              + "' needs at least "
              + (needed + request.eta())
              + ". Use more data, or a family with fewer parameters.");
    }
    if (gauged.size() == 1) {
      throw new Refusal(
          "The record is constant: all "
              + n
              + " values are equal, so it has no spread to fit."
              + " Check that this is the right column.");
    }
    boolean trimmed = request.trim(0) + request.trim(1) > 0;
    int distinct = trimmed ? problem.ranks().kept().size() : problem.sample().exact().size();
    if (distinct < needed) {
      throw new Refusal(
          "The record has too few distinct values: "
              + distinct
              + (distinct < gauged.size() ? " left after censoring and trimming" : "")
              + ", but this fit of '"
              + request.family().name()
              + "' needs at least "
              + needed
              + ". Use more data, or a family with fewer parameters.");
    }
  }

  private static void checkDomain(Problem problem) {
    Family family = problem.family();
    double start = family.domainStart();
    double[] fixed = problem.request().fixed();
    for (int i = 0; i < fixed.length; i++) {
      if (family.parameters().get(i).role() == Role.LOWER_END && !Double.isNaN(fixed[i])) {
        start = fixed[i];
      }
    }
    if (start == Double.NEGATIVE_INFINITY) {
      return;
    }
    Method method = problem.request().method();
    double least =
        method == Method.MLE ? problem.sample().lowest() : problem.ranks().kept().values()[0];
    boolean open = method.censors() ? !family.is(Trait.CLOSED_BELOW) : family.is(Trait.LOGARITHMS);
    if (least < start || (open && least == start)) {
      throw new Refusal(
          "This fit of '"
              + family.name()
              + "' needs values above "
              + Text.of(start)
              + ", but the record reaches "
              + Text.of(least)
              + ". Censor the low values ('censor.below', with 'mle' or a distance method), free"
              + " the lower end, or use a family that has a location, such as 'gev'.");
    }
  }
}
