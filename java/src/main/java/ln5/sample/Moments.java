package ln5.sample;

/** Mean, standard deviation, skewness and kurtosis (3 for the normal). */
public record Moments(double mean, double sd, double skewness, double kurtosis) {
  /** Returns the sample moments with divisor n. */
  public static Moments of(Tally tally) {
    double[] values = tally.values();
    double n = tally.total();
    double range = Math.max(values[values.length - 1] - values[0], Double.MIN_NORMAL);
    double offset = 0;
    for (int i = 0; i < values.length; i++) {
      offset += tally.counts()[i] / n * (values[i] - values[0]);
    }
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < values.length; i++) {
      double d = (values[i] - values[0] - offset) / range;
      double square = tally.counts()[i] / n * d * d;
      second += square;
      third += square * d;
      fourth += square * d * d;
    }
    double sd = Math.sqrt(second);
    return new Moments(
        values[0] + offset, range * sd, third / (second * sd), fourth / (second * second));
  }

  /** Returns these sample moments with divisor n - 1 in the variance. */
  public Moments withUnbiasedVariance(double n) {
    return new Moments(mean, sd * Math.sqrt(n / (n - 1)), skewness, kurtosis);
  }

  /** Returns these sample moments with the adjusted skewness of Bulletin 17. */
  public Moments withAdjustedSkewness(double n) {
    return new Moments(mean, sd, skewness * Math.sqrt(n * (n - 1)) / (n - 2), kurtosis);
  }

  public double[] toArray() {
    return new double[] {mean, sd, skewness, kurtosis};
  }
}
