package dev.starris.datasets.parquet;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;

/**
 * One row group's part of a column of nested lists. Parquet marks each number with a repetition
 * level: the depth of the list in which it starts a new item, 0 standing for a new row.
 */
record ListColumn(String name, ColumnReader reader, long count) {
  /** The length of the lists at each depth of the first row. This uses the column up. */
  List<Integer> firstRowShape() {
    int[] lengths = new int[reader.getDescriptor().getMaxRepetitionLevel()];
    Arrays.fill(lengths, 1);
    int outermost = lengths.length;
    for (long i = 0; i < count; i++) {
      int level = reader.getCurrentRepetitionLevel();
      if (i > 0 && level == 0) {
        break;
      }
      if (i > 0 && level <= outermost) {
        outermost = level;
        lengths[level - 1]++;
      }
      next(0);
    }
    return IntStream.of(lengths).boxed().toList();
  }

  /** Copies rows of this shape to every second place of {@code parts}, from {@code start}. */
  void copyTo(double[] parts, int start, List<Integer> shape, long firstRow) {
    int[] strides =
        IntStream.range(0, shape.size()).map(axis -> Shapes.stride(shape, axis, false)).toArray();
    for (int entry = 0; entry < parts.length / 2; entry++) {
      int level = 0;
      while (entry % strides[level] != 0) {
        level++;
      }
      if (entry == count || reader.getCurrentRepetitionLevel() != level) {
        throw ragged(shape, firstRow + Math.max(entry - 1, 0) / strides[0]);
      }
      parts[start + 2 * entry] = next(firstRow + entry / strides[0]);
    }
    if (count != parts.length / 2) {
      throw ragged(shape, firstRow + shape.get(0) - 1);
    }
  }

  /** The next number, which is in this row. */
  double next(long row) {
    ColumnDescriptor column = reader.getDescriptor();
    if (reader.getCurrentDefinitionLevel() != column.getMaxDefinitionLevel()) {
      throw new BadInputException(
          name
              + " holds a null or an empty list in realization "
              + row
              + ": every entry must be a finite number");
    }
    double value =
        switch (column.getPrimitiveType().getPrimitiveTypeName()) {
          case FLOAT -> reader.getFloat();
          case INT32 -> reader.getInteger();
          case INT64 -> (double) reader.getLong();
          default -> reader.getDouble();
        };
    reader.consume();
    return value;
  }

  private BadInputException ragged(List<Integer> shape, long row) {
    return new BadInputException(
        name
            + " is not "
            + Shapes.text(shape.subList(1, shape.size()))
            + " in realization "
            + row
            + ": every row needs the same sizes");
  }
}
