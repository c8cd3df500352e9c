package ln5.inference;

import ln5.estimate.Evidence;
import ln5.estimate.Fit;
import ln5.estimate.Fitter;
import ln5.estimate.Procedure;
import ln5.estimate.Request;
import ln5.family.Estimate;
import ln5.sample.Rows;

/** A fit together with the request and the rows that produced it. */
public record Analysis(Request request, Rows rows, Evidence evidence, Fit fit) {
  /** Fits a record. */
  public static Analysis of(Request request, Rows rows) {
    Fitter.check(request, rows);
    Evidence evidence = Evidence.of(rows, request, null);
    return new Analysis(request, rows, evidence, Fitter.fit(request, evidence));
  }

  /** Takes up a fit that was made earlier, without searching again. */
  public static Analysis resume(Request request, Rows rows, Estimate estimate) {
    Fitter.check(request, rows);
    Evidence evidence = Evidence.of(rows, request, null);
    Fit fit = new Fit(request.family(), estimate, evidence);
    if (request.estimator() instanceof Procedure procedure) {
      fit = fit.with(procedure.apply(request, rows));
    }
    return new Analysis(request, rows, evidence, fit);
  }

  /** Fits a resample in the same way. */
  Analysis refit(Rows resample) {
    Evidence again = Evidence.of(resample, request, fit);
    return new Analysis(request, resample, again, Fitter.refit(request, again, fit));
  }

  public double logLikelihood() {
    return evidence.logLikelihood(fit.member());
  }
}
