package ln5.estimate;

import java.util.ArrayList;
import java.util.List;
import ln5.distribution.Distribution;
import ln5.distribution.Presentation;
import ln5.distribution.Transform;
import ln5.math.Text;
import ln5.sample.Sample;
import ln5.sample.Tally;

/** What a hydrologist must know about a fit before using it. */
public final class Notes {
  private Notes() {}

  /** Returns the notes, with any boundary first. */
  public static List<Note> of(Request request, Fit fit, Evidence evidence, double logLikelihood) {
    List<Note> notes = new ArrayList<>();
    Distribution member = fit.member();
    Presentation how = fit.presentation();
    Distribution curve = how.presentRest(member);
    Tally values = evidence.gauged();
    support(member, curve, fit.estimate().isRegular(), evidence.sample(), notes);
    if (notes.isEmpty() && !Double.isFinite(logLikelihood)) {
      notes.add(
          new Note(
              Note.Code.NO_LIKELIHOOD,
              "An observation lies at an end of the fitted support, or too far out for its density"
                  + " to be a number, so the fit has no likelihood. Method 'mps' keeps all of them"
                  + " inside."));
    }
    if (evidence.isGaugedWhole()) {
      bulk(member, values, notes);
    }
    double n = values.total();
    boolean amounts = how.transform() == Transform.NONE && values.values()[0] >= 0;
    double negative = amounts && curve.lower() < 0 ? curve.cdf(-Double.MIN_VALUE) : 0;
    if (negative > Math.min(1e-3, 0.1 / n)) {
      notes.add(
          new Note(
              Note.Code.NEGATIVE_VALUES,
              "The fit gives negative values with probability "
                  + Text.of(negative)
                  + ", though the record has none. Do not use its lowest quantiles."));
    }
    if (!how.transform().reverses()) {
      tail(curve, values, how, request, notes);
    }
    if (Math.min(curve.lowerTailIndex(), curve.upperTailIndex()) <= 1) {
      notes.add(
          new Note(
              Note.Code.INFINITE_MEAN,
              "The fitted distribution has an infinite mean, or none. Its quantiles hold, but do"
                  + " not take volumes or averages from it."));
    }
    zeros(curve, evidence, notes);
    if (Limits.holdsEnd(fit.estimate())) {
      notes.add(
          new Note(
              Note.Code.NO_MAXIMUM,
              "Its likelihood depends on where that end is held, so it gets no weight in a"
                  + " comparison."));
    }
    notes.addAll(request.estimator().notes(request, fit.estimate(), n));
    if (fit.outcome() != null) {
      notes.addAll(fit.outcome().notes());
    }
    if (!fit.estimate().isRegular()) {
      notes.add(0, new Note(Note.Code.BOUNDARY, fit.estimate().boundary()));
    }
    return notes;
  }

  private static void zeros(Distribution curve, Evidence evidence, List<Note> notes) {
    Presentation how = evidence.presentation();
    Tally values = evidence.gauged();
    double mass = curve.lower() == 0 ? curve.cdf(0) : Double.NaN;
    if (Double.isNaN(how.floor()) && mass > 1e-6) {
      notes.add(
          new Note(
              Note.Code.MASS_AT_ZERO,
              "This form leaves probability " + Text.of(mass) + " on the single value 0."));
    }
    if (!Double.isNaN(how.zeroShare()) && mass > 1e-3) {
      notes.add(
          new Note(
              Note.Code.MASS_AT_ZERO,
              "The family puts "
                  + Text.of(100 * mass)
                  + " % of the positive values at or under 0, where they count as further zeros."));
    }
    if (how.transform() == Transform.NONE
        && values.values()[0] == 0
        && curve.lower() >= 0
        && curve.cdf(0) == 0) {
      notes.add(
          new Note(
              Note.Code.IMPOSSIBLE_ZEROS,
              "The fit calls a value of 0 impossible, though the record has "
                  + (long) values.counts()[0]
                  + ". For low values, fit with zeros = \"conditional\"."));
    }
    if (evidence.noise() > 0) {
      notes.add(
          new Note(
              Note.Code.NOISE_AS_ZERO,
              "Values of up to "
                  + Text.of(evidence.noise())
                  + " lie so far under the rest that they were taken as 0. Give 'censor.below' to"
                  + " set the limit yourself."));
    }
  }

