package ln5.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ln5.distribution.Transform;
import ln5.math.Refusal;
import ln5.math.Text;

/**
 * A record in the unit of the data.
 *
 * @param values the gauged values, all finite
 * @param steps the recording step of each value, or none
 * @param history the periods known from outside the gauged record
 */
public record Observations(double[] values, double[] steps, List<Period> history) {
  /** A span of years in which exactly these floods reached a perception threshold. */
  public record Period(double[] floods, double threshold, double years) {}

  /** Joins gauged values with the resolution and the history that a request holds. */
  public static Observations of(double[] values, Request request) {
    if (values.length == 0) {
      throw new Refusal("The record is empty: there is no finite value to fit. Check the data.");
    }
    if (values.length > Request.MOST_VALUES) {
      throw new Refusal("The record is over the limit of 50 million values. Fit it in parts.");
    }
    Transform transform = request.transform();
    for (double value : values) {
      if (!(Math.abs(value) < 1e150)) {
        throw new Refusal(
            "The record holds " + value + ". Values must be finite and under 1e150 in size.");
      }
      if (!transform.admits(value)) {
        throw new Refusal(
            "The record holds "
                + Text.of(value)
                + (transform.reverses()
                    ? ", but relative humidity must be above 0 and at most 100 per cent."
                    : ", but a temperature in degrees Celsius must be above -273.15.")
                + " Check the unit and the codes for missing values.");
      }
    }
    return new Observations(values, steps(request.options(), values.length), history(request));
  }

  /** Returns the gauged values and then the historical floods. */
  double[] withFloods() {
    double[] all = values;
    for (Period period : history) {
      int n = all.length;
      all = Arrays.copyOf(all, n + period.floods.length);
      System.arraycopy(period.floods, 0, all, n, period.floods.length);
    }
    return all;
  }

  private static double[] steps(Options options, int n) {
    double[] given = options.all("resolution");
    if (given.length == 0 || given.length == n) {
      return given;
    }
    if (given.length > 1) {
      throw new Refusal(
          "'resolution' must be one number, or one for each of the " + n + " values.");
    }
    double[] steps = new double[n];
    Arrays.fill(steps, given[0]);
    return steps;
  }

  private static List<Period> history(Request request) {
    Options options = request.options();
    double[] years = options.all("historical.years");
    double[] thresholds = options.all("historical.threshold");
    double[] counts = options.all("historical.counts");
    double[] floods = options.all("historical.values");
    int total = 0;
    for (double count : counts) {
      total += (int) Math.max(count, 0);
    }
    if (thresholds.length != years.length
        || counts.length != years.length
        || total != floods.length) {
      throw new Refusal("Each historical period needs its floods, a threshold and its years.");
    }
    List<Period> periods = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < years.length; i++) {
      double[] own = Arrays.copyOfRange(floods, at, at + (int) Math.max(counts[i], 0));
      at += own.length;
      if (!(years[i] >= Math.max(own.length, 1) && years[i] <= 1e6 && years[i] % 1 == 0)) {
        throw new Refusal(
            "A historical period has "
                + own.length
                + " floods in "
                + Text.of(years[i])
                + " years. Give a whole number of years, no fewer than its floods, up to a"
                + " million.");
      }
      for (double flood : own) {
        if (!(flood >= thresholds[i] && Double.isFinite(flood))) {
          throw new Refusal(
              "The historical flood "
                  + Text.of(flood)
                  + " is under its perception threshold "
                  + Text.of(thresholds[i])
                  + ". Lower the threshold or leave the flood out.");
        }
      }
      periods.add(new Period(own, thresholds[i], years[i]));
    }
    return periods;
  }
}
