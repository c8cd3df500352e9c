package ln5.estimate;

import java.util.Arrays;
import java.util.List;
import ln5.distribution.Distribution;
import ln5.family.Family;
import ln5.math.BadInput;
import ln5.math.Box;
import ln5.math.Minimum;
import ln5.math.Newton;
import ln5.math.NoEstimate;
import ln5.math.Text;
import ln5.model.Design;
import ln5.model.Shapes;
import ln5.model.Trend;
import ln5.model.TrendLikelihood;
import ln5.sample.Rows;

/**
 * The best regular maximum of the likelihood of a trend, or else the best point on a boundary.
 *
 * @param boundary what the fit ran to; empty for a regular maximum
 * @param stationary the log-likelihood without covariates; NaN if that has no regular maximum
 */
public record TrendFit(
    Trend trend, double[] point, double logLikelihood, String boundary, double stationary) {
  private static final Newton NEWTON = new Newton(1e-9, 1e-12, 60);

  /** A shape further than this from the usual one may be one of several maxima. */
  private static final double ORDINARY = 0.45;

  /** With fewer values than this for each parameter, there may be several anyway. */
  private static final int AMPLE = 5;

  /** Fits values, given the designs of the location and the scale, column after column. */
  public static TrendFit of(
      Request request, double[] x, double[] location, double[] scale, boolean logScale) {
    Trend trend = trend(request, x, location, scale, logScale);
    Trend flat = trend.stationary();
    Minimum still = search(flat, null);
    double[] start =
        still == null
            ? null
            : trend.point(
                flat.locations(still.point()),
                flat.scales(still.point())[0],
                flat.shapeCoordinates(still.point()));
    Minimum best = search(trend, start);
    if (best == null) {
      throw new NoEstimate(
          "No member of '"
              + trend.family().name()
              + "' gives every value a chance. Check 'fixed', or give each formula an intercept.");
    }
    double jacobian = logJacobian(request.family(), x);
    boolean nested = isRegular(flat, still);
    return new TrendFit(
        trend,
        best.point(),
        new TrendLikelihood(trend).logLikelihood(best.value()) + jacobian,
        boundary(trend, best),
        nested ? new TrendLikelihood(flat).logLikelihood(still.value()) + jacobian : Double.NaN);
  }

  /** Checks a request and its record, and joins them. */
  public static Trend trend(
      Request request, double[] x, double[] location, double[] scale, boolean logScale) {
    Family family = request.family();
    Shapes shapes = Shapes.of(family);
    double[] fixed = request.fixed();
    if (!Double.isNaN(fixed[1])
        || (scale.length == 0 && x.length > 0)
        || (!Double.isNaN(fixed[0]) && location.length > 0)) {
      throw new BadInput(
          "The scale needs a term, and a held location may have none. Leave out 'fixed', or mend"
              + " the formula.");
    }
    if (shapes.isClosedBelow() && Double.isNaN(fixed[0])) {
      throw new BadInput(
          "The likelihood of '"
              + family.name()
              + "' has no regular maximum in its location. Fit peaks_over() a threshold, or hold"
              + " it: fixed = c(location = ).");
    }
    int needed =
        (x.length == 0 ? 2 : (location.length + scale.length) / x.length) + shapes.size() + 2;
    if (x.length < needed) {
      throw new NoEstimate(
          "The record is too short: "
              + x.length
              + " values, but this fit needs at least "
              + needed
              + ". Use more data, or fewer terms.");
    }
    Fitter.check(request, Rows.of(x));
    double[] y = x;
    if (family.ofLogarithms() != null) {
      y = Arrays.stream(x).map(family::logarithm).toArray();
      if (!Arrays.stream(y).allMatch(Double::isFinite)) {
        throw new NoEstimate(
            "This fit of '"
                + family.name()
                + "' needs values above 0. Use a family with a free location, such as 'gev'.");
      }
    }
    return new Trend(
        family, fixed, y, new Design(location, x.length), new Design(scale, x.length), logScale);
  }

  private static double logJacobian(Family family, double[] x) {
    return family.ofLogarithms() == null
        ? 0
        : x.length * Math.log(family.logarithm(Math.E)) - Arrays.stream(x).map(Math::log).sum();
  }

  /** Runs from a start; from a second if its maximum is unusual, and from many if it finds none. */
  private static Minimum search(Trend trend, double[] first) {
    TrendLikelihood likelihood = new TrendLikelihood(trend);
    List<double[]> trials = trend.shapes().trials();
    double[] start =
        first != null && Double.isFinite(likelihood.value(first))
            ? first
            : start(trend, trend.line(), trials.get(0));
    Minimum best = better(trend, null, climb(trend, start));
    if (!isRegular(trend, best)) {
      for (double[] line :
          first == null || trend.holdsLocation()
              ? List.of(trend.line())
              : List.of(trend.line(), trend.stationary().line())) {
        for (double[] trial : trials) {
          best = better(trend, best, climb(trend, start(trend, line, trial)));
        }
      }
    } else if (first != null && !isOrdinary(trend, best.point())) {
      best = better(trend, best, climb(trend, start(trend, trend.line(), trials.get(0))));
    }
    return best;
  }

  private static Minimum climb(Trend trend, double[] start) {
    return NEWTON.minimize(new TrendLikelihood(trend), start, trend.box());
  }

  private static boolean isRegular(Trend trend, Minimum found) {
    return found != null && boundary(trend, found).isEmpty();
  }

  private static boolean isOrdinary(Trend trend, double[] point) {
    double[] usual = trend.shapes().trials().get(0);
    boolean ordinary = trend.values().length >= AMPLE * point.length;
    for (int j = 0; j < usual.length; j++) {
      ordinary &= Math.abs(point[trend.linear() + j] - usual[j]) < ORDINARY;
    }
    return ordinary;
  }

  private static Minimum better(Trend trend, Minimum best, Minimum other) {
    if (best == null || !Double.isFinite(other.value())) {
      return Double.isFinite(other.value()) ? other : best;
    }
    boolean regular = boundary(trend, other).isEmpty();
    if (regular != boundary(trend, best).isEmpty()) {
      return regular ? other : best;
    }
    return other.value() < best.value() - 1e-7 ? other : best;
  }

  /** The member with the median and the quartiles of the residuals, widened to take them all in. */
  private static double[] start(Trend trend, double[] line, double[] trial) {
    int n = line.length;
    double[] residuals = new double[n];
    Arrays.setAll(residuals, i -> trend.values()[i] - line[i]);
    Arrays.sort(residuals);
    double[] shapes = trend.shapeCoordinates(trend.box().clamp(trend.point(line, 1, trial)));
    Distribution standard = trend.shapes().member(shapes);
    double median = standard.quantile(0.5);
    double centre = trend.holdsLocation() ? 0 : residuals[n / 2];
    double middle = trend.holdsLocation() ? 0 : median;
    double size =
        (residuals[3 * n / 4] - residuals[n / 4])
            / (standard.quantile(0.75) - standard.quantile(0.25));
    size = Math.max(size, 0.02 * (residuals[n - 1] - residuals[0]));
    // Neither extreme may be one that the member gives less than once in a thousand records.
    size = Math.max(size, (residuals[n - 1] - centre) / (standard.quantile(1 - 1e-3 / n) - middle));
    size =
        trend.holdsLocation()
            ? size
            : Math.max(size, (residuals[0] - centre) / (standard.quantile(1e-3 / n) - middle));
    double shift = centre - size * middle;
    return trend.point(Arrays.stream(line).map(one -> one + shift).toArray(), size, shapes);
  }

  private static String boundary(Trend trend, Minimum found) {
    double[] point = found.point();
    Box box = trend.box();
    for (int j = trend.linear(); j < point.length; j++) {
      if (!box.isHeld(j) && (point[j] <= box.low()[j] + 1e-6 || point[j] >= box.high()[j] - 1e-6)) {
        int shape = j - trend.linear();
        return "The likelihood has no regular maximum: it still rises where "
            + trend.family().parameterNames().get(shape + 2)
            + " reaches "
            + Text.of(trend.shapes().value(shape, point[j]))
            + ", and it is held there. Use fewer terms, or a family such as 'gum', or hold the"
            + " shape with 'fixed'.";
      }
    }
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double size : trend.scales(point)) {
      least = Math.min(least, size);
      most = Math.max(most, size);
    }
    if (least < 1e-4 * most) {
      return "The likelihood has no regular maximum: it grows as the scale of some values falls to"
          + " 0. Use fewer terms for the scale.";
    }
    return found.converged() && new TrendLikelihood(trend).clearance(point) > 1e-7
        ? ""
        : "The likelihood has no regular maximum: it grows as an end of the support, or a vanishing"
            + " scale, closes in on some values. Use fewer terms, or a family such as 'gum'.";
  }
}
