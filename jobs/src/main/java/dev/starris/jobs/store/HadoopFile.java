package dev.starris.jobs.store;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/** A study file or channel file that is named by a URL. */
public final class HadoopFile implements ByteSource {
  private final String url;
  private final Configuration hadoop;

  private HadoopFile(String url, Configuration hadoop) {
    this.url = url;
    this.hadoop = hadoop;
  }

  /** Finds a URL through Hadoop, and any other path on the local disk. */
  public static Function<String, ByteSource> finder(Configuration hadoop) {
    return path -> isUrl(path) ? new HadoopFile(path, hadoop) : ByteSource.local(path);
  }

  static boolean isUrl(String location) {
    return location.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*");
  }

  /** A URL, or a path on the default file system, in which no character is special. */
  static Path path(String location) {
    try {
      return isUrl(location) ? new Path(location) : new Path(null, null, location);
    } catch (IllegalArgumentException malformed) {
      throw new BadInputException("'" + location + "' is not a valid path or URL", malformed);
    }
  }

  static FileSystem fileSystem(Path path, Configuration hadoop) {
    try {
      FileSystem found = path.getFileSystem(hadoop);
      found.makeQualified(path);
      // The checksummed local file system would leave a .crc file beside each of ours.
      return found instanceof LocalFileSystem local ? local.getRawFileSystem() : found;
    } catch (IOException | RuntimeException unusable) {
      // Hadoop reports a missing connector by a bare RuntimeException.
      throw new BadInputException(
          "Cannot reach %s: %s. Check the URL, and that its Hadoop connector is on the class path."
              .formatted(path, unusable.getMessage()),
          unusable);
    }
  }

  @Override
  public String name() {
    return url;
  }

  @Override
  public String location() {
    return url;
  }

  @Override
  public InputStream open() throws IOException {
    Path path = path(url);
    return fileSystem(path, hadoop).open(path);
  }

  @Override
  public ByteSource sibling(String other) {
    return new HadoopFile(new Path(path(url).getParent(), path(other)).toString(), hadoop);
  }
}
