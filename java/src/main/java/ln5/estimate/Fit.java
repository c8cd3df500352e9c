package ln5.estimate;

import ln5.distribution.Distribution;
import ln5.distribution.Presentation;
import ln5.family.Estimate;
import ln5.family.Family;

/**
 * A fitted member and the way to read it.
 *
 * @param limit the censoring limit on the transformed scale; NaN if there is none
 * @param noise the size up to which values were taken as 0
 * @param outcome all that a {@link Procedure} found; null for other estimators
 */
public record Fit(
    Family family,
    Estimate estimate,
    Presentation presentation,
    double limit,
    double noise,
    Procedure.Outcome outcome) {
  /** Joins an estimate with the way in which its record was prepared. */
  public Fit(Family family, Estimate estimate, Evidence evidence) {
    this(family, estimate, evidence.presentation(), evidence.limit(), evidence.noise(), null);
  }

  /** Returns this fit with the outcome of its procedure. */
  public Fit with(Procedure.Outcome found) {
    return new Fit(family, estimate, presentation, limit, noise, found);
  }

  /** Returns the member on the scale of the fit. */
  public Distribution member() {
    return family.of(estimate.parameters());
  }

  /** Returns the fitted distribution in the unit of the data. */
  public Distribution curve() {
    return presentation.present(member());
  }
}
