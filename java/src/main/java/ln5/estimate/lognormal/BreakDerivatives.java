package ln5.estimate.lognormal;

/**
 * Sums the derivatives of the LN5 or mLN5 log-likelihood in b and alpha = ln a, with a pivot held.
 *
 * <p>With z = ln((y - y0) / a), lambda = ln|z| and s = ln|x|, the map is lambda = L(s, b), where L
 * is b s, or (1 + (b - 1) e^s) s inside mLN5. A value adds psi(u) + s - lambda - ln L_s - alpha -
 * z, with psi the normal log density; a limit adds only psi, the log CDF. The derivatives of s
 * follow by implicit differentiation. Mu and sigma enter as u' = rho u - delta, at rho = 1 and
 * delta = 0.
 */
final class BreakDerivatives {
  /** The half width, in ln|x|, over which the Hessian spreads the kink of mLN5 at |x| = 1. */
  private static final double KINK_WIDTH = 0.2;

  /** The same, in z, for the cusp at the break when that moves. */
  private static final double CUSP_WIDTH = 0.1;

  private final double b;
  private final boolean modified;
  private final double mu;
  private final double rate;
  private final boolean breakMoves;

  private double byB;
  private double byA;
  private double bb;
  private double ba;
  private double aa;
  private double bRho;
  private double aRho;
  private double bDelta;
  private double aDelta;
  private double rhoRho;
  private double rhoDelta;
  private double deltaDelta;

  BreakDerivatives(double b, boolean modified, NormalPart normal, boolean breakMoves) {
    this.b = b;
    this.modified = modified;
    this.breakMoves = breakMoves;
    mu = normal.mu();
    rate = 1 / normal.sigma();
  }

  /** Adds one point, where r = (y - pivot) / (y - y0) is minus the derivative of z in alpha. */
  void add(double w, boolean limit, double r, double z, double s, double x) {
    double u = (x - mu) * rate;
    double psi1 = limit ? NormalPart.hazard(u) : -u;
    double psi2 = limit ? -psi1 * (u + psi1) : -1;
    rhoRho += w * (psi2 * u * u - (limit ? 0 : 1));
    rhoDelta -= w * psi2 * u;
    deltaDelta += w * psi2;
    byA -= limit ? 0 : w * (1 - r);
    if (z == 0 || (breakMoves && Math.abs(z) < 1e-4)) {
      return;
    }
    boolean inner = modified && s < 0;
    double t = inner ? Math.abs(x) : 0;
    double lss = (b - 1) * t * (2 + s);
    double lsb = inner ? t * (1 + s) : 1;
    double over = 1 / (inner ? 1 + (b - 1) * lsb : b);
    double lambdaA = -r / z;
    double lambdaAa = -lambdaA * (1 - r + lambdaA);
    double sa = lambdaA * over;
    double sb = -(inner ? t * s : s) * over;
    double saa = (lambdaAa - lss * sa * sa) * over;
    double sba = -sa * (lss * sb + lsb) * over;
    double sbb = -sb * (lss * sb + 2 * lsb) * over;

    double v = x * rate;
    double mixed = w * (psi2 * u + psi1) * v;
    double curve = w * v * (psi2 * v + psi1);
    double push = w * psi1 * v;
    byB += push * sb;
    byA += push * sa;
    bb += curve * sb * sb + push * sbb;
    ba += curve * sb * sa + push * sba;
    aa += curve * sa * sa + push * saa;
    bRho += mixed * sb;
    aRho += mixed * sa;
    bDelta -= w * psi2 * v * sb;
    aDelta -= w * psi2 * v * sa;
    if (limit) {
      return;
    }
    double lsss = (b - 1) * t * (3 + s);
    double lssb = t * (2 + s);
    double da = lss * sa * over;
    double db = (lss * sb + lsb) * over;
    byB += w * (sb - db);
    byA += w * (sa - lambdaA - da);
    bb += w * (sbb + db * db - (lsss * sb * sb + 2 * lssb * sb + lss * sbb) * over);
    ba += w * (sba + da * db - (lsss * sa * sb + lssb * sa + lss * sba) * over);
    aa += w * (saa - lambdaAa + da * da - (lsss * sa * sa + lss * saa) * over - r * (1 - r));
    if (modified && Math.abs(s) < KINK_WIDTH) {
      // The slope of -ln L_s jumps at s = 0. Over many values the jumps act as curvature.
      aa += w * 2 * (b - 1) / b * sa * sa * (KINK_WIDTH - Math.abs(s)) / (KINK_WIDTH * KINK_WIDTH);
    }
    if (breakMoves && Math.abs(z) < CUSP_WIDTH) {
      // Beside the break the log slope is (1 - b) |z| (2 ln|z| + 1). Its curvature gives way to its
      // mean.
      aa += w * r * r * (b - 1) * (2 / Math.abs(z) - (2 * Math.log(CUSP_WIDTH) + 3) / CUSP_WIDTH);
    }
  }

  /** Returns the derivatives b, alpha, bb, b alpha, alpha alpha with mu and sigma profiled out. */
  double[] profiled(boolean muIsFree, boolean sigmaIsFree) {
    double[] result = {byB, byA, bb, ba, aa};
    double share = 0;
    if (muIsFree) {
      eliminate(result, bDelta, aDelta, deltaDelta);
      share = rhoDelta / deltaDelta;
    }
    if (sigmaIsFree) {
      eliminate(result, bRho - share * bDelta, aRho - share * aDelta, rhoRho - share * rhoDelta);
    }
    return result;
  }

  private static void eliminate(double[] result, double withB, double withA, double own) {
    result[2] -= withB * withB / own;
    result[3] -= withB * withA / own;
    result[4] -= withA * withA / own;
  }
}
