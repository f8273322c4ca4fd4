package dev.starris.jobs.export;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.study.PointColumn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  private static final ObjectMapper JSON = new ObjectMapper();

  private final Table table;
  private final int count;
  private final int longestTrace;
  private final boolean keepsIntegers;
  private final @Nullable TrainingArrays training;

  /**
   * Checks the table's size.
   *
   * @param keepsIntegers false for MATLAB, which rounds whatever it computes from an integer
   */
  ArrayExport(Table table, boolean keepsIntegers, @Nullable TrainingArrays training)
      throws IOException {
    longestTrace = longestTrace(table);
    IntStream ofChannels = training == null ? IntStream.empty() : training.entriesPerRow();
    long entries =
        table.count()
            * IntStream.concat(DesignShape.entriesPerRow(table), ofChannels)
                .reduce(Math.max(1, longestTrace), Math::max);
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
    this.training = training;
  }

  void writeTo(ArrayWriter out) throws IOException {
    writeNumbers(
        out,
        Columns.REALIZATION.name(),
        /* whole= */ true,
        table.stretches().stream()
            .map(Table.Stretch::realizations)
            .flatMapToInt(range -> IntStream.range(range.from(), range.to()))
            .asDoubleStream()
            .toArray());
    for (PointColumn column : table.ofPoint()) {
      writeOfPoint(out, column);
    }
    for (Column column : table.stored()) {
      if (DesignShape.isDesign(column)) {
        writeDesigns(out, column);
      } else if (column.name().equals("unknowns")) {
        writeUnknowns(out, column);
      } else if (column.equals(Columns.TRACE_VALUES) || column.equals(Columns.TRACE_VALID)) {
        writeArrays(
            out,
            column.name(),
            column,
            new DesignShape(List.of(longestTrace)),
            json -> parsed(json, List.class));
      } else {
        writeStored(out, column);
      }
    }
    if (training != null) {
      training.writeChannels(out);
    }
  }

  private void writeOfPoint(ArrayWriter out, PointColumn column) throws IOException {
    // A variable of MATLAB cannot be called constants.penalty.
    String name = column.name().replaceAll("\\W", "_");
    boolean isText = column.type() == String.class;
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
      out.texts(name, Arrays.asList(texts));
    } else {
      writeNumbers(out, name, column.type() != Double.class, numbers);
    }
  }

  private void writeStored(ArrayWriter out, Column column) throws IOException {
    if (column.type() == Column.Type.STRING || column.type() == Column.Type.JSON) {
      String[] texts = new String[count];
      Map<String, String> shared = new ConcurrentHashMap<>();
      read(
          column,
          (row, values) -> texts[row] = shared.computeIfAbsent(text(values.get(0)), t -> t));
      out.texts(column.name(), Arrays.asList(texts));
    } else {
      double[] numbers = new double[count];
      read(column, (row, values) -> numbers[row] = number(values.get(0)));
      writeNumbers(out, column.name(), column.type() != Column.Type.DOUBLE, numbers);
    }
  }

  private void writeNumbers(ArrayWriter out, String name, boolean whole, double[] numbers)
      throws IOException {
    if (keepsIntegers && whole && Arrays.stream(numbers).noneMatch(Double::isNaN)) {
      out.integers(name, Arrays.stream(numbers).mapToLong(Math::round).toArray());
    } else {
      out.reals(name, List.of(count), numbers);
    }
  }

  private void writeDesigns(ArrayWriter out, Column column) throws IOException {
    writeArrays(out, column.name(), column, DesignShape.of(table, column), value -> value);
  }

  /** A variable for each unknown, where the rows hold them all in one text. */
  private void writeUnknowns(ArrayWriter out, Column column) throws IOException {
    Map<String, Boolean> perUser = new TreeMap<>();
    for (Table.Stretch stretch : table.stretches()) {
      stretch.point().demand().aim().unknowns().forEach(it -> perUser.put(it.name(), it.perUser()));
    }
    for (Map.Entry<String, Boolean> unknown : perUser.entrySet()) {
      String name = unknown.getKey();
      DesignShape shape =
          unknown.getValue() ? DesignShape.of(table, column) : new DesignShape(List.of());
      writeArrays(
          out, "unknowns_" + name, column, shape, json -> parsed(json, Map.class).get(name));
    }
  }

  /** The rows run along the first axis, and each row's array is filled up with NaN. */
  private void writeArrays(
      ArrayWriter out,
      String name,
      Column column,
      DesignShape shape,
      Function<Object, @Nullable Object> array)
      throws IOException {
    boolean complex =
        column.type() == Column.Type.COMPLEX_ROWS || column.type() == Column.Type.COMPLEX_MATRICES;
    int partsPerEntry = complex ? 2 : 1;
    int perRow = shape.size() * partsPerEntry;
    double[] parts = new double[count * perRow];
    Arrays.fill(parts, Double.NaN);
    read(
        column,
        (row, values) -> {
          Object stored = values.get(0);
          if (stored != null) {
            shape.fill(array.apply(stored), partsPerEntry, parts, row * perRow);
          }
        });
    List<Integer> sizes = Stream.concat(Stream.of(count), shape.sizes().stream()).toList();
    if (complex) {
      if (training != null) {
        training.standardise(name, shape, parts);
      }
      out.complexes(name, sizes, parts);
    } else {
      out.reals(name, sizes, parts);
    }
  }

  private static int longestTrace(Table table) throws IOException {
    AtomicInteger longest = new AtomicInteger();
    if (table.count() <= MAX_ROWS && table.stored().contains(Columns.TRACE_VALID)) {
      table.read(
          table.stretches(),
          List.of(Columns.TRACE_VALID),
          (row, values) -> {
            if (values.get(0) instanceof String json) {
              longest.accumulateAndGet(parsed(json, List.class).size(), Math::max);
            }
          });
    }
    return longest.get();
  }

  private static <T> T parsed(Object json, Class<T> type) {
    try {
      return JSON.readValue(json.toString(), type);
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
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
