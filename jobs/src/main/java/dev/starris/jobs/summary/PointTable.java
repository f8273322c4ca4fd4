package dev.starris.jobs.summary;

import static java.util.Map.entry;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the columns that name the points in a table. A point has dozens, and a table shows only
 * the six main ones, those with an unusual value, and those in which its points differ.
 */
public final class PointTable {
  private static final Set<String> ALWAYS =
      Set.of("scheme", "traffic", "method", "elements", "antennas", "sinr_db");

  /** Where no point has another value than these, a reader takes them for granted. */
  private static final Map<String, String> USUAL =
      Map.ofEntries(
          entry("designer", ""),
          entry("objective", "power"),
          entry("maximize", ""),
          entry("minimize", ""),
          entry("access", "sdma"),
          entry("link", "downlink"),
          entry("budget_dbm", ""),
          entry("user_budget_dbm", ""),
          entry("rate_floor", "0"),
          entry("csi_error_db", ""));

  private final List<PointColumn> columns = new ArrayList<>();

  public PointTable(Collection<Point> points) {
    for (PointColumn column : PointColumn.in(points)) {
      if (ALWAYS.contains(column.name())
          || isUnusual(column, points)
          || tellsApart(column, points)) {
        columns.add(column);
      }
    }
  }

  public List<PointColumn> columns() {
    return List.copyOf(columns);
  }

  public List<String> names() {
    return columns.stream().map(PointColumn::name).toList();
  }

  public List<@Nullable Object> cells(Point point) {
    List<@Nullable Object> cells = new ArrayList<>();
    columns.forEach(column -> cells.add(point.cell(column)));
    return cells;
  }

  /** By the points' values, column after column. */
  public List<Point> sorted(Collection<Point> points) {
    return points.stream().sorted(this::compare).toList();
  }

  private int compare(Point first, Point second) {
    for (PointColumn column : columns) {
      Object left = first.cell(column);
      Object right = second.cell(column);
      int order =
          left instanceof Number a && right instanceof Number b
              ? Double.compare(a.doubleValue(), b.doubleValue())
              : Summary.text(left).compareTo(Summary.text(right));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** Constants and parameters, whose columns have a dot, have no usual value. */
  private static boolean isUnusual(PointColumn column, Collection<Point> points) {
    String usual = column.name().contains(".") ? "" : USUAL.get(column.name());
    return usual != null
        && points.stream()
            .map(point -> point.cell(column))
            .anyMatch(value -> value != null && !usual.equals(Summary.text(value)));
  }

  /**
   * Whether the column has two values or more. An empty cell counts as a value only if the columns
   * chosen so far do not explain it: a key of the sdp method is empty wherever the method is
   * direct.
   */
  private boolean tellsApart(PointColumn column, Collection<Point> points) {
    List<?> values = points.stream().map(point -> point.cell(column)).distinct().toList();
    if (values.size() != 2 || values.stream().noneMatch(Objects::isNull)) {
      return values.size() > 1;
    }
    return points.stream()
            .map(point -> List.of(cells(point), point.cell(column) == null))
            .distinct()
            .count()
        > points.stream().map(this::cells).distinct().count();
  }
}
