package dev.starris.jobs.report;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The points that differ only in their {@link Curve}. They see the same channels, so their rows
 * compare in pairs. {@link Scenarios} finds them.
 *
 * @param lead a point on which every one of the scenario's settings has an effect
 */
record Scenario(Point lead, SortedMap<Curve, Point> curves) {
  static final Axis TRAFFIC = Axis.named("traffic");

  /** The columns that a plot can run along. The others choose the plot, or the curve in it. */
  static final List<Axis> AXES =
      IntStream.range(0, PointColumn.ALL.size())
          .mapToObj(Axis::new)
          .filter(axis -> !List.of("objective", "traffic").contains(axis.column()))
          .filter(axis -> !Curve.COLUMNS.contains(axis.column()))
          .toList();

  /** The axes with two or more values among these scenarios. */
  static List<Axis> varying(Collection<Scenario> scenarios) {
    return AXES.stream().filter(axis -> valueCount(axis, scenarios) > 1).toList();
  }

  /** In the order of their curves. */
  List<Point> points() {
    return List.copyOf(curves.values());
  }

  Metric metric() {
    return lead.metric();
  }

  String traffic() {
    return Objects.requireNonNull(value(TRAFFIC)).toString();
  }

  @Nullable Object value(Axis axis) {
    return axis.valueAt(lead);
  }

  List<@Nullable Object> values(List<Axis> axes) {
    List<@Nullable Object> values = new ArrayList<>();
    axes.forEach(axis -> values.add(value(axis)));
    return values;
  }

  private static long valueCount(Axis axis, Collection<Scenario> scenarios) {
    return scenarios.stream().map(it -> it.value(axis)).filter(Objects::nonNull).distinct().count();
  }
}
