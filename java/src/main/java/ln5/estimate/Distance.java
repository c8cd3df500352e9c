package ln5.estimate;

import java.util.Arrays;
import java.util.List;
import ln5.distribution.Distribution;
import ln5.distribution.Link;
import ln5.math.LeastSquares;
import ln5.math.Objective;
import ln5.math.Probability;
import ln5.model.Model;

/** A criterion made of one or two sums of squares. */
record Distance(List<Terms> sums) implements Criterion {
  @Override
  public int terms() {
    int terms = 0;
    for (Terms sum : sums) {
      terms += sum.at().length;
    }
    return terms;
  }

  @Override
  public Criterion coarsened(int size) {
    return new Distance(sums.stream().map(sum -> sum.coarsened(size)).toList());
  }

  @Override
  public Objective over(Model model) {
    return new LeastSquares(terms(), residuals(model));
  }

  LeastSquares.Residuals residuals(Model model) {
    List<Evaluator> evaluators = sums.stream().map(Evaluator::new).toList();
    return (point, out) -> {
      Distribution d = model.distribution(point);
      if (d == null) {
        return false;
      }
      int offset = 0;
      Evaluator last = null;
      for (Evaluator evaluator : evaluators) {
        evaluator.write(d, last, out, offset);
        offset += evaluator.fitted.length;
        last = evaluator;
      }
      return true;
    };
  }

  /** Work arrays for one sum. */
  private static final class Evaluator {
    private final Terms terms;
    private final double[] roots;
    private final double[] fitted;

    /** Scores of the plotting positions, for the last two links: they change only with a shape. */
    private final Link[] links = new Link[2];

    private final double[][] linkScores = new double[2][];
    private int latest;

    Evaluator(Terms terms) {
      this.terms = terms;
      roots = Arrays.stream(terms.weights()).map(Math::sqrt).toArray();
      fitted = new double[roots.length];
    }

    @SuppressWarnings("ReferenceEquality")
    void write(Distribution d, Evaluator before, double[] out, int offset) {
      if (terms.usesQuantiles()) {
        d.values(scoresOfPositions(d.link()), fitted);
      } else if (before != null && before.terms.at() == terms.at()) {
        System.arraycopy(before.fitted, 0, fitted, 0, fitted.length);
      } else {
        d.scores(terms.at(), fitted);
      }
      Link link = d.link();
      double[] targets = terms.targets();
      for (int i = 0; i < fitted.length; i++) {
        double miss =
            switch (terms.kind()) {
              case PROBABILITY -> link.cdf(fitted[i]) - targets[i];
              case NORMAL_SCORE -> link.normalScore(fitted[i]) - targets[i];
              case QUANTILE -> fitted[i] - targets[i];
              case RELATIVE_QUANTILE -> fitted[i] > 0 ? targets[i] / fitted[i] - 1 : Double.NaN;
            };
        out[offset + i] = roots[i] * (terms.power() == 2 ? miss : bend(miss, i));
      }
    }

    /** Returns a residual whose square is a power of the miss, with the corner at 0 rounded off. */
    private double bend(double miss, int i) {
      double perRank = terms.weights()[i] / terms.counts()[i];
      return miss * Math.pow(perRank * miss * miss + 4e-6, terms.power() / 4 - 0.5);
    }

    private double[] scoresOfPositions(Link link) {
      if (!link.equals(links[latest])) {
        latest = 1 - latest;
        if (!link.equals(links[latest])) {
          links[latest] = link;
          linkScores[latest] =
              Arrays.stream(terms.at()).map(p -> link.quantile(Probability.of(p))).toArray();
        }
      }
      return linkScores[latest];
    }
  }
}
