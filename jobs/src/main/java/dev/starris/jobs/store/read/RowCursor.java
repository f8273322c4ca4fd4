package dev.starris.jobs.store.read;

import dev.starris.jobs.store.files.FolderFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads some columns of a file's rows, one row group at a time. Each row is a new list of values,
 * which starts with those of the columns. A column that is newer than the file is null.
 */
public final class RowCursor implements Iterator<List<@Nullable Object>>, Closeable {
  private final RowFile file;
  private final CheckedReader reader;
  private final MessageType projection;
  private final Consumer<@Nullable Object[]> lifter;
  private final int width;

  /** Where each column of the projection stands in a row. */
  private final int[] places;

  private ColumnDecoder[] group = {};
  private long leftInGroup;
  private long left;

  public RowCursor(FolderFiles files, RowFile file, List<String> wanted) throws IOException {
    this.file = file;
    reader = Footer.open(files, file.path());
    List<String> columns = OldFormats.columnsFor(wanted);
    lifter = OldFormats.rowLifter(columns);
    width = columns.size();
    MessageType stored = reader.getFileMetaData().getSchema();
    places =
        IntStream.range(0, width).filter(at -> stored.containsField(columns.get(at))).toArray();
    List<Type> fields =
        Arrays.stream(places).mapToObj(at -> stored.getType(columns.get(at))).toList();
    projection = new MessageType(stored.getName(), fields);
    reader.setRequestedSchema(projection);
    left = reader.getRecordCount();
  }

  @Override
  public boolean hasNext() {
    return left > 0;
  }

  @Override
  public List<@Nullable Object> next() {
    try {
      return read();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (ParquetRuntimeException damaged) {
      throw file.damaged(damaged);
    }
  }

  /** The next row, for a caller that has its own answer to a damaged file. */
  List<@Nullable Object> read() throws IOException {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    while (leftInGroup == 0) {
      PageReadStore pages = Objects.requireNonNull(reader.readNextRowGroup());
      group =
          projection.getColumns().stream()
              .map(reader.columns(pages, projection)::getColumnReader)
              .map(ColumnDecoder::new)
              .toArray(ColumnDecoder[]::new);
      leftInGroup = pages.getRowCount();
    }
    leftInGroup--;
    left--;
    @Nullable Object[] row = new Object[width];
    for (int column = 0; column < places.length; column++) {
      row[places[column]] = group[column].next();
    }
    lifter.accept(row);
    return Arrays.<@Nullable Object>asList(row);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
