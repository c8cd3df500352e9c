package ln5.estimate;

import java.util.List;
import java.util.Locale;
import ln5.family.Estimate;
import ln5.family.Family;
import ln5.family.Trait;
import ln5.sample.Frame;
import ln5.sample.Ranks;
import ln5.sample.Standard;

/** The estimators that bring the curve close to the ranked values, and their criteria. */
public enum DistanceMethod implements Estimator {
  MPS,
  POM,
  LSM,
  RLSM,
  TM,
  TM1,
  TM2,
  REGRESSION;

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean serves(Family family) {
    return this != REGRESSION || family.regression() != null;
  }

  @Override
  public boolean takes(Option option) {
    return switch (option) {
      case FIXED, LOCATION, CENSORING, TRIM -> true;
      case POWER -> this == POM || this == LSM || this == RLSM;
      default -> false;
    };
  }

  @Override
  public Estimate solve(Problem problem) {
    DistanceSearch search = new DistanceSearch(this, problem);
    if (this == REGRESSION) {
      return search.regress();
    }
    Estimate steady = null;
    Family family = problem.family();
    if ((isRelative() && family.is(Trait.MASS_AT_ZERO))
        || (problem.sample().censored() > 0 && family.is(Trait.LOOSE_BELOW))) {
      steady =
          UnitFree.solve(
              problem,
              new Standard(0, search.chart().frame().spread(), true),
              copy -> new DistanceSearch(this, copy).chart(),
              copy -> new DistanceSearch(this, copy).run(List.of()));
    }
    return steady != null ? steady : search.run(List.of());
  }

  /** Returns true if the criterion divides by the quantiles. */
  public boolean isRelative() {
    return this == RLSM || this == TM1;
  }

  /** Returns true if the criterion is infinite unless the support covers every value. */
  boolean needsSupport() {
    return this == MPS || this == TM || this == TM2 || this == REGRESSION;
  }

  Criterion criterion(Problem problem, Ranks ranks, Frame frame) {
    double power = problem.request().power();
    return switch (this) {
      case MPS -> Spacings.of(problem.sample(), ranks);
      case LSM -> QuantilePower.of(Terms.quantiles(ranks, frame.spread()), power);
      case RLSM -> QuantilePower.of(Terms.relativeQuantiles(ranks), power);
      case TM -> new Distance(List.of(Terms.scores(ranks, true), Terms.probabilities(ranks, 2)));
      case TM1 ->
          new Distance(List.of(Terms.relativeQuantiles(ranks), Terms.probabilities(ranks, 2)));
      case TM2 -> new Distance(List.of(Terms.scores(ranks, false), Terms.probabilities(ranks, 2)));
      case POM, REGRESSION ->
          power == 2
              ? new Distance(List.of(Terms.probabilities(ranks, 2)))
              : new PowerDistance(ranks, power);
    };
  }
}
