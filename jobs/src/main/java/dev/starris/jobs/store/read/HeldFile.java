package dev.starris.jobs.store.read;

import java.io.ByteArrayInputStream;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;

/** A small file in memory, so that Parquet's many seeks do not each go to the store. */
final class HeldFile implements InputFile {
  private final byte[] bytes;

  HeldFile(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public long getLength() {
    return bytes.length;
  }

  @Override
  public SeekableInputStream newStream() {
    ByteArrayInputStream in = new ByteArrayInputStream(bytes);
    return new DelegatingSeekableInputStream(in) {
      @Override
      public long getPos() {
        return getLength() - in.available();
      }

      @Override
      public void seek(long position) {
        in.reset();
        in.skip(position);
      }
    };
  }
}
