package dev.starris.jobs.summary;

import dev.starris.jobs.study.Point;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A line for each point that has rows.
 *
 * @param pointColumns the names of the values in each line's cells
 */
public record Summary(List<String> pointColumns, List<Line> lines) {
  public static final String FILE = "summary.csv";

  /** A point, its values in the summary's columns, and the statistics of its rows. */
  public record Line(Point point, List<@Nullable Object> cells, PointSummary rows) {}

  /** Sorts the lines by their points' values, column after column. */
  public Summary {
    lines = lines.stream().sorted(Summary::compare).toList();
  }

  /** Joins points and statistics by the points' ids. */
  public static Summary of(Map<String, Point> points, Map<String, PointSummary> statistics) {
    Map<Point, PointSummary> joined = new HashMap<>();
    statistics.forEach((id, rows) -> joined.put(Objects.requireNonNull(points.get(id)), rows));
    PointTable table = new PointTable(joined.keySet());
    List<Line> lines = new ArrayList<>();
    joined.forEach((point, rows) -> lines.add(new Line(point, table.cells(point), rows)));
    return new Summary(table.names(), lines);
  }

  /** A point's value, with numbers in their shortest form and null as nothing. */
  public static String text(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return value == null ? "" : value.toString();
  }

  private static int compare(Line first, Line second) {
    for (int column = 0; column < first.cells().size(); column++) {
      Object left = first.cells().get(column);
      Object right = second.cells().get(column);
      int order =
          left instanceof Number a && right instanceof Number b
              ? Double.compare(a.doubleValue(), b.doubleValue())
              : text(left).compareTo(text(right));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
