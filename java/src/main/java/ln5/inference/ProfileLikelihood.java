package ln5.inference;

import ln5.math.Probability;

/** Profile-likelihood limits of a fit's parameters and quantiles. */
public final class ProfileLikelihood {
  private final Surface surface;
  private final Profile profile;

  /** Prepares the likelihood of a fit. */
  public ProfileLikelihood(Analysis analysis) {
    surface = new Surface(analysis);
    profile = new Profile(surface);
  }

  /** Returns the limit of a parameter at a signed normal score; infinite if there is none. */
  public double parameter(int index, double score) {
    return profile.limit(surface.parameter(index), score);
  }

  /** Returns the limit of a quantile on the scale of the fit. */
  public double quantile(Probability p, double score) {
    return profile.limit(surface.quantile(p), score);
  }
}
