package ln5.family;

import java.util.Set;
import ln5.distribution.Distribution;
import ln5.distribution.LogNormal5Distribution;
import ln5.math.Elementary;
import ln5.math.Normal;
import ln5.math.Probability;
import ln5.math.SignedPower;
import ln5.math.Univariate;
import ln5.sample.Frame;

/** LN5 and mLN5 (Budíková et al. 2025), with parameters a, b, mu, sigma, y0. */
public final class LogNormal5 extends Family {
  public static final int A = 0;
  public static final int B = 1;
  public static final int MU = 2;
  public static final int SIGMA = 3;
  public static final int Y0 = 4;

  /** Under this b, sigma = (sigma')^(1/b) can leave the range of a double. */
  public static final double LEAST_B = 0.05;

  /** Short of 8.389, where the mLN5 density has a pole. */
  public static final double MOST_B = 8.3;

  private final boolean modified;

  LogNormal5(boolean modified) {
    super(
        modified ? "mln5" : "ln5",
        (modified ? "Modified five" : "Five") + "-parameter log-normal",
        "x > y0",
        Set.of(Trait.LMOMENTS, Trait.ROUGH, Trait.POLES),
        Parameter.of("a", Role.LOG_LOCATION),
        Parameter.positive("b", LEAST_B, MOST_B, 0.4, 0.85, 1.25, 2.5),
        Parameter.of("mu", Role.OWN)
            .trying(-3.5, -2.2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2.2, 3.5)
            .limits("the break lies far above the data", "the break lies far under the data"),
        Parameter.of("sigma", Role.OWN),
        Parameter.of("y0", Role.LOWER_END)
            .trying(0)
            .limits("", "y0 runs to minus infinity, as it does on symmetric or left-skewed data"));
    this.modified = modified;
  }

  public boolean isModified() {
    return modified;
  }

  @Override
  protected Distribution create(double[] p) {
    return new LogNormal5Distribution(
        p[A], new SignedPower(p[B], modified), p[MU], p[SIGMA], p[Y0]);
  }

  @Override
  public boolean admits(int index, double value) {
    return super.admits(index, value)
        && (index != SIGMA || value > 0)
        && (index != B || !modified || value < SignedPower.MODIFIED_LIMIT);
  }

  @Override
  public String defaultMethod() {
    return "lmle";
  }

  /** At b = 1 only ln a + mu is identified. */
  @Override
  public void identify(double[] fixed) {
    if (fixed[B] == 1 && Double.isNaN(fixed[A]) && Double.isNaN(fixed[MU])) {
      fixed[MU] = 0;
    }
  }

  @Override
  public Chart chart(Frame frame, double[] fixed) {
    return new BreakChart(frame, fixed);
  }

  @Override
  protected double linearize(int index, double x, double[] p) {
    return Math.log(x - p[Y0]);
  }

  @Override
  protected double standard(Probability q, double[] p) {
    return new SignedPower(p[B], modified).apply(p[MU] + p[SIGMA] * Normal.quantile(q));
  }

  /** Searches mu / sigma, the place of the break, and the log spread that sigma produces. */
  private final class BreakChart extends Chart {
    private final double low;
    private final double high;

    BreakChart(Frame frame, double[] fixed) {
      super(LogNormal5.this, frame, fixed);
      low = Normal.quantile(frame.centreProbability());
      high = Normal.quantile(frame.highProbability());
    }

    @Override
    protected double decode(int i, double[] c, double[] p) {
      if (i == MU) {
        if (!isFixed(SIGMA)) {
          p[SIGMA] = sigma(c[MU], Math.log(span(i, p)) + c[SIGMA], p[B]);
        }
        return c[MU] * p[SIGMA];
      }
      if (i == SIGMA) {
        return isFixed(MU) ? sigma(0, Math.log(span(i, p)) + c[SIGMA], p[B]) : p[SIGMA];
      }
      return super.decode(i, c, p);
    }

    @Override
    protected double encode(int i, double[] p) {
      if (i == SIGMA) {
        double place = isFixed(MU) ? 0 : p[MU] / p[SIGMA];
        double logSigma = Math.log(p[SIGMA]);
        return Univariate.risingRoot(s -> logSigma(place, s, p[B]) - logSigma, 0, 1)
            - Math.log(span(i, p));
      }
      return i == MU ? p[MU] / p[SIGMA] : super.encode(i, p);
    }

    private double sigma(double place, double logSpread, double b) {
      return Math.exp(logSigma(place, logSpread, b));
    }

    /**
     * Returns the ln sigma that puts the landmarks this far apart. For mLN5 the true spread is not
     * monotone in sigma, so a smooth bridge joins its two regimes: exponent 1 inside, b outside.
     */
    private double logSigma(double place, double logSpread, double b) {
      if (!modified) {
        SignedPower g = new SignedPower(b, false);
        return (logSpread - Math.log(g.apply(place + high) - g.apply(place + low))) / b;
      }
      double middle = place + (low + high) / 2;
      double logReach = 0.5 * Math.log(middle * middle + 0.5);
      double inside = logSpread - Math.log(high - low) + logReach;
      double past = inside + Elementary.log1pOver(b - 1, 1);
      return inside + (1 / b - 1) * Elementary.log1pexp(3 * past) / 3 - logReach;
    }
  }
}
