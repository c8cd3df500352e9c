package ln5.inference;

import java.util.function.ToDoubleFunction;
import ln5.distribution.Distribution;
import ln5.estimate.Fit;
import ln5.estimate.LikelihoodSearch;
import ln5.family.Chart;
import ln5.family.Role;
import ln5.family.Trait;
import ln5.math.BadInput;
import ln5.math.Box;
import ln5.math.Probability;
import ln5.model.Likelihood;
import ln5.model.Model;
import ln5.sample.Sample;

/** The likelihood around a fit, over the coordinates of its chart. */
final class Surface implements Terrain {
  private final Fit fit;
  private final Chart chart;
  private final Model model;
  private final Box box;
  private final Likelihood likelihood;
  private final double[] estimate;
  private final Sample sample;
  private final double lowGap;
  private final double highGap;

  Surface(Analysis analysis) {
    if (!analysis.request().estimator().maximizesLikelihood()) {
      throw new BadInput(
          "This interval rests on the likelihood, but the fit is by '"
              + analysis.request().estimator().label()
              + "'. Use ci.method = \"bootstrap\", or fit by 'mle'.");
    }
    fit = analysis.fit();
    sample = analysis.evidence().sample();
    chart = LikelihoodSearch.chart(analysis.request(), sample);
    box = chart.box();
    model = Model.of(chart);
    boolean poles = fit.family().is(Trait.POLES);
    likelihood = poles ? Likelihood.grouped(sample) : Likelihood.of(sample);
    estimate = box.clamp(chart.coordinates(fit.estimate().parameters()));
    boolean exact = !poles && !sample.isRounded();
    lowGap =
        exact && sample.lowest() == sample.min()
            ? Math.min(sample.lowerMargin(), sample.min() - fit.member().lower())
            : 0;
    highGap = exact ? Math.min(sample.upperMargin(), fit.member().upper() - sample.max()) : 0;
  }

  /** Returns minus the log-likelihood. */
  @Override
  public double value(double[] point) {
    double value = -likelihood.logAt(model, point);
    return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the log of how much nearer to the data an end of the support is than half a gap between
   * values, or than that of the fit; 0 if it is not. The likelihood may grow without bound there.
   */
  @Override
  public double closeness(double[] point) {
    Distribution member = chart.member(point);
    return member == null
        ? 0
        : excess(member, member.lower(), sample.min(), lowGap)
            + excess(member, member.upper(), sample.max(), highGap);
  }

  private static double excess(Distribution member, double end, double extreme, double least) {
    double gap = Math.abs(extreme - end);
    if (!(gap < least && gap > 0)) {
      return 0;
    }
    // An end does no harm if the density falls by a quarter or more on half the way to it.
    double rise = member.logDensity((end + extreme) / 2) - member.logDensity(extreme);
    return rise > -0.3 ? Math.min(1, 10 * (rise + 0.3)) * Math.log(least / gap) : 0;
  }

  Chart chart() {
    return chart;
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public boolean isRough() {
    return fit.family().is(Trait.ROUGH);
  }

  @Override
  public boolean isEnd(int index) {
    Role role = fit.family().parameters().get(index).role();
    return role == Role.LOWER_END || role == Role.UPPER_END;
  }

  @Override
  public double[] estimate() {
    return estimate;
  }

  /** Returns a parameter as a function of the coordinates. */
  ToDoubleFunction<double[]> parameter(int index) {
    return point -> chart.parameters(point)[index];
  }

  /** Returns a quantile on the scale of the fit, where it is smooth in the coordinates. */
  ToDoubleFunction<double[]> quantile(Probability p) {
    Probability fitted = fit.presentation().toFitted(p);
    if (fit.presentation().zeroShare() > 0 && fitted.lower() < 0.5) {
      throw new BadInput(
          "This interval takes the share of zeros as known, which is too much to assume for a low"
              + " value. Use ci.method = \"bootstrap\".");
    }
    return point -> {
      Distribution member = chart.member(point);
      return member == null ? Double.NaN : member.quantile(fitted);
    };
  }
}
