package ln5.estimate;

import java.util.ArrayList;
import java.util.List;
import ln5.family.Chart;
import ln5.family.Family;
import ln5.sample.Frame;
import ln5.sample.Ranks;
import ln5.sample.Sample;

/**
 * What an estimator is given.
 *
 * @param sample censored only if the method censors
 * @param starts parameters to add to the starting points; NaN marks a value not given
 * @param warm true if the first start is the estimate from a very similar record
 * @param zeroShare the share of the record that conditional zeros have taken out of the sample
 */
public record Problem(
    Request request, Sample sample, List<double[]> starts, boolean warm, double zeroShare) {
  /** Returns a problem with no start. */
  public static Problem of(Request request, Sample sample) {
    return new Problem(request, sample, List.of(), false, 0);
  }

  public Family family() {
    return request.family();
  }

  /** Returns the ranks that trimming and censoring leave. */
  Ranks ranks() {
    return sample.ranks(request.trim(0), request.trim(1));
  }

  Chart chart(Frame frame) {
    return family().chart(frame, request.fixed());
  }

  /** Returns this problem with one more start. */
  public Problem withStart(double[] parameters) {
    List<double[]> more = new ArrayList<>(starts);
    more.add(parameters);
    return new Problem(request, sample, more, warm, zeroShare);
  }

  /** Returns the given starts as points of a chart. */
  List<double[]> startPoints(Chart chart) {
    List<double[]> points = new ArrayList<>();
    for (double[] start : starts) {
      points.add(chart.coordinates(start));
    }
    return points;
  }
}
