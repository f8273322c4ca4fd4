package dev.starris.jobs.spark;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.jobs.store.files.HadoopFile;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkFiles;

/**
 * The files that spark-submit was given with {@code --files}. Spark copies them into one folder on
 * each machine, so they are found by the last part of a path alone.
 */
final class SentFiles {
  /** A file where it was sent from, and what its copies are called. */
  private record Sent(URI origin, String name) {}

  private final List<Sent> sent = new ArrayList<>();
  private final Function<String, ByteSource> files;
  private final boolean driverIsInCluster;

  SentFiles(SparkConf conf, Configuration hadoop) {
    files = HadoopFile.finder(hadoop);
    driverIsInCluster = SparkSettings.isDriverInCluster(conf);
    // Only YARN renames a file that is sent as PATH#NAME.
    listed(conf, "spark.yarn.dist.files")
        .map(uri -> new Sent(uri, Objects.requireNonNullElse(uri.getFragment(), nameOf(uri))))
        .forEach(sent::add);
    listed(conf, "spark.files").map(uri -> new Sent(uri, nameOf(uri))).forEach(sent::add);
  }

  /** The file at this path, or else the sent one of its name. So for the paths inside it too. */
  ByteSource onDriver(String path) {
    ByteSource file = files.apply(path);
    return sent.isEmpty()
        ? file
        : new RedirectingSource(ByteSource.isUrl(path) ? file : orSent(file), this::orSent);
  }

  /** The driver's file. A sent copy comes first, since this machine's own may be an older one. */
  ByteSource onExecutor(String location) {
    if (ByteSource.isUrl(location)) {
      return files.apply(location);
    }
    String name = lastPart(location);
    Stream<String> copies =
        sent.stream()
            .filter(file -> file.name.equals(name) || nameOf(file.origin).equals(name))
            .map(file -> SparkFiles.get(file.name));
    return firstOnDisk(Stream.concat(copies, Stream.of(location)))
        .orElseThrow(
            () ->
                new BadInputException(
                    ("an executor cannot see %s. Send it with spark-submit --files, or put it on a"
                            + " file system that all machines share.")
                        .formatted(location)));
  }

  private ByteSource orSent(ByteSource file) {
    String name = lastPart(file.location());
    return sent.stream()
        .filter(candidate -> candidate.name.equals(name) && isMissing(file))
        .findFirst()
        .map(this::driversCopy)
        .orElse(file);
  }

  private ByteSource driversCopy(Sent file) {
    List<String> places = new ArrayList<>();
    if (driverIsInCluster) {
      places.add(file.name);
    }
    if (List.of("file", "local").contains(file.origin.getScheme())) {
      places.add(file.origin.getPath());
    }
    if (SparkEnv.get() != null) {
      places.add(SparkFiles.get(file.name));
    }
    // A YARN driver in client mode is given no copy of a file that was sent from a URL.
    return firstOnDisk(places.stream()).orElseGet(() -> files.apply(withoutFragment(file.origin)));
  }

  private static Optional<ByteSource> firstOnDisk(Stream<String> paths) {
    return paths.filter(path -> Files.exists(Path.of(path))).findFirst().map(ByteSource::local);
  }

  private static boolean isMissing(ByteSource file) {
    try {
      file.attributes();
      return false;
    } catch (IOException absent) {
      return true;
    }
  }

  private static Stream<URI> listed(SparkConf conf, String key) {
    return Stream.of(conf.get(key, "").split(","))
        .map(String::strip)
        .filter(path -> !path.isEmpty())
        .map(SparkInternals::uri);
  }

  private static String withoutFragment(URI uri) {
    return uri.getScheme() + ":" + uri.getSchemeSpecificPart();
  }

  private static String nameOf(URI uri) {
    return lastPart(withoutFragment(uri));
  }

  private static String lastPart(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
