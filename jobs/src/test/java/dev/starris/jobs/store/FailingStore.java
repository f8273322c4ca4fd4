package dev.starris.jobs.store;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local disk as {@code failing:}, which takes so many changes and then none. The write that
 * fails leaves a torn file. Like an object store, it renames by a whole copy and then a deletion.
 */
public final class FailingStore extends RawLocalFileSystem {
  public static final String CHANGES = "fs.failing.changes";

  private final AtomicInteger changesLeft = new AtomicInteger();

  @Override
  public void initialize(URI uri, Configuration hadoop) throws IOException {
    super.initialize(uri, hadoop);
    changesLeft.set(hadoop.getInt(CHANGES, 0));
  }

  @Override
  public URI getUri() {
    return URI.create("failing:///");
  }

  @Override
  protected OutputStream createOutputStreamWithMode(Path path, boolean append, FsPermission mode)
      throws IOException {
    boolean fails = changesLeft.getAndDecrement() <= 0;
    return new FilterOutputStream(Files.newOutputStream(pathToFile(path).toPath())) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, fails ? length / 2 : length);
        failIf(fails);
      }
    };
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    failIf(changesLeft.getAndDecrement() <= 0);
    Files.createLink(pathToFile(to).toPath(), pathToFile(from).toPath());
    return delete(from, false);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    failIf(changesLeft.getAndDecrement() <= 0);
    return super.delete(path, recursive);
  }

  private static void failIf(boolean fails) throws IOException {
    if (fails) {
      throw new IOException("No space left on device");
    }
  }
}
