package ln5.estimate.lognormal;

/**
 * The point of the density that a climb holds in place: where ln((y - y0) / a) is -1, 0 or 1. For b
 * under 1 the mLN5 density has a peak at each, so the likelihood has a ridge wherever one of them
 * sits on a value. A climb that holds that one stays on the ridge, where all else is smooth.
 */
enum Pivot {
  LOWER_KINK(-1),
  BREAK(0),
  UPPER_KINK(1);

  private final int z;
  private final double ratio;

  Pivot(int z) {
    this.z = z;
    ratio = Math.exp(z);
  }

  /** Returns ln((y - y0) / a) here. */
  int z() {
    return z;
  }

  /** Returns (y - y0) / a here. */
  double ratio() {
    return ratio;
  }

  /** Returns where another point lies, if this one is at a place and some distance above y0. */
  double place(Pivot other, double at, double aboveY0) {
    return other == this ? at : at + aboveY0 * (other.ratio / ratio - 1);
  }
}
