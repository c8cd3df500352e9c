package ln5.estimate;

import java.util.List;
import ln5.distribution.Transform;
import ln5.family.Estimate;
import ln5.family.Family;
import ln5.family.Trait;
import ln5.math.BadInput;
import ln5.math.NoEstimate;
import ln5.math.Text;
import ln5.sample.Rows;
import ln5.sample.Sample;
import ln5.sample.Tally;

/** Checks that a record can carry a request, and hands it to the estimator. */
public final class Fitter {
  /** The longest record. Fitting takes about 100 bytes a value if no value repeats. */
  private static final int MOST_VALUES = 50_000_000;

  private Fitter() {}

  /** Refuses rows that are no record, or that the request cannot take. */
  public static void check(Request request, Rows rows) {
    double[] values = rows.gauged().values();
    if (values.length == 0) {
      throw new BadInput("The record is empty: there is no finite value to fit. Check the data.");
    }
    if (values.length > MOST_VALUES) {
      throw new BadInput("The record is over the limit of 50 million values. Fit it in parts.");
    }
    Transform transform = request.transform();
    for (double value : values) {
      if (!(Math.abs(value) < 1e150)) {
        throw new BadInput(
            "The record holds " + value + ". Values must be finite and under 1e150 in size.");
      }
      if (!transform.admits(value)) {
        throw new BadInput(
            "The record holds "
                + Text.of(value)
                + (transform.reverses()
                    ? ", but relative humidity must be above 0 and at most 100 per cent."
                    : ", but a temperature in degrees Celsius must be above -273.15.")
                + " Check the unit and the codes for missing values.");
      }
    }
    if (rows.isRounded()) {
      request.require(Option.ROUNDING);
    }
    if (values.length < rows.gauged().size()) {
      request.require(Option.INTERVALS);
    }
    if (rows.periods().size() > 1) {
      request.require(Option.HISTORY);
    }
  }

  /** Fits a record. */
  public static Fit fit(Request request, Evidence evidence) {
    return fit(request, evidence, request.starts(), false);
  }

  /** Fits a resample of the record behind a fit, starting from that fit too. */
  public static Fit refit(Request request, Evidence evidence, Fit parent) {
    return fit(request, evidence, List.of(parent.estimate().parameters()), true);
  }

  private static Fit fit(Request request, Evidence evidence, List<double[]> starts, boolean warm) {
    if (request.estimator() instanceof Procedure procedure) {
      Procedure.Outcome outcome = procedure.apply(request, evidence.rows());
      return new Fit(request.family(), outcome.estimate(), evidence).with(outcome);
    }
    Sample sample =
        request.estimator().censors() ? evidence.sample() : Sample.of(evidence.gauged());
    double zeroShare = evidence.presentation().zeroShare();
    Problem problem = new Problem(request, sample, starts, warm, zeroShare > 0 ? zeroShare : 0);
    checkSample(problem, evidence.gauged());
    Estimate estimate =
        request.freeCount() == 0
            ? Estimate.of(request.fixed())
            : request.estimator().solve(problem);
    if (!request.family().accepts(estimate.parameters())) {
      throw new NoEstimate(
          "Method '"
              + request.estimator().label()
              + "' gives no valid member of '"
              + request.family().name()
              + "' here. Check 'fixed', or try another method or family.");
    }
    return new Fit(request.family(), estimate, evidence);
  }

  /** Refuses a sample that is too small for a request, or outside the domain of its family. */
  public static void checkSample(Problem problem, Tally gauged) {
    checkSize(problem, gauged);
    checkDomain(problem);
  }

  private static void checkSize(Problem problem, Tally gauged) {
    Request request = problem.request();
    int needed = Math.max(2, request.freeCount() + 1);
    long n = (long) gauged.total();
    if (n < needed + request.eta()) {
      throw new NoEstimate(
          "The record is too short: "
              + n
              + (request.zeros() == Zeros.CONDITIONAL ? " positive" : "")
              + (n == 1 ? " value" : " values")
              + ", but this fit of '"
              + request.family().name()
              + "' needs at least "
              + (needed + request.eta())
              + ". Use more data, or a family with fewer parameters.");
    }
    if (gauged.size() == 1) {
      throw new NoEstimate(
          "The record is constant: all "
              + n
              + " values are equal, so it has no spread to fit."
              + " Check that this is the right column.");
    }
    boolean trimmed = request.trim(0) + request.trim(1) > 0;
    int distinct = trimmed ? problem.ranks().kept().size() : problem.sample().exact().size();
    if (distinct < needed) {
      throw new NoEstimate(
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
    double start = problem.request().domainStart();
    if (start == Double.NEGATIVE_INFINITY) {
      return;
    }
    Estimator method = problem.request().estimator();
    double least =
        method.maximizesLikelihood()
            ? problem.sample().lowest()
            : problem.ranks().kept().values()[0];
    boolean open =
        method.censors() ? !family.is(Trait.CLOSED_BELOW) : family.ofLogarithms() != null;
    if (least < start || (open && least == start)) {
      throw new NoEstimate(
          "This fit of '"
              + family.name()
              + "' needs values above "
              + Text.of(start)
              + ", but the record reaches "
              + Text.of(least)
              + (least == 0 && start == 0
                  ? ". Give zeros = \"conditional\", which fits the positive values and keeps the"
                      + " share of zeros."
                  : ". Censor the low values ('censor.below', with 'mle' or a distance method), or"
                      + " use a family with a free location, such as 'gev'."));
    }
  }
}
