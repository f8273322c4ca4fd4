package dev.starris.jobs.store;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Reads some scalar columns of stored rows, and leaves the others on disk. */
public final class RowScanner {
  private final FolderFiles files;
  private final List<String> columns;

  public RowScanner(FolderFiles files, List<String> columns) {
    this.files = files;
    this.columns = columns;
  }

  /**
   * Hands over each row of a file as a new list of values, in the order of the columns. A column
   * that is newer than the file is null.
   */
  public void scan(RowFile file, Consumer<List<@Nullable Object>> action) throws IOException {
    try (ParquetFileReader reader = Footer.open(files, file.path())) {
      FileMetaData metadata = reader.getFileMetaData();
      MessageType wanted = present(metadata.getSchema(), columns);
      int[] places =
          IntStream.range(0, columns.size())
              .filter(place -> wanted.containsField(columns.get(place)))
              .toArray();
      reader.setRequestedSchema(wanted);
      for (PageReadStore pages; (pages = reader.readNextRowGroup()) != null; ) {
        ColumnReadStoreImpl store =
            new ColumnReadStoreImpl(
                pages,
                new GroupRecordConverter(wanted).getRootConverter(),
                wanted,
                metadata.getCreatedBy());
        List<ColumnReader> readers =
            wanted.getColumns().stream().map(store::getColumnReader).toList();
        for (long row = 0; row < pages.getRowCount(); row++) {
          action.accept(nextRow(readers, places));
        }
      }
    }
  }

  /** Those of the columns that a file has. */
  static MessageType present(MessageType stored, List<String> columns) {
    List<Type> fields =
        columns.stream().filter(stored::containsField).map(name -> stored.getType(name)).toList();
    return new MessageType(stored.getName(), fields);
  }

  private List<@Nullable Object> nextRow(List<ColumnReader> readers, int[] places) {
    @Nullable Object[] values = new Object[columns.size()];
    for (int column = 0; column < places.length; column++) {
      ColumnReader reader = readers.get(column);
      if (reader.getCurrentDefinitionLevel() == reader.getDescriptor().getMaxDefinitionLevel()) {
        values[places[column]] = value(reader);
      }
      reader.consume();
    }
    return Arrays.<@Nullable Object>asList(values);
  }

  private static Object value(ColumnReader reader) {
    return switch (reader.getDescriptor().getPrimitiveType().getPrimitiveTypeName()) {
      case INT32 -> reader.getInteger();
      case INT64 -> reader.getLong();
      case DOUBLE -> reader.getDouble();
      case BOOLEAN -> reader.getBoolean();
      case BINARY -> reader.getBinary().toStringUsingUTF8();
      default -> throw new IllegalStateException("unexpected column " + reader.getDescriptor());
    };
  }
}
