package dev.starris.jobs.export;

import dev.starris.jobs.row.Column;
import dev.starris.jobs.study.Point;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The room that a design's column needs in any row of a table: so many users by so many entries.
 */
record DesignShape(int users, int entries) {
  static boolean isDesign(Column column) {
    return switch (column.type()) {
      case COMPLEX_ROWS, COMPLEX_MATRICES, DOUBLES, INTS -> true;
      case STRING, BOOLEAN, INT, LONG, DOUBLE, JSON -> false;
    };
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

  /** The numbers that a row has in each of the table's columns of arrays. */
  static IntStream entriesPerRow(Table table) {
    return table.stored().stream()
        .filter(DesignShape::isDesign)
        .mapToInt(column -> of(table, column).size());
  }

  int size() {
    return users * entries;
  }

  private static int largest(Table table, ToIntFunction<Point> size) {
    return table.stretches().stream().map(Table.Stretch::point).mapToInt(size).max().orElseThrow();
  }
}
