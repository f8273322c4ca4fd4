package dev.starris.jobs.export;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.Columns;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows as one variable for each column, with NaN for a number that does not exist. It holds one
 * column at a time.
 */
final class ArrayExport {
  /** With these, no variable passes the 2 GB that a MATLAB file allows it. */
  private static final long MAX_ROWS = 10_000_000;

  private static final long MAX_DESIGN_ENTRIES = 100_000_000;

  /** A column is held twice while it is written. */
  private static final int HEAP_BYTES_PER_ENTRY = 48;

  private final Table table;
  private final int count;
  private final boolean keepsIntegers;

  /**
   * Checks the table's size.
   *
   * @param keepsIntegers false for MATLAB, which rounds whatever it computes from an integer
   */
  ArrayExport(Table table, boolean keepsIntegers) {
    long entries = table.count() * DesignShape.entriesPerRow(table).max().orElse(1);
    if (table.count() > MAX_ROWS || entries > MAX_DESIGN_ENTRIES) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%,d rows are too many for .mat and .npz, which take %,d rows and %,d entries in"
                  + " a column: export them as .csv, or read the Parquet files in results/",
              table.count(),
              MAX_ROWS,
              MAX_DESIGN_ENTRIES));
    }
    long megabytes = ((entries * HEAP_BYTES_PER_ENTRY) >> 20) + 1;
    if (megabytes > (Runtime.getRuntime().maxMemory() >> 20)) {
      throw new BadInputException(
          "these rows need more memory: export them as .csv, or set STARRIS_JAVA_OPTS=-Xmx"
              + 2 * megabytes
              + "m");
    }
    this.table = table;
    this.count = (int) table.count();
    this.keepsIntegers = keepsIntegers;
  }

  void writeTo(ArrayWriter out) throws IOException {
    writeNumbers(
        out,
        Columns.REALIZATION,
        table.stretches().stream()
            .map(Table.Stretch::realizations)
            .flatMapToInt(range -> IntStream.range(range.from(), range.to()))
            .asDoubleStream()
            .toArray());
    for (Column column : table.ofPoint()) {
      writeOfPoint(out, column);
    }
    for (Column column : table.stored()) {
      if (DesignShape.isDesign(column)) {
        writeDesigns(out, column);
      } else {
        writeStored(out, column);
      }
    }
  }

  private void writeOfPoint(ArrayWriter out, Column column) throws IOException {
    boolean isText = column.type() == Column.Type.STRING;
    String[] texts = new String[isText ? count : 0];
    double[] numbers = new double[isText ? 0 : count];
    int position = 0;
    for (Table.Stretch stretch : table.stretches()) {
      Object cell = Table.cell(stretch.point(), column);
      if (isText) {
        Arrays.fill(texts, position, position + stretch.rows(), text(cell));
      } else {
        Arrays.fill(numbers, position, position + stretch.rows(), number(cell));
      }
      position += stretch.rows();
    }
    if (isText) {
      out.texts(column.name(), Arrays.asList(texts));
    } else {
      writeNumbers(out, column, numbers);
    }
  }

  private void writeStored(ArrayWriter out, Column column) throws IOException {
    if (column.type() == Column.Type.STRING) {
      String[] texts = new String[count];
      Map<String, String> shared = new ConcurrentHashMap<>();
      read(
          column,
          (row, values) -> texts[row] = shared.computeIfAbsent(text(values.get(0)), t -> t));
      out.texts(column.name(), Arrays.asList(texts));
    } else {
      double[] numbers = new double[count];
      read(column, (row, values) -> numbers[row] = number(values.get(0)));
      writeNumbers(out, column, numbers);
    }
  }

  private void writeNumbers(ArrayWriter out, Column column, double[] numbers) throws IOException {
    if (keepsIntegers
        && column.type() != Column.Type.DOUBLE
        && Arrays.stream(numbers).noneMatch(Double::isNaN)) {
      out.integers(column.name(), Arrays.stream(numbers).mapToLong(Math::round).toArray());
    } else {
      out.reals(column.name(), List.of(count), numbers);
    }
  }

  /** Rows by users by entries, or rows by users for a list, filled up with NaN. */
  private void writeDesigns(ArrayWriter out, Column column) throws IOException {
    DesignShape shape = DesignShape.of(table, column);
    boolean complex = column.type() == Column.Type.COMPLEX_ROWS;
    int perUser = complex ? 2 * shape.entries() : 1;
    double[] parts = new double[count * shape.users() * perUser];
    Arrays.fill(parts, Double.NaN);
    read(
        column,
        (row, values) -> {
          if (values.get(0) instanceof List<?> users) {
            for (int user = 0; user < users.size(); user++) {
              flatten(users.get(user), parts, (row * shape.users() + user) * perUser);
            }
          }
        });
    if (complex) {
      out.complexes(column.name(), List.of(count, shape.users(), shape.entries()), parts);
    } else {
      out.reals(column.name(), List.of(count, shape.users()), parts);
    }
  }

  /** Gives the index after the last number. */
  private static int flatten(Object value, double[] into, int index) {
    if (!(value instanceof List<?> items)) {
      into[index] = number(value);
      return index + 1;
    }
    int next = index;
    for (Object item : items) {
      next = flatten(item, into, next);
    }
    return next;
  }

  private void read(Column column, Table.Sink sink) throws IOException {
    table.read(table.stretches(), List.of(column), sink);
  }

  private static String text(@Nullable Object value) {
    return value == null ? "" : value.toString();
  }

  private static double number(@Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
