package dev.starris.jobs.report;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The points that differ only in their {@link Curve}. Their rows compare in pairs, realization by
 * realization. {@link Scenarios} finds them.
 *
 * @param lead the point on which most of the scenario's settings have an effect, and all swept ones
 */
record Scenario(ColumnRoles roles, Point lead, SortedMap<Curve, Point> curves) {
  /** The axes that a plot can run along, spelled as suits these scenarios. */
  static List<Axis> axes(List<Scenario> scenarios) {
    List<Point> leads = scenarios.stream().map(Scenario::lead).toList();
    return scenarios.stream()
        .limit(1)
        .flatMap(any -> any.roles.axes().stream())
        .map(axis -> axis.spelledFor(leads))
        .toList();
  }

  /** Those of the {@link #axes} that have two or more values. */
  static List<Axis> varying(List<Scenario> scenarios) {
    List<Point> leads = scenarios.stream().map(Scenario::lead).toList();
    return axes(scenarios).stream().filter(axis -> axis.valueCount(leads) > 1).toList();
  }

  /** In the order of their curves. */
  List<Point> points() {
    return List.copyOf(curves.values());
  }

  /** Equal for the scenarios that can share a chart. */
  String objective() {
    return Label.of(lead).id();
  }

  Label label() {
    return Label.of(lead.metric(), points());
  }

  String traffic() {
    return roles.traffic(lead);
  }

  @Nullable Object value(Axis axis) {
    return curves.values().stream()
        .map(axis::valueAt)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  List<@Nullable Object> values(List<Axis> axes) {
    List<@Nullable Object> values = new ArrayList<>();
    axes.forEach(axis -> values.add(value(axis)));
    return values;
  }
}
