package ln5.estimate;

import java.util.Arrays;
import ln5.distribution.Distribution;
import ln5.distribution.Presentation;
import ln5.distribution.Transform;
import ln5.math.Refusal;
import ln5.sample.Cells;
import ln5.sample.Moments;
import ln5.sample.Sample;
import ln5.sample.Tally;

/**
 * A record brought to the scale of the fit.
 *
 * @param gauged the gauged values, none censored
 * @param sample what the likelihood sees: censored, with recording intervals and history
 * @param presentation the way back to the unit of the data
 * @param limit the censoring limit before normalising; NaN if there is none
 * @param logJacobian what the change of scale adds to the log-likelihood
 */
public record Evidence(
    Tally gauged, Sample sample, Presentation presentation, double limit, double logJacobian) {

  /** Prepares a record. A resample is censored and reported as its parent fit was. */
  public static Evidence of(Observations record, Request request, Fit parent) {
    Transform transform = request.transform();
    Tally gauged = tally(record.values(), transform);
    double unit = request.options().one("normalize", 0) != 0 ? mean(gauged) : 1;
    double limit = parent != null ? parent.limit() : limit(gauged, request);
    double floor = parent != null ? parent.presentation().floor() : floor(gauged, limit, request);
    Presentation how = new Presentation(transform, unit, floor);

    Tally all = record.history().isEmpty() ? gauged : tally(record.withFloods(), transform);
    if (unit != 1) {
      gauged = gauged.map(t -> t / unit);
      all = all.map(t -> t / unit);
    }
    Sample plain = Sample.censoredBelow(all, limit / unit);
    Cells below = plain.below();
    for (Observations.Period period : record.history()) {
      below =
          below.andBelow(how.toFitted(period.threshold()), period.years() - period.floods().length);
    }
    Cells rounded = record.steps().length == 0 ? Cells.NONE : intervals(record, how, limit);
    Sample sample = new Sample(plain.exact(), plain.censored(), plain.limit(), below, rounded);
    return new Evidence(gauged, sample, how, limit, logJacobian(record, how, limit));
  }

  /** Returns the log-likelihood of a member, in the unit of the data. */
  public double logLikelihood(Distribution member) {
    return Likelihood.of(sample).logAt(member) + logJacobian;
  }

  private static Tally tally(double[] values, Transform transform) {
    return Tally.of(
        transform == Transform.NONE
            ? values
            : Arrays.stream(values).map(transform::apply).toArray());
  }

  private static double mean(Tally values) {
    double mean = Moments.of(values).mean();
    if (!(mean > 0)) {
      throw new Refusal("'normalize' divides by the mean, which is not positive. Leave it out.");
    }
    return mean;
  }

  private static double limit(Tally values, Request request) {
    double given = request.options().one("censor.below", Double.NaN);
    if (!Double.isNaN(given)) {
      return Double.isFinite(given) ? request.transform().apply(given) : Double.NaN;
    }
    return values.values()[0] == 0 && values.size() > 1 ? values.values()[1] / 2 : Double.NaN;
  }

  /** If only zeros are censored, all under the limit is dry; otherwise only what is under 0. */
  private static double floor(Tally tally, double limit, Request request) {
    double[] values = tally.values();
    if (!request.method().censors() || !(values[0] >= 0 && values[0] < limit)) {
      return Double.NaN;
    }
    return values[0] == 0 && values.length > 1 && values[1] >= limit ? limit : 0;
  }

  private static Cells intervals(Observations record, Presentation how, double limit) {
    double[] all = record.withFloods();
    double[] lower = new double[all.length];
    double[] upper = new double[all.length];
    int n = 0;
    for (int i = 0; i < all.length; i++) {
      if (!(how.transform().apply(all[i]) < limit)) {
        double half = i < record.steps().length ? record.steps()[i] / 2 : 0;
        double one = how.toFitted(all[i] - half);
        double other = how.toFitted(all[i] + half);
        lower[n] = Math.min(one, other);
        upper[n++] = Math.max(one, other);
      }
    }
    return Cells.group(Arrays.copyOf(lower, n), Arrays.copyOf(upper, n));
  }

  /** Only the values that enter by their density carry a Jacobian. */
  private static double logJacobian(Observations record, Presentation how, double limit) {
    if (how.transform() == Transform.NONE && how.unit() == 1) {
      return 0;
    }
    double[] all = record.withFloods();
    double logUnit = Math.log(how.unit());
    double sum = 0;
    for (int i = record.steps().length; i < all.length; i++) {
      if (!(how.transform().apply(all[i]) < limit)) {
        sum += how.transform().logSlope(all[i]) - logUnit;
      }
    }
    return sum;
  }
}
