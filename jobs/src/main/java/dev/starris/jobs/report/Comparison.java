package dev.starris.jobs.report;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.Aggregates;
import dev.starris.jobs.summary.PairedDifference;
import dev.starris.jobs.summary.PointPair;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The paired differences between the curves of one scenario.
 *
 * @param pairs those that share a realization with a design
 */
record Comparison(Scenario scenario, List<Pair> pairs) {
  /** A point against one whose curve comes earlier. */
  record Pair(Point point, Point reference, PairedDifference difference) {}

  /** What a pass over the rows must compare for this scenario. */
  static List<PointPair> wanted(Scenario scenario) {
    List<PointPair> wanted = new ArrayList<>();
    forEachPair(scenario, (point, reference) -> wanted.add(ids(point, reference)));
    return wanted;
  }

  static Comparison of(Scenario scenario, Aggregates found) {
    List<Pair> pairs = new ArrayList<>();
    forEachPair(
        scenario,
        (point, reference) ->
            found
                .difference(ids(point, reference))
                .ifPresent(difference -> pairs.add(new Pair(point, reference, difference))));
    return new Comparison(scenario, pairs);
  }

  private static void forEachPair(Scenario scenario, BiConsumer<Point, Point> action) {
    List<Point> points = scenario.points();
    for (int reference = 0; reference < points.size(); reference++) {
      for (Point point : points.subList(reference + 1, points.size())) {
        action.accept(point, points.get(reference));
      }
    }
  }

  private static PointPair ids(Point point, Point reference) {
    return new PointPair(point.id(), reference.id());
  }
}
