package dev.starris.jobs.report;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.Label;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Sorts points into scenarios. A point on which a setting has no effect belongs to the scenario of
 * each of its values: NOMA, which takes no notice of {@code method}, stands beside every method.
 */
final class Scenarios {
  private Scenarios() {}

  /** With a curve for each combination of these columns. */
  static List<Scenario> of(Collection<Point> points, List<String> compare) {
    return of(points, new ColumnRoles(points, compare));
  }

  /** By objective, then unicast before multicast, and then by the values of the axes. */
  static List<Scenario> of(Collection<Point> points, ColumnRoles roles) {
    // One value tells no points apart, as the downlink's one budget does not from the uplink's.
    List<Axis> swept = roles.axes().stream().filter(axis -> axis.valueCount(points) > 1).toList();
    Map<List<@Nullable Object>, List<Point>> bySettings = new LinkedHashMap<>();
    for (Point point : points.stream().sorted(order(roles)).toList()) {
      bySettings
          .computeIfAbsent(settings(point, roles, swept), first -> new ArrayList<>())
          .add(point);
    }
    NullMatcher<List<Point>> matcher = new NullMatcher<>(bySettings);
    Set<List<Point>> absorbed = new HashSet<>();
    Map<List<Point>, Scenario> scenarios = new LinkedHashMap<>();
    bySettings.forEach(
        (settings, own) -> {
          SortedMap<Curve, Point> curves = new TreeMap<>();
          for (List<Point> group : matcher.matching(settings)) {
            if (!group.equals(own)) {
              absorbed.add(group);
            }
            group.forEach(point -> curves.put(roles.curve(point), point));
          }
          Point lead =
              Collections.max(own, Comparator.comparingLong(point -> effects(point, roles)));
          scenarios.put(own, new Scenario(roles, lead, curves));
        });
    scenarios.keySet().removeAll(absorbed);
    return List.copyOf(scenarios.values());
  }

  private static List<@Nullable Object> settings(Point point, ColumnRoles roles, List<Axis> swept) {
    List<@Nullable Object> settings = new ArrayList<>();
    settings.add(Label.of(point).id());
    settings.add(roles.traffic(point));
    swept.forEach(axis -> settings.add(axis.valueAt(point)));
    return settings;
  }

  private static long effects(Point point, ColumnRoles roles) {
    return roles.axes().stream().filter(axis -> axis.valueAt(point) != null).count();
  }

  private static Comparator<Point> order(ColumnRoles roles) {
    Comparator<Point> order =
        Comparator.comparing((Point point) -> Metric.ALL.indexOf(point.metric()))
            .thenComparing(point -> Label.of(point).id())
            .thenComparing(point -> roles.traffic(point).equals("multicast"));
    for (Axis axis : roles.axes()) {
      order = order.thenComparing(axis::valueAt, Comparator.nullsFirst(axis.order()));
    }
    return order.thenComparing(roles::curve);
  }
}
