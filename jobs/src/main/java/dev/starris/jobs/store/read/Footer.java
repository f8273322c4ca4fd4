package dev.starris.jobs.store.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.starris.jobs.store.files.FolderFiles;
import java.io.IOException;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.hadoop.fs.FileStatus;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.schema.MessageType;

/**
 * What a file of rows says about itself. The footers are the only record of finished work. Reading
 * a damaged file throws a {@link dev.starris.datasets.BadInputException} that names it.
 */
public record Footer(
    RowFile file, Coverage coverage, MessageType schema, int rowGroups, boolean mayHoldErrors) {
  private static final String COVERAGE_KEY = "starris.rows";
  private static final String CHECKSUM_KEY = "starris.crc";

  public static Map<String, String> metadata(Coverage coverage, MessageType schema) {
    String rows = coverage.text();
    return Map.of(COVERAGE_KEY, rows, CHECKSUM_KEY, checksum(rows, schema));
  }

  public static CheckedReader open(FolderFiles files, String path) throws IOException {
    return CheckedReader.of(files, path, files.input(files.status(path)));
  }

  static Footer read(FolderFiles files, String path) throws IOException {
    return read(files, path, files.status(path));
  }

  /** Goes to the store only the first time that {@code files} is asked for this footer. */
  static Footer read(FolderFiles files, String path, FileStatus status) throws IOException {
    return files.remembered(
        path,
        status,
        Footer.class,
        () -> {
          try (CheckedReader reader = CheckedReader.of(files, path, files.input(status))) {
            return of(files, path, status.getLen(), reader);
          }
        });
  }

  static Footer of(FolderFiles files, String path, long bytes, ParquetFileReader reader)
      throws IOException {
    return Damage.named(files, path, () -> parse(path, bytes, reader));
  }

  private static Footer parse(String path, long bytes, ParquetFileReader reader) {
    Map<String, String> metadata = reader.getFileMetaData().getKeyValueMetaData();
    MessageType schema = reader.getFileMetaData().getSchema();
    String rows = metadata.getOrDefault(COVERAGE_KEY, "");
    // Files of format 1 have no checksum.
    String stored = metadata.get(CHECKSUM_KEY);
    if (stored != null && !stored.equals(checksum(rows, schema))) {
      throw new IllegalStateException("its footer does not match its checksum");
    }
    Coverage coverage = Coverage.parse(rows);
    if (coverage.rows() == 0 || coverage.rows() != reader.getRecordCount()) {
      throw new IllegalStateException("its footer does not list its rows");
    }
    return new Footer(
        new RowFile(path, coverage.rows(), bytes),
        coverage,
        schema,
        reader.getRowGroups().size(),
        ErrorRows.mayBeIn(reader.getRowGroups()));
  }

  /** Parquet has none for a footer, where one bit can rename a point or a column. */
  private static String checksum(String rows, MessageType schema) {
    CRC32 crc = new CRC32();
    crc.update(rows.getBytes(UTF_8));
    for (ColumnDescriptor column : schema.getColumns()) {
      crc.update(String.join(".", column.getPath()).getBytes(UTF_8));
      crc.update(column.getPrimitiveType().getPrimitiveTypeName().name().getBytes(UTF_8));
      crc.update(column.getMaxDefinitionLevel());
      crc.update(column.getMaxRepetitionLevel());
    }
    return Long.toHexString(crc.getValue());
  }
}
