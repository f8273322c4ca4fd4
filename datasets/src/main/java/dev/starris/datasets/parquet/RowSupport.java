package dev.starris.datasets.parquet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Turns a matrix for each variable into a numbered row of nested lists. */
final class RowSupport extends WriteSupport<List<ZMatrixRMaj>> {
  private static final String MATRIX =
      " (LIST) { repeated group list { required group element (LIST) {"
          + " repeated group list { required double element; } } } }";

  /** Other writers keep their library's name for a schema, so this one marks our files. */
  static final String SCHEMA_NAME = "channels";

  private final MessageType schema;
  private @Nullable RecordConsumer consumer;
  private long row;

  RowSupport(List<String> variables) {
    String columns =
        variables.stream()
            .flatMap(name -> Stream.of(name + RowGroup.REAL, name + RowGroup.IMAGINARY))
            .map(column -> " required group " + column + MATRIX)
            .collect(Collectors.joining());
    schema =
        MessageTypeParser.parseMessageType(
            "message "
                + SCHEMA_NAME
                + " { required int64 "
                + RowGroup.INDEX
                + ";"
                + columns
                + " }");
  }

  @Override
  @SuppressWarnings("deprecation") // Spark 3.5's Parquet has no other.
  public WriteContext init(Configuration configuration) {
    return new WriteContext(schema, Map.of());
  }

  @Override
  public void prepareForWrite(RecordConsumer consumer) {
    this.consumer = consumer;
  }

  @Override
  public void write(List<ZMatrixRMaj> matrices) {
    RecordConsumer out = Objects.requireNonNull(consumer);
    out.startMessage();
    field(out, RowGroup.INDEX, 0, () -> out.addLong(row));
    for (int i = 0; i < 2 * matrices.size(); i++) {
      ZMatrixRMaj matrix = matrices.get(i / 2);
      int part = i % 2;
      field(
          out,
          schema.getFieldName(i + 1),
          i + 1,
          () ->
              list(
                  out,
                  matrix.numRows,
                  r ->
                      list(
                          out,
                          matrix.numCols,
                          c -> out.addDouble(matrix.data[matrix.getIndex(r, c) + part]))));
    }
    out.endMessage();
    row++;
  }

  private static void list(RecordConsumer out, int length, IntConsumer item) {
    out.startGroup();
    out.startField("list", 0);
    for (int i = 0; i < length; i++) {
      out.startGroup();
      out.startField("element", 0);
      item.accept(i);
      out.endField("element", 0);
      out.endGroup();
    }
    out.endField("list", 0);
    out.endGroup();
  }

  private static void field(RecordConsumer out, String name, int index, Runnable value) {
    out.startField(name, index);
    value.run();
    out.endField(name, index);
  }
}
