package ln5.family;

import java.util.ArrayList;
import java.util.List;
import ln5.distribution.Distribution;
import ln5.math.Box;
import ln5.math.Elementary;
import ln5.math.Probability;
import ln5.sample.Frame;

/**
 * Coordinates for a search, one for each parameter, each of order 1 and free of the data's unit.
 * Location and scale are measured from the member that passes through the frame's two landmarks, so
 * that a change of shape leaves the bulk in place and each limiting family lies along one axis.
 */
public class Chart {
  private final Family family;
  private final Frame frame;
  private final double[] fixed;
  private final Role[] roles;
  private final int[] order;
  private final int scaleIndex;
  private final Probability centre;
  private final Probability high;

  Chart(Family family, Frame frame, double[] fixed) {
    this.family = family;
    this.frame = frame;
    this.fixed = fixed;
    centre = Probability.of(frame.centreProbability());
    high = Probability.of(frame.highProbability());
    roles = new Role[fixed.length];
    order = new int[fixed.length];
    int scale = -1;
    for (int i = 0; i < roles.length; i++) {
      roles[i] = family.parameters().get(i).role();
      scale = roles[i].isScale() ? i : scale;
      int at = i;
      for (; at > 0 && roles[order[at - 1]].compareTo(roles[i]) > 0; at--) {
        order[at] = order[at - 1];
      }
      order[at] = i;
    }
    scaleIndex = scale;
  }

  public final Family family() {
    return family;
  }

  public final Frame frame() {
    return frame;
  }

  public final boolean isFixed(int i) {
    return !Double.isNaN(fixed[i]);
  }

  /** Returns the parameters at a point. */
  public double[] parameters(double[] c) {
    double[] p = fixed.clone();
    for (int i : order) {
      if (!isFixed(i)) {
        p[i] = decode(i, c, p);
      }
    }
    return p;
  }

  /** Returns the member at a point, or null. */
  public final Distribution member(double[] c) {
    return family.member(parameters(c));
  }

  /** Returns the point for some parameters. One that is NaN or out of reach gets coordinate 0. */
  public final double[] coordinates(double[] parameters) {
    double[] p = parameters.clone();
    double[] c = new double[p.length];
    for (int i : order) {
      p[i] = isFixed(i) ? fixed[i] : p[i];
    }
    for (int i : order) {
      double coordinate = isFixed(i) ? 0 : encode(i, p);
      if (Double.isFinite(coordinate)) {
        c[i] = coordinate;
      } else {
        p[i] = decode(i, c, p);
      }
    }
    return c;
  }

  public final Box box() {
    double[] lows = new double[fixed.length];
    double[] highs = new double[fixed.length];
    for (int i = 0; i < fixed.length; i++) {
      if (!isFixed(i)) {
        lows[i] = family.parameters().get(i).low();
        highs[i] = family.parameters().get(i).high();
        if (roles[i] == Role.LOWER_END || roles[i] == Role.UPPER_END) {
          // The end must differ from its anchor by more than rounding.
          double anchor = roles[i] == Role.LOWER_END ? frame.lowAnchor() : frame.highAnchor();
          double least = Math.log(64 * Math.ulp(anchor) / frame.spread());
          lows[i] = Elementary.clamp(least, lows[i], 0);
        }
      }
    }
    return new Box(lows, highs);
  }

  /** Returns the box in which a free lower end stays under a value that is under its anchor. */
  public final Box boxWithLowerEndUnder(double end) {
    Box box = box();
    for (int i : box.free()) {
      if (roles[i] == Role.LOWER_END) {
        box.low()[i] = Math.min(box.high()[i], Math.max(box.low()[i], lowerEndAt(end)));
      }
    }
    return box;
  }

  private double lowerEndAt(double end) {
    return Math.log((frame.lowAnchor() - end) / frame.spread());
  }

