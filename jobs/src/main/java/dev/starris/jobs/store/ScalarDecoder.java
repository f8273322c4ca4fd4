package dev.starris.jobs.store;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Decodes columns of single values, straight from their pages. */
final class ScalarDecoder implements RowCursor.Decoder {
  private static final int MAX_CACHED_WORDS = 20_000;

  private final MessageType wanted;
  private final String writer;
  private final int width;
  private final int[] places;

  /** Nearly all text comes from a dictionary, which gives the same object for the same word. */
  private final IdentityHashMap<Binary, String> words = new IdentityHashMap<>();

  ScalarDecoder(List<String> columns, MessageType wanted, String writer) {
    this.wanted = wanted;
    this.writer = writer;
    width = columns.size();
    places =
        IntStream.range(0, width).filter(at -> wanted.containsField(columns.get(at))).toArray();
  }

  @Override
  public Supplier<List<@Nullable Object>> rowsOf(PageReadStore pages) {
    ColumnReadStoreImpl store =
        new ColumnReadStoreImpl(
            pages, new GroupRecordConverter(wanted).getRootConverter(), wanted, writer);
    ColumnReader[] readers =
        wanted.getColumns().stream().map(store::getColumnReader).toArray(ColumnReader[]::new);
    words.clear();
    return () -> nextRow(readers);
  }

  private List<@Nullable Object> nextRow(ColumnReader[] readers) {
    @Nullable Object[] values = new Object[width];
    for (int column = 0; column < places.length; column++) {
      ColumnReader reader = readers[column];
      if (reader.getCurrentDefinitionLevel() == reader.getDescriptor().getMaxDefinitionLevel()) {
        values[places[column]] = value(reader);
      }
      reader.consume();
    }
    return Arrays.<@Nullable Object>asList(values);
  }

  private Object value(ColumnReader reader) {
    return switch (reader.getDescriptor().getPrimitiveType().getPrimitiveTypeName()) {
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
