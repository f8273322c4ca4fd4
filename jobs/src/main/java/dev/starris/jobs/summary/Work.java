package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Reported;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a designer has told of its work at one point.
 *
 * @param extras the names of its extra numbers, whose statistics are among the point's figures
 * @param trace a step for each iteration
 */
public record Work(List<String> extras, List<TraceStep> trace) {
  static final Work NONE = new Work(List.of(), List.of());

  /** The extra numbers of any of these points, in the order of their names. */
  public static List<Reported> extrasOf(Stream<PointSummary> points) {
    return points
        .flatMap(rows -> rows.work().extras.stream())
        .distinct()
        .sorted()
        .map(Reported::extra)
        .toList();
  }
}
