package ln5.api;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import ln5.distribution.Distribution;
import ln5.estimate.Note;
import ln5.estimate.Notes;
import ln5.inference.Analysis;
import ln5.math.BadInput;
import ln5.math.Parallel;
import ln5.math.Probability;
import ln5.math.Refusal;

/** The outcome of {@link Fits#fitStations}. */
public final class StationResults {
  private static final int LEADING = 2;

  private final int width;
  private final int done;
  private final double[] table;
  private final String[] messages;
  private final String[] codes;

  /** The fit of one station. */
  @FunctionalInterface
  interface Station {
    /** Writes the log-likelihood and the further figures, and returns the notes. */
    List<Note> fit(int[] rows, double[] figures);
  }

  StationResults(
      Station station, int figures, double[] x, int[] ends, int threads, double seconds) {
    for (int i = 0; i < ends.length; i++) {
      if (ends[i] < (i == 0 ? 0 : ends[i - 1]) || ends[i] > x.length) {
        throw new BadInput("The ends of the records must rise and stay within the values.");
      }
    }
    width = LEADING + figures;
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
            fit(i, station, finite(x, i == 0 ? 0 : ends[i - 1], ends[i]));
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

  /** Returns the fit of a call, with its parameters and quantiles. */
  static Station of(Call call, double[] x, List<Probability> probabilities) {
    return (rows, figures) -> {
      Analysis analysis = call.fit(pick(x, x.length, rows));
      double[] parameters = analysis.fit().estimate().parameters();
      figures[0] = analysis.logLikelihood();
      System.arraycopy(parameters, 0, figures, 1, parameters.length);
      Distribution curve = analysis.fit().curve();
      for (int i = 0; i < probabilities.size(); i++) {
        figures[1 + parameters.length + i] = curve.quantile(probabilities.get(i));
      }
      return Notes.of(analysis.request(), analysis.fit(), analysis.evidence(), figures[0]);
    };
  }

  private void fit(int station, Station job, int[] rows) {
    int at = station * width;
    table[at] = 2;
    table[at + 1] = rows.length;
    try {
      double[] figures = new double[width - LEADING];
      StringJoiner text = new StringJoiner(" ");
      StringJoiner labels = new StringJoiner(" ");
      boolean boundary = false;
      for (Note note : job.fit(rows, figures)) {
        text.add(note.text());
        labels.add(note.code().label());
        boundary |= note.code() == Note.Code.BOUNDARY;
      }
      messages[station] = text.toString();
      codes[station] = labels.toString();
      System.arraycopy(figures, 0, table, at + LEADING, figures.length);
      table[at] = boundary ? 1 : 0;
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

  private static int[] finite(double[] x, int from, int to) {
    int[] rows = new int[to - from];
    int n = 0;
    for (int i = from; i < to; i++) {
      if (Double.isFinite(x[i])) {
        rows[n++] = i;
      }
    }
    return n == rows.length ? rows : Arrays.copyOf(rows, n);
  }

  /** Returns some rows of a matrix. */
  static double[] pick(double[] matrix, int height, int[] rows) {
    int columns = height == 0 ? 0 : matrix.length / height;
    double[] picked = new double[columns * rows.length];
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows.length; i++) {
        picked[j * rows.length + i] = matrix[j * height + rows[i]];
      }
    }
    return picked;
  }
}
