package ln5.estimate;

import java.util.List;
import ln5.distribution.Distribution;
import ln5.family.Chart;
import ln5.family.Estimate;
import ln5.family.Family;
import ln5.family.Role;
import ln5.family.Trait;
import ln5.math.Minimum;
import ln5.math.Objective;
import ln5.model.Likelihood;
import ln5.model.Model;
import ln5.sample.Frame;
import ln5.sample.Sample;

/**
 * Local maximum likelihood for any family. Many likelihoods grow without bound as an end of the
 * support meets an observation. The estimate is the best maximum away from there; if there is none,
 * the end is held half a gap from the data and the fit says so.
 */
public final class LikelihoodSearch {
  /** An end nearer to the data than this share of the half gap is on its way to a spike. */
  private static final double TIGHT = 1e-3;

  /** Where the end is itself a coordinate, the search can follow it further. */
  private static final double TIGHT_FOR_THRESHOLD = 1e-6;

  /** Only in records with fewer distinct values than this can a maximum be shallow. */
  private static final int SHORT = 2000;

  private final Problem problem;
  private final Sample sample;
  private final Chart chart;
  private final Likelihood likelihood;
  private final double lowMargin;
  private final double highMargin;
  private final double tight;

  /** Prepares the search. */
  public LikelihoodSearch(Problem problem) {
    this.problem = problem;
    sample = problem.sample();
    chart = chart(problem.request(), sample);
    likelihood = Likelihood.of(sample);
    Family family = problem.family();
    boolean exact = !sample.isRounded();
    boolean heldEnd = family.is(Trait.CLOSED_BELOW);
    boolean freeEnd = false;
    for (int i = 0; i < family.parameters().size(); i++) {
      Role role = family.parameters().get(i).role();
      heldEnd |= role == Role.LOWER_END && chart.isFixed(i);
      freeEnd |= role == Role.LOWER_END && !chart.isFixed(i) && !heldEnd;
    }
    lowMargin = exact && !heldEnd && sample.lowest() == sample.min() ? sample.lowerMargin() : 0;
    highMargin = exact && sample.highest() == sample.max() ? sample.upperMargin() : 0;
    tight = freeEnd ? TIGHT_FOR_THRESHOLD : TIGHT;
  }

  /** Returns the chart whose members all give the sample a chance. */
  public static Chart chart(Request request, Sample sample) {
    Frame frame = Frame.loose(sample.ranks(0, 0));
    double low = sample.lowest();
    if (sample.isRounded() && low == sample.min()) {
      low = Math.min(sample.rounded().upper()[0], (low + frame.centre()) / 2);
    }
    return request.family().chart(frame.covering(low, sample.highest()), request.fixed());
  }

  /** Returns the estimate. */
  public Estimate run() {
    Guarded free = new Guarded(likelihood, tight);
    Search search = new Search(chart, chart.box(), Model.of(chart), c -> onEdge(c, 2 * tight));
    boolean simple = problem.family().is(Trait.ONE_MAXIMUM);
    List<double[]> starts = problem.startPoints(chart);
    if (problem.warm() && problem.family().is(Trait.ROUGH) && sample.size() > SHORT) {
      // A resample of a long record has its maximum beside that of the record.
      Minimum near = search.runNear(free, starts.get(0));
      if (isInterior(near)) {
        return checked(search.conclude(near, free));
      }
    }
    if (!problem.warm() || simple) {
      starts.addAll(MomentMatching.startFor(chart, sample.exact()));
    }
    if (simple) {
      Minimum first = search.run(free, starts);
      if (isInterior(first) && first.converged() && !onEdge(first.point(), 1)) {
        return checked(search.conclude(first, free));
      }
    }
    starts.addAll(chart.trials(chart.box()));
    Minimum best = search.run(free, starts);
    if (best == null || isInterior(best)) {
      return checked(search.conclude(best, free));
    }
    boolean low = lowExcess(chart.member(best.point()), 1) > 0;
    Guarded held = new Guarded(likelihood, 1);
    Minimum atMargin = new Search(chart).run(held, starts);
    // A shallow maximum that the first runs stepped over is within reach from here.
    Minimum again =
        atMargin == null || likelihood.terms() > SHORT
            ? null
            : search.run(free, List.of(atMargin.point()));
    if (isInterior(again)) {
      return checked(search.conclude(again, free));
    }
    double[] parameters = new Search(chart).conclude(atMargin, held).parameters();
    return checked(new Estimate(parameters, Limits.edge(low, false)));
  }

  /** A run that has not converged beside an end is on its way there. */
  private boolean isInterior(Minimum minimum) {
    return minimum != null && !onEdge(minimum.point(), minimum.converged() ? 2 * tight : 1);
  }

  private boolean onEdge(double[] point, double share) {
    Distribution member = chart.member(point);
    return member != null && lowExcess(member, share) + highExcess(member, share) > 0;
  }

  /** Returns the log of how much nearer than allowed the lower end is; 0 if it is not. */
  private double lowExcess(Distribution member, double share) {
    double end = lowMargin > 0 ? member.lower() : Double.NEGATIVE_INFINITY;
    return end == problem.family().domainStart()
        ? 0
        : excess(sample.min() - end, share * lowMargin);
  }

  private double highExcess(Distribution member, double share) {
    return excess(member.upper() - sample.max(), share * highMargin);
  }

  private static double excess(double gap, double least) {
    return least > 0 && gap < least ? Math.log(least / Math.max(gap, 0)) : 0;
  }

  /** Refuses a fit that is a thousand times narrower than the record. */
  private Estimate checked(Estimate estimate) {
    Distribution member = problem.family().member(estimate.parameters());
    Frame frame = chart.frame();
    if (member != null && (!estimate.isRegular() || sample.exact().size() < sample.size())) {
      double width =
          member.quantile(frame.highProbability())
              - member.quantile(0.1 * frame.centreProbability());
      if (width < 1e-3 * Math.min(frame.spread(), frame.centre() - sample.min())
          && sample.censored() == 0) {
        throw Limits.collapsed(problem.family());
      }
    }
    return estimate;
  }

  /** Minus the log-likelihood, with a steep penalty on an end that comes too near the data. */
  private final class Guarded implements Criterion {
    private final Likelihood inner;
    private final double share;

    /** Takes out the unit of the data, so that tolerances mean the same in any unit. */
    private final double offset;

    Guarded(Likelihood inner, double share) {
      this.inner = inner;
      this.share = share;
      offset = inner.densityCount() * Math.log(chart.frame().spread());
    }

    @Override
    public int terms() {
      return inner.terms();
    }

    @Override
    public Criterion coarsened(int size) {
      return new Guarded(inner.coarsened(size), share);
    }

    @Override
    public double unit(double value) {
      return 1;
    }

    @Override
    public Objective over(Model model) {
      double[] counts = sample.exact().counts();
      return point -> {
        Distribution d = model.distribution(point);
        if (d == null) {
          return Double.POSITIVE_INFINITY;
        }
        double low = lowExcess(d, share);
        double high = highExcess(d, share);
        double penalty = 50 * (counts[0] * low * low + counts[counts.length - 1] * high * high);
        double value = penalty - inner.logAt(d) - offset;
        return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
      };
    }
  }
}
