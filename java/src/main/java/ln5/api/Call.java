package ln5.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ln5.distribution.Transform;
import ln5.estimate.Option;
import ln5.estimate.Request;
import ln5.estimate.Zeros;
import ln5.family.Families;
import ln5.inference.Analysis;
import ln5.math.BadInput;
import ln5.sample.Period;
import ln5.sample.Rows;

/**
 * A family, a method and an option string, read into a request and a way of recording. The text
 * goes no deeper.
 *
 * @param steps the recording step of all values or of each; empty if they are exact
 */
record Call(Request request, double[] steps, RowTable table, List<Period> history) {
  static Call parse(String family, String method, String text) {
    Request.Builder builder = Request.of(Families.named(family), method);
    Options options = new Options(text);
    for (String name : options.names()) {
      set(builder, name, options);
    }
    Request request = builder.build();
    return new Call(
        request,
        steps(options, request),
        new RowTable(options.all("perception"), options.all("rows")),
        history(options, request));
  }

  /** Returns the rows of these gauged values, with their rounding and their history. */
  Rows rows(double[] x) {
    if (steps.length > 1 && steps.length != x.length) {
      throw new BadInput(
          "'resolution' must be one number, or one for each of the " + x.length + " values.");
    }
    double[] each = steps;
    if (steps.length == 1) {
      each = new double[x.length];
      Arrays.fill(each, steps[0]);
    }
    List<Period> periods = table.periods(Period.gauged(x, x).withSteps(each));
    periods.addAll(history);
    return new Rows(periods);
  }

  Analysis fit(double[] x) {
    return Analysis.of(request, rows(x));
  }

  private static void set(Request.Builder builder, String name, Options options) {
    switch (name) {
      case "censor.below" -> builder.censorBelow(options.one(name));
      case "zeros" -> builder.zeros(zeros(options.one(name)));
      case "trim" -> builder.trim(options.all(name));
      case "power" -> builder.power(options.one(name));
      case "eta" -> builder.eta(options.one(name));
      case "normalize" -> builder.normalize(options.one(name) != 0);
      case "location" -> builder.freeLocation(options.one(name) != 0);
      case "transform" -> builder.transform(Transform.withCode(options.one(name)));
      case "resolution",
          "perception",
          "rows",
          "historical.values",
          "historical.counts",
          "historical.threshold",
          "historical.years" -> {
        // These describe the rows.
      }
      default -> {
        String parameter = name.substring(name.indexOf('.') + 1);
        if (name.startsWith("fixed.")) {
          builder.fixed(parameter, options.one(name));
        } else if (name.startsWith("start.")) {
          builder.start(parameter, options.one(name));
        } else {
          builder.setting(name, options.one(name));
        }
      }
    }
  }

  private static Zeros zeros(double code) {
    if (code != 1 && code != 2) {
      throw new BadInput("'zeros' must be 1 for censored or 2 for conditional.");
    }
    return code == 1 ? Zeros.CENSORED : Zeros.CONDITIONAL;
  }

  private static double[] steps(Options options, Request request) {
    double[] steps = options.all("resolution");
    for (double step : steps) {
      request.require(Option.ROUNDING);
      if (!(step > 0 && Double.isFinite(step))) {
        throw new BadInput("'resolution' must be positive and finite.");
      }
    }
    return steps;
  }

  private static List<Period> history(Options options, Request request) {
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
      throw new BadInput("Each historical period needs its floods, a threshold and its years.");
    }
    List<Period> periods = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < years.length; i++) {
      request.require(Option.HISTORY);
      double[] own = Arrays.copyOfRange(floods, at, at + (int) Math.max(counts[i], 0));
      at += own.length;
      periods.add(Period.historical(own, thresholds[i], years[i]));
    }
    return periods;
  }
}
