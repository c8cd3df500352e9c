package ln5.family;

import java.util.Set;
import ln5.distribution.Distribution;
import ln5.distribution.Link;
import ln5.distribution.ShapedDistribution;
import ln5.math.Elementary;
import ln5.math.Probability;

/** A family with a location, a scale and perhaps Hosking's shape over one link. */
abstract class ShapedFamily extends Family {
  static final double EULER = 0.5772156649015329;

  private final Link link;

  ShapedFamily(
      Link link, String name, String title, String support, Set<Trait> traits, Parameter... all) {
    super(name, title, support, traits, all);
    this.link = link;
  }

  /** A family on the whole line, or on the half of it that the sign of its shape decides. */
  ShapedFamily(Link link, String name, String title, Parameter shape) {
    this(
        link,
        name,
        title,
        "x < location + scale / shape if shape > 0; above that if shape < 0",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.ONE_MAXIMUM),
        Parameter.of("location", Role.LOCATION),
        Parameter.of("scale", Role.SCALE),
        shape);
  }

  /** A family on the whole line without a shape. */
  ShapedFamily(Link link, String name, String title) {
    this(
        link,
        name,
        title,
        "all x",
        Set.of(Trait.LMOMENTS, Trait.MOMENTS, Trait.ONE_MAXIMUM),
        Parameter.of("location", Role.LOCATION),
        Parameter.of("scale", Role.SCALE));
  }

  @Override
  protected Distribution create(double[] p) {
    return new ShapedDistribution(link, p[0], p[1], p.length > 2 ? p[2] : 0);
  }

  @Override
  protected double standard(Probability q, double[] p) {
    return Elementary.expm1Over(p.length > 2 ? -p[2] : 0, link.quantile(q));
  }

  @Override
  public String remark() {
    return parameters().size() > 2 ? HOSKING_SIGN : "";
  }
}
