package ln5.estimate.bulletin17c;

import ln5.sample.Cells;

/**
 * The mean square error of a station's skew, and the weight that the regional skew gets from it.
 *
 * @param byFormula PeakFQ: true if the multiple test found low outliers. Then the formula of
 *     Bulletin 17B serves, with every year counted, however few of them are exact.
 */
record SkewError(Cells ranges, int years, boolean byFormula) {
  /** Otherwise that formula is scaled by how much the censoring raises the variance. */
  double mse(Theta theta) {
    if (byFormula) {
      return formula(years, theta.skew());
    }
    int n = Math.min(years, 150);
    Cells whole =
        new Cells(
            new double[] {Double.NEGATIVE_INFINITY},
            new double[] {Double.POSITIVE_INFINITY},
            new double[] {n});
    return formula(n, theta.skew()) * skewVariance(ranges, theta) / skewVariance(whole, theta);
  }

  /** Returns the factor on the number of years that the regional skew counts for. */
  double weight(Regional.Weighting weighting, Theta station) {
    return switch (weighting) {
      case INV -> 1;
      // PeakFQ: a small skew gets no adjustment at all.
      case HWN ->
          Math.abs(station.skew()) < 0.04
              ? 1
              : new Censoring(ranges, station, station.skew()).determinantRatio();
      case ERL -> effectiveYears(station.skew()) / years;
    };
  }

  private static double formula(double n, double skew) {
    double size = Math.abs(skew);
    double a = size <= 0.9 ? -0.33 + 0.08 * size : -0.52 + 0.3 * size;
    double b = size <= 1.5 ? 0.94 - 0.26 * size : 0.55;
    return Math.pow(10, a - b * Math.log10(n / 10));
  }

  private static double skewVariance(Cells ranges, Theta theta) {
    double small = Censoring.SMALL_SKEW;
    if (Math.abs(theta.skew()) > small) {
      return Spread.of(ranges, theta).matrix()[2][2];
    }
    // PeakFQ: this weight has the wrong sign, so the line is extrapolated.
    double weight = (theta.skew() - small) / (2 * small);
    return weight * Spread.of(ranges, theta.withSkew(-small)).matrix()[2][2]
        + (1 - weight) * Spread.of(ranges, theta.withSkew(small)).matrix()[2][2];
  }

  /**
   * The length of record at which the variance of Griffis and Stedinger (2009) is the formula's.
   */
  private double effectiveYears(double skew) {
    double wanted = formula(years, skew);
    double square = skew * skew;
    double k = 20;
    double last = 0;
    for (int step = 0; step < 1000 && Math.abs(k - last) > 1e-10 * k; step++) {
      double plain = 6 / k - 17.75 / (k * k) + 50.06 / (k * k * k);
      double second = 3.93 / Math.pow(k, 0.3) - 30.97 / Math.pow(k, 0.6) + 37.1 / Math.pow(k, 0.9);
      double fourth =
          -6.16 / Math.pow(k, 0.56) + 36.83 / Math.pow(k, 1.12) - 66.9 / Math.pow(k, 1.68);
      last = k;
      k *= plain * (1 + (1.5 + second) * square + (15.0 / 48 + fourth) * square * square) / wanted;
    }
    return Math.abs(k - last) <= 1e-6 * k ? k : Double.NaN;
  }
}
