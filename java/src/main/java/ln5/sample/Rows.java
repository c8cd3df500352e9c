package ln5.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A record as it was observed, in the unit of the data.
 *
 * @param periods the gauged rows, and then any spans of history
 */
public record Rows(List<Period> periods) {
  /** Returns gauged, exact values. */
  public static Rows of(double[] values) {
    return new Rows(List.of(Period.gauged(values, values)));
  }

  public Period gauged() {
    return periods.get(0);
  }

  public boolean isRounded() {
    for (Period period : periods) {
      if (period.steps().length > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the rows of all periods that are values. The result must not be changed. */
  public double[] values() {
    return periods.size() == 1
        ? gauged().values()
        : periods.stream().map(Period::values).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Returns the record that a function makes of each period, taken in order. */
  public Rows map(UnaryOperator<Period> f) {
    List<Period> mapped = new ArrayList<>();
    for (Period period : periods) {
      mapped.add(f.apply(period));
    }
    return new Rows(mapped);
  }
}
