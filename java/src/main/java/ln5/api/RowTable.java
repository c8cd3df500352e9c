package ln5.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ln5.math.BadInput;
import ln5.sample.Period;

/**
 * The options that turn gauged values into a record of intervals and thresholds.
 *
 * @param perception for each value, the two ends of its range of perception; or empty
 * @param rows for each further row its two bounds, the two ends of its range of perception, the
 *     number of years that it stands for, and 1 if it is gauged or 0 if it is history
 */
record RowTable(double[] perception, double[] rows) {
  private static final int WIDTH = 6;
  private static final int MOST_YEARS = 1_000_000;

  RowTable {
    double years = 0;
    boolean valid = rows.length % WIDTH == 0;
    for (int at = 0; valid && at < rows.length; at += WIDTH) {
      boolean informs = Double.isFinite(rows[at]) || Double.isFinite(rows[at + 1]);
      valid =
          informs && rows[at] <= rows[at + 1] && rows[at + 2] <= rows[at + 3] && rows[at + 4] >= 1;
      years += rows[at + 4];
    }
    if (!valid || years > MOST_YEARS) {
      throw new BadInput(
          "Each row needs a finite bound, bounds and thresholds in rising order, and a count; all"
              + " rows together may stand for a million years.");
    }
  }

  /** Returns the gauged rows, and then a period of history for each range of perception. */
  List<Period> periods(Period values) {
    List<Period> periods = new ArrayList<>(List.of(values));
    if (perception.length + rows.length == 0) {
      return periods;
    }
    if (perception.length > 0 && perception.length != 2 * values.size()) {
      throw new BadInput("'perception' must hold two numbers for each value.");
    }
    List<double[]> gauged = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      double x = values.lower()[i];
      gauged.add(
          perception.length == 0
              ? new double[] {x, x, values.from(i), values.to(i)}
              : new double[] {x, x, perception[2 * i], perception[2 * i + 1]});
    }
    Map<List<Double>, List<double[]>> history = new LinkedHashMap<>();
    for (int at = 0; at < rows.length; at += WIDTH) {
      double[] row = Arrays.copyOfRange(rows, at, at + WIDTH);
      List<double[]> own =
          row[5] == 1
              ? gauged
              : history.computeIfAbsent(List.of(row[2], row[3]), range -> new ArrayList<>());
      own.addAll(Collections.nCopies((int) row[4], row));
    }
    periods.set(
        0,
        period(gauged)
            .withSteps(
                Arrays.copyOf(values.steps(), values.steps().length == 0 ? 0 : gauged.size())));
    history.values().forEach(own -> periods.add(period(own)));
    return periods;
  }

  private static Period period(List<double[]> rows) {
    double[][] columns = new double[4][];
    Arrays.setAll(columns, j -> rows.stream().mapToDouble(row -> row[j]).toArray());
    return Period.gauged(columns[0], columns[1]).perceiving(columns[2], columns[3]);
  }
}
