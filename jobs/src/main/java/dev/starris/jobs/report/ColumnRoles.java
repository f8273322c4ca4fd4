package dev.starris.jobs.report;

import dev.starris.jobs.study.Point;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The part that each column plays in a report: it makes the curves, or a plot can run along it. */
final class ColumnRoles {
  static final Axis TRAFFIC = Axis.named("traffic");

  /** Each objective has charts of its own. */
  private static final List<String> OBJECTIVE = List.of("objective", "maximize", "minimize");

  /** Each kind of traffic has a target of its own. */
  private static final List<String> TRAFFIC_AND_TARGET = List.of("traffic", "sinr_db");

  /** The groups of columns that were swept in step. */
  private final Set<List<String>> together = new HashSet<>();

  private final List<Axis> compared;
  private final List<Axis> axes;
  private final Curves curves;

  /** The roles in a report on these points, whose curves differ in the columns to compare. */
  ColumnRoles(Collection<Point> points, List<String> compare) {
    points.forEach(point -> together.addAll(point.together()));
    if (compare.contains("traffic")) {
      together.add(TRAFFIC_AND_TARGET);
    }
    List<Axis> all = Axis.of(points);
    List<Axis> chosen = new ArrayList<>();
    for (String column : compare) {
      chosen.add(Axis.named(column));
      chosen.addAll(followers(Axis.named(column), all, points));
    }
    compared = chosen.stream().distinct().map(axis -> axis.spelledFor(points)).toList();
    axes =
        all.stream()
            .filter(
                axis ->
                    !OBJECTIVE.contains(axis.column())
                        && !axis.is("traffic")
                        && chosen.stream().noneMatch(it -> it.is(axis.column())))
            // Two designers with a parameter each must still share their plots.
            .filter(axis -> !axis.isParameter() || axis.valueCount(points) > 1)
            .toList();
    curves = new Curves(compared, points);
  }

  List<Axis> compared() {
    return compared;
  }

  boolean compares(String column) {
    return compared.stream().anyMatch(axis -> axis.is(column));
  }

  /** The columns that a plot can run along. */
  List<Axis> axes() {
    return axes;
  }

  /** Their names and looks may be changed until the first of them is asked for. */
  Curves curves() {
    return curves;
  }

  Curve curve(Point point) {
    return curves.of(point);
  }

  /** Empty where the kinds of traffic share a plot. */
  String traffic(Point point) {
    return compares("traffic") ? "" : Objects.requireNonNull(TRAFFIC.valueAt(point)).toString();
  }

  /** Those of the candidates that advance in step with an axis, and whose values it settles. */
  List<Axis> followers(Axis axis, List<Axis> candidates, Collection<Point> points) {
    return candidates.stream()
        .filter(other -> !other.is(axis.column()))
        .filter(
            other ->
                together.stream()
                    .anyMatch(group -> group.containsAll(List.of(axis.column(), other.column()))))
        .filter(other -> settles(axis, other, points))
        .toList();
  }

  private static boolean settles(Axis axis, Axis other, Collection<Point> points) {
    Map<Object, Object> seen = new HashMap<>();
    for (Point point : points) {
      Object value = axis.valueAt(point);
      Object follower = other.valueAt(point);
      if (value != null
          && follower != null
          && !seen.computeIfAbsent(value, first -> follower).equals(follower)) {
        return false;
      }
    }
    return true;
  }
}
