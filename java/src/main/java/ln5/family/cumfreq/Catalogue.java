package ln5.family.cumfreq;

import static ln5.distribution.StandardLink.CAUCHY;
import static ln5.distribution.StandardLink.EXPONENTIAL;
import static ln5.distribution.StandardLink.GUMBEL;
import static ln5.distribution.StandardLink.LOGISTIC;
import static ln5.distribution.StandardLink.LOG_EXPONENTIAL;
import static ln5.distribution.StandardLink.NORMAL;
import static ln5.distribution.StandardLink.STUDENT2;
import static ln5.family.cumfreq.LinearForm.Rule.MOMENTS;
import static ln5.family.cumfreq.LinearForm.Rule.RATIO;
import static ln5.family.cumfreq.LinearForm.Rule.REGRESSION;
import static ln5.family.cumfreq.LinearForm.Rule.SEARCH;
import static ln5.family.cumfreq.Regressor.GOMPERTZ;
import static ln5.family.cumfreq.Regressor.IDENTITY;
import static ln5.family.cumfreq.Regressor.KUMARASWAMY;
import static ln5.family.cumfreq.Regressor.LOG;
import static ln5.family.cumfreq.Regressor.LOG_ABOVE;
import static ln5.family.cumfreq.Regressor.LOG_BELOW;
import static ln5.family.cumfreq.Regressor.LOG_LOG;
import static ln5.family.cumfreq.Regressor.LOMAX;
import static ln5.family.cumfreq.Regressor.POWER;
import static ln5.family.cumfreq.Regressor.SQUARE;
import static ln5.family.cumfreq.Regressor.SQUARE_ROOT;

import java.util.List;
import ln5.distribution.Link;
import ln5.family.BetaFamily;
import ln5.family.Family;
import ln5.family.GeneralizedExtremeValue;

/** The 33 entries of the CumFreq sheet, under its numbers. Its second 4a is called 4a2. */
public final class Catalogue {
  /** The default method of every entry. */
  static final String METHOD = "regression";

  private static final String PREFIX = "cumfreq.";

  private Catalogue() {}

  /** Returns the entries in the order of the sheet. */
  public static List<Family> families() {
    return List.of(
        form("1a", "Normal", NORMAL, 1, IDENTITY, MOMENTS),
        form("1b", "Normal, optimised", NORMAL, 1, IDENTITY, SEARCH),
        form("1c", "Log-normal", NORMAL, 1, LOG, MOMENTS),
        form("1d", "Log-normal, optimised", NORMAL, 1, LOG, SEARCH),
        form("1e", "Root-normal", NORMAL, 1, SQUARE_ROOT, SEARCH),
        form("1f", "Square-normal", NORMAL, 1, SQUARE, SEARCH),
        form("1g", "Normal of a power", NORMAL, 1, POWER, SEARCH),
        form("2a", "Logistic", LOGISTIC, -1, IDENTITY, REGRESSION),
        form("2b", "Log-logistic", LOGISTIC, -1, LOG, REGRESSION),
        form("2c", "Logistic of a power", LOGISTIC, -1, POWER, REGRESSION),
        form("3a", "Cauchy", CAUCHY, 1, IDENTITY, REGRESSION),
        form("3b", "Cauchy of a power", CAUCHY, 1, POWER, REGRESSION),
        form("4a", "Exponential from 0", EXPONENTIAL, 1, IDENTITY, RATIO),
        form("4a2", "Exponential of a power", EXPONENTIAL, 1, POWER, REGRESSION),
        form(
            "4b", "Mirrored exponential of a power", EXPONENTIAL.mirrored(), -1, POWER, REGRESSION),
        form("5a", "Gumbel", GUMBEL, 1, IDENTITY, REGRESSION),
        form("5b", "Gumbel of a power", GUMBEL, 1, POWER, REGRESSION),
        form("5c", "Mirrored Gumbel", LOG_EXPONENTIAL, -1, IDENTITY, REGRESSION),
        form("5d", "Mirrored Gumbel of a power", LOG_EXPONENTIAL, -1, POWER, REGRESSION),
        form("6", "Kumaraswamy", EXPONENTIAL, 1, KUMARASWAMY, RATIO),
        new LaplaceForm(PREFIX + "7a", "Two-piece Laplace", false),
        new LaplaceForm(PREFIX + "7b", "Two-piece Laplace of powers", true),
        form("8a", "Student's t, 1 degree of freedom", CAUCHY, 1, IDENTITY, MOMENTS),
        form("8b", "Student's t, 2 degrees of freedom", STUDENT2, 1, IDENTITY, MOMENTS),
        form("9a", "Weibull from 0", LOG_EXPONENTIAL, 1, LOG, REGRESSION),
        form("9b", "Weibull of ln x", LOG_EXPONENTIAL, 1, LOG_LOG, REGRESSION),
        new BetaFamily(PREFIX + "10", false, METHOD),
        new BetaFamily(PREFIX + "11", true, METHOD),
        new GeneralizedExtremeValue(PREFIX + "12", METHOD),
        form("13", "Frechet", GUMBEL, -1, LOG_ABOVE, REGRESSION),
        form("14", "Fisher-Tippett type III", GUMBEL, -1, LOG_BELOW, REGRESSION),
        form("15", "Gompertz of a power of ln x", EXPONENTIAL, 1, GOMPERTZ, RATIO),
        form("16", "Pareto-Lomax", EXPONENTIAL, 1, LOMAX, RATIO));
  }

  private static Family form(
      String number, String title, Link link, int sign, Regressor regressor, LinearForm.Rule rule) {
    return new LinearForm(PREFIX + number, title, link, sign, regressor, rule);
  }
}
