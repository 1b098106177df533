package dev.csp.tools.internal.report;

import dev.csp.internal.solve.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The objective and the bound of a search over time. Any thread may add to it. */
public final class History {
  /** More points than a chart has pixels would only make the page larger. */
  private static final int MAX_POINTS = 2000;

  private record Point(double seconds, List<Long> objectives, List<Long> bounds) {}

  private List<Point> points = new ArrayList<>();

  public synchronized void add(Standing standing) {
    if (points.size() == MAX_POINTS) {
      List<Point> all = points;
      points =
          IntStream.range(0, MAX_POINTS / 2)
              .mapToObj(i -> all.get(2 * i))
              .collect(Collectors.toCollection(ArrayList::new));
    }
    points.add(
        new Point(standing.elapsed().toNanos() / 1e9, standing.objectives(), standing.bounds()));
  }

  /** For each level its two lines, as pairs of a time and a value. */
  synchronized List<Map<String, Object>> levels() {
    int count = points.stream().mapToInt(point -> point.objectives.size()).max().orElse(0);
    return IntStream.range(0, count)
        .mapToObj(
            level ->
                Map.<String, Object>of(
                    "objective",
                    line(level, Point::objectives),
                    "bound",
                    line(level, Point::bounds)))
        .toList();
  }

  private List<List<Double>> line(int level, Function<Point, List<Long>> values) {
    return points.stream()
        .filter(point -> level < values.apply(point).size())
        .map(point -> List.of(point.seconds, values.apply(point).get(level).doubleValue()))
        .toList();
  }
}
