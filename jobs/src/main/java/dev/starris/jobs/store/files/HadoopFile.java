package dev.starris.jobs.store.files;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.HomeFolder;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.util.VersionInfo;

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
    return path -> ByteSource.isUrl(path) ? new HadoopFile(path, hadoop) : ByteSource.local(path);
  }

  /** A URL, or a path on the default file system, in which only a leading ~ is special. */
  static Path path(String location) {
    try {
      return ByteSource.isUrl(location)
          ? new Path(location)
          : new Path(null, null, HomeFolder.expand(location));
    } catch (IllegalArgumentException malformed) {
      throw new BadInputException("'" + location + "' is not a valid path or URL", malformed);
    }
  }

  static FileSystem fileSystem(Path path, Configuration hadoop) {
    try {
      FileSystem found = path.getFileSystem(hadoop);
      found.makeQualified(path);
      return found instanceof LocalFileSystem ? LocalDisk.open(hadoop) : found;
    } catch (IOException | RuntimeException | NoClassDefFoundError unusable) {
      throw new BadInputException(
          "Cannot reach %s: %s".formatted(path, explain(path, unusable)), unusable);
    }
  }

  private static String explain(Path path, Throwable failure) {
    String scheme = String.valueOf(path.toUri().getScheme());
    if (failure instanceof UnsupportedFileSystemException && scheme.matches("s3n?")) {
      return "Hadoop's URLs for S3 begin with s3a://.";
    }
    // Hadoop wraps a missing connector in a bare RuntimeException. Its missing library is an Error.
    boolean classMissing =
        failure instanceof NoClassDefFoundError
            || failure.getCause() instanceof ClassNotFoundException;
    if (classMissing && scheme.equals("s3a")) {
      return ("the S3 connector or its AWS SDK is not on the class path. Give spark-submit"
              + " --packages org.apache.hadoop:hadoop-aws:%s, or put those jars beside Spark's.")
          .formatted(VersionInfo.getVersion());
    }
    return failure.getMessage()
        + ". Check the URL, and that its Hadoop connector is on the class path.";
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
  public Attributes attributes() throws IOException {
    FileStatus status = fileSystem().getFileStatus(path(url));
    return new Attributes(status.isDirectory(), status.getLen(), status.getModificationTime());
  }

  @Override
  public InputStream open() throws IOException {
    return open(0);
  }

  @Override
  public InputStream open(long offset) throws IOException {
    FSDataInputStream in = fileSystem().open(path(url));
    try {
      in.seek(offset);
      return in;
    } catch (IOException pastTheEnd) {
      in.close();
      throw pastTheEnd;
    }
  }

  @Override
  public List<ByteSource> children() throws IOException {
    return Arrays.stream(fileSystem().listStatus(path(url)))
        .<ByteSource>map(child -> new HadoopFile(child.getPath().toString(), hadoop))
        .toList();
  }

  @Override
  public ByteSource sibling(String other) {
    return new HadoopFile(new Path(path(url).getParent(), path(other)).toString(), hadoop);
  }

  private FileSystem fileSystem() {
    return fileSystem(path(url), hadoop);
  }
}
