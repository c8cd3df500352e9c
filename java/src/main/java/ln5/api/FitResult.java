package ln5.api;

import java.util.ArrayList;
import java.util.List;
import ln5.estimate.Fit;
import ln5.estimate.Notes;
import ln5.inference.Analysis;

/** The outcome of {@link Fits#fit}. */
public final class FitResult {
  private final double[] curve;
  private final double[] parameters;
  private final double[] figures;
  private final String[] messages;

  FitResult(Analysis analysis) {
    Fit fit = analysis.fit();
    curve = Curves.flatten(fit);
    parameters = fit.estimate().parameters();
    boolean censors = analysis.request().method().censors();
    double censored = censors ? analysis.evidence().sample().censored() : 0;
    double[] fixed = analysis.request().fixed();
    figures = new double[3 + fixed.length];
    figures[0] = analysis.logLikelihood();
    figures[1] = censored;
    figures[2] = censored > 0 ? fit.presentation().transform().inverse(fit.limit()) : Double.NaN;
    for (int i = 0; i < fixed.length; i++) {
      figures[3 + i] = Double.isNaN(fixed[i]) ? 1 : 0;
    }
    List<String> text = new ArrayList<>(Notes.of(fit, analysis.evidence(), figures[0]));
    text.add(0, fit.estimate().boundary());
    messages = text.toArray(new String[0]);
  }

  /** Returns the parameters, on the scale of the fit. */
  public double[] parameters() {
    return parameters.clone();
  }

  /** Returns the curve that gives the fitted distribution in the unit of the data. */
  public double[] curve() {
    return curve.clone();
  }

  /**
   * Returns the log-likelihood in the unit of the data. Zeros are censored in it for any method.
   */
  public double logLikelihood() {
    return figures[0];
  }

  /**
   * Returns the log-likelihood, the number of values censored by the method, the limit in the unit
   * of the data (NaN if none), and for each parameter 1 if it was estimated and 0 if it was held.
   */
  public double[] figures() {
    return figures.clone();
  }

  /** Returns the limit that the fit ran to (empty for a regular fit), and then the notes. */
  public String[] messages() {
    return messages.clone();
  }
}