  /** Returns every combination of the trial coordinates of the parameters that a box frees. */
  public final List<double[]> trials(Box box) {
    List<double[]> points = List.of(box.clamp(new double[fixed.length]));
    for (int i : box.free()) {
      List<double[]> longer = new ArrayList<>();
      for (double[] point : points) {
        for (double trial : family.parameters().get(i).trials()) {
          double[] next = point.clone();
          next[i] = trial;
          longer.add(next);
        }
      }
      points = longer;
    }
    return points;
  }

  /** Returns a point with every scale multiplied by exp(amount), to take in outlying values. */
  public final double[] widened(double[] c, double amount) {
    double[] wider = c.clone();
    for (int i = 0; i < c.length; i++) {
      wider[i] += roles[i].isScale() ? amount : 0;
    }
    return wider;
  }

  /** Returns a point with its lower end, if it has a free one, raised to a value. */
  public final double[] withLowerEnd(double[] c, double end) {
    double[] raised = c.clone();
    for (int i = 0; i < c.length; i++) {
      if (roles[i] == Role.LOWER_END && !isFixed(i)) {
        raised[i] = Math.min(c[i], lowerEndAt(end));
      }
    }
    return raised;
  }

  /** Returns parameter i, given those that precede it in the order of the roles. */
  protected double decode(int i, double[] c, double[] p) {
    return switch (roles[i]) {
      case SHAPE, OWN -> c[i];
      case POSITIVE -> Math.exp(c[i]);
      case LOWER_END -> frame.lowAnchor() - frame.spread() * Math.exp(c[i]);
      case UPPER_END -> frame.highAnchor() + frame.spread() * Math.exp(c[i]);
      case PLACE -> frame.centre() + frame.spread() * Elementary.sinh(c[i]);
      case SIZE -> family.size(frame, p) * Math.exp(c[i]);
      case SCALE -> unit(i, p) * Math.exp(c[i]);
      case RATE -> Math.exp(-c[i]) / unit(i, p);
      case LOCATION -> location(i, c[i], p);
      case LOG_LOCATION -> Math.exp(location(i, c[i], p));
      case INTERCEPT -> -location(i, c[i], p) / scale(p);
    };
  }

  /** The inverse of {@link #decode}. */
  protected double encode(int i, double[] p) {
    return switch (roles[i]) {
      case SHAPE, OWN -> p[i];
      case POSITIVE -> Math.log(p[i]);
      case LOWER_END -> lowerEndAt(p[i]);
      case UPPER_END -> Math.log((p[i] - frame.highAnchor()) / frame.spread());
      case PLACE -> Elementary.asinh((p[i] - frame.centre()) / frame.spread());
      case SIZE -> Math.log(p[i] / family.size(frame, p));
      case SCALE -> Math.log(p[i] / unit(i, p));
      case RATE -> -Math.log(p[i] * unit(i, p));
      case LOCATION -> offset(i, p[i], p);
      case LOG_LOCATION -> offset(i, Math.log(p[i]), p);
      case INTERCEPT -> offset(i, -p[i] * scale(p), p);
    };
  }

  /** Returns the distance between the landmarks on the family's straight line. */
  protected final double span(int i, double[] p) {
    return family.linearize(i, frame.high(), p) - family.linearize(i, frame.centre(), p);
  }

  private double unit(int i, double[] p) {
    return span(i, p) / (family.standard(high, p) - family.standard(centre, p));
  }

  private double scale(double[] p) {
    if (scaleIndex < 0) {
      return 1;
    }
    return roles[scaleIndex] == Role.SCALE ? p[scaleIndex] : 1 / p[scaleIndex];
  }

  private double location(int i, double c, double[] p) {
    double through = family.linearize(i, frame.centre(), p) - scale(p) * family.standard(centre, p);
    return through + span(i, p) * Elementary.sinh(c);
  }

  private double offset(int i, double location, double[] p) {
    return Elementary.asinh((location - location(i, 0, p)) / span(i, p));
  }
}
