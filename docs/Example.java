import ln5.api.FitResult;
import ln5.api.Fits;

/** Fits a GEV to invented annual peaks, and gives the 100-year flood with its interval. */
public final class Example {
  private Example() {}

  /** Runs the example. */
  public static void main(String[] arguments) {
    double[] peaks = {212, 148, 305, 176, 420, 190, 233, 161, 268, 199, 352, 143, 221, 185, 287};
    FitResult fit = Fits.fit("gev", "mle", "", peaks);

    double[] p = {0.01};
    double flood = fit.quantiles(p, false)[0];
    double[] limits = fit.quantileLimits(p, false, new double[] {-1.96, 1.96}, true);
    System.out.printf("100-year flood: %.0f (%.0f to %.0f)%n", flood, limits[0], limits[1]);
  }
}
