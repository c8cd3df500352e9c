package ln5.api;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import ln5.distribution.Distribution;
import ln5.estimate.Note;
import ln5.estimate.Notes;
import ln5.family.Estimate;
import ln5.inference.Analysis;
import ln5.math.BadInput;
import ln5.math.Parallel;
import ln5.math.Probability;
import ln5.math.Refusal;

/** The outcome of {@link Fits#fitStations}. */
public final class StationResults {
  private static final int LEADING = 3;

  private final int width;
  private final int done;
  private final double[] table;
  private final String[] messages;
  private final String[] codes;

  StationResults(Call call, double[] x, int[] ends, double[] p, int threads, double seconds) {
    for (int i = 0; i < ends.length; i++) {
      if (ends[i] < (i == 0 ? 0 : ends[i - 1]) || ends[i] > x.length) {
        throw new BadInput("The ends of the records must rise and stay within the values.");
      }
    }
    List<Probability> probabilities = Curves.probabilities(p, true);
    width = LEADING + call.request().family().parameters().size() + p.length;
    table = new double[Math.multiplyExact(width, ends.length)];
    messages = new String[ends.length];
    codes = new String[ends.length];
    Arrays.fill(table, Double.NaN);
    long started = System.nanoTime();
    Parallel.forEach(
        ends.length,
        threads,
        i -> {
          if (i < threads || (double) (System.nanoTime() - started) < 1e9 * seconds) {
            fit(i, call, finite(x, i == 0 ? 0 : ends[i - 1], ends[i]), probabilities);
          }
        });
    int first = Arrays.asList(messages).indexOf(null);
    done = first < 0 ? ends.length : first;
  }

  /**
   * Returns a row for each station, end to end: the status (0 regular, 1 boundary, 2 failed), the
   * number of finite values, the log-likelihood, the parameters and the quantiles.
   */
  public double[] table() {
    return Arrays.copyOf(table, done * width);
  }

  /** Returns for each station the cause of failure, or its boundary and notes; often empty. */
  public String[] messages() {
    return Arrays.copyOf(messages, done);
  }

  /** Returns for each station the codes of its message, separated by spaces. */
  public String[] codes() {
    return Arrays.copyOf(codes, done);
  }

  private void fit(int station, Call call, double[] values, List<Probability> probabilities) {
    int at = station * width;
    table[at] = 2;
    table[at + 1] = values.length;
    try {
      Analysis analysis = call.fit(values);
      Estimate estimate = analysis.fit().estimate();
      table[at + 2] = analysis.logLikelihood();
      StringJoiner text = new StringJoiner(" ");
      StringJoiner labels = new StringJoiner(" ");
      for (Note note :
          Notes.of(analysis.request(), analysis.fit(), analysis.evidence(), table[at + 2])) {
        text.add(note.text());
        labels.add(note.code().label());
      }
      messages[station] = text.toString();
      codes[station] = labels.toString();
      int k = estimate.parameters().length;
      System.arraycopy(estimate.parameters(), 0, table, at + LEADING, k);
      Distribution curve = analysis.fit().curve();
      for (int i = 0; i < probabilities.size(); i++) {
        table[at + LEADING + k + i] = curve.quantile(probabilities.get(i));
      }
      table[at] = estimate.isRegular() ? 0 : 1;
    } catch (Refusal refusal) {
      messages[station] = refusal.getMessage();
      codes[station] = refusal instanceof BadInput ? "bad.input" : "no.estimate";
    } catch (CancellationException stop) {
      throw stop;
    } catch (RuntimeException fault) {
      codes[station] = "internal";
      messages[station] = "Internal error (" + fault + "). Please report it with this record.";
    }
  }

  private static double[] finite(double[] x, int from, int to) {
    double[] values = new double[to - from];
    int n = 0;
    for (int i = from; i < to; i++) {
      if (Double.isFinite(x[i])) {
        values[n++] = x[i];
      }
    }
    return n == values.length ? values : Arrays.copyOf(values, n);
  }
}
