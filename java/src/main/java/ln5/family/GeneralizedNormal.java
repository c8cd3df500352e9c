package ln5.family;

import ln5.distribution.StandardLink;
import ln5.math.Elementary;
import ln5.math.NoEstimate;
import ln5.math.Univariate;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.Erf;

/** Hosking's generalized normal distribution: LN3 with either skew. */
final class GeneralizedNormal extends ShapedFamily {
  GeneralizedNormal() {
    super(
        StandardLink.NORMAL,
        "gno",
        "Generalized normal",
        Parameter.shape("shape", -12, 12, 0, -0.8, 0.5));
  }

  @Override
  public Estimate fromLMoments(double[] l) {
    double size = Math.abs(l[2]);
    double sdlog = size == 0 ? 0 : Univariate.root(s -> lSkewness(s) - size, 0, 10, 1e-300);
    if (Double.isNaN(sdlog)) {
      throw new NoEstimate("the L-skewness is too close to 1 in size");
    }
    double k = l[2] > 0 ? -sdlog : sdlog;
    double ratio = k == 0 ? Math.sqrt(Math.PI) : k / Erf.value(k / 2);
    double scale = l[1] * ratio * Math.exp(-k * k / 2);
    return Estimate.of(l[0] + scale * Elementary.expm1Over(k, k / 2), scale, k);
  }

  /** The L-skewness of a log-normal distribution (Hosking 1990). */
  private static double lSkewness(double sdlog) {
    double top = sdlog / 2;
    double mean =
        Rule.UNIT.integrate(t -> Erf.value(top * t / Math.sqrt(3)) * Math.exp(-top * top * t * t));
    return sdlog == 0 ? 0 : 6 / Math.sqrt(Math.PI) * top * mean / Erf.value(top);
  }

  /** Holds the rule, so that it is built on first use. */
  private static final class Rule {
    static final GaussIntegrator UNIT = new GaussIntegratorFactory().legendre(24, 0, 1);
  }
}
