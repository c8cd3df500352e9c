package ln5.estimate.lognormal;

import ln5.math.Normal;

/**
 * The mean and standard deviation of normal values, some of them known only to be under a limit.
 */
record NormalPart(double mu, double sigma, double logLikelihood) {
  /**
   * Maximises the likelihood. The first {@code limits} entries are limits and the rest, up to n,
   * are exact. Mu or sigma is held where it is not NaN.
   */
  static NormalPart fit(double[] x, double[] weights, int limits, int n, double mu, double sigma) {
    double total = 0;
    double sum = 0;
    for (int i = limits; i < n; i++) {
      total += weights[i];
      sum += weights[i] * x[i];
    }
    double centre = Double.isNaN(mu) ? sum / total : mu;
    double squares = 0;
    for (int i = limits; i < n; i++) {
      squares += weights[i] * (x[i] - centre) * (x[i] - centre);
    }
    double unit = Double.isNaN(sigma) ? Math.sqrt(squares / total) : sigma;
    squares /= unit * unit;
    // In u = rho (x - centre) / unit - delta the likelihood is concave (Olsen 1978).
    double rho = 1;
    double delta = 0;
    double censored = 0;
    for (int step = 0; limits > 0 && step < 100; step++) {
      double byRho = total / rho - rho * squares;
      double byDelta = -total * delta;
      double rhoRho = total / (rho * rho) + squares;
      double rhoDelta = 0;
      double deltaDelta = total;
      for (int i = 0; i < limits; i++) {
        double d = (x[i] - centre) / unit;
        double u = rho * d - delta;
        double hazard = hazard(u);
        double bend = weights[i] * hazard * (u + hazard);
        byRho += weights[i] * hazard * d;
        byDelta -= weights[i] * hazard;
        rhoRho += bend * d * d;
        rhoDelta -= Double.isNaN(mu) && Double.isNaN(sigma) ? bend * d : 0;
        deltaDelta += bend;
      }
      double determinant = rhoRho * deltaDelta - rhoDelta * rhoDelta;
      double moveRho =
          Double.isNaN(sigma) ? (deltaDelta * byRho - rhoDelta * byDelta) / determinant : 0;
      double moveDelta = Double.isNaN(mu) ? (rhoRho * byDelta - rhoDelta * byRho) / determinant : 0;
      double share = moveRho < -0.8 * rho ? -0.8 * rho / moveRho : 1;
      rho += share * moveRho;
      delta += share * moveDelta;
      if (!(Math.abs(moveRho) / rho + Math.abs(moveDelta) > 1e-7)) {
        break;
      }
    }
    for (int i = 0; i < limits; i++) {
      censored += weights[i] * Normal.logCdf(rho * (x[i] - centre) / unit - delta);
    }
    double exact =
        total * (Math.log(rho / unit) - Normal.LOG_ROOT_2PI - 0.5 * delta * delta)
            - 0.5 * rho * rho * squares;
    return new NormalPart(centre + delta * unit / rho, unit / rho, exact + censored);
  }

  /** Returns the derivative of the log of the normal CDF. */
  static double hazard(double u) {
    return 1 / Normal.mills(-u);
  }
}
