package ln5.math;

import java.util.ArrayList;
import java.util.List;

/** The tanh-sinh rule over probabilities, which copes with singularities at both ends. */
public final class TanhSinh {
  /** A point of the rule. The weight is a log because far nodes underflow. */
  public record Node(Probability p, double logWeight) {}

  private TanhSinh() {}

  /** Returns the nodes for the integral over [0, 1], split at the given rising probabilities. */
  public static List<Node> nodes(double step, List<Probability> cuts) {
    List<Node> nodes = new ArrayList<>();
    Probability from = Probability.of(0);
    for (int piece = 0; piece <= cuts.size(); piece++) {
      Probability to = piece < cuts.size() ? cuts.get(piece) : Probability.of(1);
      double width = from.lower() < 0.5 ? to.lower() - from.lower() : from.upper() - to.upper();
      // The open ends reach log odds of 3e6, for tails whose moment only just exists.
      int first = (int) ((piece == 0 ? -14.5 : -3.3) / step);
      int last = (int) ((piece == cuts.size() ? 14.5 : 3.3) / step);
      for (int i = first; i <= last && width > 0; i++) {
        double e = Math.exp(i * step);
        Probability inside = Probability.ofLogit(Math.PI * (e - 1 / e) / 2);
        double logWidth = Math.log(width);
        double lower = from.lower() + width * inside.lower();
        double upper = to.upper() + width * inside.upper();
        double logLower = from.lower() == 0 ? logWidth + inside.logLower() : Math.log(lower);
        double logUpper = to.upper() == 0 ? logWidth + inside.logUpper() : Math.log(upper);
        Probability p =
            lower < upper
                ? new Probability(lower, upper, logLower, Elementary.log1p(-lower))
                : new Probability(lower, upper, Elementary.log1p(-upper), logUpper);
        double logStep = Math.log(step * Math.PI * (e + 1 / e) / 2);
        nodes.add(new Node(p, logWidth + logStep + inside.logLower() + inside.logUpper()));
      }
      from = to;
    }
    return nodes;
  }
}
