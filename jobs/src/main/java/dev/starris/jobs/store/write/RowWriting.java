package dev.starris.jobs.store.write;

import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import dev.starris.jobs.json.Json;
import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.ResultRow;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/** Result rows as Parquet records. Arrays are the format's standard three-level lists. */
public final class RowWriting extends SchemaWriteSupport<ResultRow> {
  private static final String LIST = "list";
  private static final String ELEMENT = "element";
  private static final int MAX_CACHED_WORDS = 20_000;

  private final List<Column> columns;
  private final Map<String, Binary> encodedWords = new HashMap<>();

  public RowWriting(List<Column> columns) {
    super(new MessageType("row", columns.stream().map(RowWriting::field).toList()));
    this.columns = columns;
  }

  @Override
  public void write(ResultRow row) {
    RecordConsumer out = consumer();
    out.startMessage();
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      Object value = column.valueIn(row);
      if (value != null) {
        out.startField(column.name(), index);
        switch (column.type()) {
          case STRING -> out.addBinary(encode((String) value));
          case BOOLEAN -> out.addBoolean((Boolean) value);
          case INT -> out.addInteger((Integer) value);
          case LONG -> out.addLong((Long) value);
          case DOUBLE -> out.addDouble((Double) value);
          case DOUBLES, INTS, COMPLEX_ROWS, COMPLEX_MATRICES -> writeList(out, value);
          case JSON -> out.addBinary(Binary.fromString(Json.of(value)));
        }
        out.endField(column.name(), index);
      }
    }
    out.endMessage();
  }

  /** Writes a non-empty array of numbers, or of such arrays. */
  private static void writeList(RecordConsumer out, Object array) {
    out.startGroup();
    out.startField(LIST, 0);
    for (int i = 0; i < Array.getLength(array); i++) {
      out.startGroup();
      out.startField(ELEMENT, 0);
      if (array instanceof double[] numbers) {
        out.addDouble(numbers[i]);
      } else if (array instanceof int[] numbers) {
        out.addInteger(numbers[i]);
      } else {
        writeList(out, ((Object[]) array)[i]);
      }
      out.endField(ELEMENT, 0);
      out.endGroup();
    }
    out.endField(LIST, 0);
    out.endGroup();
  }

  /** Nearly all text is the same few words in every row; only messages are not. */
  private Binary encode(String text) {
    if (encodedWords.size() > MAX_CACHED_WORDS) {
      encodedWords.clear();
    }
    return encodedWords.computeIfAbsent(
        text, word -> Binary.fromConstantByteArray(word.getBytes(StandardCharsets.UTF_8)));
  }

  private static Type field(Column column) {
    String name = column.name();
    return switch (column.type()) {
      case STRING, JSON ->
          Types.optional(BINARY).as(LogicalTypeAnnotation.stringType()).named(name);
      case BOOLEAN -> Types.optional(BOOLEAN).named(name);
      case INT -> Types.optional(INT32).named(name);
      case LONG -> Types.optional(INT64).named(name);
      case DOUBLE -> Types.optional(DOUBLE).named(name);
      case DOUBLES -> Types.optionalList().element(element(0)).named(name);
      case INTS -> Types.optionalList().requiredElement(INT32).named(name);
      case COMPLEX_ROWS -> Types.optionalList().element(element(2)).named(name);
      case COMPLEX_MATRICES -> Types.optionalList().element(element(3)).named(name);
    };
  }

  private static Type element(int depth) {
    return depth == 0
        ? Types.required(DOUBLE).named(ELEMENT)
        : Types.requiredList().element(element(depth - 1)).named(ELEMENT);
  }
}
