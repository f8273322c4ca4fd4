package dev.starris.jobs.store.files;

import dev.starris.datasets.parquet.OpenOutput;
import java.io.IOException;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.StreamCapabilities;

/** A new file whose bytes are on disk once it is closed, so that a power cut cannot tear it. */
public final class DurableOutput extends OpenOutput {
  private final FSDataOutputStream out;
  private final Checksum checksum = new CRC32C();
  private boolean closed;

  DurableOutput(FSDataOutputStream out) {
    this.out = out;
  }

  /** Of the bytes so far. */
  public long checksum() {
    return checksum.getValue();
  }

  @Override
  public long getPos() {
    return out.getPos();
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    checksum.update(bytes, offset, length);
    try {
      out.write(bytes, offset, length);
    } catch (FSError diskFull) {
      throw checked(diskFull);
    }
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (out) {
      // Object stores cannot sync; there, closing is what stores the object.
      if (out.hasCapability(StreamCapabilities.HSYNC)) {
        out.hsync();
      }
    } catch (FSError diskFull) {
      throw checked(diskFull);
    }
  }

  /** Hadoop reports a failed write to the local disk as an Error. */
  private static IOException checked(FSError error) {
    return error.getCause() instanceof IOException cause ? cause : new IOException(error);
  }
}
