package dev.starris.jobs.cluster;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;

/** A file server that a test started, and the test's own view of its files. */
final class Store implements AutoCloseable {
  private final Child server;
  private final FileSystem files;

  /** Takes the server over, and ends it if its address, which may wait for it, fails. */
  Store(Child server, Callable<URI> address, Configuration settings) throws Exception {
    this.server = server;
    try {
      files = FileSystem.newInstance(address.call(), settings);
    } catch (Exception | AssertionError failure) {
      server.close();
      throw failure;
    }
  }

  String url(String name) {
    return files.getUri() + "/" + name;
  }

  /** Moves a local file here, so that nothing can read it from the disk, and gives its URL. */
  String moveIn(Path file) throws IOException {
    String name = file.getFileName().toString();
    files.moveFromLocalFile(new org.apache.hadoop.fs.Path(file.toUri()), path(name));
    return url(name);
  }

  Path download(String name, Path target) throws IOException {
    files.copyToLocalFile(false, path(name), new org.apache.hadoop.fs.Path(target.toUri()), true);
    return target;
  }

  /** The names of the whole Parquet files in a folder, which need not exist yet. */
  List<String> parquetFiles(String folder) throws IOException {
    try {
      return Stream.of(files.listStatus(path(folder)))
          .map(file -> file.getPath().getName())
          .filter(name -> name.endsWith(".parquet"))
          .toList();
    } catch (FileNotFoundException absent) {
      return List.of();
    }
  }

  /** Makes an empty file if there is none, and sets the time at which it was last changed. */
  void touch(String name, Instant time) throws IOException {
    files.createNewFile(path(name));
    files.setTimes(path(name), time.toEpochMilli(), -1);
  }

  void delete(String name) throws IOException {
    files.delete(path(name), true);
  }

  private org.apache.hadoop.fs.Path path(String name) {
    return new org.apache.hadoop.fs.Path(url(name));
  }

  @Override
  public void close() throws IOException {
    try (server) {
      files.close();
    }
  }
}
