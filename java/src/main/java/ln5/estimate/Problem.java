package ln5.estimate;

import java.util.ArrayList;
import java.util.List;
import ln5.distribution.Chart;
import ln5.distribution.Family;
import ln5.sample.Frame;
import ln5.sample.Ranks;
import ln5.sample.Sample;

/**
 * What an estimator is given.
 *
 * @param sample censored only if the method censors
 * @param starts parameters to add to the starting points; NaN marks a value not given
 * @param warm true if the first start is the estimate from a very similar record
 */
record Problem(Request request, Sample sample, List<double[]> starts, boolean warm) {
  Family family() {
    return request.family();
  }

  /** Returns the ranks that trimming and censoring leave. */
  Ranks ranks() {
    return sample.ranks(request.trim(0), request.trim(1));
  }

  Chart chart(Frame frame) {
    return family().chart(frame, request.fixed());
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
