package dev.starris.datasets.parquet;

import dev.starris.datasets.ByteSource;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.jspecify.annotations.Nullable;

/** Lets Parquet read from any file system that a {@link ByteSource} reaches. */
record SourceInput(ByteSource source, ByteSource.Attributes attributes) implements InputFile {
  ParquetFileReader reader() throws IOException {
    // Hadoop's default settings have no bearing here, and take longer to parse than a footer.
    Configuration none = new Configuration(false);
    return ParquetFileReader.open(
        this, HadoopReadOptions.builder(none).usePageChecksumVerification(true).build());
  }

  @Override
  public long getLength() {
    return attributes.size();
  }

  @Override
  public SeekableInputStream newStream() {
    Cursor cursor = new Cursor(source);
    return new DelegatingSeekableInputStream(cursor) {
      @Override
      public long getPos() {
        return cursor.position;
      }

      @Override
      public void seek(long position) throws IOException {
        cursor.close();
        cursor.position = position;
      }
    };
  }

  /** Seeks by opening the file again: Parquet does so only once for each run of columns. */
  private static final class Cursor extends InputStream {
    private final ByteSource source;
    private @Nullable InputStream in;
    private long position;

    Cursor(ByteSource source) {
      this.source = source;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (in == null) {
        in = new BufferedInputStream(source.open(position));
      }
      int count = in.read(into, offset, length);
      position += Math.max(count, 0);
      return count;
    }

    @Override
    public void close() throws IOException {
      if (in != null) {
        in.close();
        in = null;
      }
    }
  }
}
