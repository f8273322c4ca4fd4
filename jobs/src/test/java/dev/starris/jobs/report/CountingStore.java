package dev.starris.jobs.report;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The local disk as {@code counting:}, which notes each opening of a file of rows. */
public final class CountingStore extends RawLocalFileSystem {
  static final Map<String, Integer> OPENINGS = new ConcurrentHashMap<>();

  @Override
  public URI getUri() {
    return URI.create("counting:///");
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    if (path.getName().endsWith(".parquet")) {
      OPENINGS.merge(path.getName(), 1, Integer::sum);
    }
    return super.open(path, bufferSize);
  }
}
