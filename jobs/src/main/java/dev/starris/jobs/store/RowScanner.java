package dev.starris.jobs.store;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads some columns of stored rows, and leaves the others on disk. Each row is a new list of
 * values, in the order of the columns. A column that is newer than the file is null.
 */
public final class RowScanner {
  private final FolderFiles files;
  private final List<String> columns;

  public RowScanner(FolderFiles files, List<String> columns) {
    this.files = files;
    this.columns = columns;
  }

  public RowCursor open(RowFile file) throws IOException {
    ParquetFileReader reader = Footer.open(files, file.path());
    FileMetaData metadata = reader.getFileMetaData();
    MessageType stored = metadata.getSchema();
    List<Type> fields =
        columns.stream().filter(stored::containsField).map(name -> stored.getType(name)).toList();
    MessageType wanted = new MessageType(stored.getName(), fields);
    reader.setRequestedSchema(wanted);
    return new RowCursor(
        file,
        reader,
        fields.stream().allMatch(Type::isPrimitive)
            ? new ScalarDecoder(columns, wanted, metadata.getCreatedBy())
            : new NestedDecoder(columns, wanted, stored));
  }

  /** Hands over each row of a file. */
  public void scan(RowFile file, Consumer<List<@Nullable Object>> action) throws IOException {
    try (RowCursor rows = open(file)) {
      while (rows.hasNext()) {
        action.accept(rows.read());
      }
    }
  }
}
