package dev.starris.jobs.store.write;

import dev.starris.jobs.store.files.FolderFiles;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.Footer;
import dev.starris.jobs.store.read.RowFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.DelegatingWriteSupport;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.schema.MessageType;

/** Writes rows to a new file in the staging area. Without {@link #commit} it leaves nothing. */
public final class StagedWriter<T> implements Closeable {
  /** Parquet holds a row group in memory, once for each running task. */
  static final long ROW_GROUP_BYTES = 32L << 20;

  private final StagedOutput output;
  private final Map<String, String> footer = new HashMap<>();
  private final ParquetWriter<T> writer;
  private final MessageType schema;

  @SuppressWarnings("deprecation") // The successor of init is absent from Spark 3.5's Parquet.
  public StagedWriter(FolderFiles files, WriteSupport<T> rows) throws IOException {
    WriteSupport<T> withFooter =
        new DelegatingWriteSupport<>(rows) {
          @Override
          public FinalizedWriteContext finalizeWrite() {
            return new FinalizedWriteContext(footer);
          }
        };
    schema = rows.init(files.hadoop()).getSchema();
    output = new StagedOutput(files);
    writer =
        new Builder<>(output.file(), withFooter)
            .withConf(files.hadoop())
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withPageWriteChecksumEnabled(true)
            .withRowGroupSize(ROW_GROUP_BYTES)
            // Columns of distinct numbers then give up on a dictionary early.
            .withDictionaryPageSize(32 << 10)
            .build();
  }

  public void write(T row) throws IOException {
    writer.write(row);
  }

  /** Makes the file count, as holding exactly these rows. */
  public RowFile commit(Coverage written) throws IOException {
    footer.putAll(Footer.metadata(written, schema));
    writer.close();
    return output.commit(written.rows());
  }

  @Override
  public void close() throws IOException {
    output.close();
  }

  private static final class Builder<T> extends ParquetWriter.Builder<T, Builder<T>> {
    private final WriteSupport<T> support;

    Builder(OutputFile file, WriteSupport<T> support) {
      super(file);
      this.support = support;
    }

    @Override
    protected Builder<T> self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Its successor is absent from Spark 3.5's Parquet.
    protected WriteSupport<T> getWriteSupport(Configuration hadoop) {
      return support;
    }
  }
}
