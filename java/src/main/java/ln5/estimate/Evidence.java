package ln5.estimate;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import ln5.distribution.Distribution;
import ln5.distribution.Presentation;
import ln5.distribution.Transform;
import ln5.math.BadInput;
import ln5.math.NoEstimate;
import ln5.math.Text;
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
 * @param rows the record as it was observed
 * @param gauged the gauged values, none censored
 * @param sample what the likelihood sees: censored, with recording intervals and history
 * @param presentation the way back to the unit of the data
 * @param limit the censoring limit before normalising; NaN if there is none
 * @param noise the size up to which values were taken as 0
 * @param logOffset what the change of scale, and any mass at 0, add to the log-likelihood
 */
public record Evidence(
    Rows rows,
    Tally gauged,
    Sample sample,
    Presentation presentation,
    double limit,
    double noise,
    double logOffset) {

  /** Prepares a record. A resample is scaled, censored and reported as its parent fit was. */
  public static Evidence of(Rows record, Request request, Fit parent) {
    Transform transform = request.transform();
    Tally whole = tally(record.gauged().values(), transform);
    boolean cleans = transform == Transform.NONE && Double.isNaN(request.censorBelow());
    double noise = parent != null ? parent.noise() : cleans ? Zeros.noise(whole) : 0;
    Rows rows = noise > 0 ? record.map(period -> period.withZerosUpTo(noise)) : record;
    double zeroShare = Double.NaN;
    double logOffset = 0;
    if (request.zeros() == Zeros.CONDITIONAL) {
      double n = rows.gauged().size();
      rows = positive(rows, parent == null);
      double rest = rows.gauged().size();
      zeroShare = (n - rest) / n;
      logOffset = rest < n ? (n - rest) * Math.log(zeroShare) + rest * Math.log1p(-zeroShare) : 0;
    }
    Tally gauged = noise > 0 || zeroShare > 0 ? tally(rows.gauged().values(), transform) : whole;
    double unit =
        parent != null ? parent.presentation().unit() : request.normalizes() ? mean(gauged) : 1;
    double limit = parent != null ? parent.limit() : Zeros.limit(gauged, request);
    double floor =
        parent != null ? parent.presentation().floor() : Zeros.floor(gauged, limit, request);
    Presentation how = new Presentation(transform, unit, floor, zeroShare);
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
    return new Evidence(
        record, gauged, sample, how, limit, noise, logOffset + logJacobian(rows, how, limit));
  }

  /** Returns the log-likelihood of a member, in the unit of the data. */
  public double logLikelihood(Distribution member) {
    return Likelihood.of(sample).logAt(member) + logOffset;
  }

  /** Returns true if no gauged row is an interval, so that the gauged values are a fair sample. */
  public boolean isGaugedWhole() {
    return rows.gauged().values().length == rows.gauged().size();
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

  /** A simulated value that was rounded to under 0 is a zero; a real one is a mistake. */
  private static Rows positive(Rows rows, boolean real) {
    for (double value : rows.gauged().values()) {
      if (real && value < 0) {
        throw new BadInput(
            "zeros = \"conditional\" is for amounts, but the record holds "
                + Text.of(value)
                + ". Check the codes for missing values, or leave out 'zeros'.");
      }
    }
    Rows positive = rows.map(period -> period.where(row -> period.upper()[row] > 0));
    if (positive.gauged().values().length == 0) {
      throw new NoEstimate("The record is 0 throughout, so there is no positive value to fit.");
    }
    return positive;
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
