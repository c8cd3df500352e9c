package ln5.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ln5.math.Elementary;
import ln5.math.Probability;
import ln5.math.TanhSinh;

/** Moments and L-moments of any distribution, by quadrature of its quantile function. */
public final class Population {
  /** The rule is good to about 1e-11 at this step. */
  public static final double FINE = 1.0 / 32;

  /** Good to about 1e-9 for L-moments, and four times as fast. */
  public static final double COARSE = 1.0 / 8;

  /** Nodes lighter than this count only in a tail that falls as a power. */
  private static final double NEGLIGIBLE = -700;

  private final double step;
  private final List<TanhSinh.Node> smooth;

  public Population(double step) {
    this.step = step;
    smooth = TanhSinh.nodes(step, List.of());
  }

  /** Returns lambda 1 to lambda {@code orders}; NaN if they do not exist. */
  public double[] lMoments(Distribution d, int orders, int lowerTrim, int upperTrim) {
    double[] lambda = new double[orders];
    if (d.upperTailIndex() * (upperTrim + 1) <= 1 || d.lowerTailIndex() * (lowerTrim + 1) <= 1) {
      Arrays.fill(lambda, Double.NaN);
      return lambda;
    }
    double median = d.quantile(0.5);
    for (TanhSinh.Node node : nodes(d)) {
      Probability p = node.p();
      double logMass = node.logWeight() + lowerTrim * p.logLower() + upperTrim * p.logUpper();
      double term = term(d, p, logMass, median, 1, 1);
      for (int r = 0; term != 0 && r < orders; r++) {
        lambda[r] += term * weight(r + 1, lowerTrim, upperTrim, p.lower(), p.upper());
      }
    }
    lambda[0] += median;
    return lambda;
  }

  /**
   * Returns the mean, standard deviation, skewness and kurtosis, up to an order. One that does not
   * exist is infinite where it diverges in one direction (the mean, the standard deviation), and
   * otherwise NaN.
   */
  public double[] moments(Distribution d, int orders) {
    double index = Math.min(d.lowerTailIndex(), d.upperTailIndex());
    double centre = d.quantile(0.5);
    double unit = d.quantile(0.999) - d.quantile(0.001);
    double[] m = {1, Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    List<TanhSinh.Node> nodes = nodes(d);
    for (int r = 1; r <= orders && r < index; r++) {
      m[r] = 0;
      for (TanhSinh.Node node : nodes) {
        m[r] += term(d, node.p(), node.logWeight(), centre, unit, r);
      }
      centre += r == 1 ? unit * m[1] : 0;
    }
    if (index <= 1) {
      centre =
          (d.upperTailIndex() <= 1 ? Double.POSITIVE_INFINITY : 0)
              + (d.lowerTailIndex() <= 1 ? Double.NEGATIVE_INFINITY : 0);
    }
    double sd = index <= 2 ? Double.POSITIVE_INFINITY : unit * Math.sqrt(m[2]);
    return new double[] {centre, sd, m[3] / Math.pow(m[2], 1.5), m[4] / (m[2] * m[2])};
  }

  private List<TanhSinh.Node> nodes(Distribution d) {
    List<Probability> cuts = new ArrayList<>();
    for (double z : d.kinks()) {
      Link link = d.link();
      Probability p =
          new Probability(link.cdf(z), link.survival(z), link.logCdf(z), link.logSurvival(z));
      if (Math.min(p.lower(), p.upper()) > 1e-12) {
        cuts.add(p);
      }
    }
    return cuts.isEmpty() ? smooth : TanhSinh.nodes(step, cuts);
  }

  /** Returns exp(logMass) ((quantile - centre) / unit)^power. */
  private static double term(
      Distribution d, Probability p, double logMass, double centre, double unit, int power) {
    boolean upper = p.upper() < 0.5;
    double index = upper ? d.upperTailIndex() : d.lowerTailIndex();
    double logTail = upper ? p.logUpper() : p.logLower();
    if (logMass - power * logTail / index < (Double.isInfinite(index) ? NEGLIGIBLE : -200)) {
      return 0;
    }
    // Where the quantile would overflow, the power law of the tail continues it.
    double reach = Math.max(logTail, -Math.min(690, 200 * index));
    double x = d.quantile(reach == logTail ? p : Probability.of(reach, !upper, true));
    double distance = (x - centre) / unit;
    double logSize = Math.log(Math.abs(distance)) + (reach - logTail) / index;
    double size = Math.exp(logMass + power * logSize);
    return distance < 0 && power % 2 == 1 ? -size : size;
  }

  /**
   * Returns the weight of the quantile at p = 1 - q in the population L-moment of an order from 1,
   * without the factor p^lowerTrim q^upperTrim, which the caller keeps as a logarithm.
   */
  private static double weight(int order, int lowerTrim, int upperTrim, double p, double q) {
    int size = order + lowerTrim + upperTrim;
    double sum = 0;
    for (int k = 0; k < order; k++) {
      int under = order + lowerTrim - k - 1;
      double density =
          size * Elementary.choose(size - 1, under) * power(p, order - k - 1) * power(q, k);
      sum += (k % 2 == 0 ? 1 : -1) * Elementary.choose(order - 1, k) * density;
    }
    return sum / order;
  }

  private static double power(double base, int exponent) {
    double result = 1;
    for (int i = 0; i < exponent; i++) {
      result *= base;
    }
    return result;
  }
}
