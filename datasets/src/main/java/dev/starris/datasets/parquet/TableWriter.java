package dev.starris.datasets.parquet;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.ejml.data.ZMatrixRMaj;

/** Writes a file that {@link ParquetTable} reads, a row at a time, and closes the stream. */
public final class TableWriter implements Closeable {
  /** Small, because each thread of a reader holds a group in memory. */
  private static final long ROW_GROUP_BYTES = 16 << 20;

  private final ParquetWriter<List<ZMatrixRMaj>> writer;

  public TableWriter(OutputStream out, List<String> variables) throws IOException {
    writer =
        new Builder(out, variables)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .withMinRowCountForPageSizeCheck(1)
            .withDictionaryEncoding(false)
            .build();
  }

  /** A matrix for each variable. */
  public void addRow(List<ZMatrixRMaj> matrices) throws IOException {
    writer.write(matrices);
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  private static final class Builder extends ParquetWriter.Builder<List<ZMatrixRMaj>, Builder> {
    private final List<String> variables;

    Builder(OutputStream out, List<String> variables) {
      super(new StreamFile(new BufferedOutputStream(out)));
      this.variables = variables;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 3.5's Parquet has no other.
    protected WriteSupport<List<ZMatrixRMaj>> getWriteSupport(Configuration configuration) {
      return new RowSupport(variables);
    }
  }

  private static final class StreamFile extends OpenOutput {
    private final OutputStream out;
    private long position;

    StreamFile(OutputStream out) {
      this.out = out;
    }

    @Override
    public long getPos() {
      return position;
    }

    @Override
    public void write(int value) throws IOException {
      out.write(value);
      position++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      position += length;
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }
}
