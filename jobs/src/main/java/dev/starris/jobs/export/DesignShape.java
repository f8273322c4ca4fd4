package dev.starris.jobs.export;

import dev.starris.jobs.row.Column;
import dev.starris.jobs.study.Point;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The room that a design's column needs in any row of a table: so many users by so many entries.
 */
record DesignShape(int users, int entries) {
  static boolean isDesign(Column column) {
    return column.type() == Column.Type.COMPLEX_ROWS || column.type() == Column.Type.DOUBLES;
  }

  static DesignShape of(Table table, Column column) {
    int users = largest(table, point -> point.shape().users());
    return switch (column.name()) {
      case "coefficients" ->
          new DesignShape(users, largest(table, point -> point.shape().elements()));
      case "beamformers" ->
          new DesignShape(users, largest(table, point -> point.shape().antennas()));
      default -> new DesignShape(users, 1);
    };
  }

  /** The numbers in a row of all the table's design columns, if it has any. */
  static int entriesPerRow(Table table) {
    List<Column> columns = table.stored().stream().filter(DesignShape::isDesign).toList();
    return columns.stream().mapToInt(column -> of(table, column).size()).sum();
  }

  int size() {
    return users * entries;
  }

  private static int largest(Table table, ToIntFunction<Point> size) {
    return table.stretches().stream().map(Table.Stretch::point).mapToInt(size).max().orElseThrow();
  }
}
