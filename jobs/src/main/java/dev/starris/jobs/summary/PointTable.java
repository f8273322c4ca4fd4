package dev.starris.jobs.summary;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Of the many columns that a point has, the few that a reader needs to tell these points apart. */
public final class PointTable {
  private static final Set<String> ALWAYS =
      Set.of("scheme", "traffic", "method", "elements", "antennas", "sinr_db");

  /** Where no point has another value than these, a reader takes them for granted. */
  private static final Map<String, String> USUAL =
      Map.of("objective", "power", "access", "sdma", "budget_dbm", "", "csi_error_db", "");

  private final List<Integer> columns = new ArrayList<>();

  public PointTable(Collection<Point> points) {
    for (int column = 0; column < PointColumn.ALL.size(); column++) {
      if (ALWAYS.contains(PointColumn.ALL.get(column).name())
          || isUnusual(column, points)
          || tellsApart(column, points)) {
        columns.add(column);
      }
    }
  }

  public List<String> names() {
    return columns.stream().map(column -> PointColumn.ALL.get(column).name()).toList();
  }

  public List<@Nullable Object> cells(Point point) {
    List<@Nullable Object> cells = new ArrayList<>();
    columns.forEach(column -> cells.add(point.cells().get(column)));
    return cells;
  }

  /** By the points' values, column after column. */
  public List<Point> sorted(Collection<Point> points) {
    return points.stream().sorted(this::compare).toList();
  }

  private int compare(Point first, Point second) {
    for (int column : columns) {
      Object left = first.cells().get(column);
      Object right = second.cells().get(column);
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

  private static boolean isUnusual(int column, Collection<Point> points) {
    String usual = USUAL.get(PointColumn.ALL.get(column).name());
    return usual != null
        && points.stream()
            .map(point -> point.cells().get(column))
            .anyMatch(value -> value != null && !usual.equals(value));
  }

  /** Not so if the column is merely null where an earlier one, such as the method, idles it. */
  private boolean tellsApart(int column, Collection<Point> points) {
    List<?> values = points.stream().map(point -> point.cells().get(column)).distinct().toList();
    if (values.size() != 2 || values.stream().noneMatch(Objects::isNull)) {
      return values.size() > 1;
    }
    return points.stream()
            .map(point -> List.of(cells(point), point.cells().get(column) == null))
            .distinct()
            .count()
        > points.stream().map(this::cells).distinct().count();
  }
}
