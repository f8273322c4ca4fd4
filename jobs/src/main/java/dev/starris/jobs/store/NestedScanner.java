package dev.starris.jobs.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** A slower {@link RowScanner} that also reads a design's arrays, as lists. */
final class NestedScanner {
  private final FolderFiles files;
  private final List<String> columns;

  NestedScanner(FolderFiles files, List<String> columns) {
    this.files = files;
    this.columns = columns;
  }

  void scan(RowFile file, Consumer<List<@Nullable Object>> action) throws IOException {
    try (ParquetFileReader reader = Footer.open(files, file.path())) {
      MessageType stored = reader.getFileMetaData().getSchema();
      MessageType wanted = RowScanner.present(stored, columns);
      reader.setRequestedSchema(wanted);
      for (PageReadStore pages; (pages = reader.readNextRowGroup()) != null; ) {
        RecordReader<Group> rows =
            new ColumnIOFactory()
                .getColumnIO(wanted, stored)
                .getRecordReader(pages, new GroupRecordConverter(wanted));
        for (long row = 0; row < pages.getRowCount(); row++) {
          action.accept(values(rows.read()));
        }
      }
    }
  }

  private List<@Nullable Object> values(Group row) {
    List<@Nullable Object> values = new ArrayList<>();
    int field = 0;
    for (String column : columns) {
      boolean stored = row.getType().containsField(column);
      values.add(stored && row.getFieldRepetitionCount(field) > 0 ? value(row, field) : null);
      field += stored ? 1 : 0;
    }
    return values;
  }

  private static Object value(Group group, int field) {
    Type type = group.getType().getType(field);
    if (!type.isPrimitive()) {
      Group list = group.getGroup(field, 0);
      return IntStream.range(0, list.getFieldRepetitionCount(0))
          .mapToObj(item -> value(list.getGroup(0, item), 0))
          .toList();
    }
    return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
      case INT32 -> group.getInteger(field, 0);
      case INT64 -> group.getLong(field, 0);
      case DOUBLE -> group.getDouble(field, 0);
      case BINARY -> group.getString(field, 0);
      default -> throw new IllegalStateException("unexpected column " + type);
    };
  }
}
