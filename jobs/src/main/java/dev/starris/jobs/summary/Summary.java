package dev.starris.jobs.summary;

import dev.starris.jobs.study.Point;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A line for each point that has rows, in the order of {@link PointTable#sorted}.
 *
 * @param pointColumns the names of the values in each line's cells
 */
public record Summary(List<String> pointColumns, List<Line> lines) {
  public static final String FILE = "summary.csv";

  /**
   * A point, its values in the summary's columns, and the statistics of its rows.
   *
   * @param adjusted only for a designer on fewer realizations than starris has
   */
  public record Line(
      Point point,
      List<@Nullable Object> cells,
      PointSummary rows,
      Optional<AdjustedMean> adjusted) {}

  /** Joins points, their statistics and any adjusted means by the points' ids. */
  public static Summary of(
      Map<String, Point> points,
      Map<String, PointSummary> statistics,
      Map<String, AdjustedMean> adjusted) {
    List<Point> present =
        statistics.keySet().stream().map(id -> Objects.requireNonNull(points.get(id))).toList();
    PointTable table = new PointTable(present);
    List<Line> lines = new ArrayList<>();
    for (Point point : table.sorted(present)) {
      lines.add(
          new Line(
              point,
              table.cells(point),
              Objects.requireNonNull(statistics.get(point.id())),
              Optional.ofNullable(adjusted.get(point.id()))));
    }
    return new Summary(table.names(), lines);
  }

  /** A point's value, with numbers in their shortest form and null as nothing. */
  public static String text(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return value == null ? "" : value.toString();
  }
}
