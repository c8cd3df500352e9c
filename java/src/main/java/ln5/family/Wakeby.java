package ln5.family;

import java.util.Set;
import ln5.distribution.Distribution;
import ln5.distribution.StandardLink;
import ln5.math.Elementary;
import ln5.sample.Frame;

/** The Wakeby distribution, in the parameters of Hosking and Wallis (1997). */
final class Wakeby extends Family {
  Wakeby() {
    super(
        "wak",
        "Wakeby",
        "x >= location; bounded above if delta < 0, or if gamma = 0 and beta > 0",
        Set.of(Trait.LMOMENTS, Trait.LOOSE_BELOW),
        Parameter.of("location", Role.LOWER_END).trying(-1),
        own("alpha", -12, 8).trying(1),
        own("beta", -5, 5).trying(0, 1.8),
        own("gamma", -12, 8)
            .trying(-0.5)
            .limits("the limit is the generalized Pareto distribution ('gpa')", ""),
        Parameter.shape("delta", -10, 5, 0.1, -0.5));
  }

  private static Parameter own(String name, double low, double high) {
    return new Parameter(name, Role.OWN, low, high, "", "", new double[] {0}, false);
  }

  @Override
  public Chart chart(Frame frame, double[] fixed) {
    return new SumChart(this, frame, fixed);
  }

  @Override
  public boolean accepts(double[] p) {
    return super.accepts(p)
        && p[3] >= 0
        && p[1] + p[3] >= 0
        && ((p[1] == 0 || p[3] == 0) ? p[1] + p[3] > 0 : p[2] + p[4] > 0);
  }

  @Override
  protected Distribution create(double[] p) {
    return new Member(p[0], p[1], p[1] == 0 ? 0 : p[2], p[3], p[3] == 0 ? 0 : p[4]);
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    double n1 = 3 - 25 * l[2] + 32 * l[3];
    double n2 = -3 + 5 * l[2] + 8 * l[3];
    double n3 = 3 + 5 * l[2] + 2 * l[3];
    double c1 = 7 - 85 * l[2] + 203 * l[3] - 125 * l[4];
    double c2 = -7 + 25 * l[2] + 7 * l[3] - 25 * l[4];
    double c3 = 7 + 5 * l[2] - 7 * l[3] - 5 * l[4];
    double square = n2 * c3 - n3 * c2;
    double middle = -(n1 * c3 - n3 * c1) / (2 * square);
    double half = Math.sqrt(middle * middle - (n1 * c2 - n2 * c1) / square);
    double beta = middle + half;
    double delta = half - middle;
    double unit = l[1] / (4 * (beta + delta));
    double alpha = unit * (1 + beta) * (2 + beta) * (3 + beta) * (1 + delta - (3 - delta) * l[2]);
    double gamma = unit * (1 - delta) * (2 - delta) * (3 - delta) * ((3 + beta) * l[2] - 1 + beta);
    double[] p = {l[0] - alpha / (1 + beta) - gamma / (1 - delta), alpha, beta, gamma, delta};
    if (delta < 1 && accepts(p)) {
      return Estimate.of(p);
    }
    double[] gpa = new GeneralizedPareto().fromLMoments(l).parameters();
    return new Estimate(
        gpa[2] > 0
            ? new double[] {gpa[0], gpa[1], gpa[2], 0, 0}
            : new double[] {gpa[0], 0, 0, gpa[1], -gpa[2]},
        "The five L-moments are outside the region of the Wakeby distribution. This is its limit,"
            + " the generalized Pareto distribution ('gpa'), which matches the first three.");
  }

  /** Searches the logs of alpha + gamma, beta + delta and gamma, which must all be positive. */
  private static final class SumChart extends Chart {
    SumChart(Family family, Frame frame, double[] fixed) {
      super(family, frame, fixed);
    }

    @Override
    protected double decode(int i, double[] c, double[] p) {
      double unit = frame().spread();
      return switch (i) {
        case 1 -> unit * Math.exp(c[1]) - (isFixed(3) ? p[3] : unit * Math.exp(c[3]));
        case 2 -> Math.exp(c[2]) - p[4];
        case 3 -> unit * Math.exp(c[3]);
        default -> super.decode(i, c, p);
      };
    }

    @Override
    protected double encode(int i, double[] p) {
      return switch (i) {
        case 1 -> Math.log((p[1] + p[3]) / frame().spread());
        case 2 -> Math.log(p[2] + p[4]);
        case 3 -> Math.log(p[3] / frame().spread());
        default -> super.encode(i, p);
      };
    }
  }

  /** The quantile is explicit in the exponential score, and the score is its root. */
  private static final class Member extends Distribution {
    private final double location;
    private final double alpha;
    private final double beta;
    private final double gamma;
    private final double delta;
    private final double end;

    Member(double location, double alpha, double beta, double gamma, double delta) {
      super(StandardLink.EXPONENTIAL);
      this.location = location;
      this.alpha = alpha;
      this.beta = beta;
      this.gamma = gamma;
      this.delta = delta;
      end = location + rise(Double.POSITIVE_INFINITY);
    }

    @Override
    public double score(double x) {
      double rise = x - location;
      if (rise <= 0) {
        return rise == 0 ? 0 : Double.NEGATIVE_INFINITY;
      }
      if (x >= end) {
        return Double.POSITIVE_INFINITY;
      }
      // Newton's method in a bracket: a third of the cost of Brent's, on every value of every step.
      double low = 0;
      double high = Double.POSITIVE_INFINITY;
      double z = Math.min(1, rise / (alpha + gamma));
      for (int i = 0; i < 200; i++) {
        double here = rise(z);
        low = here < rise ? z : low;
        high = here < rise ? high : z;
        double next = z - Elementary.log1p((here - rise) / rise) * here * Math.exp(logSlope(x, z));
        if (Math.abs(next - z) < 1e-9 * z || high - low < 1e-15 * z) {
          return Elementary.clamp(Double.isNaN(next) ? z : next, low, high);
        }
        z = next > low && next < Math.min(high, 8 * z) ? next : Math.min((low + high) / 2, 8 * z);
      }
      return z;
    }

    @Override
    public double logSlope(double x, double z) {
      return gamma == 0
          ? beta * z - Math.log(alpha)
          : -delta * z - Math.log(gamma + (alpha == 0 ? 0 : alpha * Math.exp(-(beta + delta) * z)));
    }

    @Override
    public double value(double z) {
      return location + rise(z);
    }

    @Override
    public double upperTailIndex() {
      return indexOfRate(Math.max(delta, -beta));
    }

    private double rise(double z) {
      double second = gamma == 0 ? 0 : gamma * Elementary.expm1Over(delta, z);
      boolean done = alpha == 0 || Double.isInfinite(second);
      return done ? second : second + alpha * Elementary.expm1Over(-beta, z);
    }
  }
}
