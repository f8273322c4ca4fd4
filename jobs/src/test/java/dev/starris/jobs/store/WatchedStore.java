package dev.starris.jobs.store;

import java.io.IOException;
import java.net.URI;
import java.util.function.BiConsumer;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** The local disk as {@code watched:}, which announces each operation and its file's name. */
public final class WatchedStore extends RawLocalFileSystem {
  /** With an operation after it, the key of a pattern for the names on which that gives false. */
  static final String REFUSED = "fs.watched.refused.";

  volatile BiConsumer<String, String> watcher = (operation, name) -> {};

  @Override
  public URI getUri() {
    return URI.create("watched:///");
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    watcher.accept("open", path.getName());
    return super.open(path, bufferSize);
  }

  @Override
  public boolean exists(Path path) throws IOException {
    watcher.accept("exists", path.getName());
    return super.exists(path);
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    watcher.accept("list", path.getName());
    return super.listStatus(path);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    watcher.accept("rename", from.getName());
    return !refuses("rename", from) && super.rename(from, to);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    watcher.accept("delete", path.getName());
    return !refuses("delete", path) && super.delete(path, recursive);
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  private boolean refuses(String operation, Path path) {
    return path.getName().matches(getConf().get(REFUSED + operation, ""));
  }
}
