package dev.starris.jobs.report;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The points that differ only in their {@link Curve}. They see the same channels, so their rows
 * compare in pairs.
 *
 * @param points in the order of their curves
 */
record Scenario(List<Point> points) {
  static final Axis TRAFFIC = Axis.named("traffic");

  /** Every column but the scheme and the traffic. */
  static final List<Axis> AXES =
      IntStream.range(0, PointColumn.ALL.size())
          .mapToObj(Axis::new)
          .filter(axis -> !List.of("scheme", "traffic").contains(axis.column()))
          .toList();

  /** Unicast before multicast, and then by the values of the axes. */
  static List<Scenario> group(Collection<Point> points) {
    Comparator<Point> order = Comparator.comparing(point -> point.demand().traffic());
    for (Axis axis : AXES) {
      order = order.thenComparing(axis::valueAt, Comparator.nullsFirst(Axis.VALUE_ORDER));
    }
    Map<Point, Map<Curve, Point>> groups = new TreeMap<>(order);
    for (Point point : points) {
      groups.computeIfAbsent(point, first -> new TreeMap<>()).put(Curve.of(point), point);
    }
    return groups.values().stream().map(same -> new Scenario(List.copyOf(same.values()))).toList();
  }

  /** The axes with two or more values among these scenarios. */
  static List<Axis> varying(List<Scenario> scenarios) {
    return AXES.stream().filter(axis -> values(axis, scenarios).size() > 1).toList();
  }

  static List<Object> values(Axis axis, List<Scenario> scenarios) {
    List<Object> values = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      Object value = scenario.value(axis);
      if (value != null) {
        values.add(value);
      }
    }
    return values.stream().distinct().sorted(Axis.VALUE_ORDER).toList();
  }

  String traffic() {
    return Objects.requireNonNull(value(TRAFFIC)).toString();
  }

  @Nullable Object value(Axis axis) {
    return axis.valueAt(points.get(0));
  }

  List<@Nullable Object> values(List<Axis> axes) {
    List<@Nullable Object> values = new ArrayList<>();
    axes.forEach(axis -> values.add(value(axis)));
    return values;
  }
}
