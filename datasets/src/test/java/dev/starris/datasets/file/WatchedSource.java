package dev.starris.datasets.file;

import dev.starris.datasets.ByteSource;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** A file that can only be streamed, as on a cluster's file system, and that counts the bytes. */
final class WatchedSource implements ByteSource {
  private final ByteSource file;
  long bytesRead;

  WatchedSource(Path path) {
    file = ByteSource.local(path.toString());
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String location() {
    return file.location();
  }

  @Override
  public Attributes attributes() throws IOException {
    return file.attributes();
  }

  @Override
  public InputStream open() throws IOException {
    return open(0);
  }

  @Override
  public InputStream open(long offset) throws IOException {
    return new FilterInputStream(file.open(offset)) {
      @Override
      public int read(byte[] into, int start, int length) throws IOException {
        int count = super.read(into, start, length);
        bytesRead += Math.max(count, 0);
        return count;
      }
    };
  }

  @Override
  public List<ByteSource> children() throws IOException {
    return file.children().stream()
        .<ByteSource>map(child -> new WatchedSource(Path.of(child.name())))
        .toList();
  }

  @Override
  public ByteSource sibling(String path) {
    return file.sibling(path);
  }
}
