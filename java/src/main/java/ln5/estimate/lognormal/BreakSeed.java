package ln5.estimate.lognormal;

/** A place and a start from which a regime of the likelihood may be reached. */
record BreakSeed(Pivot pivot, int site, double at, BreakStart start) {
  /** Returns true if the two would climb to the same maximum. Those of b under 1 are narrow. */
  boolean isLike(BreakSeed other) {
    return pivot == other.pivot
        && site == other.site
        && Math.abs(Math.log(start.gap() / other.start.gap())) < (start.logB() > 0 ? 0.6 : 0.02)
        && Math.abs(start.logB() - other.start.logB()) < 0.5;
  }
}
