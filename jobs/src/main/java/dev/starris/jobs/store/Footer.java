package dev.starris.jobs.store;

import java.io.IOException;
import java.util.Map;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.MessageType;

/** What a file of rows says about itself. The footers are the only record of finished work. */
record Footer(RowFile file, Coverage coverage, MessageType schema, int rowGroups) {
  private static final String COVERAGE_KEY = "starris.rows";

  /** A file that can be read, but is not a whole file of rows. */
  static final class DamagedFileException extends IOException {
    private static final long serialVersionUID = 1;

    DamagedFileException(String path, RuntimeException cause) {
      super(path + " is damaged, or was not written by starris", cause);
    }
  }

  static Map<String, String> metadata(Coverage coverage) {
    return Map.of(COVERAGE_KEY, coverage.text());
  }

  static ParquetFileReader open(FolderFiles files, String path) throws IOException {
    return ParquetFileReader.open(
        HadoopInputFile.fromStatus(files.status(path), files.hadoop()),
        HadoopReadOptions.builder(files.hadoop()).usePageChecksumVerification(true).build());
  }

  static Footer read(FolderFiles files, String path) throws IOException {
    try (ParquetFileReader reader = open(files, path)) {
      Map<String, String> metadata = reader.getFileMetaData().getKeyValueMetaData();
      Coverage coverage = Coverage.parse(metadata.getOrDefault(COVERAGE_KEY, ""));
      if (coverage.rows() == 0 || coverage.rows() != reader.getRecordCount()) {
        throw new IllegalStateException("its footer does not list its rows");
      }
      return new Footer(
          new RowFile(path, coverage.rows(), files.status(path).getLen()),
          coverage,
          reader.getFileMetaData().getSchema(),
          reader.getRowGroups().size());
    } catch (RuntimeException notOurs) {
      // Parquet reports a file without its closing mark by a bare RuntimeException.
      throw new DamagedFileException(path, notOurs);
    }
  }
}
