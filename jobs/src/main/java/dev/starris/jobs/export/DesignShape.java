package dev.starris.jobs.export;

import dev.starris.jobs.row.Column;
import dev.starris.jobs.study.Point;
import dev.starris.model.Signals;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The room that a column of arrays needs in any row of a table.
 *
 * @param sizes along each of the array's axes
 */
record DesignShape(List<Integer> sizes) {
  static boolean isDesign(Column column) {
    return switch (column.type()) {
      case COMPLEX_ROWS, COMPLEX_MATRICES, DOUBLES, INTS -> true;
      case STRING, BOOLEAN, INT, LONG, DOUBLE, JSON -> false;
    };
  }

  static DesignShape of(Table table, Column column) {
    int users = largest(table, point -> point.demand().users());
    int elements = largest(table, point -> point.shape().elements());
    return new DesignShape(
        switch (column.name()) {
          case "coefficients" -> List.of(largest(table, DesignShape::receivingAntennas), elements);
          case "beamformers" ->
              List.of(
                  Math.max(users, largest(table, DesignShape::beams)),
                  largest(table, point -> point.shape().antennas()));
          case "scattering" -> List.of(2, elements, elements);
          default -> List.of(users);
        });
  }

  /** The numbers that a row has in each of the table's columns of arrays. */
  static IntStream entriesPerRow(Table table) {
    return table.stored().stream()
        .filter(DesignShape::isDesign)
        .mapToInt(column -> of(table, column).size());
  }

  int size() {
    return sizes.stream().reduce(1, Math::multiplyExact);
  }

  /** Copies nested lists of numbers to their places in a flat array, from the index on. */
  void fill(@Nullable Object value, int partsPerEntry, double[] into, int index) {
    if (value instanceof Number number) {
      into[index] = number.doubleValue();
    } else if (value instanceof Boolean flag) {
      into[index] = flag ? 1 : 0;
    } else if (value instanceof List<?> items) {
      DesignShape inner = new DesignShape(sizes.stream().skip(1).toList());
      int stride = sizes.isEmpty() ? 1 : inner.size() * partsPerEntry;
      for (int i = 0; i < items.size(); i++) {
        inner.fill(items.get(i), partsPerEntry, into, index + i * stride);
      }
    }
  }

  private static int receivingAntennas(Point point) {
    Signals signals = point.demand().signals();
    return signals.receivers() * signals.userAntennas();
  }

  private static int beams(Point point) {
    return point.demand().signals().beamCount(point.surface().scheme(), point.shape().antennas());
  }

  private static int largest(Table table, ToIntFunction<Point> size) {
    return table.stretches().stream().map(Table.Stretch::point).mapToInt(size).max().orElseThrow();
  }
}
