package dev.starris.jobs.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Decodes more slowly than {@link ScalarDecoder}, but also a design's arrays, as lists. */
final class NestedDecoder implements RowCursor.Decoder {
  private final List<String> columns;
  private final MessageType wanted;
  private final MessageType stored;

  NestedDecoder(List<String> columns, MessageType wanted, MessageType stored) {
    this.columns = columns;
    this.wanted = wanted;
    this.stored = stored;
  }

  @Override
  public Supplier<List<@Nullable Object>> rowsOf(PageReadStore pages) {
    RecordReader<Group> rows =
        new ColumnIOFactory()
            .getColumnIO(wanted, stored)
            .getRecordReader(pages, new GroupRecordConverter(wanted));
    return () -> values(rows.read());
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
      case BOOLEAN -> group.getBoolean(field, 0);
      case BINARY -> group.getString(field, 0);
      default -> throw new IllegalStateException("unexpected column " + type);
    };
  }
}
