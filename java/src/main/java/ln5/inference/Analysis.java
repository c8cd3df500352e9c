package ln5.inference;

import ln5.distribution.Estimate;
import ln5.estimate.Evidence;
import ln5.estimate.Fit;
import ln5.estimate.Fitter;
import ln5.estimate.Observations;
import ln5.estimate.Request;

/** A fit together with the request and the record that produced it. */
public record Analysis(Request request, Observations record, Evidence evidence, Fit fit) {
  /** Fits a record. */
  public static Analysis of(Request request, double[] values) {
    Observations record = Observations.of(values, request);
    Evidence evidence = Evidence.of(record, request, null);
    return new Analysis(request, record, evidence, Fitter.fit(request, evidence));
  }

  /** Takes up a fit that was made earlier, without searching again. */
  public static Analysis resume(Request request, double[] values, double[] parameters) {
    Observations record = Observations.of(values, request);
    Evidence evidence = Evidence.of(record, request, null);
    Fit fit =
        new Fit(
            request.family(), Estimate.of(parameters), evidence.presentation(), evidence.limit());
    return new Analysis(request, record, evidence, fit);
  }

  /** Fits a resample in the same way. */
  Analysis refit(Observations resample) {
    Evidence again = Evidence.of(resample, request, fit);
    return new Analysis(request, resample, again, Fitter.refit(request, again, fit));
  }

  public double logLikelihood() {
    return evidence.logLikelihood(fit.member());
  }
}
