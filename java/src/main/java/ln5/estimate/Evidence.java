package ln5.estimate;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import ln5.distribution.Distribution;
import ln5.distribution.Presentation;
import ln5.distribution.Transform;
import ln5.math.NoEstimate;
import ln5.model.Likelihood;
import ln5.sample.Cells;
import ln5.sample.Moments;
import ln5.sample.Period;
import ln5.sample.Rows;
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
  public static Evidence of(Rows rows, Request request, Fit parent) {
    Transform transform = request.transform();
    Tally gauged = tally(rows.gauged().values(), transform);
    double unit = request.normalizes() ? mean(gauged) : 1;
    double limit = parent != null ? parent.limit() : limit(gauged, request);
    double floor = parent != null ? parent.presentation().floor() : floor(gauged, limit, request);
    Presentation how = new Presentation(transform, unit, floor);
    Tally all = rows.periods().size() == 1 ? gauged : tally(rows.values(), transform);
    if (unit != 1) {
      gauged = gauged.map(t -> t / unit);
      all = all.map(t -> t / unit);
    }
    Sample plain = Sample.censoredBelow(all, limit / unit);
    Cells intervals = plain.intervals();
    for (Period period : rows.periods()) {
      Period own = period.intervals();
      intervals = own.size() == 0 ? intervals : intervals.and(cells(own.lower(), own.upper(), how));
    }
    Cells rounded = rows.isRounded() ? rounded(rows, how, limit) : Cells.NONE;
    Sample sample = new Sample(plain.exact(), plain.censored(), plain.limit(), intervals, rounded);
    return new Evidence(gauged, sample, how, limit, logJacobian(rows, how, limit));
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
      throw new NoEstimate("'normalize' divides by the mean, which is not positive. Leave it out.");
    }
    return mean;
  }

  private static double limit(Tally values, Request request) {
    double given = request.censorBelow();
    if (!Double.isNaN(given)) {
      return Double.isFinite(given) ? request.transform().apply(given) : Double.NaN;
    }
    return values.values()[0] == 0 && values.size() > 1 ? values.values()[1] / 2 : Double.NaN;
  }

  /** If only zeros are censored, all under the limit is dry; otherwise only what is under 0. */
  private static double floor(Tally tally, double limit, Request request) {
    double[] values = tally.values();
    if (!request.estimator().censors() || !(values[0] >= 0 && values[0] < limit)) {
      return Double.NaN;
    }
    return values[0] == 0 && values.length > 1 && values[1] >= limit ? limit : 0;
  }

  /** Returns intervals of the data on the scale of the fit, whose direction may be the other. */
  private static Cells cells(double[] from, double[] to, Presentation how) {
    double[] one = Arrays.stream(from).map(how::toFitted).toArray();
    double[] other = Arrays.stream(to).map(how::toFitted).toArray();
    return how.transform().reverses() ? Cells.group(other, one) : Cells.group(one, other);
  }

  private static Cells rounded(Rows rows, Presentation how, double limit) {
    DoubleStream.Builder from = DoubleStream.builder();
    DoubleStream.Builder to = DoubleStream.builder();
    for (Period period : rows.periods()) {
      for (int i = 0; i < period.size(); i++) {
        if (isUncensoredValue(period, i, how, limit)) {
          from.add(period.lower()[i] - period.step(i) / 2);
          to.add(period.lower()[i] + period.step(i) / 2);
        }
      }
    }
    return cells(from.build().toArray(), to.build().toArray(), how);
  }

  /** Only the values that enter by their density carry a Jacobian. */
  private static double logJacobian(Rows rows, Presentation how, double limit) {
    if (how.transform() == Transform.NONE && how.unit() == 1) {
      return 0;
    }
    double logUnit = Math.log(how.unit());
    double sum = 0;
    for (Period period : rows.periods()) {
      for (int i = 0; i < period.size(); i++) {
        if (period.step(i) == 0 && isUncensoredValue(period, i, how, limit)) {
          sum += how.transform().logSlope(period.lower()[i]) - logUnit;
        }
      }
    }
    return sum;
  }

  private static boolean isUncensoredValue(Period period, int row, Presentation how, double limit) {
    return period.isValue(row) && !(how.transform().apply(period.lower()[row]) < limit);
  }
}
