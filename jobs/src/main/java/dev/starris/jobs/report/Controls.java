package dev.starris.jobs.report;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.study.SchemeChoice;
import dev.starris.jobs.summary.PointPair;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the point of starris from which a designer's point borrows its adjusted mean. The choice
 * looks at no row, since picking the best fit would make the interval too narrow.
 */
final class Controls {
  /** These say who solves a problem, and how. All other columns say which problem it is. */
  private static final Set<String> OF_SOLVER =
      Set.of("designer", "parameters", "scheme", "method", "effort", "node_budget");

  private Controls() {}

  /** Each designer's point that has a control, with that as its reference. */
  static List<PointPair> of(Collection<Point> points) {
    NullMatcher<List<Point>> theirs =
        new NullMatcher<>(
            points.stream()
                .filter(point -> point.designer().isPresent())
                .collect(Collectors.groupingBy(Controls::problem)));
    Map<Point, Point> controls = new HashMap<>();
    for (Point ours : points) {
      if (ours.designer().isEmpty()) {
        theirs.matching(problem(ours)).stream()
            .flatMap(List::stream)
            .forEach(point -> controls.merge(point, ours, BinaryOperator.minBy(nearest(point))));
      }
    }
    return controls.entrySet().stream()
        .map(control -> new PointPair(control.getKey().id(), control.getValue().id()))
        .toList();
  }

  /** The designer's own scheme if the folder has it, and baselines last. */
  private static Comparator<Point> nearest(Point point) {
    return Comparator.comparing((Point ours) -> !ours.scheme().equals(point.scheme()))
        .thenComparing(ours -> ours.scheme().baseline() != null)
        .thenComparing(Point::realizations, Comparator.reverseOrder())
        .thenComparing(ours -> SchemeChoice.ALL.indexOf(ours.scheme()))
        .thenComparing(Point::id);
  }

  private static List<@Nullable Object> problem(Point point) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (PointColumn column : PointColumn.ALL) {
      cells.add(OF_SOLVER.contains(column.name()) ? null : point.cell(column));
    }
    return cells;
  }
}
