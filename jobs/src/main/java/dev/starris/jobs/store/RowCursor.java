package dev.starris.jobs.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.jspecify.annotations.Nullable;

/** An open file, which gives its rows one after the other. It holds one row group at a time. */
public final class RowCursor implements Iterator<List<@Nullable Object>>, Closeable {
  /** Gives the rows of a row group in turn. */
  interface Decoder {
    Supplier<List<@Nullable Object>> rowsOf(PageReadStore pages);
  }

  private final RowFile file;
  private final ParquetFileReader reader;
  private final Decoder decoder;
  private Supplier<List<@Nullable Object>> group = List::of;
  private long leftInGroup;
  private long left;

  RowCursor(RowFile file, ParquetFileReader reader, Decoder decoder) {
    this.file = file;
    this.reader = reader;
    this.decoder = decoder;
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
      PageReadStore pages = reader.readNextRowGroup();
      group = decoder.rowsOf(pages);
      leftInGroup = pages.getRowCount();
    }
    leftInGroup--;
    left--;
    return group.get();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