  private static void support(
      Distribution member, Distribution curve, boolean regular, Sample sample, List<Note> notes) {
    Tally exact = sample.exact();
    double lower = member.lower();
    double upper = member.upper();
    double outside = sample.limit() <= lower ? sample.censored() : 0;
    for (int i = 0; i < exact.size() && exact.values()[i] < lower; i++) {
      outside += exact.counts()[i];
    }
    for (int i = exact.size() - 1; i >= 0 && exact.values()[i] > upper; i--) {
      outside += exact.counts()[i];
    }
    boolean movable = lower != 0 && sample.censored() == 0 && exact.size() > 1;
    if (regular && movable && outside == 0 && sample.min() - lower < 0.01 * sample.lowerMargin()) {
      notes.add(
          new Note(
              Note.Code.THRESHOLD_ON_MINIMUM,
              "The threshold lies almost on the sample minimum, so the fit calls any value beyond"
                  + " that observation impossible."));
    }
    double room = upper - sample.max();
    if (room >= 0
        && room < Double.POSITIVE_INFINITY
        && curve.upper() < Double.POSITIVE_INFINITY
        && room < 0.01 * (sample.max() - exact.atRank(exact.total() / 2))) {
      notes.add(
          new Note(
              Note.Code.BOUND_ON_MAXIMUM,
              "The fit calls any value above "
                  + Text.of(curve.upper())
                  + " impossible, which is barely over the largest of the record. Its rare levels"
                  + " are too low. Try a family without that bound, such as 'gum'."));
    }
    if (outside > 0) {
      notes.add(
          new Note(
              Note.Code.OUTSIDE_SUPPORT,
              (long) outside
                  + " of the "
                  + (long) sample.size()
                  + " observations lie outside the fitted support, which runs from "
                  + Text.of(curve.lower())
                  + " to "
                  + Text.of(curve.upper())
                  + ". The fit calls them impossible."));
    }
  }

  /** Some methods, such as the L-moments of beta-P, leave the position of the bulk unmatched. */
  private static void bulk(Distribution member, Tally values, List<Note> notes) {
    double n = values.total();
    double median = member.quantile(0.5);
    // Half the values lie under the true median, to within 2.4 standard errors or a fifth of them.
    double reach = Math.max(0.2, Math.min(0.35, 1.2 / Math.sqrt(n)));
    double low = values.atRank((0.5 - reach) * (n + 1));
    // The median of a record that is mostly dry days may be anything small.
    boolean dry = values.atRank(0.5 * n) == 0;
    if (n >= 15
        && !dry
        && ((median < low && low != 0) || median > values.atRank((0.5 + reach) * (n + 1)))) {
      notes.add(
          new Note(
              Note.Code.MISSED_BULK,
              "The fit misses the bulk of the record: its median lies outside the middle "
                  + Math.round(200 * reach)
                  + " % of the values. Use another method or family."));
    }
  }

  private static String advice(Request request, Tally values) {
    boolean daily =
        values.total() >= 365 && values.values()[0] >= 0 && request.transform() == Transform.NONE;
    return " Do not use it for rare high values; "
        + (daily && !(request.estimator() instanceof DurationMethod)
            ? "for daily flow or rain use duration_curve(), which follows both tails."
            : "compare other methods and families.");
  }

  /** Compares the 99.9 % quantile, or in a shorter record the largest value, with the fit. */
  private static void tail(
      Distribution curve, Tally values, Presentation how, Request request, List<Note> notes) {
    double n = values.total();
    double p = Math.min(0.999, n / (n + 1));
    double observed = how.toData(values.atRank(p * (n + 1)));
    double fitted = curve.quantile(p);
    double ratio = fitted / observed;
    double least = how.toData(values.values()[0]);
    double rare = Math.max(0.99, n / (n + 1));
    double reach =
        (curve.quantile(rare) - least) / (how.toData(values.values()[values.size() - 1]) - least);
    // A single largest value may well be twice its fitted quantile; five or more are not.
    if (least >= 0 && observed > 0 && (ratio > 2 || (ratio < 0.5 && n >= 5000))) {
      notes.add(
          new Note(
              Note.Code.UPPER_TAIL,
              "The fitted upper tail is far "
                  + (ratio > 1 ? "above" : "under")
                  + " the record: its "
                  + Text.of(100 * p)
                  + " % quantile is "
                  + Text.of(fitted)
                  + ", "
                  + Text.of(ratio)
                  + " times the observed "
                  + Text.of(observed)
                  + "."
                  + advice(request, values)));
    } else if (reach > 10) {
      notes.add(
          new Note(
              Note.Code.UPPER_TAIL,
              "The fitted upper tail is very heavy: its quantile for 1 value in "
                  + Math.round(1 / (1 - rare))
                  + " lies "
                  + Text.of(reach)
                  + " times as far above the smallest observation as the largest does."
                  + advice(request, values)));
    }
  }
}
