package ln5.distribution;

import java.util.Arrays;
import ln5.math.Probability;

/**
 * How a fitted member is read in the unit of the data.
 *
 * @param transform the change of variable that was applied first
 * @param unit what the transformed values were then divided by
 * @param floor transformed values under this are reported as 0; NaN if none are
 * @param zeroShare the probability of a 0 that the member knows nothing of; NaN if it covers all
 */
public record Presentation(Transform transform, double unit, double floor, double zeroShare) {
  /** Returns the value on the scale of the fit. */
  public double toFitted(double x) {
    return transform.apply(x) / unit;
  }

  /** Returns a value on the scale of the fit as it is reported. */
  public double toData(double t) {
    return transform.inverse(t < floor / unit ? 0 : t * unit);
  }

  /** Returns the member as a distribution of the data. */
  public Distribution present(Distribution member) {
    return zeroShare > 0 ? new ZeroMass(presentRest(member), zeroShare) : presentRest(member);
  }

  /** The same for the values that the member was fitted to, without any share of zeros. */
  public Distribution presentRest(Distribution member) {
    boolean plain = transform == Transform.NONE && unit == 1 && Double.isNaN(floor);
    return plain ? member : new Presented(member, this);
  }

  /** Returns the probability at which the member has a quantile of the data. */
  public Probability toFitted(Probability p) {
    return zeroShare > 0 ? ZeroMass.within(p, zeroShare) : transform.reverses() ? p.flip() : p;
  }

  /** Gathers the probability under the floor on the single value 0, then undoes the transform. */
  private static final class Presented extends Distribution {
    private final Distribution member;
    private final Presentation how;
    private final double floor;
    private final int sign;

    Presented(Distribution member, Presentation how) {
      super(how.transform.reverses() ? member.link().mirrored() : member.link());
      this.member = member;
      this.how = how;
      double least = how.transform == Transform.NONE ? Double.NEGATIVE_INFINITY : 0;
      floor = Double.isNaN(how.floor) ? least : how.floor / how.unit;
      sign = how.transform.reverses() ? -1 : 1;
    }

    @Override
    public double score(double x) {
      double t = how.toFitted(x);
      // A CDF includes the value itself, which for reversed tails is the far side of the mass.
      boolean past = floor >= 0 && (sign > 0 ? t < 0 : t <= 0);
      return sign * (past ? Double.NEGATIVE_INFINITY : member.score(Math.max(t, floor)));
    }

    @Override
    public double logSlope(double x, double z) {
      return member.logSlope(how.toFitted(x), sign * z) + logJacobian(x);
    }

    @Override
    public double logDensity(double x) {
      double t = how.toFitted(x);
      if (t == 0 && floor >= 0) {
        return member.probability(floor, true, true);
      }
      boolean outside = t < floor || Double.isInfinite(t);
      return outside ? Double.NEGATIVE_INFINITY : member.logDensity(t) + logJacobian(x);
    }

    @Override
    public double value(double z) {
      return how.toData(member.value(sign * z));
    }

    @Override
    public double upperTailIndex() {
      return switch (how.transform) {
        case NONE -> member.upperTailIndex();
        case TEMPERATURE -> 4 * member.upperTailIndex();
        case HUMIDITY -> Double.POSITIVE_INFINITY;
      };
    }

    @Override
    public double lowerTailIndex() {
      return floor >= 0 ? Double.POSITIVE_INFINITY : member.lowerTailIndex();
    }

    @Override
    public double[] kinks() {
      double[] inner = member.kinks();
      double[] all = Arrays.copyOf(inner, inner.length + 1);
      all[inner.length] = member.score(floor);
      return Arrays.stream(all).map(z -> sign * z).sorted().toArray();
    }

    private double logJacobian(double x) {
      return how.transform.logSlope(x) - Math.log(how.unit);
    }
  }
}
