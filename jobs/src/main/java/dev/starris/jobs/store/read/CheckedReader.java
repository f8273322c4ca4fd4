package dev.starris.jobs.store.read;

import dev.starris.jobs.store.files.FolderFiles;
import java.io.IOException;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Reads a file of rows, checks each page against its checksum, and names the file if it is bad. */
public final class CheckedReader extends ParquetFileReader {
  private final FolderFiles files;
  private final String path;

  private CheckedReader(FolderFiles files, String path, InputFile source) throws IOException {
    super(
        source,
        HadoopReadOptions.builder(files.hadoop()).usePageChecksumVerification(true).build());
    this.files = files;
    this.path = path;
  }

  public static CheckedReader of(FolderFiles files, String path, InputFile source)
      throws IOException {
    return Damage.named(files, path, () -> new CheckedReader(files, path, source));
  }

  @Override
  public @Nullable PageReadStore readNextRowGroup() throws IOException {
    return Damage.<@Nullable PageReadStore>named(files, path, super::readNextRowGroup);
  }

  ColumnReadStore columns(PageReadStore pages, MessageType schema) {
    GroupConverter converter = new GroupRecordConverter(schema).getRootConverter();
    return new ColumnReadStoreImpl(pages, converter, schema, getFileMetaData().getCreatedBy());
  }

  /** Decodes every value, since the checksums cover the pages but not their headers. */
  long checkAllValues() throws IOException {
    return Damage.named(files, path, this::decodeAll);
  }

  private long decodeAll() throws IOException {
    MessageType schema = getFileMetaData().getSchema();
    long rows = 0;
    for (PageReadStore pages; (pages = readNextRowGroup()) != null; rows += pages.getRowCount()) {
      ColumnReadStore store = columns(pages, schema);
      for (ColumnDescriptor column : schema.getColumns()) {
        long values = pages.getPageReader(column).getTotalValueCount();
        ColumnReader reader = store.getColumnReader(column);
        for (long value = 0; value < values; value++, reader.consume()) {
          if (reader.getCurrentDefinitionLevel() == column.getMaxDefinitionLevel()) {
            reader.skip();
          }
        }
      }
    }
    return rows;
  }
}
