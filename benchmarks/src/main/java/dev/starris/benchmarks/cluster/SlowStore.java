package dev.starris.benchmarks.cluster;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The driver's view of an object store, as {@code slow:}. The manifest and the lock are on the
 * local disk, and files of rows are only names. Hadoop creates this by name.
 */
public final class SlowStore extends RawLocalFileSystem {
  static final double OPERATION_SECONDS = 0.05;

  /** A look at each name, a copy and a deletion. */
  static final int OPERATIONS_PER_RENAME = 4;

  @Override
  public URI getUri() {
    return URI.create("slow:///");
  }

  @Override
  public boolean exists(Path path) {
    take(1);
    return pathToFile(path).exists();
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    take(1);
    return super.listStatus(path);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    take(OPERATIONS_PER_RENAME);
    return holdsRows(from) || super.rename(from, to);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    take(1);
    return holdsRows(path) || super.delete(path, recursive);
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  private static boolean holdsRows(Path path) {
    return path.getName().endsWith(".parquet");
  }

  private static void take(int operations) {
    LockSupport.parkNanos(FastClock.realNanos(operations * OPERATION_SECONDS));
  }
}
