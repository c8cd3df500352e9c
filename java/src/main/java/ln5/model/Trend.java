package ln5.model;

import java.util.Arrays;
import ln5.distribution.Distribution;
import ln5.family.Family;
import ln5.math.BadInput;
import ln5.math.Box;
import ln5.math.NoEstimate;

/**
 * A family whose location and scale are linear in covariates, with constant shapes, and a record. A
 * point has the coordinates of the location, then of the scale, then of the shapes. They are of
 * order 1, whatever the units of the values and of the covariates.
 */
public final class Trend {
  private final Family family;
  private final double[] fixed;
  private final Shapes shapes;
  private final double[] y;
  private final Design location;
  private final Design scale;
  private final boolean logScale;
  private final double[] locationOrigin;
  private final double[] scaleOrigin;
  private final double unit;

  /**
   * Takes the values on the scale of the location.
   *
   * @param fixed the family's parameters to hold, with NaN for the others
   * @param logScale true if it is the logarithm of the scale that is linear
   */
  public Trend(
      Family family, double[] fixed, double[] y, Design location, Design scale, boolean logScale) {
    this.family = family;
    this.fixed = fixed;
    this.y = y;
    this.location = location;
    this.scale = scale;
    this.logScale = logScale;
    shapes = Shapes.of(family);
    locationOrigin = location.project(y);
    double[] line = line();
    double spread = 0;
    double size = 0;
    for (int i = 0; i < y.length; i++) {
      spread += Math.abs(y[i] - line[i]) / y.length;
      size += Math.abs(y[i]) / y.length;
    }
    if (!(spread > 1e-11 * size)) {
      throw new NoEstimate(
          "The record is constant, or the covariates explain it exactly, so it has no spread to"
              + " fit. Check the columns.");
    }
    unit = spread;
    scaleOrigin = scale.project(Design.filled(y.length, logScale ? Math.log(unit) : unit));
  }

  /** Returns the same without covariates. */
  public Trend stationary() {
    Design constant = Design.constant(y.length);
    return new Trend(family, fixed, y, holdsLocation() ? location : constant, constant, false);
  }

  public Family family() {
    return family;
  }

  public Shapes shapes() {
    return shapes;
  }

  /** Returns the values. The result must not be changed. */
  public double[] values() {
    return y;
  }

  public boolean holdsLocation() {
    return location.size() == 0;
  }

  /** Returns the number of coordinates before those of the shapes. */
  public int linear() {
    return location.size() + scale.size();
  }

  public Box box() {
    int k = linear();
    Box box =
        new Box(Design.filled(k + shapes.size(), -1e6), Design.filled(k + shapes.size(), 1e6));
    for (int j = 0; j < shapes.size(); j++) {
      boolean held = !Double.isNaN(fixed[j + 2]);
      box.low()[k + j] = held ? shapes.coordinate(j, fixed[j + 2]) : shapes.box().low()[j];
      box.high()[k + j] = held ? box.low()[k + j] : shapes.box().high()[j];
    }
    return box;
  }

  /** Returns the line of least squares, or the held location. */
  public double[] line() {
    return holdsLocation() ? Design.filled(y.length, held()) : location.combine(locationOrigin);
  }

  /** Returns the point that comes nearest to a location for each value and to one scale. */
  public double[] point(double[] locations, double size, double[] shapeCoordinates) {
    return point(
        location.project(locations),
        scale.project(Design.filled(y.length, logScale ? Math.log(size) : size)),
        shapeCoordinates);
  }

  /** The inverse of {@link #coefficients}. */
  public double[] point(double[] coefficients) {
    if (coefficients.length != linear() + shapes.size()) {
      throw new BadInput(
          "These coefficients are not those of the covariates. Pass what the fit returned.");
    }
    double[] own = new double[shapes.size()];
    Arrays.setAll(own, j -> shapes.coordinate(j, coefficients[linear() + j]));
    return point(
        location.weights(coefficients),
        scale.weights(Arrays.copyOfRange(coefficients, location.size(), linear())),
        own);
  }

  private double[] point(double[] locationWeights, double[] scaleWeights, double[] own) {
    double[] point = new double[linear() + shapes.size()];
    for (int j = 0; j < location.size(); j++) {
      point[j] = (locationWeights[j] - locationOrigin[j]) / unit;
    }
    for (int j = 0; j < scale.size(); j++) {
      point[location.size() + j] = (scaleWeights[j] - scaleOrigin[j]) / (logScale ? 1 : unit);
    }
    System.arraycopy(own, 0, point, linear(), shapes.size());
    return point;
  }

  /** Returns the coefficients of the covariates as they were given, and then the shapes. */
  public double[] coefficients(double[] point) {
    double[] all = Arrays.copyOf(location.coefficients(locationWeights(point)), point.length);
    System.arraycopy(
        scale.coefficients(scaleWeights(point)), 0, all, location.size(), scale.size());
    for (int j = 0; j < shapes.size(); j++) {
      all[linear() + j] = shapes.value(j, point[linear() + j]);
    }
    return all;
  }

  /** Returns the location of each value. */
  public double[] locations(double[] point) {
    return holdsLocation() ? line() : location.combine(locationWeights(point));
  }

  /** Returns the scale of each value. */
  public double[] scales(double[] point) {
    double[] scales = scale.combine(scaleWeights(point));
    for (int i = 0; logScale && i < scales.length; i++) {
      scales[i] = Math.exp(scales[i]);
    }
    return scales;
  }

  public double[] shapeCoordinates(double[] point) {
    return Arrays.copyOfRange(point, linear(), point.length);
  }

  /** Returns the member with location 0 and scale 1, or null. */
  public Distribution standard(double[] point) {
    return shapes.member(shapeCoordinates(point));
  }

  /**
   * Returns the family's member at some covariates, or null.
   *
   * @param row the covariates of the location, and then those of the scale
   */
  public Distribution member(double[] coefficients, double[] row) {
    double[] parameters = new double[2 + shapes.size()];
    parameters[0] = holdsLocation() ? held() : 0;
    for (int j = 0; j < linear(); j++) {
      parameters[j < location.size() ? 0 : 1] += coefficients[j] * row[j];
    }
    parameters[1] = logScale ? Math.exp(parameters[1]) : parameters[1];
    System.arraycopy(coefficients, linear(), parameters, 2, shapes.size());
    return family.member(parameters);
  }

  /** Returns the size of a step of 1 in a coordinate of the location. */
  double unit() {
    return unit;
  }

  boolean hasLogScale() {
    return logScale;
  }

  int locationSize() {
    return location.size();
  }

  /** Returns the column of the basis behind one of the linear coordinates. */
  double[] column(int j) {
    return j < location.size() ? location.column(j) : scale.column(j - location.size());
  }

  private double held() {
    return Double.isNaN(fixed[0]) ? 0 : fixed[0];
  }

  private double[] locationWeights(double[] point) {
    double[] weights = new double[location.size()];
    Arrays.setAll(weights, j -> locationOrigin[j] + unit * point[j]);
    return weights;
  }

  private double[] scaleWeights(double[] point) {
    double[] weights = new double[scale.size()];
    Arrays.setAll(
        weights, j -> scaleOrigin[j] + (logScale ? 1 : unit) * point[location.size() + j]);
    return weights;
  }
}
