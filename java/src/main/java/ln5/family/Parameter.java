package ln5.family;

/**
 * One parameter of a family, and the range of the coordinate in which it is searched.
 *
 * @param lowLimit what it means to end on the low bound; empty if there is nothing to add
 * @param highLimit the same for the high bound
 * @param trials coordinates from which a global search starts
 * @param optional true if it is held at 0 unless asked for
 */
public record Parameter(
    String name,
    Role role,
    double low,
    double high,
    String lowLimit,
    String highLimit,
    double[] trials,
    boolean optional) {

  /** An end of the support stays within this many spreads of the data. */
  public static final double FARTHEST_END = 1e4;

  /** Returns a parameter with the usual range of its role. */
  public static Parameter of(String name, Role role) {
    if (role == Role.LOWER_END || role == Role.UPPER_END) {
      String near = "the end of the support lies on the most extreme observation";
      String far = "the end of the support recedes without limit";
      return new Parameter(
          name, role, -30, Math.log(FARTHEST_END), near, far, new double[] {0, -2}, false);
    }
    double reach = role == Role.SIZE ? 14 : 25;
    return new Parameter(name, role, -reach, reach, "", "", new double[] {0}, false);
  }

  static Parameter shape(String name, double low, double high, double... trials) {
    return new Parameter(name, Role.SHAPE, low, high, "", "", trials, false);
  }

  public static Parameter positive(String name, double low, double high, double... trials) {
    double[] logs = new double[trials.length];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Math.log(trials[i]);
    }
    return new Parameter(name, Role.POSITIVE, Math.log(low), Math.log(high), "", "", logs, false);
  }

  /** Names what the bounds mean; an empty string keeps the present text. */
  public Parameter limits(String atLow, String atHigh) {
    String lowText = atLow.isEmpty() ? lowLimit : atLow;
    String highText = atHigh.isEmpty() ? highLimit : atHigh;
    return new Parameter(name, role, low, high, lowText, highText, trials, optional);
  }

  public Parameter trying(double... coordinates) {
    return new Parameter(name, role, low, high, lowLimit, highLimit, coordinates, optional);
  }

  Parameter heldAtZero() {
    return new Parameter(name, role, low, high, lowLimit, highLimit, trials, true);
  }
}
