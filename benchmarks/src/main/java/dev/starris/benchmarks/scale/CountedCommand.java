package dev.starris.benchmarks.scale;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.starris.jobs.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** Runs a command on a {@code counted:} folder, and prints how often it opened files of rows. */
public final class CountedCommand {
  private static final Map<Path, Integer> OPENINGS = new ConcurrentHashMap<>();

  /** The local disk. Hadoop creates this by name. */
  public static final class Store extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("counted:///");
    }

    @Override
    public FSDataInputStream open(Path path, int bufferSize) throws IOException {
      if (path.getName().endsWith(".parquet")) {
        OPENINGS.merge(path, 1, Integer::sum);
      }
      return super.open(path, bufferSize);
    }

    /** Hadoop would start a chmod for each new file. */
    @Override
    public void setPermission(Path path, FsPermission permission) {}
  }

  private CountedCommand() {}

  public static void main(String[] args) {
    System.setProperty("spark.hadoop.fs.counted.impl", Store.class.getName());
    PrintWriter log = new PrintWriter(System.err, true, UTF_8);
    int status = Main.run(log, log, args);
    if (status != 0) {
      System.exit(status);
    }
    System.out.printf(
        "%d files, each opened at most %d times%n",
        OPENINGS.size(), Collections.max(OPENINGS.values()));
  }
}
