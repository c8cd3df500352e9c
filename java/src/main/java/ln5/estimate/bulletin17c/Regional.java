package ln5.estimate.bulletin17c;

import java.util.List;
import java.util.Set;
import ln5.estimate.Request;
import ln5.math.BadInput;

/**
 * What is known of the skew from the region, and how it is to count.
 *
 * @param mse the mean square error of the regional skew: infinite for the station skew alone
 * @param alone true if the station's own skew does not count
 */
record Regional(double skew, double mse, boolean alone, Weighting weighting) {
  /** In the order of their codes. */
  enum Weighting {
    /** By a ratio of determinants, which allows for censoring: PeakFQ's default from 7.5. */
    HWN,
    /** By the inverse mean square errors, as the Bulletin has it. */
    INV,
    /** By the effective record length, as HEC-SSP 2.3 has it. */
    ERL
  }

  static Regional of(Request request) {
    double option = request.setting("skew", 0);
    double code = request.setting("weighting", 0);
    if (!Set.of(0.0, 1.0, 2.0).containsAll(List.of(option, code))) {
      throw new BadInput("The options 'skew' and 'weighting' must be 0, 1 or 2.");
    }
    Weighting weighting = Weighting.values()[(int) code];
    if (option == 0) {
      return new Regional(0, Double.POSITIVE_INFINITY, false, weighting);
    }
    double skew = request.setting("regional.skew", Double.NaN);
    double mse = request.setting("regional.mse", option == 2 ? 0 : Double.NaN);
    if (!(Math.abs(skew) <= 3 && mse >= 0 && mse <= 100)) {
      throw new BadInput(
          "Give 'regional.skew', from -3 to 3, and 'regional.mse', the square of its standard"
              + " error.");
    }
    return new Regional(skew, mse, option == 2 || mse == 0, weighting);
  }

  boolean counts() {
    return mse < Double.POSITIVE_INFINITY;
  }

  /** Returns the share of the station's skew, given the mean square error of that. */
  double stationShare(double stationMse) {
    return alone ? 0 : counts() ? mse / (mse + stationMse) : 1;
  }
}
