package dev.starris.jobs.store.read;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** Decodes one column of a row group, straight from its pages. An array becomes nested lists. */
final class ColumnDecoder {
  private static final int MAX_CACHED_WORDS = 5_000;

  private final ColumnReader reader;
  private final PrimitiveTypeName type;
  private final int present;
  private final int nesting;

  /** Nearly all text comes from a dictionary, which gives the same object for the same word. */
  private final IdentityHashMap<Binary, String> words = new IdentityHashMap<>();

  ColumnDecoder(ColumnReader reader) {
    this.reader = reader;
    ColumnDescriptor column = reader.getDescriptor();
    type = column.getPrimitiveType().getPrimitiveTypeName();
    present = column.getMaxDefinitionLevel();
    nesting = column.getMaxRepetitionLevel();
  }

  /** The next row's cell. */
  @Nullable Object next() {
    if (reader.getCurrentDefinitionLevel() == present) {
      return item(0);
    }
    reader.consume();
    return null;
  }

  /** Parquet marks each value with the depth of the list in which it starts a new item. */
  private Object item(int depth) {
    if (depth == nesting) {
      Object value = value();
      reader.consume();
      return value;
    }
    List<Object> items = new ArrayList<>();
    do {
      items.add(item(depth + 1));
    } while (reader.getCurrentRepetitionLevel() == depth + 1);
    return items;
  }

  private Object value() {
    return switch (type) {
      case INT32 -> reader.getInteger();
      case INT64 -> reader.getLong();
      case DOUBLE -> reader.getDouble();
      case BOOLEAN -> reader.getBoolean();
      case BINARY -> text(reader.getBinary());
      default -> throw new IllegalStateException("unexpected column " + reader.getDescriptor());
    };
  }

  private String text(Binary bytes) {
    if (words.size() > MAX_CACHED_WORDS) {
      words.clear();
    }
    return words.computeIfAbsent(bytes, Binary::toStringUsingUTF8);
  }
}
