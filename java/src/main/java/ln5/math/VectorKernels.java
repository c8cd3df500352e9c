package ln5.math;

import static jdk.incubator.vector.VectorOperators.EXP;
import static jdk.incubator.vector.VectorOperators.LOG;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The kernels on the incubating Vector API; {@link VectorPath} loads this class by name. Every loop
 * is short and passes no vector to a helper, because a vector that escapes inlining is boxed.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  /** Maps z in [0, infinity) to t = (z - POLE) / (z + POLE) in [-1, 1). */
  private static final double POLE = 5;

  /** The polynomial quantile covers w = -ln(4 p (1 - p)) up to here, or p down to 0.0006. */
  private static final double CENTRE = 6;

  /** The upper normal tail times (z + POLE) exp(z^2 / 2), in t. */
  private static final double[] TAIL =
      Chebyshev.fit(
          t -> {
            double z = POLE * (1 + t) / (1 - t);
            return (z + POLE) * 0.5 * Erfcx.value(z / Normal.ROOT2);
          },
          24);

  /** The normal quantile over 2 p - 1, in w: the form of Giles (2011). */
  private static final double[] QUANTILE =
      Chebyshev.fit(
          t -> {
            double w = CENTRE * (1 + t) / 2;
            double x = Math.sqrt(-Math.expm1(-w));
            double root = x < 0.5 ? InverseErf.value(x) : InverseErfc.value(Math.exp(-w) / (1 + x));
            return Normal.ROOT2 * root / x;
          },
          24);

  VectorKernels() {
    if (S.length() < 4) {
      throw new UnsupportedOperationException("the processor has no 256-bit vectors");
    }
  }

  @Override
  public void log(double[] values, int n) {
    for (int i = 0; i < n; i += S.length()) {
      DoubleVector.fromArray(S, values, i).lanewise(LOG).intoArray(values, i);
    }
  }

  @Override
  public void exp(double[] values, int n) {
    for (int i = 0; i < n; i += S.length()) {
      DoubleVector.fromArray(S, values, i).lanewise(EXP).intoArray(values, i);
    }
  }

  @Override
  public void normalCdf(double[] values, int n) {
    double[] scaled = Kernels.buffer(n);
    for (int i = 0; i < n; i++) {
      scaled[i] = 1 - 2 * POLE / (Math.abs(values[i]) + POLE);
    }
    horner(TAIL, scaled, n);
    for (int i = 0; i < n; i += S.length()) {
      DoubleVector z = DoubleVector.fromArray(S, values, i);
      DoubleVector bell = z.mul(z).mul(-0.5).lanewise(EXP);
      DoubleVector tail = DoubleVector.fromArray(S, scaled, i).mul(bell).div(z.abs().add(POLE));
      tail.neg().add(1).blend(tail, z.lt(0)).blend(0.5, z.eq(0)).intoArray(values, i);
    }
  }

  @Override
  public void normalQuantile(double[] values, int n) {
    double[] ratio = Kernels.buffer(n);
    for (int i = 0; i < n; i += S.length()) {
      DoubleVector p = DoubleVector.fromArray(S, values, i);
      p.neg().add(1).mul(p).mul(4).lanewise(LOG).mul(-2 / CENTRE).sub(1).intoArray(ratio, i);
    }
    horner(QUANTILE, ratio, n);
    double edge = Math.exp(-CENTRE) / 4;
    for (int i = 0; i < n; i++) {
      double p = values[i];
      values[i] = p * (1 - p) > edge ? (2 * p - 1) * ratio[i] : Normal.quantile(p);
    }
  }

  @Override
  public void power(SignedPower g, double[] values, int n) {
    double inner = g.modified() ? g.b() - 1 : 0;
    for (int i = 0; i < n; i += S.length()) {
      DoubleVector x = DoubleVector.fromArray(S, values, i);
      DoubleVector t = x.abs();
      DoubleVector exponent = t.min(1).sub(1).mul(inner).add(g.b());
      DoubleVector size = t.lanewise(LOG).mul(exponent).lanewise(EXP);
      size.blend(size.neg(), x.lt(0)).intoArray(values, i);
    }
  }

  @Override
  public void inversePower(SignedPower g, double[] values, double[] logDerivative, int n) {
    double[] lambda = Kernels.buffer(n);
    double[] s = Kernels.buffer(n);
    double b = g.b();
    for (int i = 0; i < n; i += S.length()) {
      DoubleVector log = DoubleVector.fromArray(S, values, i).abs().lanewise(LOG);
      log.intoArray(lambda, i);
      log.mul(1 / b).intoArray(s, i);
    }
    if (g.modified()) {
      solveInner(g, values, lambda, s, n);
    }
    for (int i = 0; i < n; i += S.length()) {
      DoubleVector t = DoubleVector.fromArray(S, s, i).lanewise(EXP);
      t.blend(t.neg(), DoubleVector.fromArray(S, values, i).lt(0)).intoArray(values, i);
    }
    if (logDerivative != null) {
      Arrays.fill(logDerivative, 0, n, Math.log(b));
      if (g.modified()) {
        logInnerSlope(b, values, s, logDerivative, n);
      }
      for (int i = 0; i < n; i++) {
        logDerivative[i] += lambda[i] - s[i];
      }
    }
  }

  /** Writes the log of d lambda / d s. */
  private static void logInnerSlope(double b, double[] x, double[] s, double[] out, int n) {
    for (int i = 0; i < n; i += S.length()) {
      DoubleVector t = DoubleVector.fromArray(S, x, i).abs().min(1);
      DoubleVector inner = DoubleVector.fromArray(S, s, i).min(0);
      inner.add(1).mul(t).mul(b - 1).add(1).lanewise(LOG).intoArray(out, i);
    }
  }

  /** A few Halley steps settle nearly every element; the bracketed scalar solver does the rest. */
  private static void solveInner(SignedPower g, double[] z, double[] lambda, double[] s, int n) {
    double k = g.b() - 1;
    for (int i = 0; i < n; i += S.length()) {
      DoubleVector size = DoubleVector.fromArray(S, z, i).abs().min(1);
      DoubleVector log = DoubleVector.fromArray(S, lambda, i);
      DoubleVector guess = size.mul(log.min(0)).mul(-k).add(1).mul(size).min(1);
      log.div(guess.mul(k).add(1)).intoArray(s, i);
    }
    double[] step = Kernels.buffer(n);
    for (int pass = 0; pass < (Math.abs(k) < 0.22 ? 2 : 4); pass++) {
      System.arraycopy(s, 0, step, 0, n);
      innerExp(k, step, n);
      halley(lambda, s, step, n);
    }
    for (int i = 0; i < n; i++) {
      if (!(Math.abs(step[i]) < SignedPower.LAST_STEP)) {
        s[i] = z[i] == 0 ? Double.NaN : g.logInverse(Math.abs(z[i]), lambda[i]);
      }
    }
  }

  private static void innerExp(double k, double[] s, int n) {
    for (int i = 0; i < n; i += S.length()) {
      DoubleVector.fromArray(S, s, i).min(0).lanewise(EXP).mul(k).intoArray(s, i);
    }
  }

  /** On entry step holds (b - 1) min(t, 1); on exit, the larger of the step and the miss. */
  private static void halley(double[] lambda, double[] s, double[] step, int n) {
    for (int i = 0; i < n; i += S.length()) {
      DoubleVector target = DoubleVector.fromArray(S, lambda, i);
      DoubleVector now = DoubleVector.fromArray(S, s, i);
      DoubleVector kt = DoubleVector.fromArray(S, step, i);
      VectorMask<Double> inner = target.lt(0);
      DoubleVector miss = kt.add(1).mul(now).sub(target);
      DoubleVector slope = now.add(1).mul(kt).add(1);
      DoubleVector divisor = slope.mul(slope).sub(now.add(2).mul(kt).mul(miss).mul(0.5));
      DoubleVector move = DoubleVector.zero(S).blend(miss.mul(slope).div(divisor), inner);
      now.sub(move).intoArray(s, i);
      move.abs().max(miss.abs()).intoArray(step, i);
    }
  }

  /** Replaces each t by a polynomial at t. The number of coefficients is a multiple of 4. */
  private static void horner(double[] c, double[] values, int n) {
    for (int i = 0; i < n; i += S.length()) {
      DoubleVector t = DoubleVector.fromArray(S, values, i);
      DoubleVector square = t.mul(t);
      DoubleVector fourth = square.mul(square);
      DoubleVector sum = t.sub(t);
      for (int k = c.length - 4; k >= 0; k -= 4) {
        DoubleVector cubic =
            t.mul(c[k + 3]).add(c[k + 2]).mul(square).add(t.mul(c[k + 1]).add(c[k]));
        sum = sum.mul(fourth).add(cubic);
      }
      sum.intoArray(values, i);
    }
  }
}
